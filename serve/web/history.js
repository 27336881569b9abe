// A stored call's history: everything that was sent of it, and each verdict, in order.
import { desk, get } from "./api.js";
import { byId, element, moment, span } from "./dom.js";

const SOURCES = {
  live: "Recorded",
  upload: "Uploaded for review",
  history: "Loaded as history",
  closed: "Read from a file of final codes",
};
const FIELDS = { code: "code", priority: "priority", call_taker: "call taker", disposition: "disposition" };

const load = (id) => get(`v1/calls/${encodeURIComponent(id)}`, { agency: desk.agency });

/** Such as "miscoded: 415W". A priority is named where it is all that the verdict changes. */
export function verdictWords(reason, code, priority) {
  if (reason === "confirmed") return priority ? `code confirmed, priority ${priority}` : "confirmed";
  return `${reason.replaceAll("_", " ")}: ${code}`;
}

function versionEvents(versions) {
  const known = {};
  return versions.map((version, index) => {
    const changes = Object.entries(FIELDS)
      .filter(([field]) => version[field] && version[field] !== known[field])
      .map(([field, name]) => `${name} ${known[field] ? `${known[field]} → ` : ""}${version[field]}`);
    if (version.suggested_code && !known.suggested_code) changes.push(`suggested ${version.suggested_code}`);
    const reworded = known.narrative && version.narrative && version.narrative !== known.narrative;
    const quote = reworded && `Before: ${known.narrative}`;
    if (reworded) changes.push("narrative changed");
    for (const [field, value] of Object.entries(version)) known[field] = value ?? known[field];
    const action = index && version.source === "live" ? "Amended" : (SOURCES[version.source] ?? "Stored");
    return { time: version.stored_at, who: version.who, text: `${action}: ${changes.join(", ") || "no change"}`, quote };
  });
}

function correctionEvents(corrections) {
  const said = (entry) => verdictWords(entry.reason, entry.final_code, entry.final_priority);
  return corrections.map((entry) => {
    const withdrawn = corrections.find(({ id }) => id === entry.retracts);
    const action = entry.confirms ? "Kept after a second look" : entry.selected_by ? "Verdict" : "Final code";
    const text = entry.retracts ? `Withdrawn${withdrawn ? ` (${said(withdrawn)})` : ""}` : `${action}, ${said(entry)}`;
    const aside = entry.set_aside ? `. Set aside by a retrain: ${entry.set_aside}` : "";
    return { time: entry.created_at, who: entry.who, text: text + aside, quote: entry.comment };
  });
}

function historyList(call) {
  const events = [...versionEvents(call.versions), ...correctionEvents(call.corrections)];
  events.sort((a, b) => Date.parse(a.time) - Date.parse(b.time));
  const entry = ({ time, who, text, quote }) =>
    element("li", {}, span("muted", [moment(time), who].filter(Boolean).join(" · ")), " ", text, quote ? element("blockquote", {}, quote) : null);
  return element("ol", { className: "history" }, ...events.map(entry));
}

export const loadHistory = async (id) => historyList(await load(id));

/** Opens a dialog with the call's narrative and history. */
export async function showCall(id) {
  const call = await load(id);
  byId("stored-call-title").textContent = `Call ${call.id}`;
  const narrative = element("p", { className: "narrative", tabIndex: 0 }, call.narrative ?? "The narrative was purged.");
  byId("stored-call-body").replaceChildren(narrative, historyList(call));
  byId("stored-call").showModal();
}

byId("stored-call-close").onclick = () => byId("stored-call").close();
