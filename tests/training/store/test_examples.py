import pytest

from callcode.training.exports.records import Call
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
