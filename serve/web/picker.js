// Search the agency's code list by code, title or meaning, without the mouse.
import { desk, get } from "./api.js";
import { byId, codeCells, element } from "./dom.js";

const MOST = 40;
const dialog = byId("picker");
const query = byId("picker-query");
let scope = {};
let found = [];
let chosen = 0;
let searching = Promise.resolve();
let settle = () => {};

function render(note) {
  const options = found.map((entry, index) => {
    const onclick = () => finish(entry);
    const properties = { id: `option-${index}`, role: "option", ariaSelected: String(index === chosen), onclick };
    const className = `choice${index === chosen ? " chosen" : ""}${entry.urgent ? " urgent" : ""}`;
    return element("li", { ...properties, className }, ...codeCells(entry));
  });
  byId("picker-codes").replaceChildren(...options);
  byId("picker-codes").hidden = !found.length;
  if (note !== undefined) byId("picker-note").textContent = note;
  query.ariaExpanded = String(found.length > 0);
  query.setAttribute("aria-activedescendant", found.length ? `option-${chosen}` : "");
  options[chosen]?.scrollIntoView({ block: "nearest" });
}

/** The entries for a query, and a line that says what they are. */
async function lookUp(typed) {
  if (!typed.trim() && scope.near.length) return [scope.near, "Codes near the suggestion. Type to search them all."];
  const { codes, related, by_meaning: byMeaning } = await get("v1/codes", { agency: scope.agency, query: typed });
  const entries = [...codes, ...related].filter((entry) => !entry.retired);
  if (!entries.length) return [[], typed.trim() ? "No code matches." : "Type a code, or what happened."];
  if (entries.length > MOST) return [entries.slice(0, MOST), `The first ${MOST} of ${entries.length} codes.`];
  return [entries, byMeaning ? "No title has these words. These codes are the nearest in meaning." : ""];
}

async function search() {
  const typed = query.value;
  const [entries, note] = await lookUp(typed).catch((error) => [[], `Problem: ${error.message}`]);
  if (typed !== query.value) return;
  [found, chosen] = [entries, 0];
  render(note);
}

function finish(entry) {
  settle(entry);
  dialog.close();
}

query.oninput = () => (searching = search());
query.onkeydown = async (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  // Left to the browser, these would open its help or its own search.
  if (/^F[134689]$/.test(event.key)) event.preventDefault();
  if (!step && event.key !== "Enter") return;
  event.preventDefault();
  await searching;
  if (!found.length) return;
  if (!step) return finish(found[chosen]);
  chosen = (chosen + step + found.length) % found.length;
  render();
};
dialog.onclose = () => dialog.open || settle(null);

/** Resolves to the chosen entry, or to null if the search is closed. `near` is listed until a key is typed. */
export function pickCode(initial = "", { agency = desk.agency, near = [], purpose = "" } = {}) {
  Object.assign(byId("picker-purpose"), { hidden: !purpose, textContent: purpose });
  query.value = initial;
  [scope, found] = [{ agency, near }, []];
  render("");
  dialog.showModal();
  query.select();
  searching = search();
  return new Promise((resolve) => (settle = resolve));
}
