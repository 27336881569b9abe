"""Restores codes that a spreadsheet took for dates, as it does with 10-14 and 10-50."""

import re
from collections.abc import Collection, Iterable
from datetime import date, timedelta

from callcode.training.exports.times import parse_time

_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH = f"({'|'.join(_MONTHS)})"
_DAY_MONTH = re.compile(rf"(\d\d?)[-. ]+{_MONTH}(?:[- ]\d\d)?", re.IGNORECASE)
_MONTH_NUMBER = re.compile(rf"{_MONTH}[-. ]+(\d\d?)", re.IGNORECASE)
_WHOLE_DATE = re.compile(
    r"(\d{4}-\d\d-\d\d|\d\d?/\d\d?/(\d\d)?\d\d|\d\d\.\d\d\.(?:19|20)\d\d|\d\d?-\w{3}-\d{4})"
    r"([ T]0?0:00(:00)?)?"
)
_DAY_COUNT = re.compile(r"4\d{4}")
_DASHED = re.compile(r"(\d\d?)-\d\d?\w?")


class DatedCodes:
    """`codes` are the agency's own, if known. `sample` shows what the file's codes are like."""

    def __init__(self, codes: Collection[str], sample: Iterable[str]) -> None:
        self._codes = codes
        self._prefixes = {int(match[1]) for code in sample if (match := _DASHED.fullmatch(code))}

    def restored(self, cell: str) -> str | None:
        """The cell if it is no date, else the code that was typed, or None if that cannot be told."""
        if cell in self._codes or not (pairs := self._pairs(cell)):
            return cell
        pairs.sort(key=lambda pair: (pair[0] not in self._prefixes, pair[0] != 10))
        for pair in pairs:
            for form in ("{}-{}", "{}-{:02}", "{:02}-{:02}", "{}/{}"):
                if form.format(*pair) in self._codes:
                    return form.format(*pair)
        if _DAY_COUNT.fullmatch(cell) and pairs[0][0] not in self._prefixes:
            return cell
        return "{}-{}".format(*pairs[0]) if pairs[0][0] in (*self._prefixes, 10, 11) else None

    def _pairs(self, cell: str) -> list[tuple[int, int]]:
        """The two numbers that were typed, the likeliest first."""
        if match := _DAY_MONTH.fullmatch(cell):
            month, day = _MONTHS.index(match[2].lower()) + 1, int(match[1])
            return [(month, day), (day, month)]
        if match := _MONTH_NUMBER.fullmatch(cell):
            return [(_MONTHS.index(match[1].lower()) + 1, int(match[2]))]
        if _DAY_COUNT.fullmatch(cell):
            days = [date(1899, 12, 30) + timedelta(days=int(cell))]
        elif _WHOLE_DATE.fullmatch(cell):
            # Dates before 1950 are no times of calls, so the century is set aside.
            text = re.sub(r"\b19([0-4]\d)\b", r"20\1", cell)
            days = [moment.date() for order in (False, True) if (moment := parse_time(text, order))][:1]
        else:
            return []
        # A second number over 31 can only be a year, and gives the first of the month.
        return [
            pair
            for day in days
            for pair in (
                [(day.month, day.year % 100)]
                if day.day == 1 and day.year % 100 > 31
                else [(day.month, day.day), (day.day, day.month)]
            )
        ]
