from concurrent.futures import ThreadPoolExecutor

import pytest

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store.models import NewModel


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
        store.corrections.undo("a", entry.id, who="qa")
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
    with pytest.raises(NotFoundError):
        store.corrections.undo("b", correct("245")[0].id, who="qa")
    with pytest.raises(InputError, match="changed_on_scene"):
        correct("245", reason="hunch")


def test_waiting_counts_what_the_current_model_has_not_seen(store, correct):
    seen = correct("415W")[0]
    counts = [store.corrections.waiting("a")]
    store.models.promote("a", NewModel("v1", {}, b"x"), expected=None)
    store.corrections.undo("a", correct("245")[0].id, who="qa")
    counts.append(store.corrections.waiting("a"))
    store.corrections.undo("a", seen.id, who="qa")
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
    assert (first.recorded, first.calls_added, first.without_final_code) == (4, 3, 1)
    assert (again.recorded, again.calls_added, again.unchanged) == (0, 0, 4)
    assert first.problems.rows == {"unknown id and no narrative": [4]}
    assert [(entry.who, entry.reason) for id in "1256" for entry in store.corrections.history("a", id)] == [
        *(
            ("R2", "miscoded"),
            ("file", "changed_on_scene"),
            ("file", "changed_on_scene"),
            ("file", "confirmed"),
        )
    ]
