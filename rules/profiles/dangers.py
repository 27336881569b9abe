"""Finds where a nature's paths make a call less urgent for having a weapon or an injury."""

from collections.abc import Callable, Iterable
from itertools import combinations
from typing import NamedTuple

from callcode.rules.profiles.paths import Clause, Outcome, Path, both

DANGERS = ("weapon", "injury")


class Calmed(NamedTuple):
    """The calls in `shared` take the more urgent path `without` the danger."""

    danger: str
    without: Path
    with_danger: Path
    shared: Clause


def calmed_by_danger(paths: Iterable[Path], urgency: Callable[[Outcome], int]) -> Calmed | None:
    """The first such pair. `urgency` is 0 for the most urgent outcome."""
    ranked = sorted(((urgency(path.outcome), path) for path in paths), key=lambda pair: pair[0])
    found = (
        Calmed(danger, calm, grave, shared)
        for (first, calm), (second, grave) in combinations(ranked, 2)
        if first < second
        for danger in DANGERS
        if (shared := _differ_only_by(danger, calm, grave)) is not None
    )
    return next(found, None)


def _differ_only_by(danger: str, calm: Path, grave: Path) -> Clause | None:
    """The calls that take `calm` without the danger and `grave` with it, if there are any."""
    without, with_it = calm.clause, grave.clause
    if without.pop(danger, None) == frozenset({"yes"}) or "yes" not in with_it.pop(danger, {"yes"}):
        return None
    return both(without, with_it)
