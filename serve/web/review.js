// The reviewer's view: work a ranked queue by keyboard. Every verdict is stored at once.
import { offerCalls } from "./agency.js";
import { NO_NAME, desk, follow, get, post, upload } from "./api.js";
import { button, byId, counted, element, guarded, kbd, list, marked, moment, row, span } from "./dom.js";
import { loadHistory, verdictWords } from "./history.js";
import { pickCode } from "./picker.js";
import { clearFilters, offerFilters, onFilter, passesFilters } from "./queue-filters.js";
import { playback } from "./review_recordings.js";

const MONTHS_OFFERED = 24;
// How the server's refusal of another agency's calls begins.
const FOREIGN_CODES = "Most of the calls have codes that";

let runId = null;
let priorities = [];
let items = [];
// Filters apply when they change, so that a call does not vanish at its verdict, before it can be undone.
let shown = [];
let at = 0;
let settled = [];
// By queue and rank, a comment or a priority that is not stored yet.
const drafts = new Map();
// By agency, the progress of a queue that is being made.
const building = new Map();
// Keys pressed in quick succession act in order, each on the call that is then current.
let pending = Promise.resolve();

const ACTIONS = {
  c: ["Confirm", (item) => decide(item, { verdict: "confirmed" })],
  a: ["Accept suggested", accept],
  e: ["Correct", (item) => recode(item, "miscoded")],
  o: ["Changed on scene", (item) => recode(item, "changed_on_scene")],
  s: ["Skip", (item) => settle(item, { verdict: "skip" })],
  u: ["Undo", undo],
};

const samplePercent = () => Number(byId("review-sample").value);
const draftKey = (item) => `${runId} ${item.rank}`;
const draftOf = (item) => drafts.get(draftKey(item)) ?? {};
const suggestedPriority = (item) => (priorities.includes(item.suggested_priority) ? item.suggested_priority : null);
const suggestsChange = (item) =>
  item.suggested_code && (item.suggested_code !== item.code || ![null, item.priority].includes(suggestedPriority(item)));
const offered = (key, item) => key !== "a" || suggestsChange(item);

function verdictOf(item) {
  if (item.state !== "decided") return item.state === "skipped" ? "skipped" : "";
  return verdictWords(item.verdict, item.final_code, item.final_priority);
}

function itemNodes(item) {
  const pair = (label, code, title, priority) =>
    element("p", {}, span("muted", `${label} `), span("code", code), title && title !== code ? ` ${title}` : "", priority ? `, priority ${priority}` : "");
  const taker = item.call_taker !== NO_NAME && item.call_taker;
  const about = [`Call ${item.id}`, moment(item.received_at), taker && `taken by ${taker}`];
  const narrative = marked(item.narrative ?? "The narrative was purged.", item.evidence);
  const elsewhere = item.state !== "decided" && item.current_code && `It has since been given the final code ${item.current_code}.`;
  return [
    element("p", { className: "muted" }, about.filter(Boolean).join(" · ")),
    element("p", { className: "narrative", tabIndex: 0 }, ...narrative),
    pair("Entered", item.code ?? "none", item.title, item.priority),
    item.suggested_code && pair("Suggested", item.suggested_code, item.suggested_title, item.suggested_priority),
    list([item.reason, elsewhere].filter(Boolean), "advisories"),
    playback(item),
    item.state !== "open" && element("h3", {}, `Verdict: ${verdictOf(item)}`, item.reviewer && span("muted", ` by ${item.reviewer}`)),
  ].filter(Boolean);
}

function queueRow(item) {
  const codes = [item.code, item.suggested_code].map((code) => span("code", code ?? ""));
  const cells = [item.rank, item.id, ...codes, Object.values(item.kinds).join(", "), verdictOf(item)];
  return row(cells, { onclick: () => select(shown.indexOf(item)) });
}

function showCounts() {
  const count = (among, test) => among.filter(test).length;
  const open = count(items, ({ state }) => state === "open");
  const filtered = shown.length < items.length ? `, ${shown.length} shown` : "";
  byId("queue-counts").textContent = items.length ? `${open} open of ${items.length}${filtered}` : "";
  const verdicts = ["miscoded", "confirmed", "changed_on_scene"].map(
    (verdict) => `${count(items, (item) => item.verdict === verdict)} ${verdict.replaceAll("_", " ")}`,
  );
  const sample = items.filter(({ kinds }) => kinds.sample);
  const reviewed = count(sample, ({ state }) => state === "decided");
  const ofSample = sample.length ? ` Random sample: ${reviewed} of ${counted(sample.length, "call")} reviewed.` : "";
  byId("queue-verdicts").textContent = `Verdicts: ${verdicts.join(", ")}.${ofSample}`;
  byId("queue-verdicts").parentElement.hidden = byId("filters").hidden = !items.length;
}

