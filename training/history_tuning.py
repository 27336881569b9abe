"""Choose the blend, the profile's share and the calibration from calls that were held out."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime

import numpy as np
from scipy.optimize import minimize
from scipy.special import expit, log_softmax

from callcode.model.agency import Agency
from callcode.model.beliefs import Estimate
from callcode.model.calibration import Calibration, log_odds
from callcode.model.history import Deferral
from callcode.model.slots import Floats, Indices
from callcode.model.weighing import Scales
from callcode.rules.findings import Reading
from callcode.rules.profile import Profile
from callcode.training.history_calls import EncodedCalls

# Each choice is pulled toward its usual value, about as hard as this many calls could pull it away.
_BLEND_PULL, _CALIBRATION_PULL = 10.0, 4.0
_PROFILE_WEIGHTS = np.linspace(0.02, 0.8, 40)
_USUAL_PROFILE_WEIGHT, _PROFILE_PULL = 0.2, 10


def choose_blend(scores: Floats, targets: Indices, usual: Floats) -> Floats:
    """The weight of each layer that makes the targets likeliest. `scores` is calls by labels by layers."""
    chosen = scores[np.arange(len(targets)), targets].sum(axis=0)

    def loss(blend: Floats) -> tuple[float, Floats]:
        logs = log_softmax(scores @ blend.astype(np.float32), axis=1)
        expected = np.exp(logs).ravel() @ scores.reshape(-1, len(usual))
        away = blend - usual
        surprise = -logs[np.arange(len(targets)), targets].sum(dtype=float)
        return surprise + _BLEND_PULL * away @ away, expected - chosen + 2 * _BLEND_PULL * away

    return np.array(minimize(loss, usual, jac=True, method="L-BFGS-B", bounds=[(0, None)] * len(usual)).x)


def choose_calibration(probabilities: Floats, truth: Indices) -> Calibration:
    """`truth` holds each call's column, or -1."""
    odds = np.array([log_odds(leading) for leading in probabilities.max(axis=1)])
    right = probabilities.argmax(axis=1) == truth

    def loss(line: Floats) -> tuple[float, Floats]:
        scores, away = line[0] * odds + line[1], line - (1, 0)
        errors = expit(scores) - right
        surprise = (np.logaddexp(0, scores) - right * scores).sum()
        gradient = np.array([errors @ odds, errors.sum()]) + 2 * _CALIBRATION_PULL * away
        return surprise + _CALIBRATION_PULL * away @ away, gradient

    slope, intercept = minimize(loss, [1, 0], jac=True, method="L-BFGS-B", bounds=[(0.2, 3), (-3, 3)]).x
    return Calibration(float(slope), float(intercept))


def choose_profile_weight(by_profile: Floats, by_history: Floats) -> float:
    """From the probability that each side gave to each call's own code."""
    weights = _PROFILE_WEIGHTS[:, None]
    likelihood = np.log(weights * by_profile + (1 - weights) * by_history + 1e-6).sum(axis=1)
    usual = _USUAL_PROFILE_WEIGHT
    pull = usual * np.log(_PROFILE_WEIGHTS) + (1 - usual) * np.log(1 - _PROFILE_WEIGHTS)
    return float(_PROFILE_WEIGHTS[(likelihood + _PROFILE_PULL * pull).argmax()])


@dataclass
class _Replay:
    """A history whose prediction is already known."""

    deferral: Deferral
    codes: list[str]
    learned: Floats
    priorities: Mapping[str, str] = field(default_factory=dict)
    profile_weight: float = 0.0
    calibration: Calibration = field(default_factory=Calibration)

    def predict(self, reading: Reading, estimate: Estimate, received_at: datetime | None) -> Floats:
        return self.deferral.settle(self.learned, reading, estimate)


def both_sides(
    calls: EncodedCalls, profile: Profile, rows: Indices, learned: Floats
) -> tuple[Floats, Floats]:
    """Probabilities of the profile's codes: by the profile, and by the history once binding facts apply."""
    agency, deferral = Agency.from_profile(profile), Deferral(calls.labels, profile)
    replay = _Replay(deferral, deferral.codes, learned)
    scales = [Scales(agency, calls.starter, history) for history in (None, replay)]
    sides = np.empty((2, len(rows), len(profile.codes)), np.float32)
    for at, row in enumerate(rows):
        replay.learned = learned[at]
        sides[:, at] = [one.weigh(calls.readings[row], calls.times[row], {}).codes[:-1] for one in scales]
    return sides[0], sides[1]
