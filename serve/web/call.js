// The call taker's view: suggest while typing, ask, and record the choice.
import { desk, post } from "./api.js";
import { button, byId, element, guarded, kbd, marked, priorityLabel, span, words } from "./dom.js";
import { pickCode } from "./picker.js";
import { choicesOf, details, evidenceOf, factChips, leadCard } from "./suggestion.js";

const PAUSE_MS = 80;
// Function keys answer without leaving the narrative. F5 would reload the page.
const ANSWER_KEYS = ["F1", "F2", "F3", "F4", "F6"];
const EXAMPLES = {
  Disturbance: "MALE YELLING AT CUSTOMERS IFO BAKERY, KICKED OVER A TABLE",
  "Domestic call": "My boyfriend hit me with a bottle 10 minutes ago and drove off. My head is bleeding.",
  Burglary: "RP CAME HOME TO BACK DOOR PRIED, SAW MALE RUN OUT W/ LAPTOP 3 AGO",
  Spanish: "Dos carros chocaron y una señora está herida",
};

const narrative = byId("narrative");
let call = newCall();
let shown = null;
let chosen = 0;
let latest = 0;
let timer;
let recording = false;

function newCall() {
  // The id is made here, so that sending the call again after a failure records it once.
  const id = Array.from(crypto.getRandomValues(new Uint8Array(8)), (byte) => byte.toString(16).padStart(2, "0"));
  return { id: id.join(""), receivedAt: null, answers: {} };
}

function request() {
  const answers = Object.fromEntries(Object.entries(call.answers).map(([fact, { value }]) => [fact, value]));
  return { agency: desk.agency, narrative: narrative.value, received_at: call.receivedAt, answers };
}

function highlight() {
  const letters = Array.from(narrative.value);
  const intact = (shown ? evidenceOf(shown) : []).filter(
    ({ start, end, text }) => letters.slice(start, end).join("") === text,
  );
  byId("highlights").replaceChildren(...marked(narrative.value, intact), "\n");
  byId("highlights").scrollTop = narrative.scrollTop;
}

function questionRow({ fact, text, options }, place) {
  const buttons = options.map((option, index) =>
    button(() => answer(fact, option), place === 0 && kbd(ANSWER_KEYS[index]), ` ${option.label}`),
  );
  return element("li", {}, span("question", text), ...buttons);
}

function render() {
  const answered = Object.entries(call.answers).map(([fact, { label }]) =>
    element("li", {}, span("question muted", `Answered, ${words(fact)}: ${label}`), button(() => answer(fact), "Undo")),
  );
  byId("lead").replaceChildren(shown ? leadCard(shown) : span("muted", "A code appears here as you type."));
  byId("details").replaceChildren(...(shown ? details(shown, chosen, accept) : []));
  byId("facts").replaceChildren(...(shown ? factChips(shown) : []));
  byId("questions").replaceChildren(...(shown?.question_details.map(questionRow) ?? []), ...answered);
  highlight();
}

async function update() {
  clearTimeout(timer);
  const turn = ++latest;
  let suggestion = null;
  try {
    if (narrative.value.trim()) suggestion = await post("v1/suggest", request());
  } finally {
    // A late reply never replaces a newer one, and a failure leaves no stale code on show.
    if (turn === latest) {
      const previous = chosen && shown ? choicesOf(shown)[chosen].code : null;
      chosen = suggestion ? Math.max(0, choicesOf(suggestion).findIndex(({ code }) => code === previous)) : 0;
      shown = suggestion;
      render();
    }
  }
}

const refresh = guarded(update);

function answer(fact, option) {
  if (option) call.answers[fact] = option;
  else delete call.answers[fact];
  narrative.focus();
  refresh();
}

function edited() {
  if (!narrative.value) call = newCall();
  else call.receivedAt ??= new Date().toISOString();
  highlight();
  clearTimeout(timer);
  timer = setTimeout(refresh, PAUSE_MS);
}

async function record({ code, priority }) {
  if (recording || !narrative.value.trim()) return;
  recording = narrative.readOnly = true;
  const suggested = shown && {
    suggested_code: shown.code,
    suggested_priority: shown.priority,
    confidence: shown.confidence,
    model_version: shown.model_version,
  };
  try {
    await post("v1/calls", { ...request(), ...suggested, id: call.id, code, priority, call_taker: desk.name() });
  } finally {
    recording = narrative.readOnly = false;
  }
  const how = code === shown?.code ? "accepted" : `chosen over ${shown?.code ?? "no code"}`;
  const time = new Date().toLocaleTimeString([], { timeStyle: "short" });
  byId("recorded").prepend(element("li", {}, time, span("code", code), priorityLabel(priority), span("muted", how)));
  byId("recorded").children[5]?.remove();
  narrative.value = "";
  call = newCall();
  narrative.focus();
  await update();
}

const accept = guarded(record);

/** Enter may come before the reply to the last keystroke. Only a code that was on show is recorded. */
const acceptChosen = guarded(async () => {
  const seen = shown && choicesOf(shown)[chosen];
  await update();
  const current = shown && choicesOf(shown)[chosen];
  if (!current) return;
  if (current.code !== seen?.code) throw new Error("The suggestion has just changed. Check it and press Enter again.");
  await record(current);
});

async function search() {
  const entry = await pickCode();
  if (entry) await accept(entry);
}

export function onKey(event) {
  const question = shown?.question_details[0];
  const option = question?.options[ANSWER_KEYS.indexOf(event.key)];
  const step = event.altKey && { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const count = shown ? choicesOf(shown).length : 0;
  if (option) answer(question.fact, option);
  else if (event.key === "F8") search();
  else if (step && count) {
    chosen = (chosen + step + count) % count;
    render();
  } else if (event.key === "Enter" && event.target === narrative && !event.shiftKey && !event.isComposing) {
    acceptChosen();
  } else if (!ANSWER_KEYS.includes(event.key)) return;
  event.preventDefault();
}

export async function open() {
  narrative.focus();
  await update();
}

narrative.oninput = edited;
narrative.onscroll = () => (byId("highlights").scrollTop = narrative.scrollTop);
for (const [label, text] of Object.entries(EXAMPLES)) {
  const show = () => {
    call = newCall();
    narrative.value = text;
    narrative.focus();
    edited();
  };
  byId("examples").append(button(show, label));
}
