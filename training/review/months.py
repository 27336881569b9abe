"""Calendar months, in the agency's own time."""

import calendar
import re
from datetime import UTC, datetime, timedelta, tzinfo
from typing import NamedTuple
from zoneinfo import ZoneInfo

from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import Profile
from callcode.training.review.distinct import distinct_records
from callcode.training.store.qa_records import QaRecord
from callcode.training.store.schema import now
from callcode.training.store.store import Store

MONTH_PATTERN = r"^(19[7-9][0-9]|2[01][0-9]{2})-(0[1-9]|1[0-2])$"
_ZONES = timedelta(days=1)  # the store reads a local time with no zone as UTC


class Month(NamedTuple):
    year: int
    number: int

    def __str__(self) -> str:
        return f"{self.year}-{self.number:02}"

    @property
    def name(self) -> str:
        return f"{calendar.month_name[self.number]} {self.year}"

    @property
    def short_name(self) -> str:
        return calendar.month_abbr[self.number]

    @property
    def start(self) -> datetime:
        return datetime(self.year, self.number, 1, tzinfo=UTC)

    def after(self, months: int) -> "Month":
        year, number = divmod(12 * self.year + self.number - 1 + months, 12)
        return Month(year, number + 1)

    def through(self, last: "Month") -> list["Month"]:
        return [
            self.after(step) for step in range(12 * (last.year - self.year) + last.number - self.number + 1)
        ]


def parse_month(text: str) -> Month:
    if not re.fullmatch(MONTH_PATTERN, text):
        raise InputError("A month is written as YYYY-MM, such as 2026-03, and is from 1970 to 2199.")
    return Month(int(text[:4]), int(text[5:]))


class AgencyCalendar:
    """Sorts an agency's calls into months. With no profile, a time keeps its own clock."""

    def __init__(self, agency: str, store: Store, profile: Profile | None) -> None:
        self._agency, self._records = agency, store.qa_records
        self._zone: tzinfo | None = ZoneInfo(profile.timezone) if profile else None

    @property
    def today(self) -> datetime:
        return now().astimezone(self._zone)

    def month_of(self, record: QaRecord) -> Month:
        """The month that a call was received in or, if it has no date, stored in."""
        moment = record.received_at or record.stored_at.astimezone(self._zone)
        if moment.tzinfo and self._zone:
            moment = moment.astimezone(self._zone)
        return Month(moment.year, moment.month)

    def calls(self, first: Month, last: Month) -> dict[Month, list[QaRecord]]:
        """Each month's calls, counted once each and without test calls."""
        found: dict[Month, list[QaRecord]] = {month: [] for month in first.through(last)}
        stored = self._records.between(self._agency, first.start - _ZONES, last.after(1).start + _ZONES)
        for record in distinct_records(stored):
            if (month := self.month_of(record)) in found:
                found[month].append(record)
        return found

    def months(self) -> list[Month]:
        """From the oldest call's month to the newest's, leaving out the future. With no calls, this month."""
        today = self.today
        current = Month(today.year, today.month)
        ends = [
            min(self.month_of(one), current)
            for one in self._records.first_and_last(self._agency, today + _ZONES)
        ]
        return min(ends, default=current).through(max(ends, default=current))
