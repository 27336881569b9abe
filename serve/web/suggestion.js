// How a suggestion looks on the call taker's view.
import { button, codeCells, element, list, percent, priorityLabel, span, words } from "./dom.js";

export const choicesOf = (suggestion) => [suggestion, ...suggestion.alternatives].filter((entry) => entry.code);

export const evidenceOf = (suggestion) =>
  Object.entries(suggestion.facts).flatMap(([fact, found]) => found.evidence.map((part) => ({ ...part, fact })));

export function leadCard(suggestion) {
  const { code, title, priority, urgent, confidence, needs_review: doubt } = suggestion;
  const sureness = code ? `${percent(confidence)} sure` : "";
  return element(
    "div",
    { className: `lead${urgent ? " urgent" : ""}${doubt ? " doubt" : ""}` },
    span("code", code ? `${code}${doubt ? " ?" : ""}` : "No code"),
    span("priority", [urgent && "▲ Urgent", priorityLabel(priority)].filter(Boolean).join(" · ")),
    span("title", title === code ? "" : title),
    span("sureness", [doubt && "Needs review", sureness].filter(Boolean).join(" · ")),
  );
}

export function factChips(suggestion) {
  return Object.entries(suggestion.facts)
    .filter(([, found]) => found.evidence.length)
    .map(([fact, found]) => {
      const value = typeof found.minutes_ago === "number" ? `${found.minutes_ago} min ago` : words(found.value);
      return element("li", {}, element("mark", { className: fact }, words(fact)), ` ${value}`);
    });
}

export function details(suggestion, chosen, accept) {
  const section = (heading, node) => (node.childElementCount ? [element("h3", {}, heading), node] : []);
  const choices = choicesOf(suggestion).map((entry, index) =>
    Object.assign(button(() => accept(entry), ...codeCells(entry, percent(entry.confidence))), {
      className: index === chosen ? "choice chosen" : "choice",
      ariaCurrent: String(index === chosen),
    }),
  );
  const targets = Object.entries(suggestion.priority_details)
    .filter(([name]) => name.endsWith("_minutes"))
    .map(([name, minutes]) => `${words(name.replace("_minutes", ""))} ${minutes} min`);
  const common = ["itr", "apco"]
    .filter((name) => suggestion[name])
    .map((name) => `${name.toUpperCase()} ${suggestion[name].code}: ${suggestion[name].title}`);
  return [
    list(suggestion.advisories, "advisories"),
    ...section("Enter as", list(choices, "choices")),
    ...section("Why", list(suggestion.reasons)),
    ...section("Response targets", list(targets)),
    ...section("For other agencies", list(common, "muted")),
  ];
}
