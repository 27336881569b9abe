"""Refuses a file of another agency's calls, before any of it is stored."""

from collections import Counter
from collections.abc import Iterable

from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import CodeBook
from callcode.training.agencies import find_profile, load_engine
from callcode.training.history.fit import FEWEST_CALLS
from callcode.training.store.store import Store


class ForeignCodesError(InputError):
    """Most of a file's codes are not the agency's. The page knows it by its message's first words."""


def check_own_codes(agency: str, book: CodeBook, codes: Iterable[str | None]) -> None:
    """`codes` has one for each call. None is quoted, since the wrong column may hold narratives."""
    given = Counter(filter(None, codes))
    foreign = sum(count for code, count in given.items() if not book.find(code))
    if foreign > given.total() / 2:
        raise ForeignCodesError(
            f"Most of the calls have codes that {agency} does not ({foreign:,} of {given.total():,}), so "
            "nothing was stored. Either the wrong column was taken for the code, or the calls are another "
            "agency's: choose that agency, or set it up under a new name. "
            "`callcode agency create NAME --codes FILE` does so from a code list, or from this file."
        )


def check_entered_codes(agency: str, store: Store, codes: Iterable[str | None]) -> None:
    """Against the profile or else the model. With no profile, a few calls may all bring new codes."""
    given = list(filter(None, codes))
    if profile := find_profile(agency):
        check_own_codes(agency, profile, given)
    elif len(given) >= FEWEST_CALLS and store.models.current_version(agency):
        check_own_codes(agency, load_engine(agency, store).agency.book, given)
