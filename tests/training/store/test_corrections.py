from concurrent.futures import ThreadPoolExecutor

import pytest

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.corrections import Selection
from callcode.training.store.importing import OVERRULED
from callcode.training.store.models import NewModel
from callcode.training.store.reviews import NewItem


def undo(store, entry):
    store.corrections.retract("a", Selection(ids=[entry.id]), who="qa")


@pytest.fixture
def correct(store):
    store.calls.record("a", "1", "man with a knife", code="415")
    return lambda code, **details: store.corrections.record("a", "1", code, who="qa", **details)


def test_a_repeat_is_harmless_but_a_return_counts(store, correct):
    assert [correct(code)[1] for code in ("415W", "415W", "245", "415W")] == [True, False, True, True]
    assert [entry.final_code for entry in store.corrections.history("a", "1")] == ["415W", "245", "415W"]
    assert store.calls.get("a", "1").final_code == "415W"


def test_concurrent_repeats_make_one_entry(correct):
    with ThreadPoolExecutor(8) as pool:
        results = list(pool.map(correct, ["415W"] * 16))
    assert (sum(new for _, new in results), len({entry.id for entry, _ in results})) == (1, 1)


def test_undo_restores_the_correction_before(store, correct):
    first, second = correct("415W")[0], correct("245")[0]
    standing = []
    for entry in (second, second, first):
        undo(store, entry)
        standing.append(store.calls.get("a", "1").final_code)
    assert standing == ["415W", "415W", None]
    assert [entry.retracts for entry in store.corrections.history("a", "1")] == [
        None,
        None,
        second.id,
        first.id,
    ]


def test_refusals(store, correct):
    with pytest.raises(NotFoundError):
        store.corrections.record("b", "1", "415", who="qa")
    assert store.corrections.retract("b", Selection(ids=[correct("245")[0].id]), who="qa") == 0
    with pytest.raises(InputError, match="Say which"):
        store.corrections.retract("a", Selection(ids=[]), who="qa")
    with pytest.raises(InputError, match="changed_on_scene"):
        correct("245", reason="hunch")


def test_waiting_counts_what_the_current_model_has_not_seen(store, correct):
    seen = correct("415W")[0]
    counts = [store.corrections.waiting("a")]
    store.models.promote("a", NewModel("v1", {}, b"x"), expected=None)
    undo(store, correct("245")[0])
    counts.append(store.corrections.waiting("a"))
    undo(store, seen)
    assert [*counts, store.corrections.waiting("a")] == [1, 0, 1]


def test_a_file_of_closed_calls(store, correct):
    closed = [
        Call(2, "1", final_code="415W", reason="A weapon is named.", reviewer="R2"),
        Call(3, "2", narrative="prowler", code="970", final_code="ANIMAL", disposition="Unfounded"),
        Call(4, "3", final_code="459"),
        Call(5, "4", narrative="not reviewed"),
        Call(6, "5", narrative="alarm", code="ALM", final_code="459", reason="Changed on scene"),
        Call(7, "6", narrative="dog", code="ANIMAL", final_code="ANIMAL"),
    ]
    first, again = (store.corrections.import_closed("a", closed, who="file") for _ in range(2))
    assert (first.recorded, first.added, first.without_final_code) == (4, 3, 1)
    assert (again.recorded, again.added, again.repeated) == (0, 0, 4)
    assert first.problems.rows == {"unknown id and no narrative": [4]}
    assert [(entry.who, entry.reason) for id in "1256" for entry in store.corrections.history("a", id)] == [
        *(
            ("R2", "miscoded"),
            ("file", "changed_on_scene"),
            ("file", "changed_on_scene"),
            ("file", "confirmed"),
        )
    ]


def closed_file(store, *rows, who="night job"):
    return store.corrections.import_closed("a", rows, who=who)


@pytest.mark.parametrize("later_rows", [[], [Call(id="2", narrative="dog", final_code="ANIMAL")]])
@pytest.mark.parametrize("later", ["corrected", "retracted", "reviewed in a file"])
def test_the_same_or_an_overlapping_export_undoes_nothing_that_came_since(store, correct, later, later_rows):
    row = Call(id="1", final_code="415W")
    closed_file(store, row)
    if later == "corrected":
        correct("245")
    elif later == "retracted":
        undo(store, store.corrections.history("a", "1")[0])
    else:
        closed_file(store, Call(id="1", final_code="245", selected_by="rule"))
    again = closed_file(store, row, *later_rows, who="someone else")
    assert store.calls.get("a", "1").final_code == (None if later == "retracted" else "245")
    assert (OVERRULED in again.problems.counts) == bool(later_rows)


@pytest.mark.parametrize("person", [{"reviewer": "R2"}, {"selected_by": "sample"}])
def test_a_reviewer_may_return_to_an_exports_code(store, correct, person):
    closed_file(store, Call(id="1", final_code="415W"))
    correct("245")
    closed_file(store, Call(id="1", final_code="415W", **person))
    assert store.calls.get("a", "1").final_code == "415W"


def test_a_later_export_may_add_a_disposition(store, correct):
    for number, disposition in enumerate((None, "Unfounded", None)):
        closed_file(store, Call(id="1", final_code="415W", disposition=disposition), Call(id=f"new {number}"))
    assert [entry.reason for entry in store.corrections.history("a", "1")] == ["miscoded", "changed_on_scene"]


@pytest.mark.parametrize("by", ["import", "review", "who", "time"])
def test_a_batch_is_retracted_and_nothing_else(store, by):
    for id in "123":
        store.calls.record("a", id, "noise", code="415")
        store.corrections.record("a", id, "GOOD", who="qa")
    if by == "review":
        run = store.reviews.save("a", "", [NewItem(id, None, "", None, "rule") for id in "12"])
        for rank in (1, 2):
            store.reviews.decide(run.id, rank, "BAD", who="qa")
        selection = Selection(review=run.id)
    else:
        report = closed_file(store, *(Call(id=id, final_code="BAD") for id in "12"), who="new hire")
        made = store.corrections.history("a", "1")[-1].created_at
        selection = {
            "import": Selection(import_id=report.import_id),
            "who": Selection(who="new hire"),
            "time": Selection(since=made),
        }[by]
    assert [store.corrections.retract("a", selection, who="boss") for _ in range(2)] == [2, 0]
    assert [example.code for example in store.training_set("a").examples] == ["GOOD"] * 3


def test_a_second_look_ends_in_a_confirmation_or_a_retraction(store, correct):
    store.calls.record("a", "2", "dog", code="415")
    right, wrong = correct("415W")[0], store.corrections.record("a", "2", "187", who="qa")[0]
    store.corrections.set_aside("a", [right.id, wrong.id], "Unlikely.")
    store.models.promote("a", NewModel("v1", {}, b"x"), expected=None)
    waiting = Selection(set_aside=True)
    assert [one.set_aside for one in store.corrections.select("a", waiting)[1]] == ["Unlikely."] * 2

    assert store.corrections.confirm("a", Selection(ids=[right.id]), who="boss") == 1
    assert store.corrections.retract("a", waiting, who="boss") == 1
    (example,) = store.training_set("a").examples
    assert (example.code, example.reason, example.second_look) == ("415W", "miscoded", True)
    assert store.corrections.set_aside("a", [example.correction_id], "Still unlikely.") == 0
    assert (store.corrections.select("a", waiting)[0], store.corrections.waiting("a")) == (0, 1)
    undo(store, right)
    assert store.training_set("a").examples == []
