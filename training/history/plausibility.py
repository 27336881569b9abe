"""Find the corrections whose code has nothing to do with their narrative."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from callcode.model.scoring.slots import Floats, Indices
from callcode.rules.profiles.profile import CodeBook
from callcode.training.evaluation.figures import Attempt

# The shares of wrong corrections that a batch may have, and how likely each is beforehand.
_WRONG_SHARES = np.linspace(0.01, 0.99, 50)
_LOG_PRIOR = -0.7 * np.log(_WRONG_SHARES) - 0.3 * np.log(1 - _WRONG_SHARES)
# A code's fit is never taken as zero, and a code with few calls is often right where no model expects it.
_LEAST_FIT, _ODD_CALLS = 0.02, 0.3
# The chance of being wrong from which a correction is set aside, and the same in a batch that is like
# chance. A small batch may be like chance only for lack of evidence.
_SET_ASIDE_FROM, _SET_ASIDE_BY_BATCH_FROM, _SMALL_BATCH = 0.6, 0.25, 10
_ENOUGH_SETTLED = 30
# A batch is like chance below this log likelihood ratio, or above this share of wrong codes.
_LEAST_EVIDENCE, _MOSTLY_WRONG = 2.5, 0.8
_FEW = 3
_CERTAIN, _MOST_OVERRULED = 0.9, 0.5
_LIKELY, _MOST_DOWNGRADED = 0.5, 0.25

UNRELATED = "The code does not fit the narrative, going by the history and the other corrections."
DOWNGRADED = "It is one of many corrections that make routine a call that reads as urgent."
OVERRULED = "It is one of many corrections that overrule a suggestion of 90% confidence or more."

# One call's probability of each code.
Chances = Mapping[str, float]


@dataclass(frozen=True)
class Screening:
    """`doubted` gives the reason for each implausible correction, by its position in the batch.

    `like_chance` is whether the batch as a whole fits its narratives little better than shuffled codes would.
    """

    doubted: dict[int, str]
    like_chance: bool


def code_fit(
    codes: Sequence[str], chances: Sequence[Chances], settled: Sequence[Chances], others: Counter[str]
) -> Floats:
    """For each correction, how many times likelier its code is for its own narrative than for any narrative.

    `chances` are the corrected calls' probabilities and `settled` those of other calls, by models not fitted
    on them. `others` counts the codes outside the batch. Shuffled codes have a mean fit of about 1.
    """
    own = Counter(codes)
    # The narratives of a batch with one code are all alike, so they cannot stand for any narrative.
    variety = 1 - sum((count / len(codes)) ** 2 for count in own.values())
    batch_weight, usual = 0.1 + 0.4 * variety, {}
    for code in own:
        outside = (
            _mean(settled, code) if len(settled) >= _ENOUGH_SETTLED else others[code] / (others.total() or 1)
        )
        usual[code] = batch_weight * _mean(chances, code) + (1 - batch_weight) * outside + 1e-6
    return np.array(
        [
            call[code] / usual[code] + _LEAST_FIT + _ODD_CALLS / (own[code] + others[code])
            if code in call
            else 1.0
            for code, call in zip(codes, chances, strict=True)
        ]
    )


def _mean(chances: Sequence[Chances], code: str) -> float:
    return sum(call.get(code, 0) for call in chances) / len(chances)


def screen(fits: Floats, groups: Indices, earlier: Mapping[int, Attempt], book: CodeBook) -> Screening:
    """Estimate the batch's share of wrong codes from `fits`, and from that each one's chance of being wrong.

    Repeats of one call, which share a number in `groups`, count once. `earlier` holds, by position, what a
    model that has learned none of the batch suggests.
    """
    _, group, sizes = np.unique(groups, return_inverse=True, return_counts=True)
    shares = _WRONG_SHARES[:, None]
    # For each share, the log of how much likelier the batch is than if every code were shuffled.
    evidence = np.log(shares + (1 - shares) * fits) @ (1 / sizes[group])
    posterior = np.exp(evidence + _LOG_PRIOR - (evidence + _LOG_PRIOR).max())
    posterior /= posterior.sum()
    wrong: NDArray[np.float64] = posterior @ (shares / (shares + (1 - shares) * fits))
    like_chance = bool(evidence.max() < _LEAST_EVIDENCE or posterior @ _WRONG_SHARES > _MOSTLY_WRONG)
    least = _SET_ASIDE_BY_BATCH_FROM if like_chance and len(sizes) >= _SMALL_BATCH else _SET_ASIDE_FROM
    doubted = dict.fromkeys(np.flatnonzero(wrong >= least).tolist(), UNRELATED)
    return Screening(_contradicting(earlier, book) | doubted, like_chance)


def _contradicting(earlier: Mapping[int, Attempt], book: CodeBook) -> dict[int, str]:
    """Corrections that are all wrong in one way make each other look plausible, so they are counted here."""
    overruled = [at for at, one in earlier.items() if one.confidence >= _CERTAIN and not one.right]
    downgraded = [
        at
        for at, one in earlier.items()
        if one.confidence >= _LIKELY
        and book.is_urgent(one.ranked[0], one.suggested_priority)
        and not book.is_urgent(one.code, one.priority)
    ]
    kinds = ((overruled, _MOST_OVERRULED, OVERRULED), (downgraded, _MOST_DOWNGRADED, DOWNGRADED))
    return {
        at: why for found, most, why in kinds if len(found) > max(_FEW, most * len(earlier)) for at in found
    }
