import csv
import json
import sys
from pathlib import Path

import pytest

from callcode.serve.cli import main

SAMPLES = Path(__file__).parents[2] / "data_samples"


@pytest.fixture
def run(monkeypatch, capsys):
    def call(*arguments):
        monkeypatch.setattr(sys, "argv", ["callcode", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capsys.readouterr()

    return call


def test_suggest_prints_the_code_and_its_evidence(run):
    status, out, _ = run("suggest", "male yelling at staff [/bold], has a knife")
    assert status == 0
    assert out.startswith("415W  Disturbance - Weapon  priority 2")
    assert "'knife'" in out


def test_suggest_as_json_equals_the_python_result(run, engine):
    _, out, _ = run("suggest", "window smashed at 2358", "--received-at", "2026-03-02T00:04", "--json")
    assert json.loads(out) == engine.suggest("window smashed at 2358", "2026-03-02T00:04")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["suggest", " "], "empty"),
        (["suggest", "loud party", "--agency", "nowhere"], "oro-valley"),
        (["suggest", "loud party", "--received-at", "noon"], "ISO 8601"),
        (["batch", "absent.csv", "--out", "out.csv"], "absent.csv"),
        (["batch", SAMPLES / "calls.csv", "--out", "out.xml"], ".jsonl or .csv"),
        (["batch", SAMPLES / "calls.csv", "--out", SAMPLES / "calls.csv"], "input file"),
        (["codes", "no such title"], "No code"),
        (["translate", "415X", "--to", "reno"], "415X"),
    ],
)
def test_errors_name_the_cause(run, arguments, cause):
    status, _, err = run(*arguments)
    assert status == 1
    assert cause in err


def test_batch_gives_one_result_a_row_in_order(run, tmp_path):
    calls = tmp_path / "calls.csv"
    calls.write_text(f"id,narrative\n007,loud party\n=1+1,\n007,{'a ' * 10_001}\n3,car stolen last night\n")
    assert run("batch", calls, "--out", tmp_path / "out.jsonl")[0] == 0
    results = [json.loads(line) for line in (tmp_path / "out.jsonl").read_text().splitlines()]
    assert [(result["id"], result["code"]) for result in results] == [
        ("007", "415E"),
        ("=1+1", None),
        ("007", None),
        ("3", "503RPT"),
    ]
    assert [bool(result["problem"]) for result in results] == [False, True, True, False]

    run("batch", calls, "--out", tmp_path / "out.csv")
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert [(row["id"], row["code"]) for row in rows[:2]] == [("007", "415E"), ("'=1+1", "")]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["codes"], "273.5A"),
        (["codes", "stolen car"], "503RPT"),
        (["codes", "3122", "--agency", "itr"], "silently"),
        (["codes", "Code 20", "--agency", "itr"], "location"),
        (["codes", "--agency", "reno"], "GOA"),
        (["codes", "--check", SAMPLES / "example-profile.yaml"], "no problems"),
        (["translate", "503RPT", "--from", "sacramento", "--to", "reno"], "GTA"),
    ],
)
def test_code_lists(run, arguments, expected):
    status, out, _ = run(*arguments)
    assert status == 0
    assert expected in out


def test_an_own_profile_is_picked_up_by_its_name(run, state):
    (state / "profiles").mkdir()
    (state / "profiles/eastside.yaml").write_text(
        "format: 1\nextends: sacramento\n"
        "codes: {PARTY: {priority: 6, title: Party}}\nnatures: {loud_party: PARTY}\n"
    )
    assert run("suggest", "loud party next door", "--agency", "eastside")[1].startswith("PARTY")
