"""The random sample, and the miscode rate that its verdicts give."""

import math
from collections.abc import Sequence

from callcode.training.exports.records import Call
from callcode.training.review.rates import SampleRate
from callcode.training.store.call_rows import digest
from callcode.training.store.correction_writes import REASONS, Reason, likely_reason
from callcode.training.store.qa_records import FinalCode

# The size of the random sample unless another is chosen, and the monthly report's target for reviews.
DEFAULT_PERCENT = 2.0


def sample_size(calls: int, percent: float) -> int:
    return math.ceil(round(calls * percent / 100, 6))


def lot(call_id: str, seed: int) -> str:
    """A call's random place in the draw. The lowest are drawn."""
    return digest(seed, call_id)


def draw(ids: Sequence[str], percent: float, seed: int) -> list[int]:
    """Positions of the sampled ids. They depend on the ids and the seed, not on their order."""
    return sorted(range(len(ids)), key=lambda at: lot(ids[at], seed))[: sample_size(len(ids), percent)]


def was_sampled(call: Call) -> bool:
    return "sample" in (call.selected_by or "").casefold()


def stated_verdict(call: Call) -> Reason | None:
    """What a reviewer wrote over the finding in the reason column, such as "changed on scene"."""
    stated = "_".join((call.reason or "").casefold().strip(" .").split())
    return next((reason for reason in REASONS if reason == stated), None)


def written_verdict(call: Call) -> FinalCode | None:
    """The verdict in a row of a review file that was filled in. An export's own final code is none."""
    if not call.selected_by or not call.final_code:
        return None
    likely = likely_reason(call.code, call.final_code, call.disposition)
    reason = likely if likely == "confirmed" else stated_verdict(call) or likely
    return FinalCode(call.final_code, reason, True, call.reviewer)


def miscode_rate(sampled: Sequence[FinalCode | None]) -> SampleRate:
    """From each sampled call's final code, if it has one. Only a reviewer's counts."""
    verdicts = [final for final in sampled if final and final.reviewed]
    return SampleRate(sum(verdict.miscoded for verdict in verdicts), len(verdicts), len(sampled))
