// The monthly QA report. The server words it and lays out its plots, as it does for the HTML file.
import { desk, download, get } from "./api.js";
import { byId, element, guarded, list } from "./dom.js";
import { tile } from "./tiles.js";

let shown = null;
let asked = 0;

function svgNode(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function plotNode({ title, width, height, shapes }) {
  const about = { viewBox: `0 0 ${width} ${height}`, role: "img", "aria-label": `${title}. The table below holds the same figures.` };
  const drawing = svgNode("svg", about, ...shapes.map(({ tag, attributes, text }) => svgNode(tag, attributes, text)));
  return element("figure", {}, element("figcaption", {}, title), drawing);
}

function tableNode({ title, headers, rows, text_columns: textColumns }) {
  const line = (tag, cells) =>
    element("tr", {}, ...cells.map((cell, at) => element(tag, { className: at < textColumns ? "" : "number" }, cell)));
  const body = element("tbody", {}, ...rows.map((cells) => line("td", cells)));
  const table = element("table", {}, element("thead", {}, line("th", headers)), body);
  return element("div", { className: "sideways", tabIndex: 0, role: "group", ariaLabel: title }, table);
}

const panel = (title, ...children) => element("section", { className: "panel" }, element("h3", {}, title), ...children);

function sectionNode(section) {
  const plots = element("div", { className: "plots" }, ...section.plots.map(plotNode));
  return panel(section.title, element("p", { className: "muted" }, section.text), plots, section.rows.length ? tableNode(section) : null);
}

function render(report) {
  const name = (month) => new Date(`${month}-15`).toLocaleString("en", { month: "long", year: "numeric" });
  const options = report.months.map((month) => element("option", { value: month, selected: month === report.month }, name(month)));
  byId("report-month").replaceChildren(...options);
  const parts = [
    element("h2", {}, report.title),
    element("p", { className: "muted" }, report.subtitle),
    report.headlines.length && element("dl", { className: "tiles" }, ...report.headlines.map(({ label, figure, note }) => tile(label, figure, note))),
    report.warnings.length && list(report.warnings, "advisories"),
    ...report.sections.map(sectionNode),
    report.notes.length && panel("Notes", list(report.notes)),
  ];
  byId("monthly").replaceChildren(...parts.filter(Boolean));
}

export async function open(month = shown?.agency === desk.agency ? shown.month : null) {
  const turn = ++asked;
  if (shown?.agency !== desk.agency) {
    shown = null;
    byId("monthly").replaceChildren();
  }
  byId("report-state").textContent = "Counting…";
  try {
    const report = await get("v1/report", { agency: desk.agency, ...(month && { month }) });
    if (turn === asked) render((shown = report));
  } finally {
    if (turn === asked) byId("report-state").textContent = "";
  }
}

const save = (format) =>
  guarded(() => shown && download("v1/report", { agency: shown.agency, month: shown.month, format }, `qa-${shown.agency}-${shown.month}.${format}`));

byId("report-month").onchange = guarded(() => open(byId("report-month").value));
byId("print-report").onclick = () => print();
byId("report-html").onclick = save("html");
byId("report-csv").onclick = save("csv");
