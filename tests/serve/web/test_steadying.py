"""The page's pure modules, run in the browser on the benchmark's simulated clock."""

import importlib.util
import random
from itertools import pairwise
from pathlib import Path
from statistics import median

import pytest

_spec = importlib.util.spec_from_file_location(
    "typed", Path(__file__).parents[3] / "benchmarks/typed_calls.py"
)
typed = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(typed)


@pytest.fixture(scope="module")
def replayer(browser):
    page, model = browser.new_page(), {}
    typed.open_replay(page, lambda text: model["suggest"](text))
    yield page, model
    page.close()


@pytest.fixture
def replay(replayer):
    def run(keys, suggest):
        replayer[1]["suggest"] = suggest
        return typed.replay(replayer[0], keys, "123456789")

    return run


def made_up(code, priority, sure=True, asks=()):
    unknown = {"value": "unknown", "evidence": [], "binding": False, "minutes_ago": None}
    return {
        "code": code,
        "priority": priority,
        "urgent": priority <= "2",
        "confidence": 0.9 if sure else 0.3,
        "needs_review": not sure,
        "advisories": [],
        "facts": dict.fromkeys(("weapon", "injury", "timing"), unknown),
        "question_details": [{"fact": fact} for fact in asks],
    }


def first_time(states, code):
    return next(state["at"] for state in states if state["code"] == code)


def test_typed_calls_are_steady_and_urgency_is_prompt(replay, engine):
    calls = [
        typed.key_presses(narrative, 0) for narrative in typed.read_calls(typed.HERE / "typed_calls.txt")[:5]
    ]
    runs = [replay(keys, engine.suggest) for keys in calls]
    assert median(typed.changes(states, "code") for states in runs) <= 3
    delays = [
        typed.urgency_delay(keys, states, engine.suggest) for keys, states in zip(calls, runs, strict=True)
    ]
    assert max(delay for delay in delays if delay is not None) <= 500


def test_a_digit_alone_and_half_typed_words_are_not_read(replay):
    read = []

    def suggest(text):
        read.append(text)
        return made_up("A", "1")

    assert {state["code"] for state in replay(typed.key_presses("6", 0), suggest)} == {None}
    replay(typed.key_presses("6 yr old took $1,200.50, ran", 0), suggest)
    assert [text.split()[-1] for text in read] == ["yr", "old", "took", "$1,200.50,", "ran"]


def test_a_hesitation_in_a_word_can_raise_and_cannot_lower(replay):
    table = {"one": made_up("LOW", "5"), "one t": made_up("OTHER", "4"), "one tw": made_up("HIGH", "2")}
    keys = [(0, "one"), (3000, "one "), (3100, "one t"), (3900, "one tw"), (4700, "one two")]
    states = replay(keys, lambda text: table.get(text, table["one"]))
    assert "OTHER" not in {state["code"] for state in states}
    assert first_time(states, "HIGH") <= 3900 + 500
    assert first_time([state for state in states if state["at"] > 4700], "LOW") >= 4700 + 2500


@pytest.mark.parametrize("seed", range(8))
def test_whatever_the_model_says_questions_are_held_and_the_card_ends_right(replay, seed):
    def suggest(text):
        pick = random.Random(f"{seed} {text}")
        code = pick.choice("1235")
        return made_up(code, code, pick.random() < 0.6, pick.sample("abcd", pick.randrange(3)))

    pick, text, keys, time = random.Random(seed), "", [], 0
    for letter in "ab cd ef gh, " * 5 + "end":
        text, time = text + letter, time + pick.choice([60, 125, 125, 400, 1300, 3000])
        keys.append((time, text))
    states = replay(keys, suggest)
    assert states[-1]["code"] == suggest(text)["code"]
    since = 0
    for before, state in pairwise([{"question": None}, *states]):
        if state["question"] != before["question"]:
            assert before["question"] is None or state["at"] - since >= 5000
            since = state["at"]
        assert not state["answerable"] or state["at"] - since >= 1000
    assert any(state["answerable"] for state in states)


YES_NO = [{"value": "yes", "label": "Yes"}, {"value": "no", "label": "No"}]
QUESTIONS = {
    "weapon": {"given": {}, "options": YES_NO},
    "injury": {"given": {}, "options": YES_NO},
    "weapon_kind": {"given": {"weapon": "yes"}, "options": [{"value": "gun", "label": "Gun"}]},
    "minutes": {"given": {"timing": "past"}, "options": [{"value": "1"}, {"value": "16"}]},
}


@pytest.mark.parametrize(
    ("fact", "option", "first", "added", "withdrawn"),
    [
        ("weapon", 1, "man yelling at staff", ", may have a gun", True),
        ("weapon", 1, "man yelling, may have a gun", ", wearing a red cap", False),
        ("weapon", 0, "man yelling at staff", ", may have a gun", False),
        ("weapon", 0, "man yelling at staff", ", no weapons", True),
        ("weapon_kind", 0, "man yelling at staff", ", no weapons", True),
        ("weapon_kind", 0, "armed man yelling at staff", ", it is a knife", True),
        ("injury", 1, "two cars collided", ", driver is bleeding", True),
        ("injury", 1, "two cars collided", ", no injuries", False),
        ("minutes", 1, "man punched the clerk", " 5 minutes ago", True),
        ("minutes", 1, "man punched the clerk", " 40 minutes ago", False),
        ("minutes", 0, "man punched the clerk", " 40 minutes ago", True),
        ("minutes", 0, "man punched the clerk", " and left on a bike", False),
    ],
)
def test_an_answer_stands_until_new_text_contradicts_it(
    replayer, engine, fact, option, first, added, withdrawn
):
    script = """async ([question, option, first, before, later, after]) => {
        const { newAnswer, objection } = await import("./answers.js");
        return objection(newAnswer(question, question.options[option], before, first), after, later);
    }"""
    question, later = {"fact": fact, **QUESTIONS[fact]}, first + added
    given = [question, option, first, engine.suggest(first).facts, later, engine.suggest(later).facts]
    assert bool(replayer[0].evaluate(script, given)) == withdrawn
