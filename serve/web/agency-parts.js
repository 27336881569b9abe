// What the panels of the Agency view share.
import { byId, element, list, span } from "./dom.js";

export const paragraph = (...parts) => element("p", {}, ...parts);
export const named = ({ code, title }) => [span("code", code), title === code ? "" : ` ${title}`];

/** Wraps an action so that its failure shows in the node with this id, beside what was pressed. */
export const reporting = (id, action) => async (...values) => {
  byId(id).replaceChildren();
  try {
    await action(...values);
  } catch (error) {
    byId(id).replaceChildren(element("p", { className: "failure", role: "alert" }, error.message));
    byId(id).scrollIntoView({ block: "nearest" });
  }
};

/** Makes this the page's agency, although the server's list may not have it yet. */
export function switchTo(agency) {
  const select = byId("agency");
  if (![...select.options].some(({ value }) => value === agency)) select.append(element("option", {}, agency));
  select.value = agency;
  return select.onchange();
}

export function settledWords(settled) {
  if (!settled.length) return [];
  const lines = settled.map((match) => span("", `${match.means}: `, ...named(match)));
  return [paragraph(`Past calls settled ${settled.length} of the doubtful matches:`), list(lines)];
}
