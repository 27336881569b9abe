"""Whether a candidate is worse than the current model, from what both suggested for the same calls."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from callcode.rules.profiles.profile import CodeBook
from callcode.training.evaluation.figures import Attempt
from callcode.training.wording import counted

# Two equally good fits differ on a few calls either way. A loss counts from this many standard deviations
# of that difference (McNemar's test). The graver the error, the less evidence is asked for.
_ACCURACY_DEVIATIONS, _URGENT_DEVIATIONS, _UNFLAGGED_DEVIATIONS = 2.33, 2.0, 1.65


@dataclass(frozen=True)
class Comparison:
    """Both models' attempts at the same calls, in the same order. `name` is for one such call.

    `allowance` is the share of calls that may be lost, where the choice of calls favours the current model.
    """

    name: str
    current: Sequence[Attempt]
    candidate: Sequence[Attempt]
    allowance: float = 0.0

    def shortfall(self, book: CodeBook) -> str | None:
        """A sentence on how the candidate is worse beyond chance, or None if it is not."""
        count = len(self.current)
        urgent = sum(book.is_urgent(one.code, one.priority) for one in self.current)
        start = f"On {counted(count, self.name)} the candidate"
        if lost := self._loss(lambda one: one.misses_urgent(book), urgent, _URGENT_DEVIATIONS):
            return f"{start} misses {counted(lost[1], 'urgent call')} and the current model {lost[0]:,}."
        if lost := self._loss(
            lambda one: one.misses_urgent(book) and not one.needs_review, urgent, _UNFLAGGED_DEVIATIONS
        ):
            return (
                f"{start} misses {counted(lost[1], 'urgent call')} with no flag for review, "
                f"and the current model {lost[0]:,}."
            )
        if lost := self._loss(lambda one: not one.right, count, _ACCURACY_DEVIATIONS):
            before, after = (1 - wrong / count for wrong in lost)
            return f"{start} is right for {after:.1%} and the current model for {before:.1%}."
        return None

    def _loss(
        self, fails: Callable[[Attempt], bool], among: int, deviations: float
    ) -> tuple[int, int] | None:
        """The current model's and the candidate's failures, if the candidate has too many more."""
        before, after = list(map(fails, self.current)), list(map(fails, self.candidate))
        changed = sum(one != other for one, other in zip(before, after, strict=True))
        limit = max(deviations * math.sqrt(changed), self.allowance * among)
        return (sum(before), sum(after)) if sum(after) - sum(before) > limit else None
