import csv
import json

import pytest
from sqlalchemy import select

from callcode.training.store import schema
from callcode.training.store.store import Store

KNIFE, PARTY = "A man is yelling and he has a knife.", "=There is a loud party next door."


def stored():
    with Store() as store, store.database.read() as connection:
        return sorted(connection.scalars(select(schema.transcripts.c.name)))


@pytest.fixture
def folder(scripted, engine, tmp_path):
    calls = tmp_path / "calls"
    for name, text in {"0101.wav": KNIFE, "march/0102.WAV": PARTY, "quiet.wav": ""}.items():
        scripted.record(calls / name, text)
    for name in ("broken.mp3", "notes.txt", "._0101.wav"):
        (calls / name).write_text("no recording")
    return calls


def test_each_recording_gets_a_result_and_no_transcript_is_kept(folder, run, tmp_path):
    status, _, errors = run("batch", folder, "--out", out := tmp_path / "out.jsonl")
    results = [json.loads(line) for line in out.read_text().splitlines()]
    codes = [(one["id"], one["code"]) for one in results]
    assert (status, codes) == (0, [("0101", "415W"), ("broken", None), ("0102", "415E"), ("quiet", None)])
    assert [bool(one["problem"]) for one in results] == [False, True, False, False]
    assert results[0]["facts"]["weapon"]["evidence"][0]["start_seconds"] == 8
    assert "broken.mp3: The recording is damaged" in errors and "recordings: 1." in errors
    assert "quiet.wav: No speech was heard" in errors
    assert "Transcribed 100%" in errors and "knife" not in errors
    assert stored() == []


def test_a_spreadsheet_holds_the_transcript_as_text(folder, run, tmp_path):
    run("batch", folder, "--out", out := tmp_path / "out.csv")
    rows = list(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    assert (rows[0]["row"], rows[0]["weapon"], rows[0]["transcript"]) == ("1", "yes", KNIFE)
    assert (rows[2]["file"], rows[2]["transcript"]) == ("march/0102.WAV", f"'{PARTY}")


def test_a_stopped_run_goes_on_but_hears_a_changed_file_again(folder, scripted, run, tmp_path):
    scripted.stop_at = "quiet.wav"
    command = ("batch", folder, "--out", out := tmp_path / "out.jsonl", "--jobs", 1)
    assert run(*command)[0] != 0
    assert not out.exists() and stored() == ["0101.wav", "march/0102.WAV"]
    scripted.stop_at, scripted.transcribed = None, []
    scripted.record(folder / "march/0102.WAV", KNIFE)
    assert run(*command)[0] == 0
    assert scripted.transcribed == ["0102.WAV", "quiet.wav"]
    assert out.read_text().count('"code":"415W"') == 2


def test_one_recording_is_printed_with_its_times(folder, run):
    out = run("suggest", "--audio", folder / "0101.wav")[1]
    assert "'knife' heard at 0:08" in out and f"Heard  0:00 {KNIFE}" in out


def test_wrong_arguments_are_explained(folder, run, tmp_path):
    (empty := tmp_path / "empty").mkdir()
    for arguments, cause in (
        (("batch", empty, "--out", tmp_path / "a.csv"), "holds no recording"),
        (("batch", folder, "--out", tmp_path / "a.csv", "--per-call"), "takes only"),
        (("suggest",), "Give a narrative"),
        (("suggest", "loud party", "--audio", folder / "0101.wav"), "Give a narrative"),
        (("suggest", "--audio", folder / "broken.mp3"), "broken.mp3: The recording is damaged"),
    ):
        status, _, errors = run(*arguments)
        assert status and cause in errors
