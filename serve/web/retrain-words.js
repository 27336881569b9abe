// What a retrain did and what to do next, for someone who has only this page.
import { counted, element, moment } from "./dom.js";
import { enough, outOf, rightCalls } from "./tiles.js";

const UNCHANGED = "Nothing changed for call takers";
// By outcome: what happened, and what to do.
const OUTCOMES = {
  promoted: [
    "A new model is in use at every desk. It learned the waiting corrections and tested no worse than the old one.",
    "Watch acceptance in the Report. If suggestions seem worse, choose Roll back.",
  ],
  worse: [
    `${UNCHANGED}: the new model did worse than the one in use on some of the test calls, so it was not used.`,
    "Look through the latest corrections below and withdraw any that are wrong. If they are right, review more calls and retrain again.",
  ],
  implausible: [
    `${UNCHANGED}: too many of the new corrections do not fit their narratives, so no model was made.`,
    "Look through the corrections below. Withdraw the wrong ones, keep the right ones, and retrain again.",
  ],
  too_few: [
    `${UNCHANGED}: there are too few checked calls to learn from and to test on.`,
    "Give more verdicts in the Reviewer view, confirming right codes too, and retrain again.",
  ],
  nothing_new: [
    `${UNCHANGED}: no correction has come since the model in use was made.`,
    "Retrain once reviewers have given new verdicts.",
  ],
  unlearnable: [
    `${UNCHANGED}: the waiting corrections teach nothing. Their narratives were purged, their codes are no longer in use, or they were withdrawn.`,
    "Retrain once reviewers have given new verdicts. To unlearn a withdrawn correction, use a model from before it.",
  ],
  outdated: [
    `${UNCHANGED}: the model in use learned from a file that has been removed, and a fresh one would forget the calls that were purged.`,
    "Under Models, use one from before that file was loaded, and retrain again.",
  ],
};

function comparison({ current, candidate }) {
  if (!current || !candidate) return null;
  const right = `Tested on ${counted(candidate.calls, "checked call")}, the new model was right on ${rightCalls(candidate)} and the old one on ${rightCalls(current)}.`;
  const urgent = candidate.urgent
    ? ` The new one missed ${outOf(candidate.urgent_missed, candidate.urgent)} urgent calls, and the old one ${current.urgent_missed}.`
    : "";
  return right + urgent + (enough(candidate.calls) ? "" : " That is too few calls to say how good either is.");
}

/** Paragraphs on a retrain that has ended. `report` is the state of the models now. */
export function retrainWords(job, report) {
  const paragraph = (...parts) => element("p", {}, ...parts);
  const when = element("p", { className: "muted" }, `Last retrain: ${moment(job.started_at)}`);
  const next = (advice) => paragraph(element("strong", {}, "Next: "), advice);
  if (job.state === "failed") {
    return [when, paragraph(`${UNCHANGED}: the retrain stopped. ${job.message}`), next("Retrain again. If it stops again, tell whoever runs the server.")];
  }
  const { result } = job;
  if (result.promoted && result.version !== report.current?.version) {
    return [when, paragraph("It made a new model, which has since been rolled back or replaced.")];
  }
  // A retrain of an earlier release has no outcome.
  const earlier = result.promoted ? OUTCOMES.promoted : [`${UNCHANGED}: no new model was put in use.`, "Retrain again to see why."];
  const [what, advice] = OUTCOMES[result.outcome] ?? earlier;
  const stuck = result.promoted && report.problem && `A new model was made, but this server cannot use it. ${report.problem}`;
  const aside = result.set_aside && `It set aside ${counted(result.set_aside, "correction")} that did not fit the narrative. Choose a call's number below to read it, then keep or withdraw its correction.`;
  const details = [comparison(result), aside].filter(Boolean).map((text) => paragraph(text));
  return [when, paragraph(element("strong", {}, stuck || what)), ...details, next(stuck ? "Choose Roll back." : advice)];
}
