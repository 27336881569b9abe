"""An agency as the decision sees it: its codes, and its profile if it has one."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol, Self
from zoneinfo import ZoneInfo

from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.slots import Floats
from callcode.rules.errors import InputError
from callcode.rules.findings import Reading
from callcode.rules.profiles.profile import Code, CodeBook, Profile

# With no profile to say which priorities are urgent, the first two are taken to be.
_URGENT_LEVELS = 2


class History(Protocol):
    """A model of an agency's own codes."""

    @property
    def codes(self) -> Sequence[str]: ...

    @property
    def priorities(self) -> Mapping[str, str]:
        """Each code's usual priority, where the history has priorities."""

    @property
    def profile_weight(self) -> float:
        """The profile's share of the decision, where there is one."""

    @property
    def calibration(self) -> Calibration: ...

    def knows(self, words: Sequence[str]) -> bool:
        """Whether most of these words were in the calls that it learned from."""

    def predict(self, reading: Reading, estimate: Estimate, received_at: datetime | None) -> Floats:
        """A probability for each of `codes`."""


def _priority_order(priority: str) -> tuple[bool, int, str]:
    """An emergency level written as E comes before the numbered ones."""
    return not priority.upper().startswith("E"), len(priority), priority


@dataclass(frozen=True)
class Agency:
    name: str
    title: str
    book: CodeBook
    profile: Profile | None

    @classmethod
    def from_profile(cls, profile: Profile) -> Self:
        return cls(profile.name, profile.title, profile, profile)

    @classmethod
    def from_codes(cls, name: str, codes: Sequence[str], usual: Mapping[str, str]) -> Self:
        """An agency known only by its calls. `usual` gives each code's usual priority."""
        priorities = tuple(sorted(set(usual.values()), key=_priority_order))
        urgent = priorities[: min(_URGENT_LEVELS, len(priorities) // 2)]
        book = CodeBook(
            codes={code: Code(code, code, usual.get(code), {}) for code in codes},
            retired={},
            priorities=priorities,
            levels={priority: {"urgent": priority in urgent} for priority in priorities},
            code_levels=dict(usual),
        )
        return cls(name, name, book, None)

    def local_time(self, moment: datetime | str | None) -> datetime | None:
        """A time with no zone is local already. With no profile, a time keeps its own clock."""
        if moment is None or moment == "":
            return None
        try:
            parsed = moment if isinstance(moment, datetime) else datetime.fromisoformat(moment.strip())
            if parsed.tzinfo and self.profile:
                parsed = parsed.astimezone(ZoneInfo(self.profile.timezone))
        except (ValueError, OverflowError, AttributeError):
            raise InputError("received_at must be an ISO 8601 time, such as 2026-03-02T21:15:00.") from None
        if not 1900 <= parsed.year <= 2200:
            raise InputError("received_at must be between the years 1900 and 2200.")
        return parsed.replace(tzinfo=None)
