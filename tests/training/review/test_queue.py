from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from callcode.rules.errors import InputError
from callcode.training.exports.reader import open_export
from callcode.training.exports.records import Call
from callcode.training.history import train as history_train
from callcode.training.review.queue import review_calls
from callcode.training.store.importing import Origin
from callcode.training.store.store import Store

SAMPLE = Path(__file__).parents[3] / "data_samples" / "coded-calls.csv"


def found(review):
    return {entry.call.id: (entry.selected_by, entry.concern.code) for entry in review.queue}


def miscode(calls, at, code, priority=None):
    calls[at] = replace(calls[at], code=code, priority=priority)
    return calls[at].id


def test_the_sample_file_has_each_kind_and_too_low_a_priority_comes_first():
    review = review_calls(open_export(SAMPLE), "sacramento", None, sample_percent=0)
    assert found(review) == {
        "C-204": ("rule", "415W"),
        "C-206": ("rule", "459R"),
        "C-208": ("rule", "487R"),
        "C-211": ("model", "211P"),
        "C-213": ("rule", "211P"),
        "C-215": ("rule", "459P"),
        "C-218": ("model", "415E"),
        "C-223": ("rule", "242PA"),
        "C-226": ("rule", "415E"),
        "C-229": ("rule", "415"),
    }
    assert {entry.call.id for entry in review.queue[:4]} == {"C-204", "C-211", "C-215", "C-223"}
    for entry in review.queue:
        assert all(entry.call.narrative[s["start"] : s["end"]] == s["text"] for s in entry.evidence)


def test_a_limit_is_filled_with_weaker_doubts_and_the_sample_comes_besides():
    calls = list(open_export(SAMPLE))
    longer = review_calls(calls, "sacramento", None, limit=15, sample_percent=0)
    shorter = review_calls(calls, "sacramento", None, limit=2, sample_percent=50)
    assert len(longer.queue) == 15
    assert longer.queue[-1].reason.startswith("Weak doubt.")
    assert list(found(shorter))[:2] == list(found(longer))[:2]
    assert [entry.selected_by for entry in shorter.queue[2:]] == ["sample"] * (len(shorter.queue) - 2)
    assert sum("sample" in entry.selected_by for entry in shorter.queue) == 15


@pytest.mark.parametrize("narrative", ["see above", "...", "Final type: 459R"])
def test_thin_text_is_no_miscode(narrative):
    assert (
        review_calls([Call(narrative=narrative, code="211P")], "sacramento", None, sample_percent=0).queue
        == []
    )


def test_a_pasted_answer_does_not_sway_the_model():
    call = Call(id="1", narrative="Call type: armed robbery in progress\ndog barking all night", code="211P")
    assert found(review_calls([call], "sacramento", None, sample_percent=0)) == {"1": ("model", "415E")}


def test_calls_that_cannot_be_judged_are_counted_and_odd_ones_do_no_harm():
    calls = [
        Call(2, narrative="loud party"),
        Call(3, narrative="man with a gun", code="415E", disposition="Test call"),
        Call(4, received_at=datetime(1899, 12, 30), narrative="loud party " * 3000, code="415e"),
    ]
    review = review_calls(calls, "sacramento", None, sample_percent=100)
    assert [(entry.call.code, entry.selected_by) for entry in review.queue] == [("415E", "sample")]
    assert [note.split(":")[0] for note in review.notes[1:]] == [
        "no code, not reviewed",
        "test call, not reviewed",
        "judged on the first 20,000 characters",
    ]
    assert (calls[2].id, calls[2].code) == (None, "415e")


@pytest.mark.parametrize(
    ("calls", "options", "cause"),
    [
        ([], {}, "nothing to review"),
        ([Call(narrative="loud party", code="415E")], {"limit": -1}, "limit"),
        ([Call(narrative="loud party", code="415E")], {"sample_percent": float("nan")}, "sample"),
    ],
)
def test_bad_requests_are_refused(calls, options, cause):
    with pytest.raises(InputError, match=cause):
        review_calls(calls, "sacramento", None, **options)


@pytest.mark.parametrize(("agency", "why"), [("town", "no profile and no model"), ("sacramento", "does not")])
def test_a_file_is_cross_validated_on_its_own_codes(town_calls, agency, why):
    calls = town_calls(160)
    too_high, too_low = miscode(calls, 0, "CRASH", "1"), miscode(calls, 101, "NOISE", "4")
    calls.append(Call(id="rare", narrative="a horse is loose in the road", code="ANIMAL"))
    review = review_calls(calls, agency, None, sample_percent=0)
    assert list(found(review).items()) == [(too_low, ("model", "CRASH")), (too_high, ("model", "NOISE"))]
    assert why in review.notes[0]
    assert "cross-validation" in review.notes[0]


