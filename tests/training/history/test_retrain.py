import json
from dataclasses import asdict
from pathlib import Path

import pytest

from callcode.training.agencies import load_engine
from callcode.training.exports.reader import open_export
from callcode.training.exports.records import Call
from callcode.training.history.retrain import retrain
from callcode.training.history.train import train

HISTORY = list(open_export(Path(__file__).parents[3] / "data_samples/history.csv"))
CODES = sorted({call.code for call in HISTORY})
JARGON = [f"code purple at dock {n}" for n in range(24)]
# The verdict does not depend on the database, and each run stores two large models.
on_sqlite = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)


def quietly(share, step):
    assert 0 <= share <= 1


def correct(store, agency, pairs):
    calls = [Call(id=f"new-{n}", narrative=text, final_code=code) for n, (text, code) in enumerate(pairs)]
    store.corrections.import_closed(agency, calls, who="supervisor")


@pytest.fixture
def version(store):
    store.calls.import_calls("town", HISTORY, "history")
    return train("town", store, quietly).version


def test_right_corrections_are_promoted_and_change_later_suggestions(store, version):
    correct(store, "town", [(text, "DOCK") for text in JARGON])
    verdict = retrain("town", store, quietly)
    assert json.loads(json.dumps(asdict(verdict)))["promoted"], verdict.why
    assert load_engine("town", store).suggest("code purple at the dock").code == "DOCK"
    assert load_engine("town", store, version).suggest("code purple at the dock").code != "DOCK"
    assert "nothing new" in retrain("town", store, quietly).why


@pytest.mark.parametrize(
    "pairs",
    [
        [(f"again: {c.narrative}", CODES[(CODES.index(c.code) + 1 + c.row % 5) % 6]) for c in HISTORY[:30]],
        [(f"{c.narrative} ({n})", "PARKING") for c in HISTORY if c.code == "FIGHT" for n in range(3)],
        [(f"{c.narrative} ({n})", "THEFT") for c in HISTORY if c.code == "NOISE" for n in range(3)],
    ],
    ids=["at random", "urgent made routine", "consistently"],
)
@on_sqlite
def test_wrong_corrections_are_not_promoted(store, version, pairs):
    correct(store, "town", pairs)
    verdict = retrain("town", store, quietly)
    assert not verdict.promoted
    assert store.models.current_version("town") == version
    assert store.models.get("town", verdict.version).verdict == verdict.why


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
