"""Dates and times as exports write them."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta, timezone
from functools import cache, lru_cache
from zoneinfo import ZoneInfo, available_timezones

_NUMERIC_DATE = re.compile(
    r"(\d\d?)([/.-])(\d\d?)\2(\d{4}|\d\d)(?!\d)"
    r"(?:[ T,]+(\d\d?):(\d\d)(?::(\d\d))? ?(?:([AaPp])[Mm])?)?"
)
_DAY_AND_MONTH = re.compile(
    r"(?:^#?|(?<=[a-z,]) |(?<=:\d\d) )(\d\d?)([/.-])(\d\d?)\2(?:\d{4}|\d\d(?= \d|,|T|#|$))"
)
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    rf"\d{{1,4}}([/.-])\d\d?\1\d|\d[ -]?{_MONTH}[ .,-]*\d\d|{_MONTH}[ .-]+\d\d?(?:st|nd|rd|th)?[ ,-]+\d\d"
    rf"|\d{{6}}Z ?{_MONTH}|/Date\(|^\d{{8}}[ T]\d\d:?\d\d|^\d{{14}}[ECMP][SD]$",
    re.I,
)
_CLOCK = re.compile(
    r"\d\d?:\d\d(:\d\d([.,]\d+)?)?\s?([ap]\.?m\.?)? ?([a-z]{1,5}\.?|[+-]\d\d:?\d\d)?"
    r"|\d{3,4} ?(h|hrs?\.?|hours)|\d\d?h\d\d|\d\d? ?[ap]m",
    re.I,
)
_MILITARY_CLOCK = re.compile(r"(\d{1,6})(?:\.0)?")
_DAY_FRACTION = re.compile(r"0?[.,]\d{3,}|0[.,]\d+")
# Access, Excel, SQL Server and Unix tools put a time of day on their day zero.
_DAY_ZERO = re.compile(
    r"(?:(?:1899-12-3[01]|19(?:00|04|70)-01-0[01])|\d\d?[/.-](?:\d\d?|[a-z]{3})[/.-](?:1899|1900|1970))[ T]+",
    re.I,
)
_DOT_NET = re.compile(r"\\?/Date\((\d{13})(?:[+-]\d{4})?\)\\?/")
# Each rewrites one system's form as one that dateutil reads rightly.
_REWRITES = [
    (re.compile(pattern, re.I), replacement)
    for pattern, replacement in (
        (r"^[#\"']|[#\"']$|\s*\([a-z ]+\)$", ""),  # Access's #...#, JavaScript's (Pacific Daylight Time)
        (r"\s+(?:at|@|-)\s+|\s+", " "),
        (r"(?:GMT|UTC) ?([+-]\d)", r"\1"),  # dateutil would turn the sign round
        (rf"^(\d\d)(\d\d)(\d\d)Z ?({_MONTH}) ?(\d+)$", r"\1 \4 \5 \2:\3 UTC"),  # a date-time group
        (rf"^(\d\d?)({_MONTH})(\d{{4}}|\d\d)(?::| |$)", r"\1-\2-\3 "),  # SAS
        (r"^(\d{8})(\d{6})([ECMP][SD])$", r"\1T\2 \3T"),  # Intergraph
        (r"^(\d{4}-\d\d-\d\d)-(?=\d\d\.)", r"\1 "),  # Db2
        (r" (\d\d?)\.(\d\d)\.(\d\d)(?!\d)", r" \1:\2:\3"),  # Oracle
        (r" (\d\d?)[.h](\d\d)(?= ?[ap]m|$)", r" \1:\2"),
        (r"(:\d\d:\d\d):(\d{3})", r"\1.\2"),  # SQL Server
        (r"(?<![\d:/.-])(\d\d?):?(\d\d) ?(?:h|hrs?|hours)\b\.?", r"\1:\2"),
        (r"^(\d+[/.-]\w+[/.-]\d+,?) (\d\d?)(\d\d)(?= ?[a-z]*$)", r"\1 \2:\3"),
        (r"(:\d\d) ?(?:hrs?|hours)\b\.?", r"\1"),
    )
]
_NAMED_ZONE = re.compile(r" ([A-Za-z]+/[A-Za-z_/]+)$")
_END_OF_DAY = re.compile(r"(?<=[ T])24(?=:00(?::00)?$)")
# `fromisoformat` alone would take 21.05 for a fraction of an hour, and any character for the T.
_ISO = re.compile(r"\d{4}-?\d\d-?\d\d(?:[ T]\d\d(?::?\d\d(?::?\d\d(?:[.,]\d+)?)?)?(?:Z|[+-][\d:]+)?)?")
_NUMBER = re.compile(r"\d+(\.\d+)?")
_SPREADSHEET_EPOCH = datetime(1899, 12, 30)
_ZONE_HOURS = {
    **{"UTC": 0, "GMT": 0, "Z": 0, "EST": -5, "EDT": -4, "CST": -6, "CDT": -5, "MST": -7, "MDT": -6},
    **{"PST": -8, "PDT": -7, "AKST": -9, "AKDT": -8, "HST": -10},
}
_YEARS = range(1950, 2200)
_LONGEST = 80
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


@lru_cache(maxsize=4096)
def _is_written_date(text: str) -> bool:
    return bool(_DATE.search(text) and (parse_time(text) or parse_time(text, True)))


def is_date(text: str) -> bool:
    """Written as a date, in either order. A bare number is not, though `parse_time` reads some."""
    return 6 <= len(text) <= _LONGEST and _is_written_date(text)


def is_clock(text: str, *, military: bool = False) -> bool:
    """A time of day with no date; with `military`, 1430 and a spreadsheet's 0.604 count too."""
    text = _without_day_zero(text)
    bare = military and (_MILITARY_CLOCK.fullmatch(text) or _DAY_FRACTION.fullmatch(text))
    return bool(bare or _CLOCK.fullmatch(text))


