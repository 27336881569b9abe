"""How steady the call taker's view is while calls are typed, and how soon it shows urgency.

    python benchmarks/typed_calls.py [--calls FILE] [--sample N] [--pause MS] [--agency NAME] [--unsteadied]

The page's own steadying.js runs in Chromium on a simulated clock, against the real model. It needs the
`test` extra. FILE has a call a line, as text or as JSON with a "narrative". The default, typed_calls.txt,
is model-written. A call's first code, Urgent and question each count as a change.

The word that causes urgency is the first from which the model reads the text as urgent at every word to
the end. The delay runs from that word's last letter until Urgent is on show for good.
"""

import argparse
import json
import random
import re
import shutil
from collections.abc import Callable, Sequence
from functools import cache
from itertools import pairwise
from pathlib import Path
from statistics import median
from typing import Any

from playwright.sync_api import Page, Route, sync_playwright

import callcode.serve
from callcode.serve import DEFAULT_AGENCY, load

HERE, WEB = Path(__file__).parent, Path(callcode.serve.__file__).parent / "web"
KEY_MS, REPLY_MS, PROMPT_MS = 125, 50, 500
CHANGES = {"code": "Changes of code", "urgent": "Urgent toggles", "question": "Changes of question"}
Keys = list[tuple[int, str]]
State = dict[str, Any]
Suggest = Callable[[str], dict[str, Any]]


def read_calls(file: Path) -> list[str]:
    lines = filter(str.strip, file.read_text(encoding="utf-8").splitlines())
    return [(json.loads(line)["narrative"] if line.startswith("{") else line).strip() for line in lines]


def key_presses(narrative: str, pause_ms: int) -> Keys:
    """When each key is pressed, and the text after it."""
    keys, time = [], 0
    for end in range(1, len(narrative) + 1):
        keys.append((time, narrative[:end]))
        time += KEY_MS + (pause_ms if narrative[:end].endswith((", ", ". ")) else 0)
    return keys


def open_replay(page: Page, suggest: Suggest) -> None:
    """Scripts come from disk: the address only gives them an origin, and nothing is sent to it."""

    def from_disk(route: Route) -> None:
        name = route.request.url.rpartition("/")[2]
        if name.endswith(".js"):
            route.fulfill(
                path=HERE / name if (HERE / name).exists() else WEB / name, content_type="text/javascript"
            )
        else:
            route.fulfill(body="", content_type="text/html")

    page.route("**/*", from_disk)
    page.expose_function("suggest", lambda text: json.dumps(suggest(text)))
    page.goto("http://replay.invalid/")


def replay(page: Page, keys: Keys, priorities: Sequence[str]) -> list[State]:
    script = """async (call) => (await import("./typed_calls.js"))
        .replay(call, async (text) => JSON.parse(await suggest(text)))"""
    call = {"keys": [list(key) for key in keys], "priorities": list(priorities), "replyMs": REPLY_MS}
    states: list[State] = page.evaluate(script, call)
    return states


def unsteadied(keys: Keys, suggest: Suggest) -> list[State]:
    """What a page would show that followed every key."""
    states = []
    for time, text in keys:
        found = suggest(text.rstrip())
        question = next(iter(found["question_details"]), None)
        states.append(
            {"at": time + REPLY_MS, "code": found["code"], "urgent": found["urgent"], "question": question}
        )
    return states


def changes(states: Sequence[State], field: str) -> int:
    return sum(one != other for one, other in pairwise([None, *(state[field] or None for state in states)]))


def urgency_delay(keys: Keys, states: Sequence[State], suggest: Suggest) -> int | None:
    """In milliseconds, or None for a call that does not end urgent."""
    caused = shown = None
    for word in reversed(list(re.finditer(r"\S*\w", keys[-1][1]))):
        time, text = keys[word.end() - 1]
        if not suggest(text)["urgent"]:
            break
        caused = time
    for state in reversed(states):
        if not state["urgent"]:
            break
        shown = state["at"]
    return None if caused is None or shown is None else max(0, shown - caused)


def report(calls: Sequence[Keys], runs: Sequence[list[State]], suggest: Suggest) -> None:
    for field, name in CHANGES.items():
        counts = [changes(states, field) for states in runs]
        print(f"  {name} a call: median {median(counts):g}, worst {max(counts)}, {sum(counts)} in all")
    found = (urgency_delay(keys, states, suggest) for keys, states in zip(calls, runs, strict=True))
    if delays := [delay for delay in found if delay is not None]:
        print(
            f"  Delay to Urgent: median {median(delays):g} ms, worst {max(delays)} ms; "
            f"{sum(delay <= PROMPT_MS for delay in delays)} of {len(delays)} within {PROMPT_MS} ms"
        )
    if firsts := [coded[0] for states in runs if (coded := [one["at"] for one in states if one["code"]])]:
        print(f"  First code after: median {median(firsts):g} ms, worst {max(firsts)} ms")
    passing = sum(any(state["urgent"] for state in states) and not states[-1]["urgent"] for states in runs)
    wrong = sum(
        states[-1]["code"] != suggest(keys[-1][1])["code"] for keys, states in zip(calls, runs, strict=True)
    )
    print(f"  Calls that showed Urgent and ended otherwise: {passing}")
    print(f"  Calls that ended on another code than the whole text gets: {wrong}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--calls", type=Path, default=HERE / "typed_calls.txt", metavar="FILE")
    parser.add_argument("--sample", type=int, metavar="N", help="use a seeded sample of the calls")
    parser.add_argument(
        "--pause", type=int, default=0, metavar="MS", help="pause after each comma or full stop"
    )
    parser.add_argument("--agency", default=DEFAULT_AGENCY, metavar="NAME")
    parser.add_argument("--unsteadied", action="store_true", help="compare a page that follows every key")
    options = parser.parse_args()
    if not (narratives := read_calls(options.calls)):
        parser.error(f"{options.calls} has no calls.")
    if options.sample:
        narratives = random.Random(0).sample(narratives, min(options.sample, len(narratives)))
    engine, calls = load(options.agency), [key_presses(narrative, options.pause) for narrative in narratives]
    suggest = cache(engine.suggest)
    with sync_playwright() as playwright:
        chromium = next(
            filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None
        )
        page = playwright.chromium.launch(
            executable_path=chromium, args=["--disable-background-networking"]
        ).new_page()
        open_replay(page, suggest)
        runs = [replay(page, keys, engine.agency.book.priorities) for keys in calls]
    print(f"{len(calls)} calls at {KEY_MS} ms a key, with replies after {REPLY_MS} ms\nThe page")
    report(calls, runs, suggest)
    if options.unsteadied:
        print("Following every key")
        report(calls, [unsteadied(keys, suggest) for keys in calls], suggest)


if __name__ == "__main__":
    main()
