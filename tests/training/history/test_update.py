"""Retraining after a purge, for an agency that has a profile."""

import shutil
from datetime import datetime, timedelta
from pathlib import Path

import pytest

from callcode.training.agencies import load_engine
from callcode.training.exports.records import Call
from callcode.training.history.retrain import retrain
from callcode.training.history.train import train
from callcode.training.store.corrections import Selection

pytestmark = pytest.mark.parametrize("database_url", ["sqlite"], indirect=True)
PROFILE = Path(__file__).parents[3] / "data_samples/example-profile.yaml"
PAST = {
    "signal zebra at gate": "0300",
    "loud party at house": "0410",
    "shoplifter took beer from store": "0300",
}
# The first two are known only from purged calls, and the others only from the profile.
KEPT = {
    "signal zebra at the gate": "0300",
    "loud party next door": "0410",
    "man is stabbing someone right now": "0100",
    "two car crash, driver is bleeding": "0510",
}


@pytest.fixture(autouse=True)
def linear(monkeypatch):
    monkeypatch.setenv("CALLCODE_ENCODER", "off")
    monkeypatch.setattr("callcode.training.history.gate._REFERENCE_CALLS", 100)
    monkeypatch.setattr("callcode.training.history.calls._ANCHORS", 300)


def add_profile(state):
    (state / "profiles").mkdir()
    shutil.copy(PROFILE, state / "profiles/town.yaml")


def train_and_purge(store):
    calls = [
        Call(
            id=f"{text} {n}",
            narrative=f"{text} {n}",
            code=code,
            received_at=datetime.now() - timedelta(90 + n),
        )
        for text, code in PAST.items()
        for n in range(10)
    ]
    store.calls.import_calls("town", calls, "history")
    train("town", store, lambda *_: None)
    assert store.calls.purge_narratives(60) == 30


def corrected_and_retrained(store, text, code):
    calls = [Call(id=f"{text} {n}", narrative=f"{text} {n}", final_code=code) for n in range(12)]
    store.corrections.import_closed("town", calls, who="supervisor")
    return retrain("town", store, lambda *_: None)


def codes(store, texts):
    engine = load_engine("town", store)
    return {text: engine.suggest(text).code for text in texts}


def test_it_learns_a_code_and_keeps_the_purged_ones_and_the_profiles(state, store):
    add_profile(state)
    train_and_purge(store)
    assert "its code is not a current one" in corrected_and_retrained(store, "odd call", "9999").why
    verdict = corrected_and_retrained(store, "code purple at dock", "0400")
    assert verdict.promoted, verdict.why
    assert "the same 12 calls (12 newly corrected)" in verdict.why and "do not compare" in verdict.why
    wanted = KEPT | {"code purple at the dock": "0400"}
    assert codes(store, wanted) == wanted

    refused = corrected_and_retrained(store, "man shot and bleeding outside house", "0410")
    assert (refused.promoted, refused.set_aside) == (False, 12)
    assert store.corrections.retract("town", Selection(set_aside=True), who="supervisor") == 12


def test_a_profile_added_after_the_purge_comes_into_use(state, store):
    train_and_purge(store)
    add_profile(state)
    verdict = corrected_and_retrained(store, "code purple at dock", "0400")
    assert verdict.promoted, verdict.why
    wanted = {"signal zebra at the gate": "0300", "code purple at the dock": "0400"}
    assert codes(store, wanted) == wanted
    burglary = load_engine("town", store).suggest("someone is breaking into my house right now")
    assert "0200" in [burglary.code, *(other["code"] for other in burglary.alternatives)]
    assert burglary.urgent or burglary.needs_review
