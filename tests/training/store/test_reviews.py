import pytest

from callcode.rules.errors import NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.reviews import NewItem, SampleCounts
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


def test_only_sampled_calls_count_towards_the_rate(store, run):
    for rank, code in enumerate(("415W", "415", "415W"), 1):
        store.reviews.decide(run.id, rank, code, who="qa")
    handed_back = Call(id="v", narrative="gun", code="415", final_code="415W", selected_by="Sample")
    store.corrections.import_closed("a", [handed_back], who="qa")
    assert store.reviews.sample_counts("a") == SampleCounts(reviewed=3, miscoded=2)
    store.reviews.undo(run.id, 3, who="qa")
    assert store.reviews.sample_counts("a") == SampleCounts(reviewed=2, miscoded=1)


def test_unknown_things_are_refused_and_leave_nothing(store, run):
    with pytest.raises(NotFoundError):
        store.reviews.save("a", "bad", [NewItem("absent", None, "", None, "rule")])
    with pytest.raises(NotFoundError):
        store.reviews.skip(run.id, 9, who="qa")
    with pytest.raises(NotFoundError):
        store.reviews.items(run.id + 9)
    assert store.reviews.runs("a") == [run]
