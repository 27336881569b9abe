"""Joins two edits of one text, line by line."""

from difflib import SequenceMatcher
from itertools import pairwise

# The lines from start to end of the original, and those that take their place.
Change = tuple[int, int, tuple[str, ...]]


def _changes(original: list[str], edited: list[str]) -> set[Change]:
    steps = SequenceMatcher(None, original, edited).get_opcodes()
    return {(start, end, tuple(edited[low:high])) for kind, start, end, low, high in steps if kind != "equal"}


def merge_lines(original: str, one: str, other: str) -> str | None:
    """The original with both edits, or None where they change the same or neighbouring lines."""
    lines = original.splitlines()
    changes = sorted(_changes(lines, one.splitlines()) | _changes(lines, other.splitlines()))
    if any(later[0] <= earlier[1] for earlier, later in pairwise(changes)):
        return None
    for start, end, new in reversed(changes):
        lines[start:end] = new
    return "\n".join(lines) + "\n"
