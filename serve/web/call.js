// The call taker's view: its state, and what each key and button does to it.
// Other parts of the page use only `open`, `onKey`, `putNarrative` and `forget`.
import { answerValues, newAnswer, objection, storedAnswer, without } from "./answers.js";
import { desk, get, post } from "./api.js";
import { acceptRecordings, drawRecording } from "./call_recording.js";
import { ANSWER_KEYS, drawView, say } from "./call_view.js";
import { copy } from "./clipboard.js";
import { button, byId, guarded } from "./dom.js";
import { loadDraft, saveDraft } from "./draft.js";
import { watchHealth } from "./health.js";
import { pickCode } from "./picker.js";
import { Steadying } from "./steadying.js";
import { choicesOf, summaryLine } from "./suggestion.js";

const MOST_RECORDED = 20;
const EXAMPLES = {
  Disturbance: "MALE YELLING AT CUSTOMERS IFO BAKERY, KICKED OVER A TABLE",
  "Domestic call": "My boyfriend hit me with a bottle 10 minutes ago and drove off. My head is bleeding.",
  Burglary: "RP CAME HOME TO BACK DOOR PRIED, SAW MALE RUN OUT W/ LAPTOP 3 AGO",
  Spanish: "Dos carros chocaron y una señora está herida",
};

const narrative = byId("narrative");
const incident = byId("incident");
const clock = {
  now: () => performance.now(),
  after: (ms, action) => setTimeout(action, ms),
  cancel: (timer) => clearTimeout(timer),
};
const steady = new Steadying({ clock, suggest, changed: render });

// `call`, `parked` and `recorded` survive a reload. `recorded` holds no narrative: amending fetches it.
let call = newCall();
/** The unfinished call that waits while another is amended. */
let parked = null;
let recorded = [];
/** The code and summary line of the call recorded last, to copy after Enter. It may quote the narrative. */
let lastCopy = null;
let opened = false;
/** The action under way that no edit may overlap, as a promise. */
let busy = null;
let replacingAll = false;

function newCall(fields = {}) {
  // With no incident number the id is made here, so that sending the call again records it once.
  const id = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0"));
  const empty = { incident: "", narrative: "", receivedAt: null, answers: [], withdrawn: [], choice: null };
  return { id: id.join(""), agency: desk.agency, ...empty, example: false, amends: null, ...fields };
}

/** What the card shows, and so what Enter records. */
function onCard() {
  const { shown } = steady;
  if (call.choice && call.choice.code !== shown?.code) return call.choice;
  return shown?.code ? shown : null;
}

/** The suggestion, if it is urgent and the call taker's own choice is less so. */
function graver() {
  const { shown } = steady;
  return shown?.urgent && steady.compare(shown, onCard()) > 0 ? shown : null;
}

const recordedHere = () => recorded.filter(({ agency }) => agency === desk.agency);

function render() {
  drawView({ call, recorded: recordedHere(), steady, graver: graver() }, { answer, undo, choose, reopen });
  drawRecording(call, steady.latest);
  if (opened && !saveDraft({ call, parked, recorded })) say("This browser cannot keep the call across a reload.");
}

function switchTo(next) {
  call = next;
  narrative.value = call.narrative;
  incident.value = call.incident;
  narrative.focus();
  steady.settle("");
  return steady.settle(call.narrative);
}

function finishCall() {
  const next = parked ?? newCall();
  parked = null;
  return switchTo(next);
}

/** The suggestion for the text and the answers that still stand. `stated` has the text's own facts. */
async function suggest(text) {
  const [asked, earlier] = [call, call.answers];
  const body = { agency: asked.agency, narrative: text, received_at: asked.receivedAt };
  const alone = await post("v1/suggest", body);
  for (const answer of earlier) {
    const why = asked.answers.includes(answer) && objection(answer, alone.facts, text);
    if (!why) continue;
    asked.answers = asked.answers.filter((other) => other !== answer);
    asked.withdrawn.push({ fact: answer.fact, question: answer.question, label: answer.label, why });
    if (asked === call) render();
  }
  const answers = answerValues(asked.answers);
  const suggestion = asked.answers.length ? await post("v1/suggest", { ...body, answers }) : alone;
  return { ...suggestion, stated: alone.facts };
}

function edited() {
  const text = narrative.value;
  if (replacingAll || !text.trim()) {
    // Nothing carries into the next call but the number, which is often typed first.
    const cleared = { answers: [], withdrawn: [], choice: null };
    call = call.amends ? { ...call, ...cleared } : newCall({ incident: call.incident });
    steady.settle("");
  }
  replacingAll = false;
  call.narrative = text;
  if (text.trim() && !call.amends) call.receivedAt ??= new Date().toISOString();
  say("");
  steady.edited(text);
  render();
}

/**
 * Puts text from elsewhere, such as a recording's transcript, into the call, after anything typed.
 * Resolves once its suggestion is on show.
 */
