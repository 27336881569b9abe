import csv
import io
import re
from datetime import UTC, datetime, timedelta
from xml.etree import ElementTree

import pytest

from callcode.training.exports.records import Call
from callcode.training.review.monthly.counts import differences
from callcode.training.review.monthly.files import monthly_csv, monthly_html
from callcode.training.review.monthly.report import monthly_report
from callcode.training.review.rates import SampleRate
from callcode.training.store.reviews import NewItem

AGENCY, HOSTILE = "sacramento", "=1+1<script>"


def add(store, month, count, *, taker="desk-1", code="415", agency=AGENCY, priority=None, **verdict):
    """Stores calls. With `selected_by` they are queued, and with `final_code` too they get that verdict."""
    first = store.calls.count(agency)
    start = datetime(2026, month, 2, 9, 1)
    calls = [
        Call(0, str(at), start + timedelta(seconds=at), "words", code, priority, call_taker=taker)
        for at in range(first, first + count)
    ]
    store.calls.import_calls(agency, calls, "upload")
    if selected_by := verdict.pop("selected_by", None):
        run = store.reviews.save(
            agency, "", [NewItem(call.id, None, "", None, selected_by) for call in calls]
        )
        for rank in range(1, count + 1) if verdict else ():
            store.reviews.decide(run.id, rank, who="qa", **verdict)


def headlines(report):
    return {headline.label: headline.figure for headline in report.headlines}


def figure(report, section, measure, subject=""):
    """The last that matches, which is the report's own month or the total."""
    return [
        one
        for one in report.figures
        if (one.section, one.measure, one.subject) == (section, measure, subject)
    ][-1]


def test_found_miscodes_are_shown_and_a_small_sample_gives_no_rate(store):
    add(store, 3, 957)
    add(store, 3, 23, selected_by="rule", final_code="415W")
    add(store, 3, 20, selected_by="sample", final_code="415")
    report = monthly_report(AGENCY, store)
    assert headlines(report) == {
        "Calls": "1,000",
        "Reviewed": "4.3%",
        "Miscodes found": "23",
        "Miscode rate": "Not known",
        "Under-prioritised rate": "Not known",
    }
    assert (report.month, report.warnings) == ("2026-03", [])
    assert not [one for one in report.figures if one.measure.endswith("rate") and one.percent is not None]
    assert figure(report, "confusion", "miscodes found", "415 should be 415W").count == 23


def test_rates_come_from_the_sample_alone_and_only_from_finished_ones(store):
    add(store, 2, 10, selected_by="rule+sample", final_code="415W")
    add(store, 2, 50, selected_by="sample")
    add(store, 3, 15, selected_by="model", final_code="415W")
    add(store, 3, 42, selected_by="sample", final_code="415")
    add(store, 3, 3, selected_by="rule+sample", final_code="415W", taker=HOSTILE, comment=HOSTILE)
    add(store, 3, 2, selected_by="sample", final_code="415", code="415W")
    add(store, 3, 1, selected_by="sample", final_code="415", final_priority="2")
    add(store, 3, 2, selected_by="sample", final_code="415W", reason="changed_on_scene")
    report = monthly_report(AGENCY, store)
    rate = figure(report, "rate", "miscode rate")
    assert (rate.count, rate.out_of, rate.percent, rate.low_percent, rate.high_percent) == (
        5,
        50,
        10,
        4.35,
        21.36,
    )
    assert (headlines(report)["Miscode rate"], headlines(report)["Under-prioritised rate"]) == (
        "10.0%",
        "8.0%",
    )
    own = figure(report, "call taker", "miscode rate", HOSTILE)
    assert (own.period, own.count, own.percent, own.note) == ("2026-03 to 2026-03", 3, None, "too few")
    february = monthly_report(AGENCY, store, "2026-02")
    assert headlines(february)["Miscode rate"] == "Not known"
    assert "50 calls have no verdict" in february.warnings[0]

    page = monthly_html(report).decode()
    assert not re.search(r"<script|src=|href=|url\(", page)
    assert "=1+1&lt;script&gt;" in page
    drawn = [ElementTree.fromstring(svg) for svg in re.findall(r"<svg.*?</svg>", page, re.S)]
    assert [len(svg.findall("circle")) for svg in drawn] == [0, 1, 1]
    cells = [cell for row in csv.reader(io.StringIO(monthly_csv(report).decode("utf-8-sig"))) for cell in row]
    assert f"'{HOSTILE}" in cells
    assert not [cell for cell in cells if cell.startswith(tuple("=+-@"))]


