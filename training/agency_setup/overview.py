"""An agency's own profile as a supervisor checks it."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Literal

from callcode.rules.profiles.drafting.writing import scalar
from callcode.rules.vocabulary import natures
from callcode.training.agency_setup.assumptions import assumptions, has_drafted_scale
from callcode.training.agency_setup.matches import Match, OwnProfile

Unused = Literal["administrative", "variant", "unread"]
# The comments that drafting leaves on an administrative code's line.
_REMARKS: dict[str, Unused] = {
    "Its title was not understood.": "unread",
    "A variant of another code.": "variant",
}


@dataclass(frozen=True)
class CodeUse:
    """`unused` is why no narrative leads to the code. It is an alternative for the calls in `offered_for`."""

    code: str
    title: str
    priority: str | None
    unused: Unused | None
    offered_for: list[str]


@dataclass(frozen=True)
class Overview:
    """`priorities` are most urgent first, and `matches` most important first."""

    title: str
    timezone: str
    is_draft: bool
    assumptions: list[str]
    priorities: list[str]
    urgent: list[str]
    can_change_priorities: bool
    codes: list[CodeUse] = field(repr=False)
    matches: list[Match] = field(repr=False)


def overview(own: OwnProfile) -> Overview:
    profile, offered = own.profile, defaultdict(list)
    for nature, rows in own.rows.items():
        for code in dict.fromkeys(code for row in rows for code in row.also):
            offered[code].append(natures()[nature].means)
    remarked = {
        line.partition(": {priority: ")[0].strip(): unused
        for line in own.text.splitlines()
        for remark, unused in _REMARKS.items()
        if line.endswith(remark)
    }
    codes = [
        CodeUse(
            code,
            entry.title,
            entry.priority,
            remarked.get(scalar(code), "administrative") if entry.details.get("administrative") else None,
            offered[code],
        )
        for code, entry in profile.codes.items()
    ]
    return Overview(
        profile.title,
        profile.timezone,
        profile.is_draft,
        assumptions(own.text),
        list(profile.priorities),
        [name for name in profile.priorities if profile.is_urgent(None, name)],
        has_drafted_scale(own),
        codes,
        [match for match in own.matches() if match.code in profile.codes],
    )
