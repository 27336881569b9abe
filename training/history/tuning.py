"""Choose the blend, the profile's share and the calibration from calls that were held out."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize, minimize_scalar
from scipy.special import expit, log_softmax, softmax
from sklearn.linear_model import LogisticRegression

from callcode.model.agency import Agency
from callcode.model.decision.code_scores import CodeScorer
from callcode.model.scoring.calibration import Calibration, log_odds
from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.history import ProfileFallback
from callcode.model.scoring.slots import Floats, Indices
from callcode.rules.findings import Reading
from callcode.rules.profiles.profile import Profile
from callcode.training.history.calls import EncodedCalls

# Each choice is pulled toward its usual value, so that a few calls cannot carry it far.
_BLEND_PULL, _SHARPNESS_PULL, _IMAGINED_CALLS = 50.0, 30.0, 100
# Real labels are noisy. Scoring p ** this, not log p, keeps hopeless calls from deciding the blend.
_LOSS_POWER = 0.4
_USUAL_SHARPNESS, _NEVER = 0.6, -50
_PROFILE_WEIGHTS = np.linspace(0.02, 0.8, 40)
_USUAL_PROFILE_WEIGHT, _PROFILE_PULL = 0.2, 10


def blended_scores(scores: Floats, unseen: NDArray[np.bool_], blend: Floats) -> Floats:
    """`scores` is calls by labels by members. A label that was not fitted on cannot be suggested."""
    flat = scores.reshape(-1, len(blend)) @ blend.astype(np.float32)
    return np.where(unseen, np.float32(_NEVER), flat.reshape(unseen.shape))


def choose_blend(scores: Floats, unseen: NDArray[np.bool_], targets: Indices, usual: Floats) -> Floats:
    """The members' weights that rank the targets best, then scaled together for the least log loss."""
    own = np.arange(len(targets)), targets

    def loss(blend: Floats) -> tuple[float, Floats]:
        chances = softmax(blended_scores(scores, unseen, blend), axis=1)
        gains, away = chances[own] ** _LOSS_POWER, blend - usual
        gradient = (chances * gains[:, None]).ravel() @ scores.reshape(-1, len(usual)) - gains @ scores[own]
        total = _BLEND_PULL * away @ away - gains.sum(dtype=float) / _LOSS_POWER
        return total, gradient + 2 * _BLEND_PULL * away

    blend = np.array(minimize(loss, usual, jac=True, method="L-BFGS-B", bounds=[(0, None)] * len(usual)).x)

    def log_loss(sharpness: float) -> float:
        logs = log_softmax(blended_scores(scores, unseen, sharpness * blend), axis=1)[own]
        return float(_SHARPNESS_PULL * np.log(sharpness / _USUAL_SHARPNESS) ** 2 - logs.sum(dtype=float))

    return np.array(blend * minimize_scalar(log_loss, bounds=(0.2, 2), options={"xatol": 0.005}).x)


def choose_calibration(probabilities: Floats, truth: Indices, usual: Calibration) -> Calibration:
    """Platt scaling of the leading code's probability. `truth` holds each call's column, or -1.

    Imaginary calls on the `usual` line are added, so that a few real ones cannot move it far.
    """
    odds = [log_odds(leading) for leading in probabilities.max(axis=1)]
    imagined = np.array([-1.0, 1.0])
    chances = expit(usual.slope * imagined + usual.intercept)
    regression = LogisticRegression(C=1e6).fit(
        np.concatenate([odds, imagined, imagined])[:, None],
        np.concatenate([probabilities.argmax(axis=1) == truth, [True, True, False, False]]),
        np.concatenate([np.ones(len(odds)), _IMAGINED_CALLS / 2 * np.concatenate([chances, 1 - chances])]),
    )
    slope = float(np.clip(regression.coef_.item(), 0.2, 3))
    # If the slope was limited, the line still passes through the same point at the mean odds.
    intercept = regression.intercept_.item() + (regression.coef_.item() - slope) * np.mean(odds)
    return replace(usual, slope=slope, intercept=float(np.clip(intercept, -3, 3)))


def choose_profile_weight(by_profile: Floats, by_history: Floats) -> float:
    """The profile's share of the decision, from the probability that each gave to each call's own code."""
    weights = _PROFILE_WEIGHTS[:, None]
    likelihood = np.log(weights * by_profile + (1 - weights) * by_history + 1e-6).sum(axis=1)
    usual = _USUAL_PROFILE_WEIGHT
    pull = usual * np.log(_PROFILE_WEIGHTS) + (1 - usual) * np.log(1 - _PROFILE_WEIGHTS)
    return float(_PROFILE_WEIGHTS[(likelihood + _PROFILE_PULL * pull).argmax()])


@dataclass
class _FixedHistory:
    """Stands in for an agency's model, and predicts `learned` for any call."""

    fallback: ProfileFallback
    codes: list[str]
    learned: Floats
    priorities: Mapping[str, str] = field(default_factory=dict)
    profile_weight: float = 0.0
    calibration: Calibration = field(default_factory=Calibration)

    def knows(self, words: Sequence[str]) -> bool:
        return True

    def predict(self, reading: Reading, estimate: Estimate, received_at: datetime | None) -> Floats:
        return self.fallback.settle(self.learned, reading, estimate)


def profile_and_history(
    calls: EncodedCalls, profile: Profile, rows: Indices, learned: Floats
) -> tuple[Floats, Floats]:
    """Probabilities of the profile's codes: by the profile, and by the history once binding facts apply."""
    agency, fallback = Agency.from_profile(profile), ProfileFallback(calls.labels, profile)
    fixed = _FixedHistory(fallback, fallback.codes, learned)
    scorers = [CodeScorer(agency, history) for history in (None, fixed)]
    sides = np.empty((2, len(rows), len(profile.codes)), np.float32)
    for at, row in enumerate(rows):
        fixed.learned = learned[at]
        call = calls.readings[row], calls.estimates[row], calls.times[row]
        sides[:, at] = [scorer.score(*call, {}).codes[:-1] for scorer in scorers]
    return sides[0], sides[1]