def with_clock(date: datetime, clock: str) -> datetime | None:
    """The date at the time of day that `clock` gives, alone or after a date of its own."""
    clock = _without_day_zero(clock)
    if military := _MILITARY_CLOCK.fullmatch(clock):
        digits = military[1].zfill(4 if len(military[1]) <= 4 else 6)
        clock = f"{digits[:2]}:{digits[2:4]}:{digits[4:] or '00'}"
    elif _DAY_FRACTION.fullmatch(clock):
        seconds = round(float(clock.replace(",", ".")) * 86_400)
        return datetime(date.year, date.month, date.day) + timedelta(seconds=seconds)
    elif _DATE.search(clock):
        moment = parse_time(clock) or parse_time(clock, True)
        return moment and datetime.combine(date, moment.timetz())
    elif not any(map(str.isdigit, clock)):
        return None
    return parse_time(f"{date.month}/{date.day}/{date.year} {clock}")


def _without_day_zero(text: str) -> str:
    match = _DAY_ZERO.match(text)
    return text[match.end() :] if match else text


def detect_day_first(texts: Iterable[str]) -> tuple[bool, str | None]:
    """The order shown by the first date that can be read one way only, and a note if none can."""
    separator = None
    for text in texts:
        if match := _DAY_AND_MONTH.search(text[:_LONGEST]):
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
    return bool(_DAY_AND_MONTH.search(text[:_LONGEST]))


def _parse(text: str, day_first: bool) -> datetime:
    if text[4:8:3] != "--":
        if match := _NUMERIC_DATE.fullmatch(text):
            return _from_parts(match, day_first)
        if _NUMBER.fullmatch(text):
            return _from_number(text)
    if _ISO.fullmatch(text):
        with suppress(ValueError):
            return datetime.fromisoformat(text)
    if match := _DOT_NET.fullmatch(text):
        return _from_number(match[1])
    for pattern, replacement in _REWRITES:
        text = pattern.sub(replacement, text)
    if _END_OF_DAY.search(text):
        return _parse(_END_OF_DAY.sub("00", text), day_first) + timedelta(days=1)
    if (match := _NAMED_ZONE.search(text)) and (zone := _zone_names().get(match[1].casefold())):
        return _parse(text[: match.start()], day_first).replace(tzinfo=ZoneInfo(zone))
    if match := _NUMERIC_DATE.fullmatch(text):
        return _from_parts(match, day_first)
    return _from_words(text, day_first and has_open_order(text))


@cache
def _zone_names() -> dict[str, str]:
    """By their lower-case form, since Oracle writes US/PACIFIC."""
    return {name.casefold(): name for name in available_timezones()}


def _from_parts(match: re.Match[str], day_first: bool) -> datetime:
    first, _, second, year, hour, minute, seconds, half = match.groups("0")
    month, day = (second, first) if day_first else (first, second)
    century = 0 if len(year) == 4 else 2000 if int(year) < 70 else 1900
    hours = int(hour)
    if half != "0" and hours <= 12:
        hours = hours % 12 + (12 if half in "Pp" else 0)
    if hours == 24 and not int(minute) and not int(seconds):
        return datetime(century + int(year), int(month), int(day)) + timedelta(days=1)
    return datetime(century + int(year), int(month), int(day), hours, int(minute), int(seconds))


def _from_number(text: str) -> datetime:
    """A spreadsheet's day count, Unix seconds or milliseconds, or 20240131 with or without a time."""
    digits = len(text.partition(".")[0])
    if digits == 5:
        return _SPREADSHEET_EPOCH + timedelta(seconds=round(float(text) * 86_400))
    if digits in (10, 13):
        moment = datetime.fromtimestamp(float(text) / 10 ** (digits - 10), UTC)
        # SAS counts its seconds from 1960, which would put a call ten years ahead.
        if moment.year <= datetime.now(UTC).year + 2:
            return moment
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
