// A recording on the call taker's view: its transcript joins the narrative, and each fact in it can be played.
import { desk, follow, upload } from "./api.js";
import { button, byId, element, guarded, list, span, words } from "./dom.js";
import { Player, acceptDrops, chooseRecordings, clockTime } from "./player.js";
import { evidenceOf } from "./suggestion.js";

const LONGEST_NARRATIVE = 20_000;
const player = new Player();
const status = element("p", { id: "recording-status", role: "status" });
const moments = element("ul", { id: "moments", className: "chips", ariaLabel: "Facts heard" });
const cautions = element("div");

let currentCall = null;
/** The suggestion from the recording alone, and the id of the call that its transcript went into. */
let recording = null;
let transcribing = false;
let drawnMoments = "";

const lengthOf = (text) => Array.from(text).length;

/** The transcript's sentences that the narrative still holds, each with its offset `at` there. */
function located(narrative) {
  const { text, segments } = recording.heard.transcript;
  let from = Math.max(0, narrative.indexOf(text));
  return segments.flatMap((segment) => {
    const index = narrative.indexOf(segment.text, from);
    if (index < 0) return [];
    from = index + segment.text.length;
    return [{ ...segment, at: lengthOf(narrative.slice(0, index)) }];
  });
}

/** The facts of a suggestion for the narrative that were heard, with the first time that each was. */
function heardFacts(narrative, suggestion) {
  const [sentences, timed] = [located(narrative), evidenceOf(recording.heard)];
  const momentOf = ({ start }) => {
    const sentence = sentences.find(({ at, text }) => at <= start && start < at + lengthOf(text));
    return sentence && (timed.find((part) => part.start === sentence.start + start - sentence.at) ?? sentence);
  };
  const facts = Object.entries(suggestion.facts).flatMap(([fact, { evidence }]) => {
    const found = evidence.map(momentOf);
    const first = found.findIndex(Boolean);
    return first < 0 ? [] : [{ fact, text: evidence[first].text, moment: found[first], only: found.every(Boolean) }];
  });
  // Several facts often rest on the same words, as a weapon and its kind do.
  const same = (one, other) => one.text === other.text && one.moment.start === other.moment.start;
  return facts.filter((one) => one === facts.find((other) => same(one, other)));
}

function momentChip({ fact, text, moment, only }) {
  const time = clockTime(moment.start_seconds);
  const play = Object.assign(button(() => player.play(moment), `▶ ${time}`), { ariaLabel: `Play ${words(fact)} at ${time}` });
  const label = element("mark", { className: fact }, words(fact));
  return element("li", {}, play, " ", label, ` “${text}” `, only && span("muted", "only heard"));
}

/** Call whenever the view is drawn. The recording is put away when the call ends. */
export function drawRecording(call, suggestion) {
  currentCall = call;
  const own = recording?.callId === call.id;
  const facts = own && suggestion ? heardFacts(call.narrative, suggestion) : [];
  const content = JSON.stringify([own && recording.file.name, facts]);
  if (content === drawnMoments) return;
  drawnMoments = content;
  player.load(own ? recording.file : null);
  moments.replaceChildren(...facts.map(momentChip));
  const warnings = own ? recording.heard.transcript.cautions : [];
  cautions.replaceChildren(...(warnings.length ? [list(warnings, "advisories")] : []));
}

async function addToCall(file, heard, putNarrative) {
  status.replaceChildren();
  const room = LONGEST_NARRATIVE - (currentCall.example ? 0 : lengthOf(currentCall.narrative) + 1);
  const shown = putNarrative(Array.from(heard.transcript.text).slice(0, Math.max(room, 0)).join(""));
  recording = { file, heard, callId: currentCall.id };
  drawnMoments = "";
  await shown;
}

async function transcribe(files, putNarrative) {
  if (files.length !== 1) throw new Error("Give one recording at a time.");
  if (transcribing) throw new Error("Wait for the recording that is being transcribed.");
  const [[file], { id }] = [files, currentCall];
  let heard;
  transcribing = true;
  try {
    status.textContent = "Sending the recording…";
    heard = await follow(await upload("v1/suggest/audio", { agency: desk.agency }, file), status, "v1/suggest/audio");
  } finally {
    transcribing = false;
    status.replaceChildren();
  }
  const add = () => addToCall(file, heard, putNarrative);
  if (!heard.transcript.text) status.textContent = heard.reasons[0];
  else if (currentCall.id === id && !byId("narrative").readOnly) await add();
  // The call taker has moved on, and one caller's words must not land in another's call.
  else status.replaceChildren(`${file.name} is transcribed. `, button(guarded(add), "Add it to this call"));
}

/** Call once. `putNarrative(text)` adds to the call's narrative, and resolves when its suggestion is on show. */
export function acceptRecordings(putNarrative) {
  const take = guarded((files) => transcribe(files, putNarrative));
  const choose = Object.assign(button(() => chooseRecordings(take), "Recording…"), {
    id: "choose-recording",
    title: "Transcribe a recording into this call. You can also drop the file here.",
  });
  byId("incident").parentElement.before(choose);
  byId("narrative-panel").append(element("div", { id: "recording" }, status, player.node, moments, cautions));
  acceptDrops(byId("call-view"), take);
}
