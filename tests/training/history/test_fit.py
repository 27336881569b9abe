import csv
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from unittest.mock import Mock

import numpy as np
import pytest

from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.history import HistoryModel, input_spans
from callcode.rules.errors import InputError, LimitError
from callcode.training.agencies import history_engine
from callcode.training.history import fit
from callcode.training.history.calls import LabelledCall, encode_calls
from callcode.training.history.fit import choose_settings, fit_model, out_of_fold
from callcode.training.history.tuning import choose_calibration
from callcode.training.progress import no_progress

with (Path(__file__).parents[3] / "data_samples/history.csv").open() as file:
    CALLS = [LabelledCall(r["narrative"], None, r["code"], r["priority"]) for r in csv.DictReader(file)]


def fitted(engine, calls, agency="town"):
    profile = engine.agency.profile if agency == engine.agency.name else None
    encoded = encode_calls(calls, engine.starter, profile, no_progress)
    rows = encoded.oldest_first()
    history = fit_model(encoded, rows, choose_settings(encoded, rows, no_progress))
    return history_engine(agency, engine.starter, history, "v")


@pytest.fixture(scope="module")
def town(engine):
    return fitted(engine, [*CALLS, LabelledCall("hive swarming on a lamp post", None, "BEES")])


@pytest.mark.parametrize(
    ("narrative", "code", "priority"),
    [
        ("very loud music next door", "NOISE", "4"),
        ("my bike was stolen yesterday", "THEFT", "3"),
        ("two men fighting outside", "FIGHT", "1"),
        ("bees swarming around a hive", "BEES", None),
    ],
)
def test_own_codes_are_learned_even_from_one_example(town, narrative, code, priority):
    suggestion = town.suggest(narrative)
    assert (suggestion.code, suggestion.priority) == (code, priority)


def test_a_description_of_race_changes_nothing(town):
    plain, described = (town.score(f"{who} fighting outside").codes for who in ("male", "black male"))
    assert np.array_equal(plain, described)


def test_plain_form_predicts_the_same_even_if_its_inputs_have_moved(town):
    scored, plain = town.score("loud party"), town.history.to_plain()
    for name in ("inputs", "dense_weights", "natures", "by_nature"):
        plain[name] = plain[name][::-1]
    given = (scored.reading, scored.estimate, None)
    reopened = HistoryModel.from_plain(plain, None).predict(*given)
    assert reopened == pytest.approx(town.history.predict(*given), abs=0.005)


@pytest.mark.parametrize("codes", ["AAAAA", "ABCDE", "AABBCCDDEF"])
def test_tiny_histories_work(engine, codes):
    calls = [LabelledCall(call.narrative, None, code) for call, code in zip(CALLS, codes, strict=False)]
    suggestion = fitted(engine, calls).suggest(CALLS[0].narrative)
    assert suggestion.code == "A"
    assert 0 < suggestion.confidence <= 1


def test_too_few_calls_and_too_many_codes_are_refused(engine):
    with pytest.raises(InputError, match="at least 5"):
        fitted(engine, CALLS[:4])
    with pytest.raises(LimitError, match="--column"):
        fitted(engine, [LabelledCall("loud party", None, str(n)) for n in range(1001)])


def test_a_renamed_code_is_suggested_by_its_new_name(engine):
    calls = [
        LabelledCall(
            call.narrative,
            datetime(2015, 1, 1, 12) + timedelta(days=at),
            "LOUD" if call.code == "NOISE" and at >= 1700 else call.code,
        )
        for at, call in enumerate(CALLS * 42)
    ]
    assert fitted(engine, calls[::-1]).suggest("loud music upstairs").code == "LOUD"


def test_with_a_profile_other_codes_stay_reachable_and_facts_bind(engine):
    calls = [LabelledCall(f"code purple at gate {n}", None, "415") for n in range(30)]
    own = fitted(engine, calls, "sacramento")
    assert own.suggest("code purple").code == "415"
    assert own.suggest("code purple, male yelling at gate 4, has a knife").code == "415W"
    assert own.suggest("my car was stolen overnight").code == "503RPT"


def test_out_of_fold_does_not_learn_a_calls_own_wrong_code(engine):
    calls = [LabelledCall("loud music and a party next door", None, "CRASH"), *CALLS]
    codes, probabilities = out_of_fold(calls, engine.starter, None)
    leading = [codes[column] for column in probabilities.argmax(axis=1)]
    assert leading[0] == "NOISE"
    assert np.mean([code == call.code for code, call in zip(leading, calls, strict=True)]) > 0.8
    assert probabilities.sum(axis=1) == pytest.approx(1, abs=0.01)


def test_a_model_fitted_with_the_encoder_uses_it_and_still_serves_without_it(town):
    assert np.abs(town.history.layer.dense[input_spans()["encoder"]]).max() > 0
    alone = history_engine("town", replace(town.starter, encoder=None), town.history, "v")
    assert np.mean([alone.suggest(call.narrative).code == call.code for call in CALLS]) > 0.9


def test_repeats_of_a_call_do_not_vouch_for_its_wrong_code(engine):
    calls = [LabelledCall("loud music and a party next door", None, "CRASH"), *CALLS] * 3
    codes, probabilities = out_of_fold(calls, engine.starter, None)
    assert {codes[column] for column in probabilities[:: len(CALLS) + 1].argmax(axis=1)} == {"NOISE"}


def test_the_latest_periods_are_held_out_with_their_repeats(engine, monkeypatch):
    monkeypatch.setattr(fit, "_ENOUGH_TO_HOLD_OUT", 100)
    monkeypatch.setattr(fit, "_tune", lambda calls, splits, advance, periods: splits)
    encoded = encode_calls(CALLS * 2, engine.starter, None, no_progress)
    for earlier, held in choose_settings(encoded, encoded.oldest_first(), no_progress):
        assert earlier.max() < held.min()
        assert set(earlier % len(CALLS)).isdisjoint(held % len(CALLS))


@pytest.mark.parametrize(("count", "low", "high"), [(10, 0.75, 0.9), (5000, 0.47, 0.53)])
def test_calibration_leaves_the_usual_line_as_evidence_grows(count, low, high):
    calibration = choose_calibration(np.tile([0.9, 0.1], (count, 1)), np.arange(count) % 2, Calibration())
    assert low < calibration.confidence(0.9) < high


def test_a_large_history_gives_the_encoder_its_corrected_and_latest_calls(engine, monkeypatch):
    monkeypatch.setattr("callcode.training.history.calls.ENCODER_WORDS", 9)
    read = []

    def vector(reading):
        read.append(reading.text)
        return np.arange(1, 385, dtype=np.float32) ** len(read) ** 0.5

    scores = engine.starter.linear.scores(engine.starter.reader.read("loud music"))
    encoder = Mock(
        vector=vector, scores=lambda _: scores, nature_offsets=engine.starter.linear.nature_offsets
    )
    texts = [
        "loud music upstairs",
        "stolen red bicycle",
        "dog keeps barking",
        "wallet was stolen",
        "loud house party",
    ]
    examples = [
        LabelledCall(text, None, "AB"[n % 2], weight=3.0 if n == 0 else 1.0) for n, text in enumerate(texts)
    ]
    calls = encode_calls(examples, replace(engine.starter, encoder=encoder), None, lambda share: None)
    assert [estimate.vector is not None for estimate in calls.estimates] == [True, False, False, True, True]
    vectors = calls.dense[:, input_spans()["encoder"]]
    assert np.allclose(vectors[1], vectors[[0, 3, 4]].mean(axis=0))
