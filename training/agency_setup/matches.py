"""Which kinds of call lead to which of an agency's codes, and changing that."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from callcode.rules.errors import InputError, NotFoundError
from callcode.rules.profiles.drafting.editing import MARKED_FOR_REVIEW, ProfileText, read_rows
from callcode.rules.profiles.drafting.knowledge import codable_natures, data, grave_natures
from callcode.rules.profiles.drafting.priorities import Scale
from callcode.rules.profiles.drafting.rows import RECENT, DraftRow, made_safe
from callcode.rules.profiles.drafting.writing import nature_lines
from callcode.rules.profiles.loading import load_profile
from callcode.rules.profiles.paths import leaves
from callcode.rules.profiles.yaml_nodes import parse, section, unknown
from callcode.rules.vocabulary import natures
from callcode.training.agencies import check_agency_name
from callcode.training.agency_setup.profile_files import own_profile_text
from callcode.training.agency_setup.sharing import change_profile
from callcode.training.home import home
from callcode.training.store.store import Store


@dataclass(frozen=True)
class Match:
    """A kind of call and one code that it leads to. `when` is empty where the code takes all the rest.

    `raised_to` is the priority that some of these calls get in place of the code's own.
    """

    nature: str
    means: str
    code: str
    when: list[str]
    doubt: str | None
    is_grave: bool
    raised_to: str | None


class OwnProfile:
    """An agency's own profile, as text and as loaded. `rows` has the natures that are in drafted form."""

    def __init__(self, agency: str) -> None:
        check_agency_name(agency)
        text = own_profile_text(agency)
        if text is None:
            raise NotFoundError(f"{agency} has no profile of its own. Create one from its code list.")
        self.text, self.profile = text.replace("\r\n", "\n"), load_profile(agency, home())
        top = parse(text.encode(), f"{agency}.yaml").entries()
        self.has_situations = RECENT in section(top, "situations") and bool(self.profile.priorities)
        read = {nature: read_rows(node) for nature, node in section(top, "natures").items()}
        self.rows = {nature: rows for nature, rows in read.items() if rows}

    def matches(self) -> list[Match]:
        """The most important first: grave kinds of call, then common ones."""
        return [
            match
            for nature in sorted(codable_natures(), key=_importance)
            for match in _matches_of(nature, self)
        ]

    def set_rows(self, nature: str, rows: Sequence[DraftRow], remark: str) -> None:
        """Change `text`, with the priorities that a grave call, a weapon and an injury need."""
        if self.has_situations:
            rows = made_safe(nature, [replace(row, priority=None) for row in rows], self.scale)
        lines = nature_lines(nature, rows, remark)
        self.text = ProfileText(self.text).with_entry(nature, lines, [row.code for row in rows])

    @property
    def scale(self) -> Scale:
        profile = self.profile
        urgent = tuple(name for name in profile.priorities if profile.levels[name].get("urgent"))
        of_code = {code: entry.priority or "" for code, entry in profile.codes.items()}
        return Scale(profile.priorities, urgent or profile.priorities[:1], of_code, frozenset(), [])


def _importance(nature: str) -> int:
    ordered = [*grave_natures(), *data("nearest")["common"].split()]
    return ordered.index(nature) if nature in ordered else len(ordered)


def _matches_of(nature: str, own: OwnProfile) -> list[Match]:
    rows = own.rows.get(nature) or [
        DraftRow((), path.outcome.code or "", doubt=MARKED_FOR_REVIEW if path.outcome.review else None)
        for path in leaves(nature, own.profile.table.tree(nature))
    ]
    says = {name: entry["says"] for name, entry in data("qualifiers")["situations"].items()}
    matches = []
    for code in dict.fromkeys(row.code for row in rows):
        its = [row for row in rows if row.code == code]
        when = [" and ".join(says[name] for name in row.situations) for row in its]
        doubt = next((row.doubt for row in its if row.doubt), None)
        matches.append(
            Match(
                nature,
                natures()[nature].means,
                code,
                when if all(when) else [],
                doubt,
                nature in grave_natures(),
                next((row.priority for row in its if row.priority), None),
            )
        )
    return matches


def with_code(rows: Sequence[DraftRow], instead_of: str, code: str) -> list[DraftRow]:
    """The rows with one code in the place of another, and no longer in doubt."""
    changed = [
        replace(row, code=code, doubt=None, also=tuple(other for other in row.also if other != code))
        if row.code == instead_of
        else row
        for row in rows
    ]
    return [replace(changed[-1], situations=())] if len({row.code for row in changed}) == 1 else changed


def change_match(
    agency: str,
    nature: str,
    code: str,
    instead_of: str | None = None,
    *,
    store: Store | None = None,
    who: str = "unknown",
) -> None:
    """Send a kind of call to a code: all its calls, or those that now go to `instead_of`.

    Giving the same code for both confirms a doubtful match.
    """
    check_agency_name(agency)
    change_profile(agency, store, who, lambda: _with_match(OwnProfile(agency), nature, code, instead_of))


def _with_match(own: OwnProfile, nature: str, code: str, instead_of: str | None) -> str:
    if nature not in codable_natures():
        raise NotFoundError(unknown("kind of call", nature, codable_natures()))
    entry, old = own.profile.find(code), instead_of and own.profile.find(instead_of)
    if entry is None or entry.code not in own.profile.codes:
        raise NotFoundError(unknown("code", code, own.profile.codes))
    now = [match.code for match in _matches_of(nature, own)]
    kind = nature.replace("_", " ")
    if instead_of and (not old or old.code not in now):
        raise InputError(f"{kind} does not lead to that code. It leads to: {', '.join(now)}.")
    if old and nature in own.rows:
        rows = with_code(own.rows[nature], old.code, entry.code)
    elif old and len(now) > 1:
        raise InputError(f"The rows of {kind} were written by hand. Edit the file, or change all its calls.")
    else:
        rows = [DraftRow((), entry.code)]
    own.set_rows(nature, rows, "Set by a supervisor.")
    return own.text
