// Creating an agency from its code list, or from the codes in an export of its calls.
import { clearNews, paragraph, reporting, settledWords, switchTo } from "./agency-parts.js";
import { desk, follow } from "./api.js";
import { byId, counted } from "./dom.js";
import { FILE_TYPES, FileReading } from "./file-reading.js";

const CONFLICT = 409;
const form = byId("create-form");
const { agency: name, title, timezone, codes } = form.elements;
// The file of past calls that led here, and what to do with it once the agency exists.
let waiting = null;
let busy = false;
let nameTyped = false;

const codeList = new FileReading(byId("create-reading"), {
  path: "v1/profile",
  roles: { code: "Code", title: "Title", priority: "Priority", description: "Description", active: "In use" },
  // A key may be limited to an agency that is yet to be made.
  agency: () => (name.validity.valid ? name.value : desk.agency),
  onRead: showButtons,
});

function showButtons() {
  byId("create").disabled = busy || !codeList.usable;
  byId("create-from-calls").hidden = byId("calls-waiting").hidden = !waiting;
  byId("create-from-calls").disabled = busy;
}

export function showForm(shown) {
  byId("create-panel").hidden = !shown;
  byId("new-agency").ariaExpanded = String(shown);
}

function reset() {
  form.reset();
  [waiting, nameTyped] = [null, false];
  timezone.value = Intl.DateTimeFormat().resolvedOptions().timeZone;
  codeList.show(null);
}

/** Starts from the file in `calls`, a FileReading. `resume(agency, file, choices)` takes it up again. */
export async function createFromCalls(calls, resume) {
  const { file, choices } = calls;
  const [code] = [...calls.headersOf("code"), ...calls.headersOf("final_code")];
  const [narratives, priority] = [calls.headersOf("narrative"), calls.headersOf("priority")];
  const { day_first: _, ...options } = choices.options;
  reset();
  waiting = (agency) => resume(agency, file, choices);
  showForm(true);
  title.focus();
  const columns = { code: [code], priority, description: [], active: [] };
  await codeList.show(file, { columns, options });
  // A profile is never purged, so no narrative may become a title in it.
  if (narratives.includes(codeList.headersOf("title")[0])) await codeList.show(file, { columns: { ...columns, title: [] }, options });
}

async function start(query) {
  const exists = [...byId("agency").options].some(({ value }) => value === query.agency);
  if (exists && !confirm(`${query.agency} exists already. Draft its codes and matches afresh from this file?`)) return null;
  try {
    return await codeList.send(query);
  } catch (error) {
    if (error.status !== CONFLICT) throw error;
    return confirm(`${error.message}\n\nReplace it?`) ? codeList.send({ ...query, replace: true }) : null;
  }
}

const create = reporting("create-job", async () => {
  const agency = name.value;
  busy = true;
  showButtons();
  try {
    const job = await start({ agency, title: title.value.trim(), timezone: timezone.value.trim() });
    if (!job) return;
    const made = await follow(job, byId("create-job"));
    const resume = waiting;
    reset();
    await switchTo(agency);
    clearNews();
    const replaced = made.replaced ? " Your earlier edits no longer apply; the server keeps a copy of that profile." : "";
    const next = resume ? "Your past calls wait below, ready to train on." : "Check what was assumed, and then the doubtful matches.";
    byId("agency-news").replaceChildren(
      paragraph(`Created ${agency} with ${counted(made.codes, "code")}. Call takers can use it now.${replaced} ${next}`),
      ...settledWords(made.settled),
    );
    byId("agency-title").focus();
    await resume?.(agency);
  } finally {
    busy = false;
    showButtons();
  }
});

form.onsubmit = (event) => {
  event.preventDefault();
  if (!busy && codeList.usable) create();
};
byId("create-from-calls").onclick = async () => {
  if (!name.reportValidity()) return;
  const [resume, agency] = [waiting, name.value];
  reset();
  showForm(false);
  await resume(agency);
  byId("train").focus();
};
byId("new-agency").onclick = () => {
  showForm(byId("create-panel").hidden);
  title.focus();
};
name.oninput = () => (nameTyped = name.value !== "");
title.oninput = () => {
  const words = title.value.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z0-9]+/g) ?? [];
  if (!nameTyped) name.value = words.join("-").slice(0, name.maxLength);
};
name.onchange = title.onchange = () => codeList.reading?.refusal && codeList.show(codeList.file, codeList.choices);
codes.accept = FILE_TYPES;
codes.onchange = () => codeList.show(codes.files[0]);
byId("timezones").append(...Intl.supportedValuesOf("timeZone").map((zone) => new Option(zone)));
reset();
