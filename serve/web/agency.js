// The Agency view: set an agency up from its code list, check its profile, try it and train it.
import { showForm } from "./agency-create.js";
import { setUpFrom, showTraining } from "./agency-history.js";
import { onMatchChanged, showMatches } from "./agency-matches.js";
import { clearNews, paragraph, reporting } from "./agency-parts.js";
import { desk, get, patch, post } from "./api.js";
import { byId, counted, element, list, percent, words } from "./dom.js";
import { choicesOf, suggestedCard } from "./suggestion.js";

let openAgency = null;
let profile = null;
let offeredCalls = null;
// Changes made in quick succession are stored in order.
let pending = Promise.resolve();

function showAssumptions() {
  const { assumptions, timezone, priorities, urgent, is_draft: isDraft } = profile;
  byId("assumptions").replaceChildren(list([...assumptions.map(words), `The time zone is ${timezone}.`]));
  byId("scale").hidden = !profile.can_change_priorities;
  const options = priorities.slice(1).map((_, at) => new Option(priorities.slice(0, at + 1).join(", "), at + 1));
  byId("urgent-count").replaceChildren(...options);
  byId("urgent-count").value = urgent.length;
  byId("draft-note").hidden = !isDraft;
}

function render(report) {
  if (report.agency !== desk.agency) return;
  profile = report.profile;
  const state = profile && `${counted(profile.codes.length, "code")}. ${profile.is_draft ? "A draft, not yet checked." : "Checked."}`;
  byId("agency-title").textContent = profile?.title ?? report.agency;
  byId("agency-state").textContent = state ?? (report.problems.length ? "" : "It has no code list of its own to change here.");
  byId("profile-problems").replaceChildren(...report.problems.map((problem) => element("p", { className: "callout" }, problem)));
  for (const id of ["assumed-panel", "match-panels"]) byId(id).hidden = !profile;
  if (!profile) return;
  showAssumptions();
  showMatches(profile);
}

const tryNarrative = reporting("tried", async () => {
  const narrative = byId("try-narrative").value;
  if (!narrative.trim()) return;
  const suggestion = await post("v1/suggest", { agency: desk.agency, narrative });
  const others = choicesOf(suggestion).filter(({ code }) => code !== suggestion.code);
  const also = others.map(({ code, title, confidence }) => `${code}${title === code ? "" : ` ${title}`} (${percent(confidence)})`);
  byId("tried").replaceChildren(suggestedCard(suggestion, false), list([...suggestion.reasons, ...(also.length ? [`Or: ${also.join("; ")}.`] : [])]));
});

/** Stores a change and says `done` in the node with the id `news`. */
function change(body, done, news) {
  const { agency } = desk;
  const store = reporting(news, async () => {
    byId(news).replaceChildren(paragraph("Saving…"));
    try {
      render(await patch("v1/profile", { agency, ...body }));
    } catch (error) {
      // Someone else may have changed it.
      await get("v1/profile", { agency }).then(render, () => {});
      throw error;
    }
    byId(news).replaceChildren(paragraph(done));
    await tryNarrative();
  });
  return (pending = pending.then(store));
}

/** Opens the view on a new agency for this file of calls. */
export function offerCalls(file) {
  offeredCalls = file;
  location.hash = "#setup";
}

export async function open() {
  const report = await get("v1/profile", { agency: desk.agency });
  if (report.agency !== desk.agency) return;
  const isAnother = openAgency !== report.agency;
  openAgency = report.agency;
  render(report);
  if (isAnother) clearNews();
  if (isAnother || !byId("create-form").elements.agency.value) showForm(!report.profile && !report.training);
  await showTraining(report.training, isAnother);
  const file = offeredCalls;
  offeredCalls = null;
  if (file) await setUpFrom(file);
}

onMatchChanged(async (match, done, listId) => {
  const buttons = () => [...byId(listId).querySelectorAll("button")];
  const place = buttons().indexOf(document.activeElement);
  await change({ match }, done, `${listId}-news`);
  // The list was rebuilt, and the keyboard should stay where it was.
  if (document.activeElement === document.body) (buttons()[place] ?? byId(listId).parentElement).focus({ preventScroll: true });
});

function setScale(order, urgent) {
  const raised = urgent > 1 ? ` A grave call whose code is not urgent is raised only to priority ${order[urgent - 1]}.` : "";
  return change({ priorities: { order, urgent } }, `Saved. Urgent now: ${order.slice(0, urgent).join(", ")}.${raised}`, "assumed-news");
}

byId("urgent-count").onchange = () => setScale(profile.priorities, Number(byId("urgent-count").value));
byId("reverse-scale").onclick = () => {
  const order = profile.priorities.toReversed();
  if (confirm(`Make priority ${order[0]} the most urgent, and ${order.at(-1)} the least?`)) setScale(order, profile.urgent.length);
};
byId("mark-checked").onclick = () => {
  const left = profile.matches.filter(({ doubt }) => doubt).length;
  if (left && !confirm(`Doubtful matches left: ${left}. Their suggestions will still need review. Mark the profile as checked?`)) return;
  change({ checked: true }, "Marked as checked.", "assumed-news");
};
byId("try-form").onsubmit = (event) => {
  event.preventDefault();
  tryNarrative();
};