export async function putNarrative(text) {
  await busy;
  if (call.example) call = newCall();
  const joined = [call.narrative.trimEnd(), text.trim()].filter(Boolean).join("\n");
  const receivedAt = call.amends ? call.receivedAt : (call.receivedAt ?? new Date().toISOString());
  say("");
  await switchTo({ ...call, narrative: joined, receivedAt });
}

function answer(place, index) {
  const question = steady.questions.rows[place]?.question;
  const option = question?.options[index];
  if (!option || busy) return;
  if (!steady.questions.canAnswer(place)) return say("Not answered: read the question, then press the key again.");
  const other = ({ fact }) => fact !== question.fact;
  call.answers = [...call.answers.filter(other), newAnswer(question, option, steady.latest.stated, call.narrative)];
  call.withdrawn = call.withdrawn.filter(other);
  steady.questions.drop((asked) => !other(asked));
  answersChanged();
}

function undo(fact) {
  call.answers = without(call.answers, call.answers.find((one) => one.fact === fact));
  answersChanged();
}

function answersChanged() {
  say("");
  narrative.focus();
  steady.settle();
  render();
}

/** Puts a code on the card. Choosing the suggested code lets the card follow the narrative again. */
function choose({ code, title, priority, urgent }) {
  if (busy) return;
  call.choice = code === steady.shown?.code ? null : { code, title, priority, urgent };
  say("");
  narrative.focus();
  render();
}

function chooseNext(step) {
  const choices = steady.shown ? choicesOf(steady.shown) : [];
  const at = choices.findIndex(({ code }) => code === onCard()?.code);
  if (choices.length) choose(choices.at(at < 0 ? Math.min(step, 0) : (at + step) % choices.length));
}

async function search() {
  const { shown } = steady;
  const near = shown ? [shown, ...shown.alternatives].filter(({ code }) => code) : [];
  const picked = pickCode("", { agency: call.agency, near });
  noteOnScreen();
  const entry = await picked;
  if (entry) choose(entry);
}

/** Wraps an action that must not overlap another, or an edit. */
const exclusive = (action) => async (...values) => {
  if (busy) return;
  narrative.readOnly = true;
  await (busy = guarded(action)(...values));
  [busy, narrative.readOnly] = [null, false];
};

/** Why the call cannot be recorded as it stands, or null. */
async function refusal() {
  if (call.example) return "An example is never recorded. Clear it to take a call.";
  if (!call.narrative.trim()) return "Type the narrative first.";
  if (!call.amends && call.incident.trim() && recordedHere().some((one) => one.incident === call.incident.trim())) {
    return "Not recorded: this desk has already used that incident number. Change it, or amend that call.";
  }
  // Enter may come before the last words were read.
  const before = onCard();
  const seen = await steady.confirm();
  const entry = onCard();
  if (!entry) return "Not recorded: there is no code. Press F8 to choose one.";
  const unaffected = call.choice && !graver() && entry.priority === before.priority;
  return seen || unaffected ? null : "Not recorded: the suggestion has just changed. Check it and press Enter again.";
}

async function send(entry, shown) {
  const suggested = { suggested_priority: shown?.priority, confidence: shown?.confidence, model_version: shown?.model_version };
  return post("v1/calls", {
    agency: call.agency,
    id: call.amends ? call.id : call.incident.trim() || call.id,
    narrative: call.narrative,
    received_at: call.receivedAt,
    answers: answerValues(call.answers),
    code: entry.code,
    priority: entry.priority,
    call_taker: call.amends?.callTaker ?? desk.name(),
    suggested_code: shown?.code ?? null,
    ...suggested,
  });
}

const record = exclusive(async () => {
  const refused = await refusal();
  if (refused) return say(refused);
  const [entry, { shown }, { agency, amends }] = [onCard(), steady, call];
  const { id, outcome } = await send(entry, shown);
  const same = (one) => one.id === id && one.agency === agency;
  const how = entry.code === shown?.code ? "accepted" : `chosen over ${shown?.code ?? "no code"}`;
  const row = { id, agency, incident: call.incident.trim(), time: recorded.find(same)?.time ?? Date.now() };
  Object.assign(row, { code: entry.code, priority: entry.priority, how: amends ? `amended, ${how}` : how });
  recorded = [row, ...recorded.filter((one) => !same(one))].slice(0, MOST_RECORDED);
  lastCopy = { code: entry.code, line: summaryLine(entry, shown, call.answers) };
  const replaced = !amends && row.incident && outcome === "updated";
  const note = replaced ? " A call with that number was already stored: this one is now its latest version." : "";
  say(`${amends ? "Amended to" : "Recorded"} ${entry.code}.${note}`);
  finishCall();
});

