// Every node is built from text and properties, never from markup, so a narrative stays text.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter((child) => child !== null && child !== undefined && child !== false));
  return node;
}

export const span = (className, ...children) => element("span", { className }, ...children);
export const kbd = (key) => element("kbd", {}, key);
export const button = (onclick, ...children) => element("button", { type: "button", onclick }, ...children);
export const row = (cells, properties) => element("tr", properties, ...cells.map((cell) => element("td", {}, cell)));
export const list = (lines, className = "") =>
  element("ul", { className }, ...lines.map((line) => element("li", {}, line)));

export const percent = (share) => (typeof share === "number" ? `${Math.round(share * 100)}%` : "–");
export const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
export const words = (name) => String(name).replaceAll("_", " ");
export const priorityLabel = (priority) => (priority ? `Priority ${priority}` : "");
export const moment = (iso) =>
  iso ? new Date(iso).toLocaleString([], { dateStyle: "medium", timeStyle: "short" }) : "";

/** The text with its evidence marked. The server counts code points, not UTF-16 units. */
export function marked(text, spans) {
  const letters = Array.from(text);
  const nodes = [];
  let done = 0;
  for (const { start, end, fact } of spans.toSorted((a, b) => a.start - b.start)) {
    if (end <= done) continue;
    const from = Math.max(start, done);
    nodes.push(letters.slice(done, from).join(""));
    nodes.push(element("mark", { className: fact ?? "" }, letters.slice(from, end).join("")));
    done = end;
  }
  return [...nodes, letters.slice(done).join("")];
}

export function codeCells(entry, last = "") {
  const title = entry.title === entry.code ? "" : entry.title;
  return [span("code", entry.code), span("", title), span("priority", priorityLabel(entry.priority)), span("", last)];
}

export function showProblem(message) {
  byId("problem").hidden = !message;
  byId("problem").textContent = message ? `Problem: ${message}` : "";
}

/** Wraps an action so that its failure is shown, and its success clears the last one. */
export const guarded = (action) => async (...values) => {
  try {
    await action(...values);
    showProblem(null);
  } catch (error) {
    showProblem(error.message);
  }
};
