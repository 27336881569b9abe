from dataclasses import replace

import pytest

from callcode.rules.errors import NotFoundError
from callcode.training.exports.records import Call
from callcode.training.store import call_rows, importing
from callcode.training.store.importing import Origin
from callcode.training.store.models import NewModel
from callcode.training.store.reviews import NewItem

RIGHT = [
    Call(id="1", narrative="dog barking", code="ANIMAL"),
    Call(id="2", narrative="loud party", code="NOISE"),
]


def taught(store):
    return sorted((example.narrative, example.code) for example in store.training_set("a").examples)


def history(store, calls, **origin):
    return store.calls.import_calls("a", calls, "history", Origin(**origin))


def test_imports_are_listed_once_each_and_only_for_their_agency(store):
    for _ in range(2):
        number = history(store, RIGHT, name="may.csv", who="it", columns={"code": "Type"}).import_id
    store.corrections.import_closed("a", [Call(id="1", final_code="NOISE")], who="qa")
    assert [
        (one.kind, one.name, one.columns, one.calls, one.corrections) for one in store.imports.all("a")
    ] == [
        ("closed", "", None, 1, 1),
        ("history", "may.csv", {"code": "Type"}, 2, 0),
    ]
    assert store.imports.all("b") == []
    with pytest.raises(NotFoundError):
        store.imports.remove("b", number, who="it")
    with pytest.raises(NotFoundError):
        history(store, RIGHT[:1], replaces=99)
    assert len(store.imports.all("a")) == 2


def test_removing_an_import_restores_what_it_overwrote(store):
    history(store, RIGHT)
    before = store.calls.recent("a")
    wrong = [replace(call, code="BEAT 4", priority="9", final_code="BEAT 5") for call in RIGHT]
    number = history(store, [*wrong, Call(id="3", narrative="alarm", code="BEAT 1")]).import_id
    removal = store.imports.remove("a", number, who="it")
    assert (removal.calls_deleted, removal.calls_kept, removal.corrections_retracted) == (1, 2, 2)
    assert store.calls.recent("a") == before
    assert [version.code for version in store.calls.versions("a", "1")] == ["ANIMAL"]


def test_a_reviewers_work_outlives_the_import(store):
    number = history(store, RIGHT).import_id
    run = store.reviews.save("a", "", [NewItem(id, None, "", None, "rule") for id in "12"])
    store.reviews.decide(run.id, 2, "FIGHT", who="qa")
    store.imports.remove("a", number, who="it")
    assert taught(store) == [("loud party", "FIGHT")]
    assert ([item.rank for item in store.reviews.items(run.id)], store.reviews.entered_code(run.id, 2)) == (
        [2],
        None,
    )


@pytest.mark.parametrize("with_ids", [True, False])
@pytest.mark.parametrize("wrong", [{"code": "BEAT 4"}, {"narrative": "12 Elm Street"}])
@pytest.mark.parametrize("named", [True, False], ids=["named", "same file"])
def test_a_misread_file_is_replaced(store, wrong, with_ids, named):
    right = [replace(call, id=call.id if with_ids else None) for call in RIGHT]
    first = history(store, [replace(call, **wrong) for call in right], file_sha256="one")
    second = history(store, right, **({"replaces": first.import_id} if named else {"file_sha256": "one"}))
    assert second.replaced == [first.import_id]
    assert taught(store) == [("dog barking", "ANIMAL"), ("loud party", "NOISE")]
    assert store.calls.count("a") == 2
    assert not with_ids or store.calls.get("a", "1").narrative == "dog barking"


def test_a_correction_follows_its_call_when_the_narrative_column_is_put_right(store):
    history(store, [replace(call, narrative="12 Elm Street") for call in RIGHT], file_sha256="one")
    store.corrections.record("a", "2", "FIGHT", who="qa")
    history(store, RIGHT, file_sha256="one")
    assert taught(store) == [("dog barking", "ANIMAL"), ("loud party", "FIGHT")]


def test_an_interrupted_import_goes_on_where_it_stopped(store, monkeypatch):
    def fail_on_the_second(connection, agency, verdicts):
        if verdicts[0].final_code == "NOISE":
            raise KeyboardInterrupt
        return append(connection, agency, verdicts)

    closed, append = [replace(call, final_code=call.code) for call in RIGHT], importing.append
    monkeypatch.setattr(call_rows, "_BATCH", 1)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(importing, "append", fail_on_the_second)
        history(store, closed)
    report = history(store, closed)
    assert (report.added, report.unchanged, report.recorded, len(store.imports.all("a"))) == (1, 1, 1, 1)


def test_a_correction_after_a_removal_still_counts_as_new(store):
    store.calls.record("a", "live", "alarm")
    number = history(store, [replace(call, final_code="FIGHT") for call in RIGHT]).import_id
    store.models.promote("a", NewModel("v1", {}, b"x"), expected=None)
    store.imports.remove("a", number, who="it")
    store.corrections.record("a", "live", "ALARM", who="qa")
    assert store.corrections.waiting("a") == 1
