// How a suggestion looks on the call taker's view, and as a line of text for the CAD.
import { button, codeCells, element, list, percent, priorityLabel, span, words } from "./dom.js";

/** The suggested code, and the alternatives that do not round to 0%. */
export const choicesOf = (suggestion) =>
  [suggestion, ...suggestion.alternatives.filter(({ confidence }) => confidence >= 0.005)].filter(({ code }) => code);

export const evidenceOf = (suggestion) =>
  Object.entries(suggestion.facts).flatMap(([fact, found]) => found.evidence.map((part) => ({ ...part, fact })));

// `minutes_ago` may be only the near end of a vague time, so the narrative's own words are given.
const factValue = ({ value, evidence, minutes_ago: minutes }) =>
  typeof minutes === "number" ? `"${evidence.map(({ text }) => text).join(", ")}"` : words(value);
const statedFacts = (suggestion) => Object.entries(suggestion.facts).filter(([, found]) => found.evidence.length);

function card({ code, title, priority, urgent }, doubt, note) {
  return element(
    "div",
    { className: `lead${urgent ? " urgent" : ""}${doubt ? " doubt" : ""}` },
    span("code", code ? `${code}${doubt ? " ?" : ""}` : "No code"),
    span("priority", [urgent && "▲ Urgent", priorityLabel(priority)].filter(Boolean).join(" · ")),
    span("title", title === code ? "" : title),
    span("sureness", note),
  );
}

/** An `outdated` suggestion is being held still, so its confidence is no longer claimed. */
export function suggestedCard(suggestion, outdated) {
  const { code, confidence, needs_review: doubt } = suggestion;
  const sureness = [doubt && "Needs review", code && `${percent(confidence)} sure`].filter(Boolean).join(" · ");
  return card(suggestion, doubt, outdated ? "Still reading…" : sureness);
}

export const chosenCard = (choice, suggestion) =>
  card(choice, false, suggestion?.code ? `Your choice, over ${suggestion.code}` : "Your choice");

export const emptyCard = (message, className = "") => element("div", { className: `no-lead ${className}` }, message);

export function factChips(suggestion) {
  return statedFacts(suggestion).map(([fact, found]) =>
    element("li", {}, element("mark", { className: fact }, words(fact)), ` ${factValue(found)}`),
  );
}

/** `chosen` is the code on the card, and `choose(entry)` puts another there. */
export function details(suggestion, chosen, choose) {
  const section = (heading, node) => (node.childElementCount ? [element("h3", {}, heading), node] : []);
  const choices = choicesOf(suggestion).map((entry) =>
    Object.assign(button(() => choose(entry), ...codeCells(entry, percent(entry.confidence))), {
      className: entry.code === chosen ? "choice chosen" : "choice",
      ariaCurrent: String(entry.code === chosen),
    }),
  );
  const targets = Object.entries(suggestion.priority_details)
    .filter(([name]) => name.endsWith("_minutes"))
    .map(([name, minutes]) => `${words(name.replace("_minutes", ""))} ${minutes} min`);
  const common = ["itr", "apco"]
    .filter((name) => suggestion[name])
    .map((name) => `${name.toUpperCase()} ${suggestion[name].code}: ${suggestion[name].title}`);
  const own = chosen === suggestion.code;
  return [
    ...section("Enter as", list(choices, "choices")),
    ...section(own || !suggestion.code ? "Why" : `Why ${suggestion.code} was suggested`, list(suggestion.reasons)),
    ...section("Response targets", list(own ? targets : [])),
    ...section("For other agencies", list(own ? common : [], "muted")),
  ];
}

/** One line: the code, then only what the narrative states and what the caller answered. */
export function summaryLine({ code, title, priority }, suggestion, answers) {
  const stated = (suggestion ? statedFacts(suggestion) : []).filter(([, found]) => found.binding || found.value === "possible");
  const facts = [
    ...stated.map(([fact, found]) => `${words(fact)}: ${factValue(found)}`),
    ...answers.map(({ fact, label }) => `${words(fact)}: ${label.toLowerCase()} (asked)`),
  ];
  const parts = [title && title !== code ? `${code} ${title}` : code, priorityLabel(priority), facts.join("; ")];
  return parts.filter(Boolean).join(" | ").replace(/\s+/g, " ");
}
