// Recordings on the reviewer's view: send them to be transcribed, and play the moment of a finding.
import { desk, follow, upload } from "./api.js";
import { button, byId, counted, element, guarded, list, span } from "./dom.js";
import { Player, acceptDrops, chooseRecordings, clockTime } from "./player.js";

const BUSY = 429;
const UNUSABLE = [413, 422];
const RETRY_MS = 5000;
const player = new Player();
const status = element("div", { id: "recordings-status", role: "status" });
/** The files that this tab has been given, by name. */
const files = new Map();
let sending = false;

async function start(file, agency) {
  for (;;) {
    try {
      return await upload("v1/reviews/recordings", { agency, name: file.name }, file);
    } catch (error) {
      if (error.status !== BUSY) throw error;
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    }
  }
}

/** One at a time. A file that cannot be used stops no other, and one that was sent before is quick. */
async function send(chosen) {
  if (sending) throw new Error("Wait for the recordings that are being transcribed.");
  const [{ agency }, problems] = [desk, []];
  let done = 0;
  sending = true;
  try {
    for (const [index, file] of chosen.entries()) {
      const progress = span("");
      status.replaceChildren(`Recording ${index + 1} of ${chosen.length}. Keep this tab open. `, progress);
      files.set(file.name, file);
      try {
        await follow(await start(file, agency), progress);
        done += 1;
      } catch (error) {
        if (!error.jobFailed && !UNUSABLE.includes(error.status)) throw error;
        problems.push(`${file.name}: ${error.message}`);
      }
    }
  } finally {
    sending = false;
    const stopped = done + problems.length < chosen.length;
    const next = stopped ? "Choose the same files to go on." : done ? "A review of their calls compares them with the notes." : "";
    status.replaceChildren(`Transcribed ${done} of ${counted(chosen.length, "recording")}. ${next}`);
    if (problems.length) status.append(list(problems));
  }
}

function play(heard) {
  const name = heard.recording.split("/").at(-1);
  const playChosen = (chosen) => {
    for (const file of chosen) files.set(file.name, file);
    if (!files.has(name)) throw new Error(`Choose ${name} to play it. The server keeps no audio.`);
    player.load(files.get(name));
    return player.play(heard);
  };
  return files.has(name) ? playChosen([]) : chooseRecordings(guarded(playChosen), true);
}

/** What to show under a queued call's reason: a way to hear what its notes left out, or null. */
export function playback(item) {
  const heard = item.evidence.find((part) => part.heard)?.heard;
  player.load(null);
  if (!heard) return null;
  const label = `▶ Play ${heard.recording} at ${clockTime(heard.start_seconds)}`;
  return element("p", { id: "playback", className: "chips" }, button(() => play(heard), label), player.node);
}

const take = guarded(send);
const choose = Object.assign(button(() => chooseRecordings(take, true), "Add recordings…"), {
  id: "add-recordings",
  title: "Files named after their calls' ids. The next review compares them with the notes.",
});
byId("review-job").before(choose);
byId("review-job").after(status);
acceptDrops(byId("review-view"), take);
