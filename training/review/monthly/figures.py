"""The report's numbers, one to a row, for a spreadsheet or a program."""

from collections.abc import Iterator
from dataclasses import dataclass

from callcode.training.review.monthly.counts import Tally
from callcode.training.review.rates import FEWEST_FOR_A_RATE, SampleRate, interval
from callcode.training.review.sample import DEFAULT_PERCENT

TARGET = f"default target of {DEFAULT_PERCENT:g}%"


@dataclass(frozen=True)
class Figure:
    """`count` of `out_of` calls. `percent` and its 95% interval are null where the counts cannot carry one.

    `period` is a month, or two with "to" between. `subject` is a call taker or a code, or else empty.
    """

    section: str
    period: str
    subject: str
    measure: str
    count: int | None = None
    out_of: int | None = None
    percent: float | None = None
    low_percent: float | None = None
    high_percent: float | None = None
    note: str = ""


def as_percent(share: float) -> float:
    return round(100 * share, 2)


def standing(tally: Tally) -> str:
    """How the reviews stand against the default target."""
    if not tally.volume_known:
        return "unknown" if tally.calls else "no calls"
    return f"{tally.short_of_target:,} short" if tally.short_of_target else "met"


def count_figures(place: tuple[str, str, str], tally: Tally, priorities: bool) -> Iterator[Figure]:
    """`place` is the section, the period and the subject. `priorities` is whether the agency has any."""
    yield Figure(*place, "calls", tally.calls)
    share = as_percent(tally.reviewed / tally.calls) if tally.volume_known else None
    against = "" if place[2] else f"{TARGET}: {standing(tally)}"
    yield Figure(*place, "reviewed", tally.reviewed, tally.calls, share, note=against)
    yield Figure(*place, "random sample reviewed", tally.sample_reviewed, tally.drawn)
    no_rate = "a count: suspect calls are picked for review"
    yield Figure(*place, "miscodes found", tally.miscoded, note=no_rate)
    if priorities:
        yield Figure(*place, "under-prioritised found", tally.too_low, note=no_rate)
    counts = (tally.accepted, tally.suggested)
    if tally.suggested >= FEWEST_FOR_A_RATE:
        low, high = map(as_percent, interval(*counts))
        yield Figure(*place, "suggestions accepted", *counts, as_percent(counts[0] / counts[1]), low, high)
    elif tally.suggested:
        yield Figure(*place, "suggestions accepted", *counts, note="too few")


def rate_figure(place: tuple[str, str, str], measure: str, rate: SampleRate, note: str = "") -> Figure:
    if not rate.stated:
        return Figure(*place, measure, rate.found, rate.reviewed, note=rate.figure)
    share, low, high = map(as_percent, (rate.share, *rate.interval))
    return Figure(*place, measure, rate.found, rate.reviewed, share, low, high, note)
