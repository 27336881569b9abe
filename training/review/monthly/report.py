"""The monthly report, in a supervisor's words: what stands out, what needs doing, and then the tables."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import dropwhile

from callcode.training.agencies import find_profile
from callcode.training.review.monthly import drift
from callcode.training.review.monthly.counts import Tally, YearCounts
from callcode.training.review.monthly.figures import TARGET, Figure, as_percent
from callcode.training.review.monthly.sections import (
    Section,
    acceptance_words,
    pooled_period,
    rate_kinds,
    reviewed_words,
    sections,
    titled,
)
from callcode.training.review.months import AgencyCalendar, parse_month
from callcode.training.review.rates import FEWEST_FOR_A_RATE, SampleRate
from callcode.training.store.store import Store
from callcode.training.wording import counted

MONTHS_SHOWN = 12
_SHIFTS_NAMED = 5
_UNSAMPLED_SHARE = 0.1


@dataclass(frozen=True)
class Headline:
    label: str
    figure: str
    note: str


@dataclass(frozen=True)
class MonthlyReport:
    """`months` are those that could be asked for, newest first. `figures` hold the numbers of the rest."""

    agency: str
    month: str
    months: list[str]
    title: str
    subtitle: str
    headlines: list[Headline]
    warnings: list[str]
    sections: list[Section]
    notes: list[str]
    figures: list[Figure]


def monthly_report(agency: str, store: Store, month: str | None = None) -> MonthlyReport:
    """The report on a month, by default the latest with a call, and on up to eleven before it."""
    profile = find_profile(agency)
    calendar = AgencyCalendar(agency, store, profile)
    available, today = calendar.months(), calendar.today
    wanted = available[-1] if month is None else parse_month(month)
    calls = calendar.calls(wanted.after(1 - MONTHS_SHOWN), wanted)
    year = YearCounts(dict(dropwhile(lambda one: not one[1] and one[0] != wanted, calls.items())), profile)

    parts = list(sections(year)) if any(calls.values()) else []
    drift_warnings, drift_notes, drift_figures = _drift(year)
    warnings = [*_review_warnings(year), *drift_warnings]
    figures = [figure for _, own in parts for figure in own] + drift_figures
    figures += [Figure("warning", str(wanted), "", "warning", note=warning) for warning in warnings]
    unfinished = " The month is not over." if wanted == (today.year, today.month) else ""
    return MonthlyReport(
        agency=agency,
        month=str(wanted),
        months=[str(one) for one in sorted({*available, wanted}, reverse=True)],
        title=f"QA report for {wanted.name}",
        subtitle=f"{profile.title if profile else agency}. Made on {today.day} {today:%B %Y}.{unfinished}",
        headlines=list(_headlines(year)),
        warnings=warnings,
        sections=[section for section, _ in parts],
        notes=[*drift_notes, *_notes(year)] if parts else [],
        figures=figures,
    )


def _headlines(year: YearCounts) -> Iterator[Headline]:
    tally = year.current
    if not tally.calls:
        return
    yield Headline("Calls", f"{tally.calls:,}", "Stored for this month, without test calls.")
    of_calls = (
        f"{tally.reviewed:,} of {counted(tally.calls, 'call')}, {tally.sample_reviewed:,} of them at random."
    )
    if tally.volume_known:
        target = f"{'Short of' if tally.short_of_target else 'Meets'} the {TARGET}."
        yield Headline("Reviewed", reviewed_words(tally), f"{of_calls} {target}")
    else:
        yield Headline("Reviewed", f"{tally.reviewed:,}", f"{tally.sample_reviewed:,} of them at random.")
    found = f"Among {counted(tally.reviewed, 'reviewed call')}. A count, not a rate."
    if tally.too_low:
        found += f" Under-prioritised: {tally.too_low:,}."
    yield Headline("Miscodes found", f"{tally.miscoded:,}", found)
    for name, rate_of in rate_kinds(year).items():
        yield _rate_headline(name, rate_of(tally), rate_of(year.pooled), year)
    if tally.suggested:
        counts = f"{tally.accepted:,} of {counted(tally.suggested, 'call')} with a suggestion."
        yield Headline("Suggestions accepted", acceptance_words(tally).capitalize(), counts)


def _rate_headline(name: str, rate: SampleRate, pooled: SampleRate, year: YearCounts) -> Headline:
    counts = f"{rate.found:,} of {counted(rate.reviewed, 'call')} drawn at random"
    if rate.stated:
        return Headline(name, rate.figure.capitalize(), f"{counts}. 95% interval {rate.span}.")
    if rate.finished:
        why = f"{counts}; a rate needs {FEWEST_FOR_A_RATE}."
    else:
        why = "The random sample is unfinished." if rate.drawn else "No random sample has been drawn."
    if pooled.stated:
        why += f" For {pooled_period(year)}: {pooled.figure} (95% interval {pooled.span})."
    return Headline(name, "Not known", why)


def _review_warnings(year: YearCounts) -> Iterator[str]:
    tally, month = year.current, year.month.name
    if not tally.calls:
        yield f"No call of {month} is stored. Record calls at the desk, or upload the month's export."
        return
    if not tally.volume_known:
        yield (
            f"Most of the stored calls of {month} came from a filled-in review file, so the share reviewed "
            "is not known. Upload the month's whole export in the Reviewer view."
        )
    elif tally.short_of_target:
        short = counted(tally.short_of_target, "more call needs", "more calls need")
        yield f"{short} a verdict to meet the {TARGET}."
    if not tally.drawn:
        yield f"No random sample of {month} has been drawn. Review the month's calls in the Reviewer view."
    elif waiting := tally.drawn - tally.sample_reviewed:
        yield (
            f"Of the random sample, {counted(waiting, 'call has', 'calls have')} no verdict. In the "
            "Reviewer view, choose the finding “Random sample”."
        )
    calls = year.calls[year.month]
    last_draw = max((call.sampled_at for call in calls if call.sampled_at), default=None)
    later = sum(call.stored_at > last_draw for call in calls) if last_draw else 0
    if later > _UNSAMPLED_SHARE * tally.calls:
        yield (
            f"The rates leave out {counted(later, 'call')} stored after the random sample was drawn. Review "
            "the month's calls again in the Reviewer view."
        )


def _drift(year: YearCounts) -> tuple[list[str], list[str], list[Figure]]:
    """The warnings, the notes on what was checked, and the figures of what moved."""
    earlier = list(year.months)[:-1][-drift.MONTHS_COMPARED :]
    before = sum((year.months[month] for month in earlier), Tally())
    period = (
        "the month before"
        if len(earlier) == 1
        else f"the {len(earlier) or drift.MONTHS_COMPARED} months before"
    )
    acceptance = drift.acceptance_drift(
        (before.accepted, before.suggested), (year.current.accepted, year.current.suggested)
    )
    mix = drift.mix_drift(year.code_counts(earlier), year.code_counts([year.month]))
    warnings, notes = [_acceptance_warning(shift, period) for shift in acceptance or ()], []
    if mix:
        moves = [f"{titled(year, one.subject)} from {one.before:.1%} to {one.after:.1%}" for one in mix]
        more = f"; and {len(moves) - _SHIFTS_NAMED:,} more" if len(moves) > _SHIFTS_NAMED else ""
        warnings.append(
            f"The mix of calls has changed since {period}: {'; '.join(moves[:_SHIFTS_NAMED])}{more}. "
            "If the season or a new policy does not explain it, review calls with these codes."
        )
    for subject, shifts in (("Acceptance of suggestions", acceptance), ("The mix of calls", mix)):
        if shifts is None:
            needed = f"{FEWEST_FOR_A_RATE} calls in this month and in {period}"
            notes.append(f"{subject} was not checked for drift: that needs {needed}.")
        elif not shifts:
            notes.append(f"{subject} shows no clear change from {period}.")
    figures = [
        Figure("drift", when, shift.subject, "share of calls", count, total, as_percent(count / total))
        for shift in (*(acceptance or ()), *(mix or ()))
        for when, count, total in (
            (f"{earlier[0]} to {earlier[-1]}", shift.earlier, shift.earlier_total),
            (str(year.month), shift.calls, shift.total),
        )
    ]
    return warnings, notes, figures


def _acceptance_warning(shift: drift.Shift, period: str) -> str:
    change = f"to {shift.after:.1%}, from {shift.before:.1%} in {period}"
    if shift.after < shift.before:
        return (
            f"Acceptance of suggestions fell {change}. Ask call takers what has changed and see who was "
            "right, below. Then retrain or roll back."
        )
    return (
        f"Acceptance of suggestions rose {change}. If the model did not change, check that call takers "
        "still read a suggestion before they take it."
    )


def _notes(year: YearCounts) -> Iterator[str]:
    calls = year.calls[year.month]
    yield "A call belongs to the month it came in, whenever it was reviewed."
    yield "Rows with the same narrative, time and code, as when there is one for each unit, count once."
    if undated := sum(not call.received_at and call.source != "live" for call in calls):
        yield f"Counted in the month of upload, for want of a date: {counted(undated, 'call')}."
    if closed := sum(bool(call.final and not call.verdict) for call in calls):
        yield (
            "Given a final code outside a review queue, as at closing, and so not counted as reviewed: "
            f"{counted(closed, 'call')}."
        )
    if not year.book.levels:
        yield "These calls have no priorities, so none can be counted as under-prioritised."
