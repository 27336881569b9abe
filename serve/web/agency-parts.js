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

/** Takes away what was said of a profile that is no longer the one shown. */
export function clearNews() {
  for (const id of ["agency-news", "assumed-news", "doubts-news", "code-list-news", "tried"]) byId(id).replaceChildren();
  for (const id of ["doubts", "code-list"]) byId(id).parentElement.scrollTop = 0;
}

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
