from datetime import datetime

import pytest

from callcode.training.exports.records import Call
from callcode.training.history.calls import _ranks
from callcode.training.store.dispositions import disposition_kind


def test_what_each_kind_of_call_teaches(store):
    names = ("plain", "miscoded", "scene", "outcome", "test", "late test")
    history = [Call(id=name, narrative="noise\nCall type: 415", code="415", priority="4") for name in names]
    history[4].disposition = "TEST CALL"
    store.calls.import_calls("a", history, "history")
    store.calls.record("a", "unchecked", "noise", code="415")
    store.calls.import_calls("a", [Call(id="uploaded", narrative="noise", code="415")], "upload")
    store.corrections.record("a", "miscoded", "459", who="qa")
    store.corrections.record("a", "scene", "459", who="qa", reason="changed_on_scene")
    last, _ = store.corrections.record("a", "outcome", "GOA", who="qa")
    store.corrections.import_closed("a", [Call(id="late test", disposition="Test")], who="file")

    stored = store.training_set("a")
    assert {one.id: (one.code, one.priority, one.corrected) for one in stored.examples} == {
        "plain": ("415", "4", False),
        "miscoded": ("459", None, True),
        "scene": ("459", None, True),
        "outcome": ("415", "4", False),
    }
    plain, miscoded, scene, _ = stored.examples
    assert 0 < scene.weight < plain.weight < miscoded.weight
    assert (plain.narrative.strip(), stored.test_calls, stored.corrections_through) == (
        "noise",
        2,
        last.id,
    )


@pytest.mark.parametrize(
    ("disposition", "kind"),
    [
        ("Closed / TEST", "test"),
        ("this was a test call", "test"),
        ("failed sobriety test", None),
        ("Protest dispersed", None),
        ("Gone On Arrival/Unable to Locate", "found_on_scene"),
        ("Report Taken", "closure"),
        (None, None),
    ],
)
def test_disposition_kind(disposition, kind):
    assert disposition_kind(disposition) == kind


def test_a_call_whose_correction_is_set_aside_teaches_what_it_did_before(store):
    store.calls.import_calls("a", [Call(id=id, narrative="noise", code="415") for id in "12"], "history")
    store.calls.record("a", "3", "noise", code="415")
    store.corrections.record("a", "2", "459", who="qa")
    doubted = [store.corrections.record("a", id, "211", who="qa")[0].id for id in "123"]
    counts = [store.corrections.set_aside(agency, doubted, "Unlikely.") for agency in "baa"]
    assert (counts, store.corrections.waiting("a")) == ([0, 3, 0], 1)
    assert {one.id: one.code for one in store.training_set("a").examples} == {"1": "415", "2": "459"}


def test_a_training_call_carries_the_call_takers_answers(store):
    store.calls.record("a", "1", "man yelling", code="415W", answers={"weapon": "yes"})
    store.corrections.record("a", "1", "415W", who="qa")
    assert store.training_set("a").examples[0].answers == {"weapon": "yes"}


def test_a_call_dated_in_the_future_counts_as_the_oldest(store):
    times = [datetime(year, 5, 1) for year in (2019, 2162, 2020)]
    history = [Call(id=str(at.year), narrative="noise", code="415", received_at=at) for at in times]
    store.calls.import_calls("a", history, "history")
    assert [one.id for one in store.training_set("a").examples] == ["2162", "2019", "2020"]
    assert _ranks(times).tolist() == [1, 0, 2]
