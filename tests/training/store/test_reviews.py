import pytest

from callcode.rules.errors import NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.reviews import NewItem
from callcode.training.store.store import open_store


@pytest.fixture
def run(store):
    store.calls.import_calls("a", [Call(id=id, narrative="knife", code="415") for id in "wyz"], "upload")
    picks = {"z": "rule", "y": "sample", "w": "model+sample"}
    return store.reviews.save(
        "a", "March", [NewItem(id, "415W", "why", [{"start": 0}], picks[id]) for id in picks]
    )


def test_verdicts_survive_a_reload(store, run, database_url):
    store.reviews.decide(run.id, 1, "415W", who="qa")
    store.reviews.skip(run.id, 2, who="qa")
    with open_store(database_url) as reloaded:
        items = reloaded.reviews.items(run.id)
        (listed,) = reloaded.reviews.runs("a")
    assert [(item.call.id, item.state) for item in items] == [
        ("z", "decided"),
        ("y", "skipped"),
        ("w", "open"),
    ]
    assert (items[0].correction.reason, items[0].evidence, items[0].suggested_code) == (
        "miscoded",
        [{"start": 0}],
        "415W",
    )
    assert (listed.open, listed.skipped, listed.decided) == (1, 1, 1)
    assert [item.rank for item in store.reviews.items(run.id, state="open")] == [3]


def test_undo_leaves_no_verdict_however_many_were_given(store, run):
    for code in ("415W", "415W", "245"):
        assert store.reviews.decide(run.id, 1, code, who="qa").call.final_code == code
    item = store.reviews.undo(run.id, 1, who="qa")
    assert (item.state, item.call.final_code, store.corrections.waiting("a")) == ("open", None, 0)


def test_a_record_says_whether_a_call_was_sampled_and_who_had_the_last_word(store, run):
    def sampled():
        return {
            one.id: one.final and (one.final.code, one.final.reviewed)
            for one in store.qa_records.sampled("a")
        }

    for rank, code in enumerate(("415W", "415", "415W"), 1):
        store.reviews.decide(run.id, rank, code, who="qa")
    handed_back = Call(id="v", narrative="gun", code="415", final_code="415W", selected_by="Sample")
    store.corrections.import_closed("a", [handed_back], who="qa")
    store.corrections.import_closed("a", [Call(id=id, final_code="ADV") for id in "wy"], who="cad")
    assert sampled() == {"w": ("415W", True), "y": ("415", True), "v": ("415W", True)}
    store.reviews.undo(run.id, 3, who="qa")
    store.corrections.record("a", "y", "245", who="supervisor")
    assert sampled() == {"w": ("ADV", False), "y": ("245", True), "v": ("415W", True)}
    assert [one.id for one in store.qa_records.sampled("a") if one.only_from_review] == ["v"]


def test_a_comment_can_be_changed_and_dropped_and_is_purged_with_the_narrative(store, run):
    for comment in ("Ask about the knife.", None, "He said Quixote."):
        item = store.reviews.decide(run.id, 1, "415W", who="qa", comment=comment, final_priority="2")
        assert (item.correction.comment, item.correction.final_priority) == (comment, "2")
    store.calls.purge_narratives(0)
    assert {entry.comment for entry in store.corrections.history("a", "z")} == {None}
    assert store.reviews.items(run.id)[0].state == "decided"


def test_unknown_things_are_refused_and_leave_nothing(store, run):
    with pytest.raises(NotFoundError):
        store.reviews.save("a", "bad", [NewItem("absent", None, "", None, "rule")])
    with pytest.raises(NotFoundError):
        store.reviews.skip(run.id, 9, who="qa")
    with pytest.raises(NotFoundError):
        store.reviews.items(run.id + 9)
    assert store.reviews.runs("a") == [run]
