// Tells a call taker when a stand-in model is serving, or calls cannot be stored.
import { desk, get } from "./api.js";
import { byId } from "./dom.js";

const POLL_MS = 15_000;
let timer;

/** Checks now, and from then on at intervals. */
export async function watchHealth() {
  // The suggestion's card reports a server that does not answer.
  const health = await get("healthz").catch(() => null);
  clearTimeout(timer);
  timer = setTimeout(watchHealth, POLL_MS);
  if (!health) return;
  const lines = [
    health.stand_ins.includes(desk.agency) &&
      `A stand-in model (${health.models[desk.agency]}) is serving, because the current model or profile ` +
        "cannot be loaded. Check codes with care, and tell your supervisor.",
    health.database !== "ok" && "Calls cannot be recorded at present. Suggestions go on.",
  ];
  const [notice, text] = [byId("health"), lines.filter(Boolean).join(" ")];
  if (text !== notice.textContent) Object.assign(notice, { hidden: !text, textContent: text });
}
