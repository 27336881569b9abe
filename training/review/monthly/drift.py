"""Whether a month differs from those before it, by enough to matter and by more than chance."""

from collections import Counter
from typing import NamedTuple

from scipy.stats import fisher_exact

from callcode.training.review.rates import FEWEST_FOR_A_RATE

MONTHS_COMPARED = 3
NEW_CODES = "codes not used before"
_CHANCE = 0.01
_ACCEPTANCE_POINTS = 0.05
# A code's share must move by this much, or by the smaller amount and to this multiple of what it was.
_MIX_POINTS, _RARE_POINTS, _RARE_MULTIPLE = 0.05, 0.02, 2


class Shift(NamedTuple):
    """`subject` had `earlier` of `earlier_total` calls in the months before, and has `calls` of `total`."""

    subject: str
    earlier: int
    earlier_total: int
    calls: int
    total: int

    @property
    def before(self) -> float:
        return self.earlier / self.earlier_total

    @property
    def after(self) -> float:
        return self.calls / self.total

    @property
    def size(self) -> float:
        return abs(self.after - self.before)

    def beyond_chance(self, tests: int) -> bool:
        table = [[self.earlier, self.earlier_total - self.earlier], [self.calls, self.total - self.calls]]
        return bool(fisher_exact(table).pvalue < _CHANCE / tests)


def acceptance_drift(earlier: tuple[int, int], current: tuple[int, int]) -> list[Shift] | None:
    """From the accepted and the suggested calls of each period. None if there are too few to tell."""
    if min(earlier[1], current[1]) < FEWEST_FOR_A_RATE:
        return None
    shift = Shift("suggestions accepted", *earlier, *current)
    return [shift] if shift.size >= _ACCEPTANCE_POINTS and shift.beyond_chance(1) else []


def mix_drift(earlier: Counter[str], current: Counter[str]) -> list[Shift] | None:
    """The codes whose share of calls moved, the largest move first. None if there are too few to tell."""
    before, after = earlier.total(), current.total()
    if min(before, after) < FEWEST_FOR_A_RATE:
        return None
    shifts = [Shift(code, earlier[code], before, current[code], after) for code in sorted(earlier | current)]
    moved = [shift for shift in shifts if _matters(shift) and shift.beyond_chance(len(shifts))]
    # A new code list shows as many small codes. Those seen once before say how many new ones are normal.
    named = {shift.subject for shift in moved}
    new = sum(count for code, count in current.items() if code not in earlier and code not in named)
    together = Shift(NEW_CODES, sum(count == 1 for count in earlier.values()), before, new, after)
    if together.after > together.before and _matters(together) and together.beyond_chance(len(shifts)):
        moved.append(together._replace(earlier=0))
    return sorted(moved, key=lambda shift: -shift.size)


def _matters(shift: Shift) -> bool:
    low, high = sorted((shift.before, shift.after))
    return shift.size >= _MIX_POINTS or (shift.size >= _RARE_POINTS and high >= _RARE_MULTIPLE * low)
