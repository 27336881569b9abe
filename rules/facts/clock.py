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
_SIDES = {"past": 1, "after": 1, "before": -1, "to": -1, "till": -1, "til": -1, "of": -1}
_SPOKEN_OFFSETS = {"half": 30, "quarter": 15, "hour": 60}
_SMALL_OFFSETS = dict.fromkeys(("just", "shortly", "right"), 2)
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
        openers = (
            *_NAMED,
            *_SPOKEN_OFFSETS,
            *_SMALL_OFFSETS,
            *self._months,
            *self._weekdays,
            *table["numbers"],
        )
        self.words = frozenset(openers)

    def time(self, words: list[str], at: int, introduced: bool, day_named: bool) -> ClockTime | None:
        """A time of day. Bare digits need a word such as "at" before them, and no street after."""
        if not _SIDES.keys().isdisjoint(words[at + 1 : at + 6]) and (clock := self._offset_time(words, at)):
            return clock
        return self._plain_time(words, at, introduced, day_named)

    def _offset_time(self, words: list[str], at: int) -> ClockTime | None:
        """A time given by its distance from another: "ten to two", "an hour before noon"."""
        word = words[at]
        if words[at + 1] in _SIDES and word in _SPOKEN_OFFSETS | _SMALL_OFFSETS:
            minutes, end = float((_SPOKEN_OFFSETS | _SMALL_OFFSETS)[word]), at + 1
        elif amount := self._amounts.duration(words, at):
            minutes, end = amount.low, amount.end
        else:
            return None
        end += words[end : end + 2] == ["prior", "to"]
        if words[end] not in _SIDES:
            return None
        side = _SIDES[words[end]]
        if words[end] in ("to", "of", "till", "til") and words[end - 1] not in (
            "quarter",
            "minutes",
            "prior",
        ):
            # "5 to 10 shots" and "from ten to two" are ranges, and "two of three" is a count.
            spoken = word.isalpha() and words[at - 1] in ("about", "around") and words[end] != "of"
            if minutes not in (5, 10, 20, 25) or not (words[at - 1] == "at" or spoken):
                return None
        if word in _SMALL_OFFSETS and words[end] not in ("before", "after", "past"):
            return None
        clock = self._plain_time(words, end + 1, introduced=True, day_named=True)
        if not clock or (words[clock.end - 1] == "hours" and words[clock.end] == "ago"):
            return None
        return ClockTime(
            tuple((minute + side * round(minutes)) % DAY for minute in clock.readings), clock.end
        )

    def _plain_time(self, words: list[str], at: int, introduced: bool, day_named: bool) -> ClockTime | None:
        word, end = words[at], at + 1
        if word in _NAMED:
            return ClockTime((_NAMED[word],), end) if introduced else None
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
            clocklike = ":" in word or (military and followed and not _address_follows(words, end))
            dayparted = words[end] in ("this", "last", "yesterday", "tonight", "today") or (
                word.isalpha() and minute
            )
            if not (introduced and (clocklike or dayparted or (day_named and followed))):
                return None
        if hour > 24 or minute > 59 or words[at - 1] == "the":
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
            if words[at - 1] in word_class("before_no_day") or words[end] in word_class("after_no_day"):
                return None
            days = (today.weekday() - self._weekdays[word]) % 7 or 7
            return Amount(days, days, end)
        if word in self._months and not word_class("street").isdisjoint(words[end : end + 2]):
            return None
        if word in self._months and words[end].isascii() and words[end].isdigit() and len(words[end]) <= 2:
            year, month, day, end = None, self._months[word] + 1, int(words[end]), end + 1
        elif written := _DATE.fullmatch(word) or _ISO_DATE.fullmatch(word):
            timed = words[end] == "at" and bool(_CLOCK.fullmatch(words[end + 1])) and words[at - 1] != "the"
            if not written["y"] and words[at - 1] not in ("on", "occurred", "happened") and not timed:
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


def _address_follows(words: list[str], at: int) -> bool:
    """Whether the number before `at` is a house number: "1300 W 5th", "1415, apartment 2"."""
    if words[at] == "with":
        return words[at + 1] not in word_class("det") and words[at + 1] != "no"
    if words[at] == ",":
        return words[at + 1] in ("apartment", "unit", "suite")
    return names_street(words, at + (words[at] in ("a", "and")))


def _numbered(names: str) -> dict[str, int]:
    return {name: number for number, forms in enumerate(names.split()) for name in forms.split("/")}
