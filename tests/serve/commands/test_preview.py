import json

import pytest
from typer.testing import CliRunner

from callcode.serve.cli import app
from callcode.training.store.store import Store

CALLS = (
    "Ref No,Received,Type,Seen,Heard\n"
    "26-1,4/18/2026 1807 hrs,415W,man shouting at the clerk,\n"
    "26-2,later,415E,band in a garage,very loud\n"
    "26-1,4/18/2026 1809 hrs,415W,,he has a \x1b[2J machete\n"
)
JOINED = ("--column", "narrative=Seen", "--column", "narrative=5")


def command(state, verb, text, *arguments):
    (state / "calls.csv").write_text(text)
    return CliRunner().invoke(app, [verb, str(state / "calls.csv"), *map(str, arguments)])


def test_preview_shows_the_reading_and_stores_nothing(state):
    found = json.loads(command(state, "preview", CALLS, "--json", "--calls", 1, *JOINED).stdout)
    assert found["columns"]["narrative"] == "Seen + Heard"
    assert (found["rows"], found["calls"], found["with_time"]) == (3, 2, 1)
    assert found["problems"] == ["unreadable time: 1 row (3)"]
    assert [call["received_at"] for call in found["first_calls"]] == ["2026-04-18T18:07:00"]
    printed = command(state, "preview", CALLS, *JOINED).stdout
    assert "machete" in printed
    assert "\x1b" not in printed
    assert {path.name for path in state.iterdir()} == {"cache", "calls.csv"}


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ([], [("26-1", "unknown"), ("26-2", "unknown"), ("26-1", "yes")]),
        (["--per-call"], [("26-1", "yes"), ("26-2", "unknown")]),
    ],
)
def test_batch_gives_a_result_a_row_or_a_call(state, options, expected):
    command(state, "batch", CALLS, "--out", state / "out.jsonl", *JOINED, *options)
    results = [json.loads(line) for line in (state / "out.jsonl").read_text().splitlines()]
    assert [(result["id"], result["facts"]["weapon"]["value"]) for result in results] == expected
    assert results[0]["received_at"] == "2026-04-18T18:07:00"


@pytest.mark.parametrize(
    ("header", "row", "cause"),
    [
        ("type,notes", "Point,loud party at number {}", "same code, 'Point'"),
        ("code,description", "C{0},THEFT OF KIND {0}", "code list"),
        ("code,title", "C{0},THEFT OF KIND {0}", "code list"),
    ],
)
def test_train_refuses_what_is_no_history(state, header, row, cause):
    text = "\n".join([header, *map(row.format, range(12))])
    assert cause in str(command(state, "train", text, "--agency", "town").exception)
    with Store() as store:
        assert store.calls.count("town") == 0
