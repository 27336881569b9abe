import json
from dataclasses import asdict, replace
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from callcode.training.agencies import load_bundle, load_engine
from callcode.training.exports.reader import open_export
from callcode.training.exports.records import Call
from callcode.training.history.retrain import retrain
from callcode.training.history.train import train
from callcode.training.store.corrections import Selection
from callcode.training.store.models import NewModel

HISTORY = list(open_export(Path(__file__).parents[3] / "data_samples/history.csv"))
CODES = sorted({call.code for call in HISTORY})
JARGON = [f"code purple at dock {n}" for n in range(24)]
SCRAMBLED = [
    (f"again: {c.narrative}", CODES[(CODES.index(c.code) + 1 + c.row % 5) % 6]) for c in HISTORY[:30]
]
# The verdict does not depend on the database, and each run stores two large models.
on_sqlite = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


def quietly(share, step):
    assert 0 <= share <= 1


def correct(store, agency, pairs, batch="new"):
    calls = [Call(id=f"{batch}-{n}", narrative=text, final_code=code) for n, (text, code) in enumerate(pairs)]
    store.corrections.import_closed(agency, calls, who="supervisor")


@pytest.fixture(scope="module")
def trained():
    return []


@pytest.fixture
def version(store, trained):
    """The town's first model, which is fitted once for all the tests."""
    store.calls.import_calls("town", HISTORY, "history")
    if trained:
        store.models.promote("town", trained[0], expected=None)
    else:
        record = store.models.get("town", train("town", store, quietly).version)
        trained.append(
            NewModel(record.version, record.manifest, store.models.content("town", record.version))
        )
    return trained[0].version


def taught(store):
    return {example.id for example in store.training_set("town").examples if example.corrected}


def test_right_corrections_are_promoted_and_change_later_suggestions(store, version):
    correct(store, "town", [(text, "DOCK") for text in JARGON])
    verdict = retrain("town", store, quietly)
    assert json.loads(json.dumps(asdict(verdict)))["promoted"], verdict.why
    assert verdict.why.startswith(f"Promoted {verdict.version}. ")
    assert store.models.get("town", verdict.version).verdict == verdict.why
    assert load_engine("town", store).suggest("code purple at the dock").code == "DOCK"
    assert load_engine("town", store, version).suggest("code purple at the dock").code != "DOCK"
    assert "nothing new" in retrain("town", store, quietly).why


@pytest.mark.parametrize(
    "pairs",
    [
        SCRAMBLED,
        [(f"{c.narrative} ({n})", "PARKING") for c in HISTORY if c.code == "FIGHT" for n in range(3)],
        [(f"{c.narrative} ({n})", "THEFT") for c in HISTORY if c.code == "NOISE" for n in range(3)],
    ],
    ids=["at random", "urgent made routine", "consistently"],
)
@on_sqlite
def test_wrong_corrections_are_not_promoted(store, version, pairs):
    correct(store, "town", pairs)
    verdict = retrain("town", store, quietly)
    assert not verdict.promoted and verdict.why.startswith("Not promoted. ")
    assert store.models.current_version("town") == version
    assert len(pairs) - len(taught(store)) == verdict.set_aside > 0.7 * len(pairs)


@on_sqlite
def test_a_bad_batch_does_not_block_the_next(store, version):
    correct(store, "town", SCRAMBLED, "bad")
    assert not retrain("town", store, quietly).promoted
    correct(store, "town", [(text, "DOCK") for text in JARGON])
    assert retrain("town", store, quietly).promoted


@on_sqlite
def test_wrong_corrections_among_right_ones_wait_for_a_second_look(store, version):
    right = [(f"again: {call.narrative}", call.code) for call in HISTORY[20:50]]
    wrong = SCRAMBLED[:14]
    correct(store, "town", right)
    correct(store, "town", wrong, "wrong")
    verdict = retrain("town", store, quietly)
    assert verdict.promoted, verdict.why
    assert taught(store) >= {f"new-{n}" for n in range(len(right))}
    assert verdict.set_aside == len(right) + len(wrong) - len(taught(store)) > len(wrong) / 2
    assert store.models.get("town", verdict.version).manifest["trained_on"]["corrections"] == len(
        taught(store)
    )

    store.corrections.confirm("town", Selection(set_aside=True), who="supervisor")
    assert retrain("town", store, quietly).set_aside == 0
    assert len(taught(store)) == len(right) + len(wrong)


