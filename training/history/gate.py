"""Decide which new corrections to learn, and whether the model that learns them may replace the current."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from callcode.model.engine import Engine
from callcode.model.scoring.history import HistoryModel
from callcode.model.scoring.slots import Indices
from callcode.training.evaluation.figures import Attempt, Figures, attempt, attempt_all, figures
from callcode.training.history.calls import unseen_reference_calls
from callcode.training.history.comparison import Comparison
from callcode.training.history.fit import FEWEST_CALLS
from callcode.training.history.plausibility import Screening, code_fit, screen
from callcode.training.history.trainer import Trainer
from callcode.training.progress import Progress, part
from callcode.training.wording import counted

_MOST_COMPARED, _MOST_SCREENED = 1500, 10_000
# With fewer settled calls than this, the starter corpus stands in for them.
_ENOUGH_SETTLED, _REFERENCE_CALLS = 200, 1200
# The starter is right on reference calls by definition, and people often confirm the model's own suggestion.
_REFERENCE_ALLOWANCE, _CORRECTION_ALLOWANCE = 0.04, 0.15
# The candidate is tuned and tested again if more than this share of the calls is set aside.
_REPEAT_FROM = 0.02
_FEWEST_LEFT, _LEAST_SHARE_LEFT = 3, 0.2

Mask = NDArray[np.bool_]


@dataclass(frozen=True)
class Changes:
    """A flag for each example.

    `seen`: the serving model was fitted on its narrative. `new`: it was corrected since that model was made.
    `trusted`: its correction was set aside before, and then confirmed.
    """

    seen: Mask
    new: Mask
    trusted: Mask


@dataclass(frozen=True)
class GateResult:
    """`set_aside` gives a reason by row. The candidate is `history`, fitted on `rows`, if one was made."""

    promoted: bool
    why: str
    set_aside: Mapping[int, str]
    rows: Indices
    history: HistoryModel | None = None
    current: Figures | None = None
    candidate: Figures | None = None


@dataclass
class _HeldOut:
    """By row, what a model not fitted on it suggested, and its probability of each newly given code."""

    attempts: dict[int, Attempt] = field(default_factory=dict)
    chances: dict[int, dict[str, float]] = field(default_factory=dict)


class Gate:
    """Judges the model that `trainer` fits on `rows` against `serving`.

    Calls that `serving` has never seen are put to it directly. It has memorised the others, so for those
    `incumbent` fits it again without them. By default that is `trainer`, given only the calls it had.
    """

    def __init__(
        self,
        serving: Engine,
        trainer: Trainer,
        rows: Indices,
        changes: Changes,
        incumbent: Trainer | None = None,
    ) -> None:
        self._serving, self._trainer, self._incumbent = serving, trainer, incumbent or trainer
        self._rows, self._changes, self._calls = rows, changes, trainer.calls
        # What only the officer could know says little about which model reads a narrative better.
        telling = rows[self._calls.weights[rows] >= 1]
        settled = telling[~changes.new[telling]]
        self._settled = settled[-min(_MOST_COMPARED, max(_ENOUGH_SETTLED, len(settled) // 2)) :]
        self._corrected = telling[changes.new[telling]][-_MOST_SCREENED:]
        self._screened = self._corrected[~changes.trusted[self._corrected]]
        self._tested = np.concatenate([self._settled, self._corrected])

    def judge(self, advance: Progress) -> GateResult:
        held_out = self._held_out(self._trainer, self._rows, self._rows, part(advance, 0, 0.3))
        current = self._current_attempts(part(advance, 0.3, 0.55))
        screening = self._screen(held_out, current)
        set_aside = {int(self._screened[at]): why for at, why in sorted(screening.doubted.items())}
        rows = self._rows[~np.isin(self._rows, list(set_aside))]
        if objection := self._too_little_left(screening, rows):
            return GateResult(False, objection, set_aside, rows)
        trainer = self._trainer
        if len(set_aside) > _REPEAT_FROM * len(self._rows):
            trainer = trainer.retuned(rows, part(advance, 0.55, 0.7))
            held_out = self._held_out(trainer, rows, rows, part(advance, 0.7, 0.9))
        history = trainer.fit(rows)
        advance(1)
        candidate = trainer.engine(history)
        book, compared = candidate.agency.book, sorted(current.keys() - set_aside.keys())
        # An update has memorised its base model's calls, so those would flatter the figures.
        fair = [row for row in compared if not (trainer.base and self._changes.seen[row])] or compared
        before, after = (figures([side[row] for row in fair], book) for side in (current, held_out.attempts))
        comparisons = self._comparisons(compared, current, held_out.attempts, candidate)
        objections = [found for comparison in comparisons if (found := comparison.shortfall(book))]
        why = " ".join([*objections, self._tested_on(fair), _summary(before, after, not objections)])
        return GateResult(not objections, why, set_aside, rows, history, before, after)

    def _tested_on(self, rows: list[int]) -> str:
        """Which calls the figures are from, and whether the models had learned them."""
        new = int(self._changes.new[rows].sum())
        kinds = {f"{new:,} newly corrected": new, f"{len(rows) - new:,} already settled": len(rows) - new}
        which = " and ".join(filter(kinds.get, kinds))
        start = f"Both models were tried on the same {counted(len(rows), 'call')} ({which})"
        if not self._trainer.base:
            return f"{start}, each held out from their training."
        if self._changes.seen[rows].any():
            return f"{start}. The current model was trained on those, which flatters both."
        return (
            f"{start}, each held out from their training. Purged calls cannot be tested, so these figures do "
            "not compare with those of earlier training."
        )

    def _held_out(self, trainer: Trainer, rows: Indices, among: Indices, advance: Progress) -> _HeldOut:
        """Cross-validate on `rows`, testing those of the settled and corrected calls that are in `among`."""
        tested = [some[np.isin(some, among)] for some in (self._settled, self._corrected)]
        found, wanted = _HeldOut(), {self._calls.examples[row].code for row in self._screened}
        for row, engine, scored in trainer.cross_validate(rows, tested, advance):
            found.attempts[row] = attempt(self._calls.examples[row], engine.decide(scored))
            position = engine.scorer.table.position
            found.chances[row] = {
                code: scored.codes.item(position[code]) for code in wanted & position.keys()
            }
        return found

    def _current_attempts(self, advance: Progress) -> dict[int, Attempt]:
        seen, new, tested = self._changes.seen, self._changes.new, self._tested
        unseen = tested[~seen[tested]].tolist()
        found = dict(
            zip(
                unseen, attempt_all(self._serving, [self._calls.examples[row] for row in unseen]), strict=True
            )
        )
        own = self._rows[seen[self._rows] & ~new[self._rows]]
        if seen[tested].any() and (self._incumbent.base or len(own) >= FEWEST_CALLS):
            # The same rows give the same folds, so that only the new calls make the two models differ.
            refitted = self._held_out(self._incumbent, own, self._rows, advance).attempts
            return refitted | found
        return found

    def _screen(self, held_out: _HeldOut, current: Mapping[int, Attempt]) -> Screening:
        calls, screened = self._calls, self._screened.tolist()
        if not screened:
            return Screening({}, False)
        outside = np.concatenate([np.setdiff1d(self._rows, screened), calls.anchors])
        fits = code_fit(
            [calls.examples[row].code for row in screened],
            [held_out.chances[row] for row in screened],
            [held_out.chances[row] for row in self._settled.tolist()],
            Counter(calls.labels[target] for target in calls.targets[outside]),
        )
        # A model that is being updated remembers the codes that its own calls were first given.
        memorised = self._changes.seen & bool(self._trainer.base)
        earlier = {
            at: current[row] for at, row in enumerate(screened) if row in current and not memorised[row]
        }
        return screen(fits, calls.groups[screened], earlier, self._serving.agency.book)

    def _too_little_left(self, screening: Screening, rows: Indices) -> str | None:
        """Why no candidate is worth fitting on `rows`, those that are left after screening."""
        changes, count = self._changes, len(self._screened)
        if len(rows) < FEWEST_CALLS and not self._trainer.base:
            return "Too few plausible calls are left to learn from."
        vouched_for = ~np.isin(rows, self._screened) & (self._calls.weights[rows] >= 1)
        if count < FEWEST_CALLS or (vouched_for & (changes.new | ~changes.seen)[rows]).sum() >= count:
            return None
        if screening.like_chance:
            return (
                f"The codes of the {count:,} new corrections fit their narratives little better than chance."
            )
        if count - len(screening.doubted) < max(_FEWEST_LEFT, _LEAST_SHARE_LEFT * count):
            return f"Most of the {count:,} new corrections are implausible."
        return None

    def _comparisons(
        self,
        rows: list[int],
        current: Mapping[int, Attempt],
        held_out: Mapping[int, Attempt],
        candidate: Engine,
    ) -> list[Comparison]:
        new, seen = self._changes.new, self._changes.seen
        kinds = (
            ("unseen call", ~new & ~seen, 0.0),
            ("already settled call", ~new & seen, 0.0),
            ("newly corrected call", new, _CORRECTION_ALLOWANCE),
        )
        comparisons = []
        for name, chosen, allowance in kinds:
            before, after = ([side[row] for row in rows if chosen[row]] for side in (current, held_out))
            comparisons.append(Comparison(name, before, after, allowance))
        if (profile := candidate.agency.profile) and len(self._settled) < _ENOUGH_SETTLED:
            calls = unseen_reference_calls(candidate.starter, profile, _REFERENCE_CALLS)
            tried = zip(calls, attempt_all(self._serving, calls), strict=True)
            clear = [(call, one) for call, one in tried if not one.needs_review]
            before, after = [one for _, one in clear], attempt_all(candidate, [call for call, _ in clear])
            comparisons.append(Comparison("reference narrative", before, after, _REFERENCE_ALLOWANCE))
        return comparisons


def _summary(before: Figures, after: Figures, promoted: bool) -> str:
    count = after["calls"]
    right = [f"{round(side['top1'] * count):,} ({side['top1']:.1%})" for side in (after, before)]
    why = f"The candidate got {right[0]} right and the current model {right[1]}"
    if after["urgent"]:
        why += f"; of {counted(after['urgent'], 'urgent call')} they missed "
        why += f"{after['urgent_missed']:,} and {before['urgent_missed']:,}"
    behind = after["top1"] < before["top1"] or after["urgent_missed"] > before["urgent_missed"]
    return f"{why}.{' Where it trails, that is within chance.' if behind and promoted else ''}"
