// The supervisor's view: the model in use, retraining and rolling back, corrections and keys.
import { showKeys } from "./access-keys.js";
import { desk, follow, get, post } from "./api.js";
import { onCorrectionChanged, showCorrections } from "./corrections.js";
import { button, byId, counted, element, guarded, moment, row, span } from "./dom.js";
import { retrainWords } from "./retrain-words.js";
import { enough, outOf, rightCalls, share, tile } from "./tiles.js";

const STATUSES = { current: "● In use", previous: "Used before", rejected: "Never used: tested worse" };
// By agency, the progress of a retrain that is running.
const following = new Map();

const rightShare = (figures) => (figures ? share(rightCalls(figures), figures.calls) : "–");
const urgentMissed = (figures) => (figures?.urgent ? outOf(figures.urgent_missed, figures.urgent) : "–");
const caution = (total) => (total && !enough(total) ? " Too few for a percentage." : "");

function tiles({ current, serving, problem, acceptance: { accepted, suggested }, corrections_waiting: waiting }) {
  const figures = current?.figures;
  const unmeasured = "Measured once a model is trained.";
  const tested = figures && `On ${counted(figures.calls, "checked call")}, each left out of the learning for its own test.${caution(figures.calls)}`;
  const urgent = figures?.urgent ? "On the same calls." : "None of those calls was urgent.";
  return [
    tile("Model in use", problem ? "Stand-in" : current ? "Trained" : "Starter", problem ?? serving),
    tile("Right first time", rightShare(figures), tested ?? unmeasured),
    tile("Urgent calls missed", urgentMissed(figures), figures ? urgent : unmeasured),
    tile("Suggestions accepted", share(accepted, suggested), `Of ${counted(suggested, "call")} ever recorded with one.${caution(suggested)}`),
    tile("Corrections waiting", waiting.toLocaleString("en"), "Not yet learned by the model in use."),
  ];
}

const rollBack = guarded(async (to) => {
  if (!confirm(`Roll back to ${to ?? "the previous model"}? Every desk gets it within seconds.`)) return;
  const report = await post("v1/rollback", { agency: desk.agency, to });
  render(report);
  const model = report.current ? `the model made ${moment(report.current.created_at)}` : "the starter model";
  byId("retrain-job").replaceChildren(element("p", {}, `Rolled back: ${model} is in use at every desk. No correction was lost.`));
});

function versionRow({ version, status, created_at: made, figures, can_roll_back_to: usable }) {
  const use = usable && Object.assign(button(() => rollBack(version), "Use"), { ariaLabel: `Use model ${version}` });
  return row([moment(made), span("row-actions", STATUSES[status], use), rightShare(figures), urgentMissed(figures), span("code", version)]);
}

function render(report) {
  if (report.agency !== desk.agency) return;
  byId("tiles").replaceChildren(...tiles(report));
  byId("models").tBodies[0].replaceChildren(...report.versions.map(versionRow));
  byId("models").parentElement.hidden = !report.versions.length;
  byId("no-models").hidden = report.versions.length > 0;
  byId("roll-back").disabled = !report.current;
  byId("retrain").disabled = following.has(report.agency);
  if (following.has(report.agency)) return byId("retrain-job").replaceChildren(following.get(report.agency));
  const ended = report.retrain && report.retrain.state !== "running";
  byId("retrain-job").replaceChildren(...(ended ? retrainWords(report.retrain, report) : []));
}

async function showModels() {
  const report = await get("v1/models", { agency: desk.agency });
  render(report);
  return report;
}

async function watch(job) {
  const status = element("div");
  following.set(job.agency, status);
  if (job.agency === desk.agency) {
    byId("retrain").disabled = true;
    byId("retrain-job").replaceChildren(status);
  }
  try {
    await follow(job, status);
  } finally {
    following.delete(job.agency);
    byId("retrain").disabled = following.has(desk.agency);
    await Promise.all([showModels(), showCorrections()]);
  }
}

export async function open() {
  const [report] = await Promise.all([showModels(), showCorrections(), showKeys()]);
  if (!following.has(report.agency) && report.retrain?.state === "running") guarded(watch)(report.retrain);
}

onCorrectionChanged(showModels);
byId("retrain").onclick = guarded(async () => watch(await post("v1/retrain", { agency: desk.agency })));
byId("roll-back").onclick = () => rollBack(null);