const showHistory = guarded(async () => {
  const item = shown[at];
  byId("history-events").replaceChildren();
  if (!item || !byId("history").open) return;
  const events = await loadHistory(item.id);
  if (item === shown[at]) byId("history-events").replaceChildren(events);
});

function showDraft() {
  const item = shown[at];
  const draft = draftOf(item);
  const unsaved = Object.keys(draft).length > 0;
  byId("save-comment").hidden = !unsaved || item.state !== "decided";
  byId("comment-state").textContent = unsaved && item.state !== "decided" ? "Stored with your verdict." : "";
}

/** Scrolls the queue alone: on a narrow screen, scrolling the page would take the call out of view. */
function reveal(line) {
  const box = byId("queue").parentElement;
  // Notices and notes above the queue vary in height, and it has to end inside the window.
  box.style.setProperty("--queue-top", `${box.getBoundingClientRect().top + scrollY}px`);
  const [outer, inner] = [box, line].map((node) => node.getBoundingClientRect());
  const top = outer.top + byId("queue").tHead.offsetHeight;
  box.scrollTop += Math.min(inner.top - top, 0) || Math.max(inner.bottom - outer.bottom, 0);
}

function select(index) {
  const rows = byId("queue").tBodies[0].rows;
  rows[at]?.classList.remove("chosen");
  at = Math.max(0, Math.min(index, shown.length - 1));
  const item = shown[at];
  const none = runId === null ? "Review stored calls or upload an export." : "Nothing here needs a look.";
  byId("item").replaceChildren(...(item ? itemNodes(item) : [span("muted", items.length ? "No call passes these filters." : none)]));
  const actions = Object.entries(item ? ACTIONS : {}).filter(([key]) => offered(key, item));
  byId("verdicts").replaceChildren(
    ...actions.map(([key, [label]]) => button(() => act(key), kbd(key.toUpperCase()), ` ${label}`)),
  );
  byId("coaching").hidden = byId("history").hidden = !item;
  showCounts();
  if (!item) return;
  rows[at].classList.add("chosen");
  reveal(rows[at]);
  byId("comment").value = draftOf(item).comment ?? item.comment ?? "";
  byId("right-priority").value = draftOf(item).final_priority ?? item.final_priority ?? "";
  showDraft();
  if (byId("history").open) showHistory();
}

function showQueue() {
  shown = items.filter(passesFilters);
  byId("queue").tBodies[0].replaceChildren(...shown.map(queueRow));
  select(shown.findIndex(({ state }) => state === "open"));
}

async function store(item, verdict) {
  Object.assign(item, await post(`v1/reviews/${runId}/items/${item.rank}`, { ...verdict, who: desk.name() }));
  byId("queue").tBodies[0].rows[shown.indexOf(item)]?.replaceWith(queueRow(item));
}

async function storeWithDraft(item, verdict) {
  const key = draftKey(item);
  await store(item, { comment: item.comment, ...verdict, ...draftOf(item) });
  drafts.delete(key);
}

async function settle(item, verdict, send = store) {
  await send(item, verdict);
  const index = shown.indexOf(item);
  if (index < 0) return showCounts();
  settled.push(item);
  const next = shown.findIndex(({ state }, place) => place > index && state === "open");
  select(next < 0 ? index : next);
}

function decide(item, verdict) {
  return settle(item, verdict, storeWithDraft);
}

function accept(item) {
  return decide(item, { verdict: "miscoded", final_code: item.suggested_code, final_priority: suggestedPriority(item) });
}

async function recode(item, verdict) {
  const entry = await pickCode(item.suggested_code ?? "");
  if (entry) await decide(item, { verdict, final_code: entry.code });
}

/** Reopens the current call if it has a verdict, else the one settled last. Its comment stays as a draft. */
async function undo(current) {
  const item = current.state === "open" ? settled.at(-1) : current;
  if (!item) return;
  const { comment } = item;
  await store(item, { verdict: "undo" });
  if (comment) drafts.set(draftKey(item), { comment, ...draftOf(item) });
  settled = settled.filter((other) => other !== item);
  if (!shown.includes(item)) {
    clearFilters();
    showQueue();
  }
  select(shown.indexOf(item));
}

async function saveComment(item) {
  if (item.state !== "decided" || !drafts.has(draftKey(item))) return;
  await storeWithDraft(item, { verdict: item.verdict, final_code: item.final_code, final_priority: item.final_priority });
  select(at);
}

function inTurn(action) {
  pending = pending.then(guarded(() => shown[at] && action(shown[at])));
}

function act(key) {
  inTurn((item) => offered(key, item) && ACTIONS[key][1](item));
}

