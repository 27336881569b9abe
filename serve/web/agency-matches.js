// The doubtful matches, and each code with the kinds of call that lead to it.
import { named } from "./agency-parts.js";
import { button, byId, counted, element, priorityLabel, span, words } from "./dom.js";
import { pickCode } from "./picker.js";

const CODES_AT_ONCE = 40;
const UNUSED = {
  administrative: "Administrative: never suggested.",
  variant: "A variant of another code: never suggested.",
  unread: "Title not understood: suggested only if you match a kind of call to it, or past calls teach it.",
};
const FILTERS = {
  "": () => true,
  matched: ({ matches }) => matches.length > 0,
  administrative: ({ unused }) => unused === "administrative" || unused === "variant",
  unread: ({ unused }) => unused === "unread",
};
let codes = new Map();
let shown = CODES_AT_ONCE;
let save = () => {};

/** `handler(match, words)` stores a change, and says `words` once it has. */
export const onMatchChanged = (handler) => (save = handler);

const kindOf = ({ means, when }) => (when.length ? `${means}, where ${when.join(", or ")}` : means);

function actions(match, where) {
  const lead = ({ code }) => save({ nature: match.nature, code, instead_of: match.code }, `${match.means}: ${code === match.code ? "confirmed as" : "now"} ${code}.`, where);
  const change = async () => {
    const near = [...codes.values()].filter(({ offered_for: offered }) => offered.includes(match.means));
    const entry = await pickCode("", { near, purpose: `${kindOf(match)}. Choose its code in place of ${match.code}.` });
    if (entry) await lead(entry);
  };
  const action = (label, onclick) => Object.assign(button(onclick, label), { ariaLabel: `${label} ${match.code} for ${match.means}` });
  return span("row-actions", match.doubt ? action("Confirm", () => lead(match)) : null, action("Change", change));
}

function doubtItem(match) {
  const entry = codes.get(match.code);
  const raised = match.raised_to ? `, raised to ${match.raised_to} where the call needs it` : "";
  const about = element(
    "div",
    {},
    element("p", {}, element("strong", {}, kindOf(match)), match.is_grave && span("tag grave", "Grave")),
    element("p", {}, "Goes to ", ...named(entry), " ", span("muted priority", priorityLabel(entry.priority)), span("muted", raised)),
    element("p", { className: "muted" }, `Doubtful because ${match.doubt}.`),
  );
  return element("li", { className: "match" }, about, actions(match, "doubts"));
}

function codeItem(entry) {
  const matchItem = (match) =>
    element("li", { className: "match" }, span("", kindOf(match), match.doubt ? span("tag", "Doubtful") : null), actions(match, "code-list"));
  const offered = entry.offered_for.length ? `Offered as an alternative for: ${entry.offered_for.join("; ")}.` : "No kind of call leads here.";
  return element(
    "li",
    {},
    element("p", { className: "code-heading" }, span("", ...named(entry)), span("priority", priorityLabel(entry.priority))),
    entry.matches.length
      ? element("ul", { className: "matches" }, ...entry.matches.map(matchItem))
      : element("p", { className: "muted" }, UNUSED[entry.unused] ?? offered),
  );
}

function showCodes() {
  const wanted = byId("code-search").value.toLowerCase().split(/\s+/).filter(Boolean);
  const fits = (...texts) => wanted.every((word) => texts.join(" ").toLowerCase().includes(word));
  const found = [...codes.values()].filter(FILTERS[byId("code-filter").value]).flatMap((entry) => {
    const matches = entry.matches.filter((match) => fits(entry.code, entry.title, words(match.nature), match.means));
    return matches.length || fits(entry.code, entry.title) ? [{ ...entry, matches }] : [];
  });
  byId("code-list").replaceChildren(...found.slice(0, shown).map(codeItem));
  byId("code-count").textContent = found.length === codes.size ? counted(codes.size, "code") : `${found.length} of ${counted(codes.size, "code")}`;
  byId("more-codes").hidden = found.length <= shown;
}

export function showMatches(profile) {
  codes = new Map(profile.codes.map((entry) => [entry.code, { ...entry, matches: [] }]));
  for (const match of profile.matches) codes.get(match.code).matches.push(match);
  const doubtful = profile.matches.filter(({ doubt }) => doubt);
  byId("doubts").replaceChildren(...doubtful.map(doubtItem));
  byId("doubt-count").textContent = doubtful.length ? `${doubtful.length} left, the most important first` : "None is left.";
  showCodes();
}

byId("code-search").oninput = byId("code-filter").onchange = () => {
  shown = CODES_AT_ONCE;
  showCodes();
  byId("code-list").parentElement.scrollTop = 0;
};
byId("more-codes").onclick = () => {
  shown += 5 * CODES_AT_ONCE;
  showCodes();
};
