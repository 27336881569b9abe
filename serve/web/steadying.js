// Decides when a narrative that is being typed is read, and which suggestion is on show: quick to raise,
// slow to lower. It touches neither the page nor the real time, so benchmarks/typed_calls.py can replay calls.
import { HeldQuestions } from "./questions.js";

// Why the text is read, and after how long without a key. A word may still be half typed at a HESITATION,
// so that can only raise the call to urgent. A PAUSE can do all but lower an urgent call.
const [WORD, HESITATION, PAUSE, REST, ASKED] = ["word", "hesitation", "pause", "rest", "asked"];
const QUIET_MS = { [HESITATION]: 300, [PAUSE]: 1000, [REST]: 2500 };
// While typing goes on, how long another code must lead before it is shown.
const LEAD_MS = { sure: 250, lower: 1500, doubtful: 2500, noLongerUrgent: 2500 };
// A less likely code replaces none while typing goes on.
const PLAUSIBLE = 0.5;
// The model has an opinion of any opening, such as "COUPLE". Alone, that raises nothing.
const FEWEST_WORDS = 4;
const GLANCE_MS = 400;
const REPLY_MS = 5000;
const RETRY_MS = 2000;

const hasContent = (text) => /\p{L}{2}|\d\D?\d\D?\d/u.test(text);
const sameCode = (one, other) => one?.code === other?.code && one?.priority === other?.priority;
const statesDanger = ({ facts }) => [facts.weapon, facts.injury].some(({ value }) => ["yes", "possible"].includes(value));

