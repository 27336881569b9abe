"""Dates and times as exports write them."""

import re
from collections.abc import Iterable
from datetime import UTC, datetime, timedelta, timezone

_NUMERIC_DATE = re.compile(
    r"(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)(?!\d)"
    r"(?:[ T,]+(\d\d?):(\d\d)(?::(\d\d))? ?(?:([AaPp])[Mm])?)?"
)
_CLOCK = re.compile(r"\d\d?:\d\d(:\d\d([.,]\d+)?)?\s?([ap]\.?m\.?)? ?([a-z]{1,4}|[+-]\d\d:?\d\d)?", re.I)
_MILITARY_CLOCK = re.compile(r"\d{1,6}")
_NUMBER = re.compile(r"\d+(\.\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_ZONE_HOURS = {
    **{"UTC": 0, "GMT": 0, "Z": 0, "EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6},
    **{"PST": -8, "PDT": -7, "AKST": -9, "AKDT": -8, "HST": -10},
}
_YEARS = range(1950, 2200)
_LONGEST = 64
_LONGEST_CALL = timedelta(days=7)


def parse_time(text: str, day_first: bool = False) -> datetime | None:
    """None unless the text gives a whole, plausible date. The result is aware only if it names a zone."""
    if len(text) > _LONGEST:
        return None
    try:
        moment = _parse(text, day_first)
    except (ValueError, OverflowError):
        return None
    return moment if moment.year in _YEARS else None


def far_apart(one: datetime | None, other: datetime | None) -> bool:
    """Too far for one call, as when a system restarts its numbering."""
    return bool(one and other and abs(one.replace(tzinfo=None) - other.replace(tzinfo=None)) > _LONGEST_CALL)


def is_clock(text: str, *, military: bool = False) -> bool:
    """A time of day with no date; with `military`, 1430 counts too."""
    return bool(_CLOCK.fullmatch(text) or (military and _MILITARY_CLOCK.fullmatch(text)))


def with_clock(date: datetime, clock: str) -> datetime | None:
    if _MILITARY_CLOCK.fullmatch(clock):
        clock = clock.zfill(4 if len(clock) <= 4 else 6)
    elif clock[1:2] == ":":
        clock = f"0{clock}"
    # The month-first form has the fast path for AM and PM.
    day = f"{date.month}/{date.day}/{date.year}" if clock[-1] in "Mm" else date.date().isoformat()
    return parse_time(f"{day} {clock}")


def detect_day_first(texts: Iterable[str]) -> tuple[bool, str | None]:
    """The order shown by the first date that can be read one way only, and a note if none can."""
    separator = None
    for text in texts:
        if match := _NUMERIC_DATE.match(text):
            first, second = int(match[1]), int(match[3])
            if min(first, second) <= 12 < max(first, second) <= 31:
                return first > 12, None
            separator = match[2]
    if separator is None:
        return False, None
    order = "day" if separator == "." else "month"
    return (
        order == "day",
        f"The dates fit either order and were read {order} first; if not so, name the order.",
    )


def has_open_order(text: str) -> bool:
    return bool(_NUMERIC_DATE.match(text))


def _parse(text: str, day_first: bool) -> datetime:
    if text[4:8:3] != "--":
        if match := _NUMERIC_DATE.fullmatch(text):
            return _from_parts(match, day_first)
        if _NUMBER.fullmatch(text):
            return _from_number(text)
    try:
        return datetime.fromisoformat(text)
    except ValueError:
        return _from_words(text, day_first and has_open_order(text))


def _from_parts(match: re.Match[str], day_first: bool) -> datetime:
    first, _, second, year, hour, minute, seconds, half = match.groups("0")
    month, day = (second, first) if day_first else (first, second)
    century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
    hours = int(hour)
    if half != "0" and hours <= 12:
        hours = hours % 12 + (12 if half in "Pp" else 0)
    return datetime(century + int(year), int(month), int(day), hours, int(minute), int(seconds))


def _from_number(text: str) -> datetime:
    """A spreadsheet's day count, Unix seconds or milliseconds, or 20240131 with or without a time."""
    digits = len(text.partition(".")[0])
    if digits == 5:
        return _SPREADSHEET_EPOCH + timedelta(seconds=round(float(text) * 86_400))
    if digits in (10, 13):
        return datetime.fromtimestamp(float(text) / 10 ** (digits - 10), UTC)
    if len(text) in (8, 12, 14):
        return datetime.fromisoformat(f"{text[:8]}T{text[8:] or '00'}")
    raise ValueError("not a time")


def _from_words(text: str, day_first: bool) -> datetime:
    from dateutil import parser

    # dateutil fills a missing year, month or day from its default, which two defaults bring to light.
    one, other = (
        parser.parse(text, default=default, dayfirst=day_first, tzinfos=_zone)
        for default in (datetime(2000, 1, 1), datetime(2004, 3, 2))
    )
    if one != other:
        raise ValueError("incomplete date")
    return one


def _zone(name: str | None, offset: int | None) -> timezone | None:
    if offset is not None:
        return timezone(timedelta(seconds=offset))
    if name is None:
        return None
    if name not in _ZONE_HOURS:
        raise ValueError("unknown zone")
    return timezone(timedelta(hours=_ZONE_HOURS[name]))
