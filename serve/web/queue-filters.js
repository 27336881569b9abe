// Narrow a review queue by call taker, code, date, kind of finding and whether a call has a verdict.
import { byId, element } from "./dom.js";

const form = byId("filters");
const same = (value) => (value ? [[value, value]] : []);
// For each list, an item's values with their labels. The kinds of finding are whatever the server sends.
const CHOICES = {
  taker: (item) => same(item.call_taker),
  code: (item) => [...same(item.code), ...same(item.suggested_code)],
  kind: (item) => Object.entries(item.kinds),
};

/** The day on the agency's clock or, for a call with no date, the day it was stored. */
function dayOf(item) {
  if (item.received_at) return item.received_at.slice(0, 10);
  const stored = new Date(item.stored_at);
  return new Date(stored - stored.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Offers what these items have. A choice that is still on offer is kept. */
export function offerFilters(items) {
  for (const [name, choicesOf] of Object.entries(CHOICES)) {
    const select = form.elements[name];
    const chosen = select.value;
    const labels = [...new Map(items.flatMap(choicesOf))].sort((a, b) => a[1].localeCompare(b[1], "en", { numeric: true }));
    const options = labels.map(([value, label]) => element("option", { value }, label));
    select.replaceChildren(element("option", { value: "" }, "Any"), ...options);
    select.value = labels.some(([value]) => value === chosen) ? chosen : "";
  }
}

export function passesFilters(item) {
  const { since, until, state } = form.elements;
  const chosen = ([name, choicesOf]) => {
    const wanted = form.elements[name].value;
    return !wanted || choicesOf(item).some(([value]) => value === wanted);
  };
  return (
    Object.entries(CHOICES).every(chosen) &&
    (!state.value || item.state === state.value) &&
    (!since.value || dayOf(item) >= since.value) &&
    (!until.value || dayOf(item) <= until.value)
  );
}

export const clearFilters = () => form.reset();

export function onFilter(changed) {
  form.onchange = changed;
  form.onsubmit = (event) => event.preventDefault();
  byId("clear-filters").onclick = () => {
    clearFilters();
    changed();
  };
}
