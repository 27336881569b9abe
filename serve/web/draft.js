// Keeps the call taker's view across a reload. A desk is shared, so the copy belongs to one tab and one
// access key, and does not come back with a tab that is restored much later.
import { desk } from "./api.js";

const NAME = "draft";
const KEPT_MS = 15 * 60_000;
let leftAt;

function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(NAME));
  } catch {
    return null;
  }
}

/** Returns whether the browser kept it. */
export function saveDraft(state) {
  try {
    sessionStorage.setItem(NAME, JSON.stringify({ owner: desk.keyName, leftAt, state }));
    return true;
  } catch {
    sessionStorage.removeItem(NAME);
    return false;
  }
}

export function loadDraft() {
  const draft = stored();
  const expired = Date.now() - draft?.leftAt > KEPT_MS;
  return draft?.owner === desk.keyName && !expired ? draft.state : null;
}

addEventListener("pagehide", () => {
  const draft = stored();
  leftAt = Date.now();
  if (draft) sessionStorage.setItem(NAME, JSON.stringify({ leftAt, ...draft }));
});
addEventListener("pageshow", () => (leftAt = undefined));
