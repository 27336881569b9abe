"""Fit an agency's own model on its labelled calls."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import softmax
from sklearn.model_selection import TimeSeriesSplit

from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.history import DEFER, HistoryModel
from callcode.model.scoring.slots import Floats, Indices
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import Profile
from callcode.training.history.calls import EncodedCalls, Labelled, encode_calls
from callcode.training.history.members import Members, usual_blend
from callcode.training.history.repeats import split_folds, without_repeats_of
from callcode.training.history.tuning import (
    blended_scores,
    choose_blend,
    choose_calibration,
    choose_profile_weight,
    profile_and_history,
)
from callcode.training.progress import Progress, no_progress, part

FEWEST_CALLS = 5
# From this many calls, the latest two periods are held out. With fewer, all are cross-validated.
_ENOUGH_TO_HOLD_OUT, _HELD_OUT_SHARE, _MOST_HELD_OUT = 2500, 0.15, 4000
_FOLDS, _FOLDS_WITH_ANCHORS = 5, 3
_MOST_TUNED_ON = 10_000
_LATEST_PRIORITIES = 50


class Prediction(NamedTuple):
    """A row for each call and a column for each code. With a profile, what a row lacks of 1 is "no code"."""

    codes: list[str]
    probabilities: Floats


@dataclass(frozen=True)
class Settings:
    """The settings chosen on the held-out `rows`, and the `held_out` prediction for each of those rows."""

    blend: Floats
    profile_weight: float
    calibration: Calibration
    rows: Indices
    held_out: Prediction


def out_of_fold(
    examples: Sequence[Labelled],
    starter: StarterModel,
    profile: Profile | None,
    folds: int = _FOLDS,
    advance: Progress = no_progress,
) -> Prediction:
    """Calibrated probabilities for each example, in the order given, by a model that was not fitted on it."""
    calls = encode_calls(examples, starter, profile, part(advance, 0, 0.2), encode_every_call=True)
    rows, everyone = calls.oldest_first(), np.arange(len(examples))
    check_enough(len(rows))
    settings = _tune(calls, _fold_splits(calls, rows, everyone, folds), part(advance, 0.2, 1))
    codes, probabilities = settings.held_out
    return Prediction(codes, _calibrated(probabilities[settings.rows.argsort()], settings.calibration))


def choose_settings(calls: EncodedCalls, rows: Indices, advance: Progress) -> Settings:
    """Choose the blend, the profile's share and the calibration on held-out `rows`, given oldest first."""
    check_enough(len(rows))
    if len(rows) >= _ENOUGH_TO_HOLD_OUT:
        count = min(int(len(rows) * _HELD_OUT_SHARE), _MOST_HELD_OUT)
        periods = [(rows[a], rows[b]) for a, b in TimeSeriesSplit(2, test_size=count).split(rows)]
        splits = [(without_repeats_of(earlier, held, calls.groups), held) for earlier, held in periods]
        # Where most calls are repeats, too few earlier ones are left.
        if all(len(fitted) >= count for fitted, _ in splits):
            return _tune(calls, splits, advance, periods=2)
    folds = _FOLDS_WITH_ANCHORS if calls.profile else _FOLDS
    return _tune(calls, _fold_splits(calls, rows, rows, folds), advance)


def fit_model(
    calls: EncodedCalls, rows: Indices, settings: Settings, advance: Progress = no_progress
) -> HistoryModel:
    members = Members(calls, rows, advance)
    return HistoryModel(
        calls.vocabulary,
        [calls.labels[label] for label in members.seen],
        members.blended(settings.blend),
        usual_priorities([calls.examples[row] for row in rows]),
        settings.profile_weight,
        settings.calibration,
        calls.profile,
    )


def check_enough(calls: int) -> None:
    if calls < FEWEST_CALLS:
        raise InputError(f"Learning needs at least {FEWEST_CALLS} coded calls, and has {calls}.")


def _fold_splits(
    calls: EncodedCalls, rows: Indices, tested: Indices, folds: int
) -> list[tuple[Indices, Indices]]:
    """For each fold of `tested`, the `rows` to fit and the rows to hold out.

    If every row repeats one call, there is no other to test on, and each row is its own group.
    """
    groups = calls.groups if len(np.unique(calls.groups[rows])) > 1 else np.arange(len(calls.groups))
    splits = [(without_repeats_of(rows, held, groups), held) for held in split_folds(tested, groups, folds)]
    return [(fitted if len(fitted) else rows, held) for fitted, held in splits]


def _tune(
    calls: EncodedCalls, splits: Sequence[tuple[Indices, Indices]], advance: Progress, periods: int = 1
) -> Settings:
    rows = np.concatenate([held for _, held in splits])
    usual = usual_blend(len(splits[0][0]))
    scores = np.empty((len(rows), len(calls.labels), len(usual)), np.float32)
    unseen = np.ones((len(rows), len(calls.labels)), bool)
    start = 0
    for done, (fitted, held) in enumerate(splits):
        members = Members(calls, fitted, part(advance, done / len(splits), (done + 1) / len(splits)))
        place = slice(start, start + len(held))
        scores[place], unseen[place, members.seen] = members.scores(held), False
        start += len(held)
    known = np.flatnonzero(calls.targets[rows] >= 0)
    known = known[:: 1 + len(known) // _MOST_TUNED_ON]
    fair = known[~unseen[known, calls.targets[rows[known]]]]
    blend = choose_blend(scores[fair], unseen[fair], calls.targets[rows[fair]], usual)
    probabilities = softmax(blended_scores(scores, unseen, blend), axis=1)
    codes = list(calls.profile.codes) if calls.profile else calls.labels
    column = {code: index for index, code in enumerate(codes)}
    truth = np.array([column.get(calls.examples[row].code, -1) for row in rows[known]])
    weight = 0.0
    if calls.profile:
        by_profile, by_history = profile_and_history(calls, calls.profile, rows, probabilities)
        weight = choose_profile_weight(by_profile[known, truth], by_history[known, truth])
        probabilities = weight * by_profile + (1 - weight) * by_history
    calibrations = [
        choose_calibration(probabilities[known[period]], truth[period], Calibration())
        for period in np.array_split(np.arange(len(known)), periods)
    ]
    # Accuracy falls whenever the code list shifts, and too much confidence is the worse fault.
    leading = probabilities[known].max(axis=1).tolist()
    calibration = min(calibrations, key=lambda one: sum(map(one.confidence, leading)))
    return Settings(blend, weight, calibration, rows, Prediction(codes, probabilities))


def _calibrated(probabilities: Floats, calibration: Calibration) -> Floats:
    """Each row with its largest probability calibrated, and the others scaled to keep the row's sum."""
    rows, leading = np.arange(len(probabilities)), probabilities.argmax(axis=1)
    before = probabilities[rows, leading]
    after = np.array([calibration.confidence(one) for one in before.tolist()])
    scaled: Floats = probabilities * ((1 - after) / np.maximum(1 - before, 1e-4))[:, None].astype(np.float32)
    scaled[rows, leading] = 0
    scaled[rows, leading] = np.minimum(probabilities.sum(axis=1).round(3), 1) - scaled.sum(axis=1)
    return np.maximum(scaled, 0)


def usual_priorities(examples: Sequence[Labelled]) -> dict[str, str]:
    """Each code's commonest priority among its latest calls."""
    given = defaultdict(list)
    for example in examples:
        if example.priority and example.code != DEFER:
            given[example.code].append(example.priority)
    return {code: Counter(all_[-_LATEST_PRIORITIES:]).most_common(1)[0][0] for code, all_ in given.items()}
