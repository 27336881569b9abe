"""Decide whether a candidate may replace the current model, from what both suggested for the same calls."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

from callcode.rules.profiles.profile import CodeBook
from callcode.training.evaluation.figures import Attempt

# Two fits of like quality differ on a few calls either way. A loss is real beyond this many standard
# deviations of that, and in accuracy always beyond a point.
_ACCURACY_DEVIATIONS, _URGENT_DEVIATIONS = 1.65, 1.0
_ACCURACY_CAP, _FEW = 0.01, 3
# On reference calls the starter is right by definition, so any local practice counts as a small loss.
_REFERENCE_ACCURACY, _REFERENCE_URGENT = 0.04, 0.03
# An urgent call missed with no flag for review gets next to no allowance for chance.
_UNFLAGGED_URGENT = 0.01
_LEAST_BORNE_OUT = 0.4
_CERTAIN, _MOST_OVERRULED = 0.9, 0.5
_LIKELY, _MOST_DOWNGRADED = 0.5, 0.25


@dataclass
class Comparison:
    current: list[Attempt] = field(default_factory=list)
    candidate: list[Attempt] = field(default_factory=list)


def _net_loss(before: Sequence[bool], after: Sequence[bool]) -> tuple[int, float]:
    """How many more calls fail afterwards, and the standard deviation of that by chance."""
    changed = sum(one != other for one, other in zip(before, after, strict=True))
    return sum(after) - sum(before), math.sqrt(changed)


def shortfall(comparison: Comparison, book: CodeBook, calls: str, *, reference: bool = False) -> str | None:
    """Why the candidate is worse on these `calls`, if it is."""
    sides, count = (comparison.current, comparison.candidate), len(comparison.current)
    missed = [[one.misses_urgent(book) for one in side] for side in sides]
    urgent = sum(book.is_urgent(one.code, one.priority) for one in comparison.current)
    loss, deviation = _net_loss(*missed)
    if loss > (max(_FEW, _REFERENCE_URGENT * urgent) if reference else _URGENT_DEVIATIONS * deviation):
        return (
            f"On {count:,} {calls} the candidate misses {sum(missed[1]):,} urgent calls "
            f"and the current model {sum(missed[0]):,}."
        )
    before, after = (sum(one.misses_urgent(book) and not one.needs_review for one in side) for side in sides)
    if not reference and after - before > _UNFLAGGED_URGENT * urgent:
        return (
            f"On {count:,} {calls} the candidate misses {after:,} urgent calls with no flag for review, "
            f"and the current model {before:,}."
        )
    wrong = [[not one.right for one in side] for side in sides]
    loss, deviation = _net_loss(*wrong)
    by_chance = min(_ACCURACY_DEVIATIONS * deviation, max(_FEW, _ACCURACY_CAP * count))
    if loss > (_REFERENCE_ACCURACY * count if reference else by_chance):
        return (
            f"On {count:,} {calls} the candidate is right for {1 - sum(wrong[1]) / count:.1%} "
            f"and the current model for {1 - sum(wrong[0]) / count:.1%}."
        )
    return None


def contradiction(current: Sequence[Attempt], book: CodeBook) -> str | None:
    """Corrections that are wrong in one consistent way bear each other out, but defy the current model."""
    downgraded = sum(
        one.confidence >= _LIKELY
        and book.is_urgent(one.ranked[0], one.suggested_priority)
        and not book.is_urgent(one.code, one.priority)
        for one in current
    )
    if downgraded > max(_FEW, _MOST_DOWNGRADED * len(current)):
        return f"{downgraded:,} of {len(current):,} new corrections make routine a call that reads as urgent."
    overruled = sum(one.confidence >= _CERTAIN and not one.right for one in current)
    if overruled > max(_FEW, _MOST_OVERRULED * len(current)):
        return f"{overruled:,} of {len(current):,} new corrections overrule a code that was all but certain."
    return None


def implausibility(borne_out: Sequence[bool]) -> str | None:
    """A few wrong labels barely move a large model, so the corrections are also judged themselves."""
    if sum(borne_out) >= _LEAST_BORNE_OUT * len(borne_out):
        return None
    return (
        f"Only {sum(borne_out):,} of {len(borne_out):,} new corrections are borne out by the history "
        "or by each other."
    )