@pytest.mark.parametrize(
    ("calls", "shown", "note"), [(100, "2.0%", "met"), (101, "1.9%", "1 short"), (3, "66.7%", "met")]
)
def test_the_target_counts_verdicts_and_not_closing_codes(store, calls, shown, note):
    closed = min(9, calls - 2)
    add(store, 3, calls - 2)
    add(store, 3, 2, selected_by="sample", final_code="415")
    store.corrections.import_closed(
        AGENCY, [Call(id=str(at), final_code="415W") for at in range(closed)], who="cad"
    )
    report = monthly_report(AGENCY, store)
    assert (headlines(report)["Reviewed"], headlines(report)["Miscodes found"]) == (shown, "0")
    assert "standard" not in str([monthly_html(report), monthly_csv(report)])
    assert figure(report, "month", "reviewed").note == f"default target of 2%: {note}"
    assert figure(report, "confusion", "recoded outside review", "415 should be 415W").count == closed


def test_a_sample_drawn_early_in_the_month_does_not_pass_for_the_whole_month(store):
    add(store, 3, 5, selected_by="sample", final_code="415")
    assert monthly_report(AGENCY, store).warnings == []
    add(store, 3, 40)
    (warning,) = monthly_report(AGENCY, store).warnings
    assert "leave out 40 calls stored after" in warning


def test_a_call_is_counted_once_in_the_month_of_the_agencys_own_clock(store):
    last_evening = datetime(2026, 4, 1, 3, tzinfo=UTC)
    rows = [
        *(Call(0, f"unit {unit}", last_evening, "loud party", "415E") for unit in range(3)),
        Call(0, "april", datetime(2026, 4, 1, 0, 5), "loud party", "415E"),
        Call(0, "test", datetime(2026, 3, 9, 8), "loud party", "415E", disposition="Test call"),
        Call(0, "undated", None, "dog barking", "415E"),
        Call(0, "future", datetime(2199, 1, 1, 8), "dog barking", "415E"),
    ]
    store.calls.import_calls(AGENCY, rows, "history")
    store.calls.purge_narratives(0)
    report = monthly_report(AGENCY, store)
    assert report.months == ["2026-04", "2026-03"]
    assert [one.count for one in report.figures if one.measure == "calls"] == [1, 1]


def test_acceptance_who_was_right_and_a_warning_when_it_falls(store):
    for at in range(120):
        month, accepted = (2, at >= 3) if at < 60 else (3, at >= 90)
        time, code = datetime(2026, month, 2, 9) + timedelta(minutes=at), "415" if accepted else "415E"
        store.calls.record(AGENCY, str(at), "words", received_at=time, code=code, suggested_code="415")
    verdicts = {"60": "415", "61": "415", "62": "415E", "63": "415W", "90": "415W"}
    picks = [NewItem(id, None, "", None, "sample" if id == "62" else "model") for id in verdicts]
    run = store.reviews.save(AGENCY, "", picks)
    for rank, code in enumerate(verdicts.values(), 1):
        store.reviews.decide(run.id, rank, code, who="qa")
    report = monthly_report(AGENCY, store)
    (section,) = [one for one in report.sections if one.title.startswith("Who was right")]
    assert [row[1:] for row in section.rows] == [["1", "0"], ["0", "2"], ["0", "1"], ["0", "0"]]
    assert "Of 1 accepted suggestion checked, 1 proved wrong" in section.text
    assert headlines(report)["Suggestions accepted"] == "50.0%"
    assert "fell to 50.0%, from 95.0% in the month before" in report.warnings[0]
    assert "from 5.0% to 50.0%" in report.warnings[1]


def test_an_agency_with_no_profile_goes_by_its_own_priorities(store):
    add(store, 3, 2, agency="town", code="CRASH", priority="1")
    add(store, 3, 1, agency="town", code="NOISE", priority="4", selected_by="model", final_code="CRASH")
    add(store, 3, 1, agency="village", selected_by="model", final_code="CRASH")
    assert figure(monthly_report("town", store), "month", "under-prioritised found").count == 1
    assert "Under-prioritised rate" not in headlines(monthly_report("village", store))


def test_with_no_calls_it_says_so(store):
    report = monthly_report(AGENCY, store, "2026-03")
    assert (report.headlines, report.sections) == ([], [])
    assert b"No call of March 2026 is stored" in monthly_html(report)


def test_a_call_taker_stands_out_only_on_enough_calls_and_beyond_chance():
    counts = {"usual": (10, 200), "unlucky": (6, 60), "high": (30, 100), "new": (5, 5), "other": (24, 240)}
    signs = differences({name: SampleRate(found, total, total) for name, (found, total) in counts.items()})
    assert signs == {"usual": -1, "unlucky": 0, "high": 1, "other": 0}
    assert differences({"alone": SampleRate(30, 100, 100)}) == {}


def test_desks_with_no_name_are_not_taken_for_one_call_taker(store):
    for taker in ("page", None, "desk-1"):
        add(store, 3, 2, taker=taker)
    figures = monthly_report(AGENCY, store).figures
    calls = {
        one.subject: one.count for one in figures if (one.section, one.measure) == ("call taker", "calls")
    }
    assert calls == {"desk-1": 2, "(not named)": 4}
