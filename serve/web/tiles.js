// Headline figures, and shares that do not claim more than their calls can show.
import { element } from "./dom.js";

// As in the monthly report.
const FEWEST_FOR_A_RATE = 50;

export function tile(name, figure, note) {
  const parts = [element("dd", { className: "figure" }, figure), element("dd", { className: "muted" }, note)];
  return element("div", {}, element("dt", {}, name), ...parts);
}

export const enough = (total) => total >= FEWEST_FOR_A_RATE;
export const outOf = (count, total) => `${count.toLocaleString("en")} of ${total.toLocaleString("en")}`;

/** A percentage, or the counts themselves if there are too few calls or it would read 100%. */
export function share(count, total) {
  if (!total) return "–";
  if (!enough(total)) return outOf(count, total);
  const rounded = Math.round((100 * count) / total);
  return rounded === 100 ? outOf(count, total) : `${rounded}%`;
}

/** How many of a model's test calls it got right first time. */
export const rightCalls = (figures) => Math.round(figures.top1 * figures.calls);
