import csv

import pytest

CALLS = """id,narrative,code,received_at
26-0101,MALE YELLING AT CUSTOMERS,415,2020-03-02 10:00
26-0102,MALE YELLING AT CUSTOMERS W/ A KNIFE,415W,2020-03-02 10:00
26-0103,LOUD PARTY NEXT DOOR,415E,2020-03-02 10:00
26-0104,BARKING DOG ALL NIGHT,415E,2020-03-02 10:00
26-0105,DRUNK MALE ON BENCH,922,2020-03-02 10:00
26-0105,VEH BLOCKING DRIVEWAY,970B,2020-09-02 10:00
26-0106,LOUD MUSIC UPSTAIRS,415E,2020-03-02 10:00
"""
KNIFE = "This man keeps yelling at people and he has a <b>knife</b> in his hand."


@pytest.fixture
def review(scripted, engine, run, tmp_path):
    (calls := tmp_path / "calls.csv").write_text(CALLS)
    folder = tmp_path / "recordings"
    for name in ("line2_26-0101", "26-0102", "26-0105", "26-0999"):
        scripted.record(folder / f"{name}.wav", KNIFE)
    scripted.record(folder / "26-0106.wav", "")
    (folder / "26-0103.wav").write_text("no recording")

    def write(name, audio=folder):
        status, _, errors = run("review", calls, "--audio", audio, "--sample", 0, "--out", tmp_path / name)
        return errors, None if status else (tmp_path / name).read_text("utf-8-sig")

    return write


def test_an_omission_is_queued_and_whatever_found_no_match_is_named(review, scripted, run):
    errors, content = review("queue.csv")
    (row,) = csv.DictReader(content.splitlines())
    assert (row["id"], row["suggested_code"]) == ("26-0101", "415W")
    assert row["reason"].startswith("Priority too low. A weapon was heard but is not in the notes")
    assert "at 0:10 in line2_26-0101.wav" in row["reason"]
    for line in (
        "Compared 3 calls with what was heard: 1 left out",
        "fits none of the calls reviewed: 1 (26-0999.wav)",
        "fits several of the calls reviewed: 1 (26-0105.wav)",
        "or M4A: 1 (26-0103.wav)",
        "no speech: 1 (26-0106.wav)",
        "no usable recording: 4 (26-0103, 26-0104, 26-0105, 26-0105)",
    ):
        assert line in errors
    assert "knife" not in errors and "26-0999.wav" not in scripted.transcribed

    scripted.transcribed.clear()
    _, page = review("report.html")
    assert scripted.transcribed == []
    assert "&lt;b&gt;knife" in page and "26-0999.wav" in page
    assert "Erased 3 transcripts" in run("purge", "--older-than", 30, "--yes")[1]


def test_a_folder_of_other_calls_is_refused_before_any_work(review, scripted, tmp_path):
    scripted.record(tmp_path / "other/monday.wav", KNIFE)
    assert "named after a call" in review("queue.csv", tmp_path / "other")[0]
    assert "not a folder" in review("queue.csv", tmp_path / "calls.csv")[0]
    assert scripted.transcribed == []
