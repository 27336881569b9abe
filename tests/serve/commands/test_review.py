import csv
from pathlib import Path

import pytest
from typer.testing import CliRunner

from callcode.rules.errors import CallcodeError, InputError
from callcode.serve.cli import app
from callcode.training.store.store import Store

SAMPLE = Path(__file__).parents[3] / "data_samples" / "coded-calls.csv"


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def read(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_a_filled_in_queue_gives_a_rate_and_corrections(state, tmp_path):
    queue, again = tmp_path / "queue.csv", tmp_path / "again.csv"
    assert run("review", SAMPLE, "--out", queue, "--sample", 100).exit_code == 0
    rows = read(queue)
    for row in rows:
        row["final_code"] = {"C-204": "415W", "C-206": "459r", "C-218": "415E"}.get(row["id"], row["code"])
        row["reason"] = "changed on scene" if row["id"] == "C-218" else row["reason"]
    rows = [row for row in rows if row["id"] not in ("C-213", "C-229")]
    with queue.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)

    assert "2 of 28 reviewed sample calls" in run("review", queue, "--out", again).stdout
    assert {row["id"]: (row["final_code"], row["selected_by"]) for row in read(again)} == {
        row["id"]: (row["final_code"].upper(), row["selected_by"]) for row in rows
    }
    assert not (state / "callcode.db").exists()

    assert "Recorded 28 corrections" in run("correct", again).stdout
    with Store() as store:
        reasons = [store.corrections.history("sacramento", f"C-{n}")[0].reason for n in (204, 215, 218)]
    assert reasons == ["miscoded", "confirmed", "changed_on_scene"]
    assert "2 of 28 reviewed sample calls" in run("review", SAMPLE, "--out", tmp_path / "report.html").stdout
    page = (tmp_path / "report.html").read_text()
    for part in ("2 of 28", "<dt>Miscodes recorded</dt><dd>2</dd>", "miscoded, should be 415W"):
        assert part in page
    assert "<dt>Miscode rate" not in page

    other = tmp_path / "other.csv"
    other.write_text("id,code,narrative\nX-1,415E,loud party next door\n")
    assert "iscode" not in run("review", other, "--out", tmp_path / "other.html").stdout
    assert "1 sampled call has no verdict" in (tmp_path / "other.html").read_text()

    printed = run("report", "--out", tmp_path / "march.csv").stdout
    assert "QA report for March 2026" in printed
    assert "the share reviewed is not known" in printed
    figures = {
        row["measure"]: row for row in read(tmp_path / "march.csv") if row["section"] in ("month", "rate")
    }
    assert [figures["miscode rate"][name] for name in ("count", "out_of", "percent")] == ["2", "28", ""]
    assert figures["reviewed"]["percent"] == ""


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (("r.pdf",), ".html or .csv"),
        (("r.csv", "--month", "2026-13"), "YYYY-MM"),
        (("r.csv", "--agency", "x"), "Unknown"),
    ],
)
def test_a_report_is_refused_and_nothing_written(state, tmp_path, options, cause):
    with pytest.raises(CallcodeError, match=cause):
        run("report", "--out", tmp_path / options[0], *options[1:])
    assert not (tmp_path / options[0]).exists()


def test_named_columns_and_a_limit(state, tmp_path):
    file, out = tmp_path / "calls.csv", tmp_path / "queue.csv"
    file.write_text("a,b\n415E,loud party next door\n415,men arguing and one has a gun\n")
    run(
        "review",
        file,
        "--out",
        out,
        "--column",
        "code=a",
        "--column",
        "narrative=b",
        "--limit",
        1,
        "--sample",
        0,
    )
    assert [(row["code"], row["suggested_code"]) for row in read(out)] == [("415", "415W")]


@pytest.mark.parametrize(
    ("file", "out", "cause"),
    [(SAMPLE, "queue.pdf", ".csv or .html"), (SAMPLE.with_name("calls.csv"), "q.csv", "code")],
)
def test_refusals(state, tmp_path, file, out, cause):
    with pytest.raises(InputError, match=cause):
        run("review", file, "--out", tmp_path / out)
    assert not (tmp_path / out).exists()
