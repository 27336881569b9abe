// Search the agency's code list without the mouse.
import { desk, get } from "./api.js";
import { byId, codeCells, element, guarded } from "./dom.js";

const SHOWN = 12;
const dialog = byId("picker");
const query = byId("picker-query");
let found = [];
let chosen = 0;
let searching = Promise.resolve();
let settle = () => {};

function render() {
  const options = found.map((entry, index) => {
    const onclick = () => finish(entry);
    const properties = { id: `option-${index}`, role: "option", ariaSelected: String(index === chosen), onclick };
    return element("li", { ...properties, className: index === chosen ? "choice chosen" : "choice" }, ...codeCells(entry));
  });
  byId("picker-codes").replaceChildren(...(options.length ? options : [element("li", {}, "No code matches.")]));
  query.setAttribute("aria-activedescendant", `option-${chosen}`);
}

const search = guarded(async () => {
  const typed = query.value;
  const { codes } = await get("v1/codes", { agency: desk.agency, query: typed });
  if (typed !== query.value) return;
  found = codes.filter((entry) => !entry.retired).slice(0, SHOWN);
  chosen = 0;
  render();
});

function finish(entry) {
  settle(entry);
  dialog.close();
}

query.oninput = () => (searching = search());
query.onkeydown = async (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step && event.key !== "Enter") return;
  event.preventDefault();
  await searching;
  if (!found.length) return;
  if (!step) return finish(found[chosen]);
  chosen = (chosen + step + found.length) % found.length;
  render();
};
dialog.onclose = () => dialog.open || settle(null);

/** Resolves to the chosen entry, or to null if the search is closed. */
export function pickCode(initial = "") {
  query.value = initial;
  found = [];
  dialog.showModal();
  query.select();
  searching = search();
  return new Promise((resolve) => (settle = resolve));
}