async function openRun(id) {
  const loaded = [];
  while (id !== null) {
    const page = await get(`v1/reviews/${id}/items`, { offset: loaded.length });
    loaded.push(...page.items);
    if (!page.items.length || loaded.length >= page.total) break;
  }
  if (id !== runId) clearFilters();
  [runId, items, settled] = [id, loaded, []];
  sessionStorage.setItem("review", id);
  offerFilters(items);
  showQueue();
}

export async function open(wanted = Number(sessionStorage.getItem("review"))) {
  const query = { agency: desk.agency };
  const [{ reviews }, codes] = await Promise.all([get("v1/reviews", query), get("v1/codes", query)]);
  priorities = codes.priorities.map(({ priority }) => priority);
  const levels = priorities.map((priority) => element("option", {}, priority));
  byId("right-priority").replaceChildren(element("option", { value: "" }, "Not set"), ...levels);
  byId("right-priority").parentElement.hidden = !levels.length;
  const id = (reviews.find((run) => run.id === wanted) ?? reviews[0])?.id ?? null;
  const option = (run) =>
    element("option", { value: run.id, selected: run.id === id }, `${run.name}, ${moment(run.created_at)}`);
  byId("runs").replaceChildren(...reviews.map(option));
  byId("runs").parentElement.hidden = id === null;
  byId("review-job").replaceChildren(building.get(desk.agency) ?? "");
  await openRun(id);
}

async function build(started) {
  const { agency } = desk;
  const status = element("span");
  byId("review-job").replaceChildren(status);
  building.set(agency, status);
  const { review, notes } = await started.then((job) => follow(job, status)).finally(() => {
    building.delete(agency);
    status.remove();
  });
  if (agency !== desk.agency) return;
  await open(review);
  byId("review-job").textContent = notes.join(" ");
  select(at);
  document.activeElement.blur();
}

export function onKey(event) {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.target.matches("select, textarea, input:not([type=file])")) return;
  const key = event.key.toLowerCase();
  const step = { arrowdown: 1, j: 1, arrowup: -1, k: -1 }[key];
  if (step && key.length > 1 && event.target.matches(".narrative")) return; // the arrows scroll a long one
  if (step) pending = pending.then(() => select(at + step));
  else if (key === "m") byId("comment").focus();
  else if (key === "h") byId("history").open = !byId("history").open;
  else if (Object.hasOwn(ACTIONS, key) && !event.repeat) act(key);
  else return;
  event.preventDefault();
}

function keepDraft(change) {
  drafts.set(draftKey(shown[at]), { ...draftOf(shown[at]), ...change });
  showDraft();
}

function monthOption(back) {
  const today = new Date();
  const first = new Date(today.getFullYear(), today.getMonth() - back, 1);
  const value = `${first.getFullYear()}-${String(first.getMonth() + 1).padStart(2, "0")}`;
  return element("option", { value }, first.toLocaleString("en", { month: "long", year: "numeric" }));
}

onFilter(showQueue);
byId("history").ontoggle = showHistory;
byId("comment").oninput = () => keepDraft({ comment: byId("comment").value });
byId("comment").onkeydown = (event) => {
  const done = event.key === "Enter" && !event.shiftKey && !event.isComposing;
  if (!done && event.key !== "Escape") return;
  event.preventDefault();
  byId("queue").parentElement.focus({ preventScroll: true });
  if (done) inTurn(saveComment);
};
byId("right-priority").onchange = () => keepDraft({ final_priority: byId("right-priority").value });
byId("save-comment").onclick = () => inTurn(saveComment);
byId("runs").onchange = guarded(() => openRun(Number(byId("runs").value)));
byId("review-month").append(...Array.from({ length: MONTHS_OFFERED }, (_, back) => monthOption(back)));
byId("review-stored").onclick = guarded(() => {
  const options = { month: byId("review-month").value || null, sample_percent: samplePercent() };
  return build(post("v1/reviews", { agency: desk.agency, ...options }));
});
byId("upload").onchange = guarded(async () => {
  const [file] = byId("upload").files;
  const offer = byId("agency-from-upload");
  offer.hidden = true;
  try {
    if (file) await build(upload("v1/reviews/upload", { agency: desk.agency, name: file.name, sample_percent: samplePercent() }, file));
  } catch (error) {
    if (!error.message.startsWith(FOREIGN_CODES)) throw error;
    if (document.querySelector('nav a[href="#setup"]').hidden) throw new Error(`${error.message} A supervisor can do that.`);
    offer.hidden = false;
    offer.onclick = () => {
      offer.hidden = true;
      offerCalls(file);
    };
    throw error;
  } finally {
    byId("upload").value = "";
  }
});
