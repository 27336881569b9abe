// A supervisor's second look at corrections: keep those that a retrain set aside, or withdraw any.
import { desk, get, post } from "./api.js";
import { button, byId, counted, guarded, moment, row, span } from "./dom.js";
import { showCall, verdictWords } from "./history.js";

const PAGE = 50;
let changed = async () => {};

function correctionRow({ id, call_id: call, reason, final_code: code, final_priority: priority, who, created_at: made, set_aside: why }, aside) {
  const action = (label, route, question) => {
    const act = guarded(async () => {
      if (question && !confirm(question)) return;
      await post(`v1/corrections/${route}`, { agency: desk.agency, ids: [id] });
      await Promise.all([showCorrections(), changed()]);
    });
    return Object.assign(button(act, label), { ariaLabel: `${label} the correction of call ${call}` });
  };
  const withdraw = action("Withdraw", "retract", `Withdraw this correction of call ${call}? Its earlier code then stands.`);
  const actions = span("row-actions", aside && action("Keep", "confirm"), withdraw);
  const said = span("", verdictWords(reason, code, priority), why && span("muted", why));
  return row([button(guarded(() => showCall(call)), call), said, span("", who, span("muted", moment(made))), actions]);
}

/** Lists the corrections, from `offset` on below those that are listed already. */
export async function showCorrections(offset = 0) {
  const aside = byId("corrections-shown").value === "aside";
  const { total, corrections } = await get("v1/corrections", { agency: desk.agency, set_aside: aside, limit: PAGE, offset });
  const body = byId("corrections").tBodies[0];
  body[offset ? "append" : "replaceChildren"](...corrections.map((entry) => correctionRow(entry, aside)));
  byId("corrections").parentElement.hidden = !total;
  byId("corrections-count").textContent = total ? counted(total, "correction") : "There are none.";
  byId("more-corrections").hidden = body.rows.length >= total;
}

export const onCorrectionChanged = (listener) => (changed = listener);

byId("corrections-shown").onchange = guarded(() => showCorrections());
byId("more-corrections").onclick = guarded(() => showCorrections(byId("corrections").tBodies[0].rows.length));
