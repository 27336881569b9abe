from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from callcode.rules.profiles.check import check_profile
from callcode.rules.profiles.loading import BUILT_IN, MAX_BYTES

EXAMPLE = Path(__file__).parents[3] / "data_samples" / "example-profile.yaml"
SMALL = """format: 1
title: Town
timezone: UTC
priorities: {1: {urgent: yes}, 2: {}}
otherwise: LOW
codes:
  HIGH: {priority: 1, title: High}
  LOW: {priority: 2, title: Low}
natures:
  robbery: HIGH
"""


@pytest.fixture(scope="module")
def check(tmp_path_factory):
    file = tmp_path_factory.mktemp("check") / "town.yaml"

    def run(content):
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
        return check_profile(file)

    return run


@pytest.mark.parametrize("file", [*sorted(BUILT_IN.glob("*.yaml")), EXAMPLE], ids=lambda file: file.stem)
def test_shipped_profiles_are_complete_reachable_and_never_calmer_with_danger(file):
    assert check_profile(file) == []


@pytest.mark.parametrize(
    ("added", "line", "words"),
    [
        ("colour: blue", 11, "Unknown key 'colour'. Did you mean columns? Valid: format, title"),
        ("  burglery: LOW", 11, "Unknown nature 'burglery'. Did you mean burglary"),
        ("  theft: MID", 11, "Unknown code 'MID'. Valid: HIGH, LOW."),
        ("  theft: {code: LOW, also: MID}", 11, "Unknown code 'MID'"),
        ("  theft: {code: LOW, priority: 9}", 11, "Unknown priority '9'"),
        ("  theft: {code: LOW, because: Small, so low}", 11, "Put quotes around text"),
        ("  theft: {code: LOW, review: maybe}", 11, "Unknown answer 'maybe'"),
        ("  theft: {because: No code}", 11, "needs a `code`"),
        ("  theft:\n    - {if: {wepon: yes}, code: LOW}", 12, "Did you mean weapon"),
        ("  theft: {if: {timing: now}, code: LOW}", 11, "Valid: in_progress, past, pending"),
        ("  theft: {if: {loss_over: $5}, code: LOW}", 11, "Expected a number"),
        ("  theft: {if: {loss_over: nan}, code: LOW}", 11, "Expected a number"),
        ("  theft: {if: {timing: pending, minutes_under: 5}, code: LOW}", 11, "No call can meet"),
        ("  theft: {if: {weapon: yes}, code: HIGH}", 11, "No row gives a code when weapon is no"),
        ("  theft: {if: lately, code: LOW}", 11, "Unknown situation 'lately'"),
        ("  theft: {use: nothing}", 11, "Unknown shared rows or mapped nature"),
        ("  theft: {use: theft}", 11, "goes round in a circle"),
        ("  theft: {use: s}\nshared: {s: {code: $now}}", 12, "Unknown blank 'now'"),
        ("  theft: {use: s, with: {now: MID}}\nshared: {s: {code: $now}}", 11, "Unknown code 'MID'"),
        ("  theft: OLD\nretired: {OLD: {priority: 2, title: Old}}", 11, "OLD is retired"),
        ("  robbery: LOW", 11, "already on line 10"),
        ("  theft, robbery: LOW", 11, "already has rows on line 10"),
        ("  theft: [LOW", 12, "not valid YAML"),
        ("  theft: &a LOW\n  skip: *a", 12, "aliases are not read"),
        ("  theft: " + "[" * 30 + "]" * 30, 11, "nested more than"),
        ("situations: {a: b, b: a}", 11, "defined by itself"),
        ("retired: {low: {priority: 2, title: Twin}}", 11, "cannot be told from LOW"),
        ("retired: {X: {priority: 2, title: X, range: [1, 1]}}", 11, "A range is"),
        ("advisories: {a: {say: Hello, codes: [MID]}}", 11, "Unknown code 'MID'"),
        ("upgrades: {a: {if: {weapon: yes}, because: Armed}}", 11, "needs a `code` or a `priority`"),
        ("night: {from: dusk, to: dawn}", 11, "Write night hours"),
        ("dropped: {LOW: HIGH}", 11, "`dropped` needs `extends`"),
        ("extends: ../reno", 11, "Unknown profile to extend"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_errors_name_their_line(check, added, line, words):
    problem, *_ = check(SMALL + added + "\n")
    assert (problem.severity, problem.file, problem.line) == ("error", "town.yaml", line)
    assert words in problem.message


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "one YAML document"),
        (b"- a list", "Expected `key: value`"),
        (b"title: \x00\x81", "UTF-8"),
        (b"#" * (MAX_BYTES + 1), "at most 1,000,000 bytes"),
        (SMALL.replace("format: 1", "format: 2\nnew_key: 1"), "format 1 only"),
        (SMALL.replace("UTC", "Mars/Olympus"), "Unknown time zone"),
        (SMALL.replace("title: Town\n", ""), "`title` is missing"),
        (SMALL.replace("otherwise: LOW\n", ""), "Natures with no rows"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_file_that_is_no_profile(check, content, words):
    (problem,) = check(content)
    assert words in problem.message


def test_a_missing_file(tmp_path):
    assert "cannot be read" in check_profile(tmp_path / "absent.yaml")[0].message


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("robbery: HIGH", "robbery: LOW", 7, "No call leads to HIGH"),
        ("robbery: HIGH", "robbery:\n    - HIGH\n    - LOW", 12, "never reached"),
        (
            "robbery: HIGH",
            "noise: [{if: {loss_under: 5}, code: HIGH}, LOW]",
            10,
            "loss is not read for noise",
        ),
        (
            "robbery: HIGH",
            "robbery: [{if: {weapon: yes}, code: LOW}, HIGH]",
            10,
            "with weapon the call is LOW",
        ),
    ],
)
def test_warnings(check, old, new, line, words):
    (problem,) = (one for one in check(SMALL.replace(old, new)) if "catch-all" not in one.message)
    assert (problem.severity, problem.line) == ("warning", line)
    assert words in problem.message


def test_all_mistakes_are_named_at_once(check):
    assert [problem.line for problem in check(SMALL + "  theft: A\n  thefts: LOW\n  skip: B")] == [11, 12, 13]


@settings(max_examples=25)
@given(
    at=st.integers(0, len(EXAMPLE.read_text())),
    cut=st.integers(0, 12),
    typed=st.text("{}[]:,-$ \nx1", max_size=3),
)
def test_a_slip_of_the_hand_gives_a_placed_problem_and_never_a_crash(check, at, cut, typed):
    text = EXAMPLE.read_text()
    assert all(
        problem.line >= 1 and problem.message for problem in check(text[:at] + typed + text[at + cut :])
    )
