"""How suggestions compare with the codes that calls really had."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple, TypedDict

import numpy as np

from callcode.model.engine import MAX_NARRATIVE, Engine
from callcode.model.suggestion import Suggestion
from callcode.rules.profiles.profile import CodeBook
from callcode.training.history.calls import Labelled

_BINS = 10
_CUTOFFS = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95)
_CONFUSIONS = 15


class Figures(TypedDict):
    """Shares from 0 to 1, but for the counts `urgent_missed`, `urgent` and `calls`."""

    top1: float
    top3: float
    calibration_error: float
    urgent_missed: int
    urgent: int
    calls: int


class Attempt(NamedTuple):
    """One call's own code and priority, and the codes suggested for it, best first."""

    code: str
    priority: str | None
    ranked: Sequence[str | None]
    suggested_priority: str | None
    confidence: float
    needs_review: bool = False

    @property
    def right(self) -> bool:
        return self.ranked[0] == self.code

    def misses_urgent(self, book: CodeBook) -> bool:
        return book.is_urgent(self.code, self.priority) and not book.is_urgent(
            self.ranked[0], self.suggested_priority
        )


def attempt(call: Labelled, suggestion: Suggestion) -> Attempt:
    ranked = [suggestion.code, *(other["code"] for other in suggestion.alternatives[:2])]
    return Attempt(
        call.code, call.priority, ranked, suggestion.priority, suggestion.confidence, suggestion.needs_review
    )


def attempt_all(engine: Engine, calls: Iterable[Labelled]) -> list[Attempt]:
    return [attempt(call, engine.suggest(call.narrative[:MAX_NARRATIVE], call.received_at)) for call in calls]


def share(count: float, total: float) -> float:
    return round(count / total, 4) if total else 0.0


def figures(attempts: Sequence[Attempt], book: CodeBook) -> Figures:
    return Figures(
        top1=share(sum(one.right for one in attempts), len(attempts)),
        top3=share(sum(one.code in one.ranked for one in attempts), len(attempts)),
        calibration_error=calibration_error(attempts),
        urgent_missed=sum(one.misses_urgent(book) for one in attempts),
        urgent=sum(book.is_urgent(one.code, one.priority) for one in attempts),
        calls=len(attempts),
    )


def calibration_bins(attempts: Sequence[Attempt]) -> list[dict[str, Any]]:
    """Calls, mean confidence and accuracy in ten equal ranges of confidence. Empty ranges are left out."""
    confidences = np.array([one.confidence for one in attempts])
    bins = np.minimum(confidences * _BINS, _BINS - 1).astype(int)
    totals = (np.bincount(bins, weights) for weights in (None, confidences, [one.right for one in attempts]))
    return [
        {"calls": int(calls), "confidence": share(confidence, calls), "accuracy": share(right, calls)}
        for calls, confidence, right in zip(*(total.tolist() for total in totals), strict=True)
        if calls
    ]


def calibration_error(attempts: Sequence[Attempt]) -> float:
    gaps = (one["calls"] * abs(one["confidence"] - one["accuracy"]) for one in calibration_bins(attempts))
    return share(sum(gaps), len(attempts))


def coverage(attempts: Sequence[Attempt]) -> list[dict[str, Any]]:
    """For each cutoff, the share of calls at or above that confidence, and how many of those are right."""
    kept = {cutoff: [one.right for one in attempts if one.confidence >= cutoff] for cutoff in _CUTOFFS}
    return [
        {
            "cutoff": cutoff,
            "coverage": share(len(some), len(attempts)),
            "accuracy": share(sum(some), len(some)),
        }
        for cutoff, some in kept.items()
        if some
    ]


def by_code(attempts: Sequence[Attempt]) -> list[dict[str, Any]]:
    """Support, precision, recall and F1 for each code that the calls had, commonest first."""
    if not attempts:
        return []
    # Imported here because the server loads this module and never needs scikit-learn.
    from sklearn.metrics import precision_recall_fscore_support

    truth, guesses = [one.code for one in attempts], [one.ranked[0] or "" for one in attempts]
    codes, suggested = [code for code, _ in Counter(truth).most_common()], Counter(guesses)
    scores = precision_recall_fscore_support(truth, guesses, labels=codes, zero_division=0)
    return [
        {
            "code": code,
            "support": int(support),
            "suggested": suggested[code],
            "precision": round(precision, 4),
            "recall": round(recall, 4),
            "f1": round(f1, 4),
        }
        for code, precision, recall, f1, support in zip(codes, *(row.tolist() for row in scores), strict=True)
    ]


def macro_f1(attempts: Sequence[Attempt]) -> float:
    """The mean F1 of the codes that the calls had."""
    scores = [entry["f1"] for entry in by_code(attempts)]
    return share(sum(scores), len(scores))


def confusions(attempts: Sequence[Attempt]) -> list[dict[str, Any]]:
    pairs = Counter((one.code, one.ranked[0]) for one in attempts if not one.right)
    return [
        {"code": code, "suggested": suggested, "calls": calls}
        for (code, suggested), calls in pairs.most_common(_CONFUSIONS)
    ]
