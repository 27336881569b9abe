// The supervisor's view: the current model, how it is used, retraining and rolling back.
import { desk, follow, get, post } from "./api.js";
import { button, byId, counted, element, guarded, moment, percent, row, span } from "./dom.js";

let following = false;

function tile(name, figure, note) {
  const parts = [element("dd", { className: "figure" }, figure), element("dd", { className: "muted" }, note)];
  return element("div", {}, element("dt", {}, name), ...parts);
}

function tiles({ current, serving, problem, acceptance, corrections_waiting: waiting }) {
  const figures = current?.figures;
  const unmeasured = "Measured once a model is trained";
  return [
    tile("Current model", current ? "Trained" : "Starter", problem ?? serving),
    tile("Right first time", percent(figures?.top1), figures ? `${percent(figures.top3)} in the top three, of ${counted(figures.calls, "held-out call")}` : unmeasured),
    tile("Urgent calls missed", figures ? `${figures.urgent_missed} of ${figures.urgent}` : "–", figures ? "On the same calls" : unmeasured),
    tile("Suggestions accepted", percent(acceptance.rate), `${acceptance.accepted} of ${counted(acceptance.suggested, "recorded call")}`),
    tile("Corrections waiting", String(waiting), "Not yet learned by the current model"),
  ];
}

const rollBack = guarded(async (to) => {
  if (!confirm(`Roll back to ${to ?? "the previous model"}? Every desk gets it within seconds.`)) return;
  const report = await post("v1/rollback", { agency: desk.agency, to });
  render(report);
  byId("retrain-job").textContent = `Rolled back to ${report.serving}.`;
});

function versionRow({ version, status, created_at: made, figures, verdict, can_roll_back_to: usable }) {
  const shown = span("", status === "current" ? "● current" : status, usable && " ", usable && button(() => rollBack(version), "Use"));
  return row([span("code", version), shown, moment(made), percent(figures?.top1), percent(figures?.top3), verdict]);
}

function render(report) {
  byId("tiles").replaceChildren(...tiles(report));
  byId("models").tBodies[0].replaceChildren(...report.versions.map(versionRow));
  byId("roll-back").disabled = !report.current;
}

async function watch(job) {
  following = byId("retrain").disabled = true;
  try {
    const { why } = await follow(job, byId("retrain-job"));
    render(await get("v1/models", { agency: desk.agency }));
    byId("retrain-job").textContent = why;
  } finally {
    following = byId("retrain").disabled = false;
  }
}

export async function open() {
  const report = await get("v1/models", { agency: desk.agency });
  render(report);
  if (following) return;
  byId("retrain-job").textContent = report.retrain?.result?.why ?? "";
  if (report.retrain?.state === "running") guarded(watch)(report.retrain);
}

byId("retrain").onclick = guarded(async () => watch(await post("v1/retrain", { agency: desk.agency })));
byId("roll-back").onclick = () => rollBack(null);
