// Types one call into the page's steadying logic on a simulated clock, and notes what is on show when.
import { Steadying } from "./steadying.js";

function simulatedClock() {
  const timers = new Set();
  let now = 0;
  return {
    now: () => now,
    after(ms, action, stopsTime = false) {
      const timer = { at: now + ms, action, stopsTime };
      timers.add(timer);
      return timer;
    },
    cancel: (timer) => timers.delete(timer),
    /** Runs every timer in order. An action that `stopsTime` is waited for, as the real model must be. */
    async run() {
      const { port1, port2 } = new MessageChannel();
      while (timers.size) {
        const next = [...timers].reduce((first, timer) => (timer.at < first.at ? timer : first));
        timers.delete(next);
        now = next.at;
        const done = next.action();
        if (next.stopsTime) await done;
        // A message arrives only after every promise that the action settled has run on.
        await new Promise((resolve) => {
          port1.onmessage = resolve;
          port2.postMessage(null);
        });
      }
    },
  };
}

/**
 * `keys` are `[time, text after the key]`. `suggest(text)` gives a suggestion, which arrives `replyMs` after
 * it is asked for. Resolves to each state of the view, as `{at, code, urgent, question, answerable}`.
 */
export async function replay({ keys, priorities, replyMs }, suggest) {
  const [clock, states] = [simulatedClock(), []];
  const steady = new Steadying({
    clock,
    suggest: (text) => new Promise((resolve) => clock.after(replyMs, async () => resolve(await suggest(text)), true)),
    changed() {
      const { shown, questions } = steady;
      const question = questions.rows[0] ? JSON.stringify(questions.rows[0].question) : null;
      const [code, urgent] = [shown?.code ?? null, shown?.urgent ?? false];
      states.push({ at: clock.now(), code, urgent, question, answerable: questions.canAnswer(0) });
    },
  });
  steady.priorities = priorities;
  for (const [time, text] of keys) clock.after(time, () => steady.edited(text));
  await clock.run();
  return states;
}
