"""Create an agency's profile from its code list."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from zoneinfo import ZoneInfo

from tzlocal import get_localzone_name

from callcode.rules.errors import InputError
from callcode.rules.profiles.drafting.draft import draft_profile
from callcode.rules.profiles.drafting.editing import is_unedited, stamped
from callcode.rules.profiles.drafting.titles import ListedCode
from callcode.rules.profiles.drafting.writing import profile_text
from callcode.rules.profiles.loading import profile_names
from callcode.rules.vocabulary import UNCODABLE, natures
from callcode.training.agencies import check_agency_name
from callcode.training.agency_setup.profile_files import keep_copy, own_profile_text, profile_path
from callcode.training.agency_setup.sharing import change_profile
from callcode.training.starter.build import load_starter
from callcode.training.store.errors import ConflictError
from callcode.training.store.store import Store

_CLEAR_GUESS = 0.6
# A list with more unread titles than this is in another language, or is no code list.
_MOST_GUESSES = 300
MAX_TITLE = 100


@dataclass(frozen=True)
class Created:
    """`unread` are codes whose titles were not understood. `replaced` is the copy of an edited profile."""

    path: Path
    codes: int
    administrative: int
    unread: list[ListedCode]
    assumptions: list[str]
    replaced: Path | None


class _NatureGuesser:
    def __init__(self) -> None:
        self._asked = 0

    def __call__(self, title: str) -> str | None:
        self._asked += 1
        starter = load_starter()[0]
        reading = starter.reader.read(title)
        if self._asked > _MOST_GUESSES or not reading.words or reading.language:
            return None
        chances = starter.predict(reading).natures
        nature = list(natures())[chances.argmax()]
        return nature if chances.max() >= _CLEAR_GUESS and nature != UNCODABLE else None


def _timezone(asked: str | None) -> tuple[str, list[str]]:
    """The zone's name, and a note if it was assumed."""
    try:
        name = ZoneInfo(asked or get_localzone_name() or "UTC").key
    except (LookupError, ValueError, OSError):
        if asked:
            raise InputError("Unknown time zone. Use a name such as America/Chicago.") from None
        name = "UTC"
    return name, [] if asked else [f"The time zone is {name}, as on this machine."]


def check_may_create(agency: str, *, replace: bool) -> None:
    """Raise ConflictError if creating would put aside a built-in profile or someone's edits unasked."""
    check_agency_name(agency)
    if replace:
        return
    text = own_profile_text(agency)
    if text is None and agency in profile_names():
        raise ConflictError(
            f"{agency} is a built-in agency. Choose another name, or ask to replace it (--replace)."
        )
    if text is not None and not is_unedited(text):
        raise ConflictError(
            f"The profile of {agency} has been edited, and creating it again would undo that. Choose another "
            "name, or ask to replace it (--replace), which keeps a copy."
        )


def create_agency(
    agency: str,
    entries: Sequence[ListedCode],
    *,
    title: str | None = None,
    timezone: str | None = None,
    replace: bool = False,
    store: Store | None = None,
    who: str = "unknown",
) -> Created:
    """With a `store`, the profile is shared at once, as made by `who`."""
    check_may_create(agency, replace=replace)
    title = " ".join((title or "").split()) or agency.replace("-", " ").replace("_", " ").title()
    if len(title) > MAX_TITLE:
        raise InputError(f"An agency's title may have {MAX_TITLE} characters.")
    zone, assumed = _timezone(timezone)
    draft = draft_profile(entries, _NatureGuesser())
    replaced = None

    def drafted() -> str:
        nonlocal replaced
        check_may_create(agency, replace=replace)  # someone may have edited it during the drafting
        if (earlier := own_profile_text(agency)) is not None and not is_unedited(earlier):
            replaced = keep_copy(agency, earlier.encode())
        return stamped(profile_text(draft, title, zone))

    change_profile(agency, store, who, drafted, replaces=replace)
    unused = draft.unused()
    unread = [
        e for e in entries if not (draft.readings[e.code].topics or draft.readings[e.code].is_administrative)
    ]
    return Created(
        profile_path(agency),
        len(entries),
        len(unused) - len(unread),
        unread,
        draft.assumptions() + assumed,
        replaced,
    )
