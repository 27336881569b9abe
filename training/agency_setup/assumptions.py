"""What drafting assumed, as a profile's opening comments state it, and a supervisor's changes to that."""

import re
import textwrap
from collections.abc import Sequence
from dataclasses import replace

from callcode.rules.errors import InputError
from callcode.rules.profiles.drafting.editing import ProfileText
from callcode.rules.profiles.drafting.priorities import Scale
from callcode.rules.profiles.drafting.rows import RECENT, DraftRow, made_safe
from callcode.rules.profiles.drafting.writing import DOUBT_MARK, nature_lines, scalar
from callcode.training.agency_setup.matches import OwnProfile

_NOTES = re.compile(r"^# What was assumed:\n((?:#(?: -|  ) .*\n)*)", re.MULTILINE)
_NOTES_ON_THE_SCALE = ("Priorities run", "A serious injury", "Where a grave call")
_COMMENT_WIDTH = 118
_DRAFT = re.compile(r"""^(?:# Confidence is lowered.*\n)?["']?draft["']? *:.*\n?""", re.MULTILINE)
_PRIORITIES = re.compile(r"^priorities:\n(?:  .+: \{urgent: (?:yes|no)\}\n)+(?=\n*[^ \n])", re.MULTILINE)
_ROUTINE = re.compile(r"^(  weapon:\n    if: .*\n    priorities: ).*", re.MULTILINE)
_UPGRADE = re.compile(r"^(  (?:grave_injury|armed_now):\n    if: .*\n    priority: ).*", re.MULTILINE)


def assumptions(text: str) -> list[str]:
    found = _NOTES.search(text)
    return (
        [" ".join(note.replace("\n#", " ").split()) for note in found[1].split("# - ")[1:]] if found else []
    )


def marked_checked(own: OwnProfile) -> str:
    return _DRAFT.sub("", own.text)


def has_drafted_scale(own: OwnProfile) -> bool:
    """Whether the priorities are still in the form that `with_scale` can rewrite."""
    return own.has_situations and bool(_PRIORITIES.search(own.text))


def with_scale(own: OwnProfile, order: Sequence[str], urgent: int) -> str:
    """The text with the priorities in this order, of which the first `urgent` are urgent.

    The priorities that drafting raised are worked out again. Rows edited by hand stay as they are.
    """
    if not has_drafted_scale(own):
        raise InputError("The priorities of this profile were written by hand. Edit the file.")
    if sorted(order) != sorted(own.profile.priorities):
        raise InputError(f"Give each of the priorities once: {', '.join(own.profile.priorities)}.")
    if not 0 < urgent < len(order):
        raise InputError("At least one priority must be urgent, and at least one must not.")
    old = own.scale
    new = replace(old, order=tuple(order), urgent=tuple(order[:urgent]))
    text, before = own.text, ProfileText(own.text)
    for nature, rows in own.rows.items():
        entry, plain = before.entry(nature), _unraised(rows)
        if (raised := made_safe(nature, plain, new)) == rows or not entry:
            continue
        remark = _remark(nature, entry[0])
        if entry == nature_lines(nature, made_safe(nature, plain, old), remark):
            text = ProfileText(text).with_entry(nature, nature_lines(nature, raised, remark), ())
    levels = "".join(f"  {scalar(p)}: {{urgent: {'yes' if p in new.urgent else 'no'}}}\n" for p in order)
    text = _PRIORITIES.sub(lambda _: f"priorities:\n{levels}", text)
    text = _ROUTINE.sub(lambda found: f"{found[1]}[{', '.join(map(scalar, order[urgent:]))}]", text)
    text = _UPGRADE.sub(lambda found: found[1] + scalar(new.urgent[-1]), text)
    return _with_notes_on(new, text)


def _unraised(rows: Sequence[DraftRow]) -> list[DraftRow]:
    """The rows without their priorities, and without those that only raise the next row's recent calls."""
    return [
        replace(row, priority=None)
        for row, following in zip(rows, [*rows[1:], None], strict=True)
        if not (
            row.priority
            and following
            and (row.code, {*row.situations}) == (following.code, {*following.situations, RECENT})
        )
    ]


def _remark(nature: str, first_line: str) -> str:
    comment = nature_lines(nature, [DraftRow((), "x")])[0].partition("  # ")[2]
    return first_line.partition(comment)[2].partition(DOUBT_MARK)[0].strip()


def _with_notes_on(scale: Scale, text: str) -> str:
    notes = [
        f"Priorities run {', '.join(scale.order)} from most urgent to least, as a supervisor set. "
        f"Urgent: {' and '.join(scale.urgent)}.",
        *(
            note.replace(" High counts as urgent.", "")
            for note in assumptions(text)
            if not note.startswith(_NOTES_ON_THE_SCALE)
        ),
        f"A serious injury that needs medical aid is at least priority {scale.urgent[-1]}.",
    ]
    lines = [
        textwrap.fill(note, _COMMENT_WIDTH, initial_indent="# - ", subsequent_indent="#   ") for note in notes
    ]
    return _NOTES.sub(lambda _: "\n".join(["# What was assumed:", *lines, ""]), text)
