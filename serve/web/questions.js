// Holds the questions still, and knows which have been on screen long enough to be answered.
// It touches neither the page nor the real time: see steadying.js for `clock`.

const READ_MS = 1000;
// Long enough to put the question to the caller and hear the answer.
const HOLD_MS = 5000;

const same = (one, other) => JSON.stringify(one) === JSON.stringify(other);

export class HeldQuestions {
  /** Each `{question, since}`, in the order shown. The function keys answer the first. */
  rows = [];
  #wanted = [];
  #seenSince = -Infinity;
  #timer = null;
  #clock;
  #changed;

  constructor(clock, changed) {
    this.#clock = clock;
    this.#changed = changed;
  }

  /** Shows these questions once the first on show has had its time, or `atOnce`. */
  offer(questions, atOnce = false) {
    this.#wanted = questions;
    const [first] = this.rows;
    const kept = first && questions.find((question) => same(question, first.question));
    if (kept) this.#show([kept, ...questions.filter((question) => question !== kept)]);
    else if (atOnce || !first || this.#clock.now() >= first.since + HOLD_MS) this.#show(questions);
    else this.#wake();
  }

  /** Removes the questions that `isSettled`, however new: nobody should answer what the text has. */
  drop(isSettled) {
    const open = (question) => !isSettled(question);
    const left = this.rows.map(({ question }) => question).filter(open);
    this.#wanted = this.#wanted.filter(open);
    if (left.length < this.rows.length) this.#show(same(left[0], this.rows[0].question) ? left : this.#wanted);
  }

  /** Time spent behind a dialog, in another tab or scrolled away is not reading time. */
  setOnScreen(onScreen) {
    this.#seenSince = onScreen ? Math.min(this.#seenSince, this.#clock.now()) : Infinity;
    this.#wake();
  }

  canAnswer(place) {
    return place < this.rows.length && this.#clock.now() >= this.#readableAt(this.rows[place]);
  }

  #readableAt({ since }) {
    return Math.max(since, this.#seenSince) + READ_MS;
  }

  #show(questions) {
    this.rows = questions.map((question, place) =>
      same(question, this.rows[place]?.question) ? this.rows[place] : { question, since: this.#clock.now() },
    );
    this.#wake();
  }

  /** Looks again whenever a question becomes answerable, and when the hold ends. */
  #wake() {
    const now = this.#clock.now();
    const times = [...this.rows.map((row) => this.#readableAt(row)), this.rows[0]?.since + HOLD_MS];
    const next = Math.min(...times.filter((time) => time > now));
    this.#clock.cancel(this.#timer);
    const look = () => {
      this.offer(this.#wanted);
      this.#changed();
    };
    if (next < Infinity) this.#timer = this.#clock.after(Math.ceil(next - now), look);
  }
}
