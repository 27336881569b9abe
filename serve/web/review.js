// The reviewer's view: work a ranked queue by keyboard. Every verdict is stored at once.
import { desk, follow, get, post, upload } from "./api.js";
import { button, byId, element, guarded, kbd, list, marked, moment, row, span, words } from "./dom.js";
import { pickCode } from "./picker.js";

let runId = null;
let items = [];
let at = 0;
let settled = [];
// Keys pressed in quick succession act in order, each on the call that is then current.
let pending = Promise.resolve();

const ACTIONS = {
  c: ["Confirm", (item) => settle(item, { verdict: "confirmed" })],
  a: ["Accept suggested", (item) => settle(item, { verdict: "miscoded", final_code: item.suggested_code })],
  e: ["Correct", (item) => recode(item, "miscoded")],
  o: ["Changed on scene", (item) => recode(item, "changed_on_scene")],
  s: ["Skip", (item) => settle(item, { verdict: "skip" })],
  u: ["Undo", undo],
};

const offered = (key, item) => key !== "a" || (item.suggested_code && item.suggested_code !== item.code);

function verdictOf(item) {
  if (item.state !== "decided") return item.state === "skipped" ? "skipped" : "";
  return item.verdict === "confirmed" ? "confirmed" : `${words(item.verdict)}: ${item.final_code}`;
}

function itemNodes(item) {
  const pair = (label, code, title) =>
    element("p", {}, span("muted", `${label} `), span("code", code ?? "none"), title && title !== code && ` ${title}`);
  const about = [`Call ${item.id}`, moment(item.received_at), item.call_taker && `taken by ${item.call_taker}`];
  return [
    element("p", { className: "muted" }, about.filter(Boolean).join(" · ")),
    element("p", { className: "narrative" }, ...marked(item.narrative ?? "The narrative was purged.", item.evidence)),
    pair("Entered", item.code, item.title),
    pair("Suggested", item.suggested_code, item.suggested_title),
    list([item.reason].filter(Boolean), "advisories"),
    item.state !== "open" && element("h3", {}, `Verdict: ${verdictOf(item)}`),
  ].filter(Boolean);
}

function queueRow(item, index) {
  const codes = [item.code, item.suggested_code].map((code) => span("code", code ?? ""));
  return row([item.rank, item.id, ...codes, item.selected_by, verdictOf(item)], { onclick: () => select(index) });
}

function select(index) {
  const rows = byId("queue").tBodies[0].rows;
  rows[at]?.classList.remove("chosen");
  at = Math.max(0, Math.min(index, items.length - 1));
  rows[at]?.classList.add("chosen");
  rows[at]?.scrollIntoView({ block: "nearest" });
  const item = items[at];
  const empty = runId === null ? "Review stored calls or upload an export." : "Nothing here needs a look.";
  byId("item").replaceChildren(...(item ? itemNodes(item) : [span("muted", empty)]));
  const actions = Object.entries(item ? ACTIONS : {}).filter(([key]) => offered(key, item));
  byId("verdicts").replaceChildren(
    ...actions.map(([key, [label]]) => button(() => act(key), kbd(key.toUpperCase()), ` ${label}`)),
  );
  const open = items.filter(({ state }) => state === "open").length;
  byId("queue-counts").textContent = items.length ? `${open} open of ${items.length}` : "";
}

async function store(item, verdict) {
  const queue = items;
  const index = queue.indexOf(item);
  queue[index] = await post(`v1/reviews/${runId}/items/${item.rank}`, { ...verdict, who: desk.name() });
  if (queue === items) byId("queue").tBodies[0].rows[index].replaceWith(queueRow(queue[index], index));
  return index;
}

async function settle(item, verdict) {
  const index = await store(item, verdict);
  settled.push(index);
  const next = items.findIndex(({ state }, place) => place > index && state === "open");
  select(next < 0 ? index : next);
}

async function recode(item, verdict) {
  const entry = await pickCode(item.suggested_code ?? "");
  if (entry) await settle(item, { verdict, final_code: entry.code });
}

/** Reopens the current call if it has a verdict, else the one settled last. */
async function undo(item) {
  const index = item.state === "open" ? settled.at(-1) : at;
  if (index === undefined) return;
  await store(items[index], { verdict: "undo" });
  settled = settled.filter((other) => other !== index);
  select(index);
}

function act(key) {
  pending = pending.then(guarded(() => items[at] && offered(key, items[at]) && ACTIONS[key][1](items[at])));
}

async function openRun(id) {
  const loaded = [];
  while (id !== null) {
    const page = await get(`v1/reviews/${id}/items`, { offset: loaded.length });
    loaded.push(...page.items);
    if (!page.items.length || loaded.length >= page.total) break;
  }
  [runId, items, settled] = [id, loaded, []];
  sessionStorage.setItem("review", id);
  byId("queue").tBodies[0].replaceChildren(...items.map(queueRow));
  select(items.findIndex(({ state }) => state === "open"));
}

export async function open(wanted = Number(sessionStorage.getItem("review"))) {
  const { reviews, miscode_rate: rate } = await get("v1/reviews", { agency: desk.agency });
  const id = (reviews.find((run) => run.id === wanted) ?? reviews[0])?.id ?? null;
  const option = (run) =>
    element("option", { value: run.id, selected: run.id === id }, `${run.name}, ${moment(run.created_at)}`);
  byId("runs").replaceChildren(...reviews.map(option));
  byId("runs").parentElement.hidden = id === null;
  byId("review-job").textContent = rate ?? "";
  await openRun(id);
}

async function build(started) {
  const { review, notes } = await follow(await started, byId("review-job"));
  await open(review);
  byId("review-job").textContent = notes.join(" ");
  document.activeElement.blur();
}

export function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.target.matches("select, input:not([type=file])")) return;
  const key = event.key.toLowerCase();
  const step = { arrowdown: 1, j: 1, arrowup: -1, k: -1 }[key];
  if (step) pending = pending.then(() => select(at + step));
  else if (Object.hasOwn(ACTIONS, key) && !event.repeat) act(key);
  else return;
  event.preventDefault();
}

byId("runs").onchange = guarded(() => openRun(Number(byId("runs").value)));
byId("review-stored").onclick = guarded(() => build(post("v1/reviews", { agency: desk.agency })));
byId("upload").onchange = guarded(async () => {
  const [file] = byId("upload").files;
  try {
    if (file) await build(upload("v1/reviews/upload", { agency: desk.agency, name: file.name }, file));
  } finally {
    byId("upload").value = "";
  }
});
