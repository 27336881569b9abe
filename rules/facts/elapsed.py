"""Find every expression that says how long ago something happened."""

from collections.abc import Iterator, Sequence
from datetime import datetime
from typing import Any, NamedTuple

from callcode.rules.facts.amounts import Amount, Amounts
from callcode.rules.facts.clock import DAY, Calendar, ClockTime, minute_of_day
from callcode.rules.text.lexicon import Match, word_class

_LONGEST_AMOUNT = 10
_NEAR = 4
_UNDER = (["less", "than"], ["under"], ["within"], ["not", "even"], ["menos", "de"], ["no", "more", "than"])
_OVER = (["more", "than"], ["over"], ["at", "least"], ["mas", "de"])
# A day's name leaves the hour open, but no one says "last night" of the last hour.
_LEAST_FOR_A_DAY = 60


class Elapsed(NamedTuple):
    start: int
    end: int
    low: float
    high: float
    exact: bool
    dated: bool = False
    """Given by the clock or the calendar, and not as a length of time."""


class _Window(NamedTuple):
    """A named stretch of time, in minutes from today's midnight."""

    start: int
    end: int
    opens: float
    closes: float


class ElapsedTimes:
    def __init__(self, table: dict[str, Any], amounts: Amounts) -> None:
        self._amounts = amounts
        self._calendar = Calendar(table, amounts)

    def find(
        self, words: list[str], found: dict[str, list[Match]], received_at: datetime | None
    ) -> list[Elapsed]:
        if not received_at and found.keys().isdisjoint(("elapsed", "span", "day")):
            return []
        markers = found.get("elapsed", ())
        times = [time for marker in markers if (time := self._counted(words, marker))]
        taken = {at for time in times for at in range(time.start, time.end)}
        for start, end, label in found.get("span", ()):
            if label != "ignored" and start not in taken and end - 1 not in taken:
                low, high = map(float, label.split())
                times.append(Elapsed(start, end, low, high, exact=False))
                taken.update(range(start, end))
        windows = []
        for start, end, label in found.get("day", ()):
            opens, closes, low, high = map(float, label.split())
            if start not in taken and received_at:
                windows.append(_Window(start, end, opens * 60, closes * 60))
            elif start not in taken:
                times.append(Elapsed(start, end, low, high, exact=False, dated=True))
        if received_at:
            days = [time for time in times if _is_day_with_clock(words, time)]
            windows += [_Window(day.start, day.end, -day.low, DAY - day.low) for day in days]
            dated = list(self._dated(words, sorted(windows), taken, received_at))
            times = [time for time in times if time not in days or not _is_replaced(time, dated)] + dated
        return _chained(words, sorted(times), markers)

    def _counted(self, words: list[str], marker: Match) -> Elapsed | None:
        start, end, side = marker
        if side in ("before", "later", "sooner"):
            return self._before(words, start, end)
        end += words[end] in (":", "-", "?")
        bounded = next((len(bound) for bound in _UNDER + _OVER if words[end : end + len(bound)] == bound), 0)
        first = end + bounded
        amount = self._amounts.duration(words, first)
        if side == "within":
            unit = self._amounts.units.get(words[first])
            amount = Amount(unit, unit, first + 1) if unit else amount
            return Elapsed(start, amount.end, *_under(amount.high), exact=False) if amount else None
        if not amount or (side == "answer" and words[amount.end - 1] not in self._amounts.units):
            return None
        return Elapsed(start, amount.end, *_bounds(words, first, amount), exact=True)

    def _before(self, words: list[str], marker: int, end: int) -> Elapsed | None:
        stop = marker - (words[marker - 1] == "." and words[marker - 2] in self._amounts.units)
        earliest = stop
        while earliest > max(stop - _LONGEST_AMOUNT, 1) and self._amounts.may_hold(words[earliest - 1]):
            earliest -= 1
        for first in range(earliest, stop):
            is_label = words[first - 1] in word_class("before_label_number") and words[first].isdigit()
            if is_label and words[first + 1] not in self._amounts.units:
                continue
            amount = self._amounts.duration(words, first)
            if not amount or amount.end != stop:
                continue
            if words[stop - 1 : end + 1] in (["week", "ago", "yesterday"], ["weeks", "ago", "yesterday"]):
                return Elapsed(first, end + 1, amount.low + DAY, amount.high + DAY, exact=True)
            if "ago" in words[marker:end] or any(word in self._amounts.units for word in words[first:stop]):
                return Elapsed(first, end, *_bounds(words, first, amount), exact=True)
        if words[stop - 1] in ("hour", "minute", "day", "week") and words[marker] == "ago":
            unit = self._amounts.units[words[stop - 1]]
            return Elapsed(stop - 1, end, unit, unit, exact=True)
        return None

    def _dated(
        self, words: list[str], windows: list[_Window], taken: set[int], received_at: datetime
    ) -> Iterator[Elapsed]:
        clocks: list[tuple[int, ClockTime]] = []
        done = 0
        known = self._calendar.words
        window_ends = {window.end for window in windows}
        for at in [at for at, word in enumerate(words) if word in known or "0" <= word < ":"]:
            if at < done or at in taken:
                continue
            ranged = bool(clocks) and clocks[-1][1].end == at - 1 and words[at - 1] in ("and", "to", "-")
            after_day = at in window_ends
            before = words[at - 1 - (words[at - 1] == ":")]
            introduced = ranged or after_day or before in word_class("before_clock")
            in_window = before in ("at", "around") and (at - 1 in window_ends or words[at - 2] == "today")
            if days := self._calendar.days_ago(words, at, received_at.date()):
                windows.append(_Window(at, days.end, -days.low * DAY, (1 - days.low) * DAY))
                done = days.end
                window_ends.add(done)
            elif clock := self._calendar.time(words, at, introduced, in_window):
                clocks.append((at, clock))
                done = clock.end
        if not windows and not clocks:
            return
        nearby = {at: window for window in windows for at in range(window.start - _NEAR, window.end + _NEAR)}
        nearby |= {at: window for window in windows for at in (window.start - 1, window.end, window.end + 1)}
        unused = set(windows)
        times: list[Elapsed] = []
        for at, clock in clocks:
            window = nearby.get(clock.end - 1) or nearby.get(at)
            minutes = clock.minutes_ago(received_at, (window.opens, window.closes) if window else None)
            time = Elapsed(
                at, clock.end, minutes, minutes, exact=bool(window) or minutes < DAY / 2, dated=True
            )
            if window:
                unused.discard(window)
                time = time._replace(start=min(at, window.start), end=max(clock.end, window.end))
            if times and words[at - 1] in ("and", "to", "-") and at - times[-1].end <= 1:
                first = times.pop()
                time = time._replace(
                    start=first.start, low=min(first.low, minutes), high=max(first.high, minutes)
                )
            times.append(time)
        yield from times
        now = minute_of_day(received_at)
        for window in unused:
            if window.opens <= now and window.start not in taken:
                least = _LEAST_FOR_A_DAY if window.opens < 0 else 0
                low = max(now - window.closes, least)
                yield Elapsed(
                    window.start, window.end, low, max(now - window.opens, low), exact=False, dated=True
                )


