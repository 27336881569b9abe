"""The report's sections. Each is a table, with plots of the same numbers where they help."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field

from callcode.training.review.monthly import plots
from callcode.training.review.monthly.counts import UNNAMED, Tally, YearCounts, call_taker_name, differences
from callcode.training.review.monthly.figures import TARGET, Figure, count_figures, rate_figure, standing
from callcode.training.review.monthly.plots import Estimate, Plot
from callcode.training.review.rates import FEWEST_FOR_A_RATE, FINISHED_PERCENT, SampleRate, interval
from callcode.training.review.sample import DEFAULT_PERCENT
from callcode.training.store.qa_records import QaRecord
from callcode.training.wording import counted

_CONFUSIONS_SHOWN, _COMMENTS_SHOWN = 10, 200
_COMPARED = {1: "higher", 0: "no clear difference", -1: "lower"}
_OUTCOMES = (
    "The call taker was right",
    "The suggestion was right",
    "Neither was right",
    "It changed on scene",
)


@dataclass(frozen=True)
class Section:
    """The first `text_columns` of the table hold words, and the rest numbers. It may have no rows."""

    title: str
    text: str
    headers: list[str] = field(default_factory=list)
    rows: list[list[str]] = field(default_factory=list)
    text_columns: int = 1
    plots: list[Plot] = field(default_factory=list)


Part = tuple[Section, list[Figure]]


def rate_kinds(year: YearCounts) -> dict[str, Callable[[Tally], SampleRate]]:
    """The rates that the agency has, by name."""
    kinds: dict[str, Callable[[Tally], SampleRate]] = {"Miscode rate": lambda tally: tally.miscode_rate}
    if year.book.levels:
        kinds["Under-prioritised rate"] = lambda tally: tally.too_low_rate
    return kinds


def pooled_period(year: YearCounts) -> str:
    """The months that the longer rates are of, in words."""
    first, *later = year.pooled_months
    if not later:
        return first.name
    every = year.pooled_months == first.through(later[-1])
    return f"{'' if every else f'{len(year.pooled_months)} months from '}{first.name} to {later[-1].name}"


def titled(year: YearCounts, code: str) -> str:
    entry = year.book.find(code)
    return f"{code} {entry.title}" if entry and entry.title != entry.code else code


def reviewed_words(tally: Tally) -> str:
    """The share reviewed. One just short of the target, or of every call, is not rounded up to it."""
    share = 100 * tally.reviewed / tally.calls
    for mark in (DEFAULT_PERCENT, 100):
        if share < mark:
            share = min(share, mark - 0.1)
    return f"{share:.1f}%"


def acceptance_words(tally: Tally) -> str:
    if tally.suggested >= FEWEST_FOR_A_RATE:
        return f"{tally.accepted / tally.suggested:.1%}"
    return "too few" if tally.suggested else "–"


def _of(count: int, total: int) -> str:
    return f"{count:,} of {total:,}" if total else "–"


def _rate_cells(rate: SampleRate) -> list[str]:
    if not rate.stated:
        return [f"{rate.found:,}" if rate.reviewed else "–", rate.figure]
    return [f"{rate.found:,}", f"{rate.share:.1%} ({rate.span})" if rate.found else rate.figure]


def _rate_headers(year: YearCounts) -> list[str]:
    pairs = [["Miscoded", "Rate (95% interval)"], ["Under-prioritised", "Rate (95% interval)"]]
    return [header for pair in pairs[: len(rate_kinds(year))] for header in pair]


def _estimate(rate: SampleRate) -> Estimate | None:
    return Estimate(rate.share, *rate.interval) if rate.stated else None


def _drawn(found: Iterable[Plot | None]) -> list[Plot]:
    return [plot for plot in found if plot]


def _pooled_place(year: YearCounts) -> str:
    return f"{year.pooled_months[0]} to {year.pooled_months[-1]}"


def _coverage(year: YearCounts) -> Part:
    rows, shares = [], {}
    figures: list[Figure] = []
    for month, tally in year.months.items():
        known = tally.volume_known
        shares[month] = (tally.reviewed / tally.calls, tally.sample_reviewed / tally.calls) if known else None
        share = reviewed_words(tally) if known else "–"
        counts = (f"{tally.calls:,}", f"{tally.reviewed:,}", share, standing(tally))
        rows.append([month.name, *counts, _of(tally.sample_reviewed, tally.drawn), f"{tally.miscoded:,}"])
        figures += count_figures(("month", str(month), ""), tally, bool(year.book.levels))
    text = (
        "A call is reviewed once a reviewer has given a verdict on it from a review queue. The solid part of "
        "a bar is the random sample, the open part the calls picked as suspect, and the dashed line the "
        f"{TARGET}. That is only the size of callcode's default sample: your agency's policy may ask for "
        "another share."
    )
    headers = ["Month", "Calls", "Reviewed", "Share", "Target", "Random sample reviewed", "Miscodes found"]
    plot = plots.bars_by_month("Share of calls reviewed", shares, DEFAULT_PERCENT / 100)
    return Section("Calls and reviews", text, headers, rows, 1, _drawn([plot])), figures


def _rates(year: YearCounts) -> Part:
    kinds = rate_kinds(year)
    periods = [(month.name, str(month), tally) for month, tally in year.months.items()]
    if len(year.pooled_months) > 1:
        periods.append(("All finished samples", _pooled_place(year), year.pooled))
    rows, figures = [], []
    for label, period, tally in periods:
        cells = [cell for rate_of in kinds.values() for cell in _rate_cells(rate_of(tally))]
        rows.append([label, _of(tally.sample_reviewed, tally.drawn), *cells])
        figures += [rate_figure(("rate", period, ""), name.lower(), of(tally)) for name, of in kinds.items()]
    text = (
        "Each rate is of the month's calls, estimated from those drawn at random and from no others. The "
        f"true rate is very likely within the interval. A month has a rate once {FEWEST_FOR_A_RATE} sampled "
        f"calls, and {FINISHED_PERCENT}% of those drawn, have a verdict; a plot marks other months ×."
    ) + " A call is under-prioritised if its reviewer gave it a more urgent code or priority." * (
        len(kinds) > 1
    )
    drawn = _drawn(
        plots.intervals_by_month(name, {month: _estimate(of(tally)) for month, tally in year.months.items()})
        for name, of in kinds.items()
    )
    headers = ["Month", "Random sample reviewed", *_rate_headers(year)]
    return Section("Rates by month", text, headers, rows, 1, drawn), figures


def _call_takers(year: YearCounts) -> Part:
    title, priorities = f"Call takers in {year.month.name}", bool(year.book.levels)
    if not year.call_takers:
        return Section(title, "No call of this month names its call taker."), []
    rows = []
    figures: list[Figure] = []
    for name, tally in year.call_takers.items():
        counts = (tally.calls, tally.reviewed, tally.miscoded, *[tally.too_low] * priorities)
        accepted = [_of(tally.accepted, tally.suggested)] * bool(year.current.suggested)
        rows.append([name, *(f"{count:,}" for count in counts), *accepted])
        figures += count_figures(("call taker", str(year.month), name), tally, priorities)
    headers = ["Call taker", "Calls", "Reviewed", "Miscodes found", *["Under-prioritised found"] * priorities]
    headers += ["Suggestions accepted"] * bool(year.current.suggested)
    text = (
        "Counts for coaching, in order of name. Suspect calls are picked for review, so these are not rates."
    )
    return Section(title, text, headers, rows), figures


def _call_taker_rates(year: YearCounts) -> Part:
    title, tallies, kinds = "Rates by call taker", year.pooled_call_takers, rate_kinds(year)
    if not tallies:
        return Section(title, "These need a finished random sample of calls that name their call taker."), []
    rows = {name: [name, f"{tally.sample_reviewed:,}"] for name, tally in tallies.items()}
    figures, drawn = [], []
    for measure, rate_of in kinds.items():
        rates = {name: rate_of(tally) for name, tally in tallies.items()}
        signs = differences(rates)
        for name, rate in rates.items():
            found, shown = _rate_cells(rate)
            sign = signs.get(name)
            rows[name] += [found, f"{shown}, {_COMPARED[sign]}" if sign else shown]
            note = "" if sign is None else f"against the others: {_COMPARED[sign]}"
            figures.append(
                rate_figure(("call taker", _pooled_place(year), name), measure.lower(), rate, note)
            )
        known = {name: one for name, rate in rates.items() if (one := _estimate(rate)) and name != UNNAMED}
        drawn.append(plots.intervals_by_name(measure, known, rate_of(year.pooled).share))
    text = (
        f"From the random samples of {pooled_period(year)}, in order of name. No one is given a rate on "
        f"fewer than {FEWEST_FOR_A_RATE} sampled calls. “Higher” or “lower” marks a difference from the "
        "others that chance is unlikely to explain; harder shifts still may."
    ) + " The dashed line is the agency's rate." * any(drawn)
    headers = ["Call taker", "Random sample reviewed", *_rate_headers(year)]
    return Section(title, text, headers, list(rows.values()), 1, _drawn(drawn)), figures


def _confusions(year: YearCounts) -> Part:
    title = f"Commonest confusions in {year.month.name}"
    pairs: dict[tuple[str, str], list[QaRecord]] = {}
    for call in year.calls[year.month]:
        if call.final and call.final.miscoded:
            pairs.setdefault((year.spelled(call.code), year.spelled(call.final.code)), []).append(call)
    if not pairs:
        return Section(title, "No miscode is recorded for this month."), []
    rows, figures = [], []
    for (entered, right), calls in sorted(pairs.items(), key=lambda pair: (-len(pair[1]), pair[0])):
        reviewed = sum(bool(call.verdict) for call in calls)
        rows.append(
            [titled(year, entered), titled(year, right), f"{reviewed:,}", f"{len(calls) - reviewed:,}"]
        )
        place = ("confusion", str(year.month), f"{entered} should be {right}")
        figures.append(Figure(*place, "miscodes found", reviewed))
        figures.append(Figure(*place, "recoded outside review", len(calls) - reviewed))
    text = "Calls that should have had another code, as found by a reviewer or when the call was closed."
    if len(rows) > _CONFUSIONS_SHOWN:
        text += f" These are the first {_CONFUSIONS_SHOWN} of {len(rows):,} pairs; the CSV has them all."
    headers = ["Entered", "Should have been", "Found in review", "Recoded outside review"]
    return Section(title, text, headers, rows[:_CONFUSIONS_SHOWN], 2), figures


def _acceptance(year: YearCounts) -> Part:
    title = "Suggestions accepted"
    if not any(tally.suggested for tally in year.months.values()):
        return Section(title, "No call was recorded with a suggestion. Calls from a file have none."), []
    rows, estimates = [], {}
    for month, tally in year.months.items():
        counts, enough = (tally.accepted, tally.suggested), tally.suggested >= FEWEST_FOR_A_RATE
        estimates[month] = Estimate(counts[0] / counts[1], *interval(*counts)) if enough else None
        span = " ({:.1%} to {:.1%})".format(*interval(*counts)) if enough else ""
        rows.append([month.name, _of(*counts), acceptance_words(tally) + span])
    text = (
        "Of all the calls recorded with a suggestion, those entered with the suggested code. Accepting a "
        "suggestion does not make it right."
    )
    drawn = _drawn([plots.intervals_by_month("Share of suggestions accepted", estimates)])
    return Section(title, text, ["Month", "Accepted", "Share (95% interval)"], rows, 1, drawn), []


def _outcome(year: YearCounts, call: QaRecord) -> str:
    assert call.final
    if call.final.reason == "changed_on_scene":
        return _OUTCOMES[3]
    if not call.final.miscoded:
        return _OUTCOMES[0]
    return _OUTCOMES[1 if year.spelled(call.final.code) == year.spelled(call.suggested_code) else 2]


def _overrides(year: YearCounts) -> Part:
    title = f"Who was right in {year.month.name}"
    suggested = [call for call in year.calls[year.month] if call.suggested_code]
    overridden = [call for call in suggested if not year.is_accepted(call)]
    checked = [call for call in overridden if call.final]
    counts = Counter((_outcome(year, call), bool(call.sampled and call.verdict)) for call in checked)
    accepted = [call.final for call in suggested if call.final and year.is_accepted(call)]
    wrong = sum(final.miscoded for final in accepted)
    text = (
        f"The call taker chose another code than the suggestion on {counted(len(overridden), 'call')}, with "
        f"{len(checked):,} checked since."
    )
    if checked:
        text += " Go by the random sample: the queue picks calls where the model is sure, which flatters it."
    if accepted:
        text += f" Of {counted(len(accepted), 'accepted suggestion')} checked, {wrong:,} proved wrong."
    place = ("who was right", str(year.month))
    rows = []
    figures = [
        Figure(*place, "", "suggestions not accepted", len(overridden), len(suggested)),
        Figure(*place, "", "accepted suggestions checked and wrong", wrong, len(accepted)),
    ]
    groups = {True: "random sample", False: "other checked calls"}
    for outcome in _OUTCOMES if checked else ():
        rows.append([outcome, *(f"{counts[outcome, sampled]:,}" for sampled in groups)])
        for sampled, group in groups.items():
            total = sum(counts[one, sampled] for one in _OUTCOMES)
            figures.append(Figure(*place, group, outcome.lower(), counts[outcome, sampled], total))
    headers = ["When the suggestion was not accepted", *(group.capitalize() for group in groups.values())]
    return Section(title, text, headers, rows), figures


def _comments(year: YearCounts) -> Part:
    found = [(call, call.verdict) for call in year.calls[year.month] if call.verdict and call.verdict.comment]
    rows, figures = [], []
    for call, verdict in sorted(found, key=lambda pair: call_taker_name(pair[0]).casefold()):
        name, comment = call_taker_name(call), verdict.comment or ""
        codes = f"{call.code} → {verdict.code}" if verdict.reason != "confirmed" else verdict.code
        rows.append([name, call.id, codes, comment, verdict.who or ""])
        figures.append(Figure("comment", str(year.month), name, f"call {call.id}", note=comment))
    text = "What reviewers wrote with their verdicts." if rows else "No verdict of this month has a comment."
    if len(rows) > _COMMENTS_SHOWN:
        text += f" These are the first {_COMMENTS_SHOWN} of {len(rows):,}; the CSV has them all."
    headers = ["Call taker", "Call", "Code", "Comment", "Reviewer"]
    return Section("Coaching comments", text, headers, rows[:_COMMENTS_SHOWN], len(headers)), figures


def sections(year: YearCounts) -> Iterator[Part]:
    """Each section in order, with the figures that it adds to the CSV."""
    for part in (_coverage, _rates, _call_takers, _call_taker_rates, _confusions, _acceptance):
        yield part(year)
    if year.current.suggested:
        yield _overrides(year)
    yield _comments(year)
