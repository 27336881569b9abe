"""Find every expression that says how long ago something happened."""

from collections.abc import Iterator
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
        times = [time for marker in found.get("elapsed", ()) if (time := self._counted(words, marker))]
        taken = {at for time in times for at in range(time.start, time.end)}
        for start, end, label in found.get("span", ()):
            if start not in taken and end - 1 not in taken:
                low, high = map(float, label.split())
                times.append(Elapsed(start, end, low, high, exact=False))
                taken.update(range(start, end))
        windows = []
        for start, end, label in found.get("day", ()):
            opens, closes, low, high = map(float, label.split())
            if start not in taken and received_at:
                windows.append(_Window(start, end, opens * 60, closes * 60))
            elif start not in taken:
                times.append(Elapsed(start, end, low, high, exact=False))
        if received_at:
            times += self._dated(words, windows, taken, received_at)
        return sorted(times)

    def _counted(self, words: list[str], marker: Match) -> Elapsed | None:
        start, end, side = marker
        if side == "before":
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
        for at in [at for at, word in enumerate(words) if word in known or "0" <= word < ":"]:
            if at < done or at in taken:
                continue
            ranged = bool(clocks) and clocks[-1][1].end == at - 1 and words[at - 1] in ("and", "to", "-")
            after_day = bool(windows) and windows[-1].end == at
            before = words[at - 1 - (words[at - 1] == ":")]
            introduced = ranged or after_day or before in word_class("before_clock")
            in_window = bool(windows) and before == "at" and windows[-1].end == at - 1
            if days := self._calendar.days_ago(words, at, received_at.date()):
                windows.append(_Window(at, days.end, -days.low * DAY, (1 - days.low) * DAY))
                done = days.end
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
            time = Elapsed(at, clock.end, minutes, minutes, exact=bool(window) or minutes < DAY / 2)
            if window:
                unused.discard(window)
                time = time._replace(start=min(at, window.start), end=max(clock.end, window.end))
            if times and words[at - 1] in ("and", "to", "-") and at - times[-1].end <= 1:
                first = times.pop()
                time = Elapsed(
                    first.start, time.end, min(first.low, minutes), max(first.high, minutes), time.exact
                )
            times.append(time)
        yield from times
        now = minute_of_day(received_at)
        for window in unused:
            if window.opens <= now:
                least = _LEAST_FOR_A_DAY if window.opens < 0 else 0
                low = max(now - window.closes, least)
                yield Elapsed(window.start, window.end, low, max(now - window.opens, low), exact=False)


def _under(limit: float) -> tuple[float, float]:
    return min(1, limit / 2), limit * 0.99


def _bounds(words: list[str], first: int, amount: Amount) -> tuple[float, float]:
    def follows(bounds: tuple[list[str], ...]) -> bool:
        return any(words[max(first - len(bound), 0) : first] == bound for bound in bounds)

    if follows(_UNDER):
        return _under(amount.high)
    return round(amount.low, 2), round(amount.high * (2 if follows(_OVER) else 1), 2)
