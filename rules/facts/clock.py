"""Read clock times and dates, and measure them against the time of the call."""

import re
from datetime import date, datetime
from typing import Any, NamedTuple

from callcode.rules.facts.amounts import Amount, Amounts
from callcode.rules.text.lexicon import word_class
from callcode.rules.text.normalise import names_street

DAY = 1440
_CLOCK = re.compile(r"([0-9]{1,2}):([0-5][0-9])(?::[0-9]{2})?|([0-2]?[0-9])([0-5][0-9])")
_DATE = re.compile(r"(?P<m>[0-9]{1,2})/(?P<d>[0-9]{1,2})(?:/(?P<y>[0-9]{2,4}))?")
_ISO_DATE = re.compile(r"(?P<y>[0-9]{4})-(?P<m>[0-9]{2})-(?P<d>[0-9]{2})")
_NAMED = {"noon": 720, "midday": 720, "mediodia": 720, "midnight": 0, "medianoche": 0}
_PARTS = {"half": 30, "quarter": 15, "five": 5, "ten": 10, "twenty": 20}
_SUFFIXES = ("am", "pm", "hours", "h", "oclock")
# Two clocks seldom agree to the minute.
_CLOCK_SKEW = 2


class ClockTime(NamedTuple):
    """The minutes after midnight that a time can mean: two for "at 9:30", one for "at 2130"."""

    readings: tuple[int, ...]
    end: int

    def minutes_ago(self, received_at: datetime, window: tuple[float, float] | None) -> float:
        """The latest reading that lies in the window of minutes from today's midnight, if any does."""
        now = minute_of_day(received_at)
        first_day = int(window[0] // DAY) if window else -1
        moments = [day * DAY + minute for day in (first_day, first_day + 1) for minute in self.readings]
        past = [moment for moment in moments if moment <= now + _CLOCK_SKEW] or [min(moments) - DAY]
        inside = [moment for moment in past if window and window[0] <= moment < window[1]]
        return max(now - max(inside or past), 0)


def minute_of_day(moment: datetime) -> int:
    return moment.hour * 60 + moment.minute


class Calendar:
    def __init__(self, table: dict[str, Any], amounts: Amounts) -> None:
        self._amounts = amounts
        self._months = _numbered(table["months"])
        self._weekdays = _numbered(table["weekdays"])
        self.words = frozenset((*_NAMED, *_PARTS, *self._months, *self._weekdays, *table["numbers"]))

    def time(self, words: list[str], at: int, introduced: bool, day_named: bool) -> ClockTime | None:
        """A time of day. Bare digits need a word such as "at" before them, and no street after."""
        word, end = words[at], at + 1
        if word in _NAMED:
            return ClockTime((_NAMED[word],), end) if introduced else None
        counted = word in _PARTS and (introduced or self._amounts.number(words, at) is None)
        if counted and words[end] in ("past", "after", "to", "till"):
            offset = _PARTS[word] * (1 if words[end] in ("past", "after") else -1)
            if words[end + 1] in _NAMED:
                return ClockTime(((_NAMED[words[end + 1]] + offset) % DAY,), end + 2)
            whole = self._amounts.number(words, end + 1)
            if not whole or whole.low > 12 or words[whole.end] in word_class("after_quantity"):
                return None
            minute = int(whole.low) * 60 + offset
            return ClockTime((minute % 720, minute % 720 + 720), whole.end)
        if digits := _CLOCK.fullmatch(word):
            hour, minute = int(digits[1] or digits[3]), int(digits[2] or digits[4])
        elif (number := self._amounts.number(words, at)) and 1 <= number.low <= 12:
            hour, minute, end = int(number.low), round(number.low % 1 * 100), number.end
            if word.isalpha() and (rest := self._amounts.number(words, end)) and 10 <= rest.low < 60:
                minute, end = int(rest.low), rest.end
        else:
            return None
        suffix = words[end] if words[end] in _SUFFIXES else ""
        military = bool(digits) and ((len(word) == 4 and ":" not in word) or word[0] == "0")
        if suffix in ("hours", "h") and not (military or ":" in word):
            return None
        if not suffix:
            followed = words[end] in word_class("near_clock") or words[end].endswith("ed")
            clocklike = ":" in word or (military and followed and not names_street(words, end))
            dayparted = words[end] in ("this", "last", "yesterday", "tonight") or (word.isalpha() and minute)
            if not (introduced and (clocklike or dayparted or (day_named and followed))):
                return None
        if hour > 24 or minute > 59:
            return None
        if suffix in ("am", "pm") and hour <= 12:
            hours: tuple[int, ...] = (hour % 12 + 12 * (suffix == "pm"),)
        else:
            hours = (hour % 24,) if military or hour > 12 else (hour % 12, hour % 12 + 12)
        return ClockTime(tuple(hour * 60 + minute for hour in hours), end + bool(suffix))

    def days_ago(self, words: list[str], at: int, today: date) -> Amount | None:
        """A weekday or a date, as whole days before today."""
        word, end = words[at], at + 1
        if word in self._weekdays:
            days = (today.weekday() - self._weekdays[word]) % 7 or 7
            return Amount(days, days, end) if words[end] not in word_class("street") else None
        if word in self._months and words[end].isascii() and words[end].isdigit() and len(words[end]) <= 2:
            year, month, day, end = None, self._months[word] + 1, int(words[end]), end + 1
        elif written := _DATE.fullmatch(word) or _ISO_DATE.fullmatch(word):
            if not written["y"] and words[at - 1] not in ("on", "occurred", "happened"):
                return None
            year, month, day = written["y"], int(written["m"]), int(written["d"])
        else:
            return None
        latest_year = today.year - ((month, day) > (today.month, today.day))
        try:
            days = (today - date(2000 + int(year) % 100 if year else latest_year, month, day)).days
        except ValueError:
            return None
        return Amount(days, days, end) if 0 <= days <= 300 else None


def _numbered(names: str) -> dict[str, int]:
    return {name: number for number, forms in enumerate(names.split()) for name in forms.split("/")}
