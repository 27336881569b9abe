import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

from callcode.serve import load
from callcode.serve.cli import app
from callcode.training.store.store import Store

SAMPLES = Path(__file__).parents[3] / "data_samples"


def command(*arguments, agency="town"):
    return CliRunner().invoke(app, [*map(str, arguments), "--agency", agency])


def test_from_history_to_corrections_and_back(state):
    assert "60 calls of 6 codes" in command("train", SAMPLES / "history.csv").stdout
    first = load("town").version
    report = json.loads(command("evaluate", SAMPLES / "history.csv", "--json").stdout)
    assert report["in_training_data"] == 60
    later = command("evaluate", SAMPLES / "closed-calls.csv", "--out", state / "report.html")
    assert "Rules alone" in later.stdout
    assert "training data" not in (state / "report.html").read_text()
    assert "no profile" in str(command("models", "rollback").exception)

    assert "Recorded 14" in command("correct", SAMPLES / "closed-calls.csv").stdout
    assert "Recorded 0" in command("correct", SAMPLES / "closed-calls.csv").stdout
    assert command("retrain").stdout.startswith("Promoted")
    assert load("town").suggest("ghost bike at the pier").code == "PARKING"
    assert [model["status"] for model in json.loads(command("models", "--json").stdout)] == [
        "current",
        "previous",
    ]
    assert first in command("models", "show").stdout
    assert first in command("models", "rollback").stdout
    assert load("town").version == first

    assert command("purge", "--older-than", 0).exit_code == 1
    assert "Erased 74" in command("purge", "--older-than", 0, "--yes").stdout
    with Store() as store:
        actions = [entry.action for entry in reversed(store.audit.recent())]
    assert actions == ["train", "roll_back", "correct", "correct", "retrain", "roll_back", "purge"]


def test_a_final_code_outside_the_profile_is_reported_and_not_recorded(state):
    (state / "closed.csv").write_text("id,narrative,final_code\n1,loud party,415e\n2,loud party,415ZZ\n")
    result = command("correct", state / "closed.csv", agency="sacramento")
    assert "not in the agency's list: 1 row (3)" in result.stderr
    assert "Recorded 1 " in result.stdout


@pytest.mark.parametrize(
    ("arguments", "agency", "cause"),
    [
        (["train", SAMPLES / "history.csv"], "North Town", "lower-case"),
        (["train", SAMPLES / "history.csv"], "sacramento", "a new name"),
        (["train", SAMPLES / "calls.csv"], "town", "code"),
        (["correct", SAMPLES / "history.csv"], "sacramento", "final_code"),
        (["correct", SAMPLES / "closed-calls.csv"], "nowhere", "Unknown agency"),
        (["retrain"], "nowhere", "Unknown agency"),
        (["models", "rollback"], "sacramento", "none to roll back"),
    ],
)
def test_refusals_name_the_cause_and_store_no_call(state, arguments, agency, cause):
    assert cause in str(command(*arguments, agency=agency).exception)
    with Store() as store:
        assert store.calls.count(agency) == 0
