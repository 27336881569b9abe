"""The random sample, and the miscode rate that its verdicts give."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from callcode.training.exports.records import Call
from callcode.training.store.call_rows import digest
from callcode.training.store.correction_writes import REASONS, Reason, likely_reason
from callcode.training.store.reviews import SampleCounts


@dataclass(frozen=True)
class MiscodeRate:
    """`low` and `high` bound a 95% Wilson interval."""

    reviewed: int
    miscoded: int
    rate: float
    low: float
    high: float

    def __str__(self) -> str:
        return (
            f"Miscode rate {self.rate:.1%} (95% interval {self.low:.1%} to {self.high:.1%}): "
            f"{self.miscoded:,} of {self.reviewed:,} reviewed sample calls."
        )


def miscode_rate(counts: SampleCounts) -> MiscodeRate | None:
    """None until a sampled call has a verdict."""
    if not counts.reviewed:
        return None
    from scipy.stats import binomtest

    low, high = map(float, binomtest(counts.miscoded, counts.reviewed).proportion_ci(method="wilson"))
    return MiscodeRate(counts.reviewed, counts.miscoded, counts.miscoded / counts.reviewed, low, high)


def draw(calls: Sequence[Call], percent: float, seed: int) -> list[int]:
    """Positions of the sampled calls. They depend on the ids and the seed, not on the file's order."""
    shuffled = sorted(range(len(calls)), key=lambda at: digest(seed, calls[at].id))
    return shuffled[: math.ceil(round(len(calls) * percent / 100, 6))]


def was_sampled(call: Call) -> bool:
    return "sample" in (call.selected_by or "").casefold()


def stated_verdict(call: Call) -> Reason | None:
    """What a reviewer wrote over the finding in the reason column, such as "changed on scene"."""
    stated = "_".join((call.reason or "").casefold().strip(" .").split())
    return next((reason for reason in REASONS if reason == stated), None)


def returned_counts(calls: Sequence[Call]) -> SampleCounts:
    """The verdicts on sampled calls in a review file that was filled in."""
    verdicts = []
    for call in filter(was_sampled, calls):
        if call.final_code:
            likely = likely_reason(call.code, call.final_code, call.disposition)
            verdicts.append(likely if likely == "confirmed" else stated_verdict(call) or likely)
    return SampleCounts(len(verdicts), verdicts.count("miscoded"))