@on_sqlite
def test_too_little_evidence_is_said(store, version):
    correct(store, "town", [(text, "PARKING") for text in JARGON[:2]])
    assert "too little evidence" in retrain("town", store, quietly).why


@on_sqlite
def test_an_interrupted_run_leaves_the_old_model(store, version):
    def interrupt(share, step):
        if step == "Saving":
            raise KeyboardInterrupt

    correct(store, "town", [(text, "DOCK") for text in JARGON])
    with pytest.raises(KeyboardInterrupt):
        retrain("town", store, interrupt)
    assert [record.version for record in store.models.versions("town")] == [version]


@on_sqlite
def test_corrections_alone_teach_an_agency_with_a_profile(store):
    correct(store, "sacramento", [(text, "594R") for text in JARGON])
    verdict = retrain("sacramento", store, quietly)
    assert verdict.promoted, verdict.why
    engine = load_engine("sacramento", store)
    assert engine.suggest("code purple at the dock").code == "594R"
    assert engine.suggest("male yelling at staff, has a knife").code == "415W"


@pytest.fixture
def purged(store):
    """The town's model, after a purge that leaves only the calls of one code."""
    ages = [timedelta(days=5 if call.code == "NOISE" else 400, minutes=call.row) for call in HISTORY]
    dated = [replace(call, received_at=datetime.now() - age) for call, age in zip(HISTORY, ages, strict=True)]
    report = store.calls.import_calls("town", dated, "history")
    train("town", store, quietly)
    assert store.calls.purge_narratives(60) == sum(call.code != "NOISE" for call in HISTORY)
    return report


def still_right(store):
    engine = load_engine("town", store)
    return sum(engine.suggest(call.narrative).code == call.code for call in HISTORY) / len(HISTORY)


@on_sqlite
def test_after_a_purge_the_model_learns_without_forgetting(store, purged):
    assert "nothing new" in retrain("town", store, quietly).why
    correct(store, "town", [(text, "DOCK") for text in JARGON[:12]])
    verdict = retrain("town", store, quietly)
    assert verdict.promoted and "purged calls" in verdict.why, verdict.why
    assert load_engine("town", store).suggest("code purple at the dock").code == "DOCK"
    assert still_right(store) > 0.95

    store.calls.purge_narratives(0)
    swarms = [
        Call(id=f"bees-{n}", narrative=f"swarm of bees on lamp post {n}", code="BEES") for n in range(12)
    ]
    store.calls.import_calls("town", swarms, "history")
    trained = train("town", store, quietly)
    assert (trained.calls, trained.purged_lost) == (len(HISTORY) + 24, 0)
    assert "from the 12 calls new since" in trained.figures_note
    engine = load_engine("town", store)
    assert [engine.suggest(text).code for text in ("code purple at dock 3", "bees on a lamp post")] == [
        "DOCK",
        "BEES",
    ]
    assert still_right(store) > 0.95

    assert train("town", store, quietly, forget_purged=True).purged_lost == len(HISTORY) + 12
    assert load_bundle("town", store).parts["history"]["labels"] == ["BEES"]


@on_sqlite
def test_after_a_purge_wrong_corrections_are_still_refused(store, purged):
    correct(store, "town", SCRAMBLED)
    assert not retrain("town", store, quietly).promoted


@on_sqlite
def test_a_model_that_learned_from_a_removed_import_is_not_updated(store, version):
    correct(store, "town", [(text, "DOCK") for text in JARGON[:12]])
    train("town", store, quietly)
    store.calls.purge_narratives(0)
    store.imports.remove("town", store.imports.all("town")[0].id, who="supervisor")
    correct(store, "town", [(f"again: {call.narrative}", call.code) for call in HISTORY[:20]], "later")
    assert "import that has been removed" in retrain("town", store, quietly).why
    store.models.roll_back("town", version)
    assert retrain("town", store, quietly).promoted