def _is_day_with_clock(words: list[str], time: Elapsed) -> bool:
    """Whether a count of days has a time of day after it, as in "two days ago at 3 pm"."""
    return time.low == time.high >= DAY and time.low % DAY == 0 and words[time.end] in ("at", "around")


def _is_replaced(day: Elapsed, dated: list[Elapsed]) -> bool:
    return any(time.start == day.start for time in dated)


def _chained(words: list[str], times: list[Elapsed], markers: Sequence[Match]) -> list[Elapsed]:
    """Count "ten minutes later" and "an hour before that" from the time before them."""
    sides = {end: side for _, end, side in markers if side in ("later", "sooner")}
    chained: list[Elapsed] = []
    for time in times:
        side = sides.get(time.end)
        if side and chained:
            anchor = chained.pop()
            shift = time.low if side == "sooner" else -time.low
            low, high = max(anchor.low + shift, 0), max(anchor.high + shift, 0)
            chained.append(time._replace(low=low, high=high, exact=anchor.exact))
        elif not side or words[time.end - 1] == "earlier":
            chained.append(time)
    return chained


def _under(limit: float) -> tuple[float, float]:
    return min(1, limit / 2), limit * 0.99


def _bounds(words: list[str], first: int, amount: Amount) -> tuple[float, float]:
    def follows(bounds: tuple[list[str], ...]) -> bool:
        return any(words[max(first - len(bound), 0) : first] == bound for bound in bounds)

    if follows(_UNDER):
        return _under(amount.high)
    return round(amount.low, 2), round(amount.high * (2 if follows(_OVER) else 1), 2)
