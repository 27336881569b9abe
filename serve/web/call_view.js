// Draws the call taker's view from its state. call.js holds the state and the actions.
import { button, byId, element, kbd, list, marked, priorityLabel, span } from "./dom.js";
import { chosenCard, details, emptyCard, evidenceOf, factChips, suggestedCard } from "./suggestion.js";

// Function keys answer without leaving the narrative. F5 would reload the page.
export const ANSWER_KEYS = ["F1", "F2", "F3", "F4", "F6"];

const drawn = new Map();

/** Redraws a part only when what it shows has changed, so it keeps the focus and is not read out again. */
function draw(id, content, nodes) {
  const key = JSON.stringify(content);
  if (drawn.get(id) !== key) byId(id).replaceChildren(...nodes().filter(Boolean));
  drawn.set(id, key);
}

export function say(message) {
  byId("call-status").textContent = message;
}

function drawHighlights(suggestion) {
  const narrative = byId("narrative");
  const letters = Array.from(narrative.value);
  const intact = (suggestion ? evidenceOf(suggestion) : []).filter(
    ({ start, end, text }) => letters.slice(start, end).join("") === text,
  );
  byId("highlights").replaceChildren(...marked(narrative.value, intact), "\n");
  byId("highlights").scrollTop = narrative.scrollTop;
}

function leadCard({ narrative, choice }, { shown, failure, outdated }) {
  if (choice && choice.code !== shown?.code) return chosenCard(choice, shown);
  if (shown) return suggestedCard(shown, outdated);
  if (failure) return emptyCard(`No suggestion. ${failure}`, "failed");
  return emptyCard(narrative.trim() ? "No code yet." : "A code appears here as you type.");
}

function questionRow({ question }, place, ready, answer) {
  const buttons = question.options.map((option, index) => {
    const key = place === 0 && ANSWER_KEYS[index];
    const node = button(() => answer(place, index), key && kbd(key), ` ${option.label}`);
    return Object.assign(node, { disabled: !ready });
  });
  return element("li", {}, span("question", question.text), span("options", ...buttons));
}

function answerRows({ answers, withdrawn }, undo) {
  const gone = withdrawn.map(({ question, label, why }) =>
    element("li", { className: "withdrawn" }, span("", "Withdrawn: ", element("s", {}, `${question} ${label}`), `, as ${why}.`)),
  );
  const standing = answers.map((answer) => {
    const text = `${answer.question} ${answer.label}`;
    const control = Object.assign(button(() => undo(answer.fact), "Undo"), { ariaLabel: `Undo: ${text}` });
    return element("li", {}, span("question", span("muted", `${answer.question} `), element("b", {}, answer.label)), control);
  });
  return [...gone, ...standing];
}

function recordedRow({ id, incident, time, code, priority, how }, reopen) {
  const clock = new Date(time).toLocaleTimeString([], { timeStyle: "short" });
  const control = Object.assign(button(() => reopen(id), "Amend"), { ariaLabel: `Amend ${incident || `${code} at ${clock}`}` });
  const about = [clock, incident && `#${incident}`].filter(Boolean).join(" ");
  return element("li", {}, span("question", `${about} `, span("code", code), ` ${priorityLabel(priority)} `, span("muted", how)), control);
}

function modeLine({ example, amends }) {
  if (example) return "This is an example. It is never recorded.";
  return amends ? `Amending the call recorded as ${amends.code}.` : "";
}

/** `graver` is an urgent suggestion that the call taker's own choice ranks below, if there is one. */
export function drawView({ call, recorded, steady, graver }, actions) {
  const { shown, latest, questions } = steady;
  const onCard = call.choice?.code ?? shown?.code;
  const lead = leadCard(call, steady);
  const advisories = shown?.advisories ?? [];
  const ready = questions.rows.map((_, place) => questions.canAnswer(place));
  const warning = graver && `▲ The narrative reads as urgent: ${graver.code}, ${graver.title}.`;

  draw("lead", [lead.className, lead.textContent], () => [lead]);
  draw("advice", [warning, advisories], () => [
    warning && element("p", { className: "graver" }, warning),
    advisories.length && list(advisories, "advisories"),
  ]);
  draw("details", [shown, onCard], () => (shown ? details(shown, onCard, actions.choose) : []));
  draw("facts", latest?.facts ?? null, () => (latest ? factChips(latest) : []));
  draw("questions", [questions.rows, ready], () =>
    questions.rows.map((row, place) => questionRow(row, place, ready[place], actions.answer)),
  );
  draw("answers", [call.answers, call.withdrawn], () => answerRows(call, actions.undo));
  draw("recorded", recorded, () => recorded.map((entry) => recordedRow(entry, actions.reopen)));
  draw("call-mode", modeLine(call), () => [modeLine(call)]);
  drawHighlights(latest);
  byId("questions").classList.toggle("none-open", Boolean(shown?.code) && !shown.question_details.length);
  byId("incident").readOnly = Boolean(call.amends);
  byId("discard").textContent = call.amends ? "Cancel" : "Clear";
  byId("examples").hidden = Boolean(call.amends || (call.narrative.trim() && !call.example));
  byId("record").disabled = call.example;
}