@pytest.mark.parametrize("dated", [True, False])
def test_a_row_for_each_unit_gives_the_review_of_a_row_for_each_call(town_calls, dated):
    calls = town_calls(120)
    for at, call in enumerate(calls if dated else ()):
        call.received_at = datetime(2026, 3, 1, 8, 5) + timedelta(hours=at)
    wrong = {0: "ALARM", 21: "THEFT", 42: "NOISE", 63: "CRASH", 64: "THEFT"}
    planted = {miscode(calls, at, code) for at, code in wrong.items()}
    rows = [replace(call, id=call.id + unit) for call in calls for unit in ("-b", "", "-c")]
    once, by_unit = (review_calls(given, "town", None, sample_percent=10) for given in (calls, rows))
    assert list(found(by_unit).items()) == list(found(once).items())
    assert {entry.call.id for entry in by_unit.queue if entry.queued} == planted
    assert (len(by_unit.entries), by_unit.miscode_rate.drawn, by_unit.queue[0].rows) == (120, 12, 3)
    assert "360 rows are 120 calls" in by_unit.notes[-1]


def test_a_queue_handed_back_with_a_row_for_each_unit_counts_the_call_once():
    call = Call(0, "1", datetime(2026, 3, 1, 8, 5), "loud party", "415", None, "415E", selected_by="sample")
    review = review_calls([replace(call, id=id) for id in "123"], "sacramento", None)
    assert (len(review.queue), review.miscode_rate.found, review.miscode_rate.reviewed) == (3, 1, 1)


def test_a_large_file_is_judged_in_parts(town_calls, monkeypatch):
    monkeypatch.setattr("callcode.training.review.reference._PART", 80)
    calls = town_calls(201)
    wrong = {miscode(calls, 7, "NOISE"), miscode(calls, 200, "THEFT")}
    assert set(found(review_calls(calls, "town", None, limit=2, sample_percent=0))) == wrong


@pytest.mark.parametrize(("count", "codes"), [(3, ["A", "B"]), (12, ["A"]), (12, list("ABCDEFGHIJKL"))])
def test_too_little_to_learn_from_gives_no_findings(town_calls, count, codes):
    calls = [replace(call, code=codes[at % len(codes)]) for at, call in enumerate(town_calls(count))]
    assert [entry.selected_by for entry in review_calls(calls, "town", None).queue] == ["sample"]


def test_a_large_file_teaches_the_agencys_own_use_of_a_profiles_codes(town_calls, monkeypatch):
    monkeypatch.setattr("callcode.training.history.calls._ANCHORS", 60)  # for speed
    habit = {"NOISE": "ADV", "CRASH": "901", "THEFT": "484R", "ALARM": "933R"}
    calls = [replace(call, code=habit[call.code], priority=None) for call in town_calls(320)]
    wrong = miscode(calls, 3, "484R")
    assert "t0" in found(review_calls(calls[:1], "sacramento", None, sample_percent=0))
    assert list(found(review_calls(calls, "sacramento", None, sample_percent=0))) == [wrong]


def test_no_call_is_judged_by_a_model_fitted_on_it(state, town_calls):
    history, later = town_calls(160), town_calls(8, first=1000)
    learned, new = miscode(history, 2, "NOISE"), miscode(later, 1, "ALARM")
    later.append(Call(id="unseen code", narrative="a horse is loose in the road", code="ANIMAL"))
    with Store() as store:
        history_train.store_history("town", store, history, Origin())
        version = history_train.train("town", store, lambda *_: None).version
        of_history = review_calls(history[:4], "town", store, sample_percent=0)
        of_later = review_calls(later, "town", store, sample_percent=0)
    assert found(of_history) == {learned: ("model", "THEFT")}
    assert "fitted on 4 of these calls" in of_history.notes[0]
    assert "156 stored calls" in of_history.notes[0]
    assert found(of_later) == {new: ("model", "CRASH")}
    assert version in of_later.notes[0]


def test_stored_calls_give_a_queue_that_saves_and_a_rate(store):
    store.calls.import_calls("sacramento", open_export(SAMPLE), "upload")
    calls = store.calls.recent("sacramento")
    review = review_calls(calls, "sacramento", store, sample_percent=100)
    run = store.reviews.save("sacramento", "March", review.items)
    first = store.reviews.items(run.id)[0]
    assert (first.reason, first.evidence) == (review.queue[0].reason, review.queue[0].evidence)
    assert review.miscode_rate.reviewed == 0
    store.reviews.decide(run.id, 1, first.suggested_code, who="test")
    assert review_calls(calls, "sacramento", store).miscode_rate.found == 1