const reopen = exclusive(async (id) => {
  if (call.amends) return say("Record or cancel this amendment first.");
  if (!id) return say("Nothing to amend. Type the call's incident number first.");
  const { agency } = desk;
  const stored = await get("v1/own-call", { agency, id });
  const [reading, { codes }] = await Promise.all([
    post("v1/suggest", { agency, narrative: stored.narrative, received_at: stored.received_at }),
    get("v1/codes", { agency, query: stored.code }),
  ]);
  const listed = codes.find(({ code }) => code === stored.code);
  const entered = { code: stored.code, title: listed?.title ?? "", priority: stored.priority, urgent: Boolean(listed?.urgent) };
  const begun = call.narrative.trim() || ![id, ""].includes(call.incident.trim());
  parked = begun && !call.example ? call : null;
  say(parked ? "The call that you were typing comes back afterwards." : "");
  await switchTo(
    newCall({
      id: stored.id,
      incident: recordedHere().find((one) => one.id === stored.id)?.incident ?? id,
      narrative: stored.narrative,
      receivedAt: stored.received_at,
      answers: Object.entries(stored.answers ?? {}).map(([fact, value]) => storedAnswer(fact, value, reading, stored.narrative)),
      choice: stored.code === stored.suggested_code ? null : entered,
      amends: { code: stored.code, callTaker: stored.call_taker },
    }),
  );
});

/** The call whose number is typed above an empty narrative, or else the one recorded last. */
const reopenLikeliest = () => reopen((!call.narrative.trim() && call.incident.trim()) || recordedHere()[0]?.id);

const copyCall = guarded(async (part) => {
  const fresh = !call.narrative.trim() || (await steady.confirm()) || (call.choice && !graver());
  const entry = call.narrative.trim() && onCard();
  const current = entry && { code: entry.code, line: summaryLine(entry, steady.shown, call.answers) };
  const [last] = recordedHere();
  const earlier = lastCopy ?? (last && { code: last.code, line: summaryLine(last, null, []) });
  const text = (call.narrative.trim() ? current : earlier)?.[part];
  if (!text) return say("There is no code to copy.");
  await copy(text);
  say(`${fresh ? "Copied" : "The code has just changed. Copied"}: ${text}`);
});

function discard() {
  if (busy) return;
  say("");
  if (call.amends || call.example || !call.narrative) return finishCall();
  // An edit command, unlike setting the value, lets Ctrl+Z bring the text back.
  incident.value = call.incident = "";
  narrative.focus();
  narrative.select();
  if (!document.execCommand("delete")) finishCall();
}

function actionFor({ key, code, altKey, shiftKey, ctrlKey, metaKey, target }) {
  if (ctrlKey || metaKey) return null;
  if (altKey) {
    const actions = { ArrowDown: () => chooseNext(1), ArrowUp: () => chooseNext(-1), KeyR: reopenLikeliest, KeyN: () => incident.select() };
    return actions[code];
  }
  if (ANSWER_KEYS.includes(key)) return () => answer(0, ANSWER_KEYS.indexOf(key));
  if (key === "F8") return search;
  if (key === "F9") return () => copyCall(shiftKey ? "code" : "line");
  if (key === "Enter" && target === incident) return () => narrative.focus();
  return key === "Enter" && target === narrative && !shiftKey ? record : null;
}

export function onKey(event) {
  const action = !event.isComposing && actionFor(event);
  if (!action) return;
  event.preventDefault();
  // A key that is held down must not answer the next question, or record a code that then appears.
  if (!event.repeat) action();
}

/** Call whenever the view is shown or the agency changes. */
export async function open() {
  if (!opened) ({ call, parked, recorded } = loadDraft() ?? { call, parked, recorded });
  opened = true;
  for (const one of [call, parked]) {
    if (one && !one.amends && one.agency !== desk.agency) Object.assign(one, { agency: desk.agency, choice: null });
  }
  const settled = switchTo(call);
  try {
    const { priorities } = await get("v1/codes", { agency: call.agency });
    steady.priorities = priorities.map(({ priority }) => priority);
  } finally {
    await Promise.all([settled, watchHealth()]);
  }
}

/** Stops keeping the call across a reload, as signing out must. */
export function forget() {
  opened = false;
}

let inViewport = true;

function noteOnScreen() {
  steady.questions.setOnScreen(inViewport && !document.hidden && !byId("picker").open);
  render();
}

new IntersectionObserver(
  (entries) => {
    inViewport = entries.at(-1).intersectionRatio > 0.9;
    noteOnScreen();
  },
  { threshold: 0.9 },
).observe(byId("first-question"));
document.addEventListener("visibilitychange", noteOnScreen);
byId("picker").addEventListener("close", noteOnScreen);

narrative.onbeforeinput = () => {
  const { value, selectionStart: start, selectionEnd: end } = narrative;
  replacingAll = end > start && !(value.slice(0, start) + value.slice(end)).trim();
};
narrative.oninput = edited;
narrative.onscroll = () => (byId("highlights").scrollTop = narrative.scrollTop);
incident.oninput = () => {
  call.incident = incident.value;
  render();
};
acceptRecordings(putNarrative);
byId("record").onclick = () => record();
byId("copy").onclick = () => copyCall("line");
byId("search").onclick = search;
byId("discard").onclick = discard;
for (const [label, text] of Object.entries(EXAMPLES)) {
  const show = () => {
    say("");
    switchTo(newCall({ narrative: text, example: true }));
  };
  byId("examples").append(button(show, label));
}
