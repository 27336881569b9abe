import pytest

from callcode.training.exports.records import Call
from callcode.training.review import reference
from callcode.training.review.queue import review_calls
from callcode.training.review.reference import LabelScore

YELLING, KNIFE = "male yelling at customers right now", "male yelling at customers, just pulled a knife"
CALLS = {
    "answered": (YELLING, "415W", {"weapon": "yes"}),
    "unasked": ("female yelling at customers right now", "415W", None),
    "answer ignored": (YELLING, "415", {"weapon": "yes"}),
    "stated weapon denied": (KNIFE, "415", {"weapon": "no"}),
    "answer no longer asked": ("loud party next door", "415E", {"colour": "blue"}),
}


@pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)
@pytest.mark.parametrize("given", ["stored", "exported", "cross-validated"])
def test_a_call_is_judged_with_the_call_takers_answers(store, given, monkeypatch):
    for id, (narrative, code, answers) in CALLS.items():
        store.calls.record("sacramento", id, narrative, code=code, answers=answers)
    calls = store.calls.recent("sacramento")
    if given != "stored":
        calls = [Call(id=call.id, narrative=call.narrative, code=call.code) for call in calls]
    if given == "cross-validated":
        monkeypatch.setattr(reference, "_WORTH_CROSS_VALIDATING", 0)
        sure = {"415E": LabelScore(0.9, "415E", 0.9), "415": LabelScore(0.9, "415", 0.9)}
        doubted = LabelScore(0.01, "415", 0.9)
        monkeypatch.setattr(
            reference, "_label_scores", lambda calls, *_: [sure.get(call.code, doubted) for call in calls]
        )
    entries = {entry.call.id: entry for entry in review_calls(calls, "sacramento", store).entries}
    assert not entries["answered"].likely
    assert not entries["answer no longer asked"].likely
    assert entries["unasked"].concern.chance > entries["answered"].concern.chance
    assert entries["answer ignored"].likely
    assert entries["stated weapon denied"].likely
    assert "answered weapon: no" in entries["stated weapon denied"].reason
