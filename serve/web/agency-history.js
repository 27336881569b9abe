// Training on an export of past calls, and the files that were imported earlier.
import { createFromCalls } from "./agency-create.js";
import { paragraph, reporting, settledWords, switchTo } from "./agency-parts.js";
import { desk, follow, get, remove } from "./api.js";
import { button, byId, counted, element, list, moment, row, span } from "./dom.js";
import { FILE_TYPES, FileReading } from "./file-reading.js";
import { enough, outOf, rightCalls } from "./tiles.js";

const KINDS = { history: "Past calls", closed: "Final codes", upload: "Uploaded for review" };
const RARE_SHOWN = 10;
// Whom the chosen file is for. It is not the page's agency while a new one is made from its calls alone.
let target = null;
let following = false;

const calls = new FileReading(byId("history-reading"), {
  path: "v1/history",
  roles: {
    id: "Incident no.",
    received_at: "Received",
    code: "Code",
    priority: "Priority",
    final_code: "Final code",
    disposition: "Disposition",
    call_taker: "Call taker",
    narrative: "Narrative",
  },
  agency: () => target,
  onRead: showButtons,
  hasDates: true,
});

function showButtons() {
  const foreign = Boolean(calls.reading?.has_foreign_codes);
  Object.assign(byId("train"), { hidden: !calls.file || foreign, disabled: following || !calls.usable });
  byId("train").textContent = `Store the calls and train ${target}`;
  byId("agency-from-calls").hidden = !foreign;
}

function choose(agency, file, choices) {
  target = agency;
  if (!file) byId("history-file").value = "";
  return calls.show(file, choices);
}

/** Leads from a file of calls to a new agency that has their codes. */
export async function setUpFrom(file) {
  await choose(desk.agency, file);
  if (calls.reading?.has_foreign_codes) await createFromCalls(calls, choose);
}

function trainingWords({ state, message, result, started_at: started }) {
  const when = element("p", { className: "muted" }, `Last training: ${moment(started)}`);
  if (state === "failed") return [when, element("p", { className: "failure" }, `It stopped, and nothing changed for call takers. ${message}`)];
  const { figures, rare_codes: rare, warnings } = result;
  const urgent = figures.urgent ? ` It missed ${outOf(figures.urgent_missed, figures.urgent)} urgent calls.` : "";
  const tested =
    `Tested on calls that it had not learned from, its first code was right for ${outOf(rightCalls(figures), figures.calls)}, ` +
    `and one of its first three for ${Math.round(figures.top3 * figures.calls).toLocaleString("en")}.${urgent}` +
    (enough(figures.calls) ? "" : " That is too few calls to say how good it is.");
  const advice = "Choose the file again with the right columns, or remove it below and roll back in the Supervisor view.";
  const some = rare.slice(0, RARE_SHOWN).join(", ") + (rare.length > RARE_SHOWN ? ` and ${rare.length - RARE_SHOWN} more` : "");
  return [
    when,
    paragraph(element("strong", {}, `A model that learned from ${counted(result.calls, "call")} of ${counted(result.codes, "code")} was put in use at every desk.`)),
    ...warnings.map((warning) => element("p", { className: "callout" }, `${warning} ${advice}`)),
    figures.calls > 0 && paragraph(tested),
    rare.length > 0 && paragraph(`${counted(rare.length, "code")} had too few calls to learn well: ${some}.`),
    ...settledWords(result.settled),
    result.notes.length > 0 && list(result.notes, "muted"),
  ].filter(Boolean);
}

async function watch(starting) {
  const from = desk.agency;
  following = true;
  showButtons();
  try {
    const job = await starting;
    if (target === job.agency) byId("history-reading").querySelector(".unstored")?.remove();
    await follow(job, byId("train-job"));
    following = false;
    if (target === job.agency) await choose(job.agency, null);
    if (desk.agency === from) await switchTo(job.agency);
    byId("train-job").scrollIntoView({ block: "nearest" });
  } finally {
    following = false;
    showButtons();
    await showImports();
  }
}

async function removeImport({ id, name, calls: held }, agency) {
  if (!confirm(`Remove ${name || "this import"} and its ${counted(held, "call")} from ${agency}?`)) return;
  const removal = await remove(`v1/imports/${id}`, { agency });
  await showImports();
  const kept = removal.calls_kept ? ` Kept ${counted(removal.calls_kept, "call")} that something else sent or corrected.` : "";
  const model = "A model that learned from them keeps that until you retrain or roll back, in the Supervisor view.";
  byId("import-news").replaceChildren(paragraph(`Deleted ${counted(removal.calls_deleted, "call")}.${kept} ${model}`));
}

async function showImports() {
  const { agency } = desk;
  const { imports } = await get("v1/imports", { agency });
  if (agency !== desk.agency) return;
  const importRow = (entry) => {
    const action = button(reporting("import-news", () => removeImport(entry, agency)), "Remove");
    action.ariaLabel = `Remove ${entry.name || "import"} of ${moment(entry.created_at)}`;
    const about = span("", entry.name, span("muted", `${KINDS[entry.kind]} · ${moment(entry.created_at)} · ${entry.who}`));
    return row([about, ...(entry.removed_at ? ["–", "Removed"] : [entry.calls.toLocaleString("en"), action])]);
  };
  byId("imports").tBodies[0].replaceChildren(...imports.map(importRow));
  byId("imports").parentElement.hidden = !imports.length;
  byId("no-imports").hidden = imports.length > 0;
}

/** `job` is the agency's latest training. A file chosen for another agency is put away. */
export async function showTraining(job, isAnotherAgency) {
  if (isAnotherAgency) {
    byId("import-news").replaceChildren();
    choose(desk.agency, null);
  }
  if (!following && job?.state === "running") reporting("train-job", watch)(job);
  else if (!following) byId("train-job").replaceChildren(...(job ? trainingWords(job) : []));
  await showImports();
}

byId("history-file").accept = FILE_TYPES;
// Cleared first, so that choosing the same file again counts as a change.
byId("history-file").onclick = () => (byId("history-file").value = "");
byId("history-file").onchange = () => choose(desk.agency, byId("history-file").files[0]);
byId("train").onclick = reporting("train-job", () => watch(calls.send({ agency: target })));
byId("agency-from-calls").onclick = () => createFromCalls(calls, choose);