/** What one edit took out and put in, and the character before it. */
function difference(before, after) {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (end < shorter - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  const middle = (text) => text.slice(start, text.length - end);
  return { removed: middle(before), added: middle(after), follows: after[start - 1] ?? "" };
}

// After a digit, a point or a comma may be part of a number.
const endsWord = ({ added, follows }) => /[\s;!?]$/.test(added) || (/[.,:]$/.test(added) && !/\d/.test(follows));

function isSettled({ fact }, { facts, question_details: asked }) {
  const stated = fact === "minutes" ? facts.timing.minutes_ago !== null : facts[fact]?.binding;
  return stated && !asked.some((question) => question.fact === fact);
}

export class Steadying {
  /** The agency's priorities, the most urgent first. */
  priorities = [];
  /** The suggestion on show, and the one for the text last read. */
  shown = null;
  latest = null;
  /** Why there is no suggestion, if reading failed. */
  failure = null;
  questions;
  #text = "";
  #turn = 0;
  #applied = 0;
  #reply = null;
  #leadingSince = 0;
  #changedAt = -Infinity;
  #timers = [];
  #clock;
  #suggest;
  #changed;

  /**
   * `clock` has `now()` in milliseconds, `after(ms, action)` and `cancel(timer)`. `suggest(text)` resolves
   * to a suggestion. `changed()` is called whenever what is on show may have changed.
   */
  constructor({ clock, suggest, changed }) {
    this.#clock = clock;
    this.#suggest = suggest;
    this.#changed = changed;
    this.questions = new HeldQuestions(clock, changed);
  }

  /** Whether the text last read no longer bears out the suggestion on show. */
  get outdated() {
    const { shown, latest } = this;
    return Boolean(shown) && (!sameCode(shown, latest) || (latest.needs_review && !shown.needs_review));
  }

  /** Above zero if `one` is the more urgent, and below zero if `other` is. */
  compare(one, other) {
    const rank = ({ priority }) => this.priorities.indexOf(priority) + 1 || this.priorities.length + 1;
    return one.urgent - other.urgent || rank(other) - rank(one);
  }

  /** Call with the whole text after every edit. */
  edited(text) {
    const edit = difference(this.#text, text);
    const pastedOrCut = [edit.added, edit.removed].some((part) => /\S\s+\S/.test(part));
    if (pastedOrCut || !hasContent(text)) return this.settle(text);
    this.#text = text;
    this.#cancelTimers();
    this.#timers = Object.entries(QUIET_MS).map(([why, ms]) => this.#clock.after(ms, () => this.#read(why)));
    if (endsWord(edit)) this.#read(WORD);
  }

  /** Reads the text afresh and shows the result, whatever it is. */
  async settle(text = this.#text) {
    this.#text = text;
    this.#reply = null;
    this.#cancelTimers();
    if (hasContent(text)) return this.#read(ASKED);
    this.#applied = ++this.#turn;
    this.#clear(null);
  }

  /** Settles, and resolves to whether the code now on show was already there, long enough to be seen. */
  async confirm() {
    const [seen, longEnough] = [this.shown, this.#clock.now() >= this.#changedAt + GLANCE_MS];
    await this.settle();
    if (sameCode(seen, this.shown)) return longEnough;
    this.#changedAt = this.#clock.now();
    return false;
  }

  #cancelTimers() {
    for (const timer of this.#timers.splice(0)) this.#clock.cancel(timer);
  }

  #clear(failure) {
    this.shown = this.latest = this.#reply = null;
    this.failure = failure;
    this.questions.offer([], true);
    this.#changed();
  }

  #request(text) {
    return new Promise((resolve, reject) => {
      const timer = this.#clock.after(REPLY_MS, () => reject(new Error("The server does not answer.")));
      this.#suggest(text).then(resolve, reject).finally(() => this.#clock.cancel(timer));
    });
  }

  async #read(why) {
    const [typed, text, turn] = [this.#text, this.#text.trimEnd(), ++this.#turn];
    if (this.#reply?.text !== text) this.#reply = { text, outcome: this.#request(text).catch((error) => error) };
    const outcome = await this.#reply.outcome;
    // A late reply never replaces a newer one, and a failure leaves no stale code on show.
    if (turn < this.#applied) return;
    this.#applied = turn;
    if (outcome instanceof Error) {
      this.#cancelTimers();
      this.#timers = [this.#clock.after(RETRY_MS, () => this.#read(REST))];
      return this.#clear(outcome.message);
    }
    const typingResumed = why in QUIET_MS && typed !== this.#text;
    this.#take(outcome, text, typingResumed ? HESITATION : why);
    this.#changed();
  }

  #take(suggestion, text, why) {
    this.failure = null;
    const raises = this.#raises(suggestion, text);
    if (why === HESITATION && !raises) return;
    if (!sameCode(suggestion, this.latest)) this.#leadingSince = this.#clock.now();
    this.latest = suggestion;
    this.questions.drop((question) => isSettled(question, suggestion));
    if (!raises && !this.#mayShow(suggestion, why)) return;
    if (!sameCode(suggestion, this.shown)) this.#changedAt = why === ASKED ? -Infinity : this.#clock.now();
    this.shown = suggestion;
    this.questions.offer(suggestion.question_details, why === ASKED);
  }

  #raises(suggestion, text) {
    if (!suggestion.urgent || (this.shown && this.compare(suggestion, this.shown) <= 0)) return false;
    return !suggestion.needs_review || statesDanger(suggestion) || text.split(/\s+/).length >= FEWEST_WORDS;
  }

  #mayShow(suggestion, why) {
    const { shown } = this;
    const [sure, led] = [!suggestion.needs_review, this.#clock.now() - this.#leadingSince];
    const lower = Boolean(shown) && this.compare(suggestion, shown) < 0;
    if (why === ASKED || why === REST) return true;
    if (lower && shown.urgent) return sure && led >= LEAD_MS.noLongerUrgent;
    if (why === PAUSE) return true;
    if (sameCode(suggestion, shown)) {
      return (sure && shown.needs_review) || suggestion.advisories.some((line) => !shown.advisories.includes(line));
    }
    if (sure) return led >= (lower ? LEAD_MS.lower : LEAD_MS.sure);
    return (!shown?.code || suggestion.confidence >= PLAUSIBLE) && led >= LEAD_MS.doubtful;
  }
}
