// A call taker's answers, and when the narrative overtakes one. An answer is plain data, so it can be stored.

const DANGERS = ["weapon", "injury"];

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** What the narrative states of a fact, as `{value, evidence}`, or null. */
function statement(facts, fact) {
  const found = facts[fact === "minutes" ? "timing" : fact];
  if (!found?.evidence.length) return null;
  if (fact === "minutes") return found.minutes_ago === null ? null : { ...found, value: found.minutes_ago };
  return found.binding || (DANGERS.includes(fact) && found.value !== "unknown") ? found : null;
}

/** Changes when the narrative says something new of the fact, and holds none of its words. */
function signature(facts, fact) {
  const stated = statement(facts, fact);
  return stated && `${stated.value} ${stated.evidence.length}`;
}

/** `facts` are those that the narrative alone states at the moment of answering. */
export function newAnswer(question, option, facts, narrative) {
  const { fact, text, given, options } = question;
  // The value of a range of minutes or dollars is one more than its lower end.
  const [low, high] = [option, options[options.indexOf(option) + 1]].map((one) => one && Number(one.value) - 1);
  return {
    fact,
    question: text,
    value: option.value,
    label: option.label,
    range: Number.isNaN(low) ? null : [low, high ?? null],
    given,
    before: Object.fromEntries([fact, ...Object.keys(given)].map((name) => [name, signature(facts, name)])),
    narrative,
  };
}

/** An answer of a stored call, which keeps only the value. `reading` is the suggestion for the narrative alone. */
export function storedAnswer(fact, value, reading, narrative) {
  const { facts, question_details: questions } = reading;
  const asked = questions.find((one) => one.fact === fact);
  const chosen = asked?.options.find((one) => one.value === value);
  if (chosen) return newAnswer(asked, chosen, facts, narrative);
  const number = Number(value);
  const option = { value, label: Number.isNaN(number) ? value.replaceAll("_", " ") : `from ${Math.max(0, number - 1)}` };
  const question = { fact, text: `${fact.replaceAll("_", " ")}:`, given: {}, options: [option] };
  // The range's upper end is lost, so any new figure in the narrative takes the answer's place.
  return { ...newAnswer(question, option, facts, narrative), range: null };
}

function agrees(answer, fact, value) {
  if (fact === answer.fact && answer.range) return value >= answer.range[0] && value < (answer.range[1] ?? Infinity);
  return (answer.given[fact] ?? answer.value) === (value === "possible" ? "yes" : value);
}

/** Why the answer no longer stands, or null if it does. `facts` are those that `narrative` alone states. */
export function objection(answer, facts, narrative) {
  const [then, now] = [wordsOf(answer.narrative), new Set(wordsOf(narrative))];
  if (then.filter((word) => now.has(word)).length < then.length / 2) return "the narrative was rewritten";
  for (const [fact, before] of Object.entries(answer.before)) {
    const stated = statement(facts, fact);
    if (stated && signature(facts, fact) !== before && !agrees(answer, fact, stated.value)) {
      return `the narrative now says “${stated.evidence.at(-1).text}”`;
    }
  }
  return null;
}

/** The answers without this one, and without those that imply it. */
export const without = (answers, gone) =>
  answers.filter((answer) => answer !== gone && answer.given[gone.fact] !== gone.value);

/** As the server takes them. */
export const answerValues = (answers) => Object.fromEntries(answers.map(({ fact, value }) => [fact, value]));
