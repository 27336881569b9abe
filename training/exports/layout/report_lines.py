"""The totals, page numbers and rules that a report prints around its records."""

import re
from functools import cache

from callcode.training.exports.values import word_count
from callcode.training.word_lists import word_list

_LONGEST = 200


@cache
def _pattern(list_name: str) -> re.Pattern[str]:
    lists = word_list("layouts")
    text = "|".join(lists[list_name])
    for name, part in lists["report_line_parts"].items():
        text = text.replace(f"@{name}", f"(?:{part})")
    return re.compile(f"(?:{text})", re.IGNORECASE)


def is_rule(text: str) -> bool:
    """A line of dashes, or the code fence of text copied from a chat."""
    if text.startswith("```") and " " not in text:
        return True
    return not text.strip("-=_*+|: \t") and any(mark * 3 in text for mark in "-=_*")


def is_report_line(text: str) -> bool:
    """The whole text is such a line, and so no part of a narrative."""
    return len(text) <= _LONGEST and bool(_pattern("report_lines").fullmatch(_plain(text)))


def opens_like_report_line(text: str) -> bool:
    """Enough for a short or labelled line that stands where an id or a time should."""
    is_brief = word_count(text) <= 4 or ":" in text[:40]
    return is_brief and bool(_pattern("report_line_openings").match(_plain(text[:_LONGEST])))


def has_footer_wording(text: str) -> bool:
    return bool(_pattern("footer_wording").search(_plain(text[:_LONGEST])))


def _plain(text: str) -> str:
    return " ".join(text.split()).strip("()[]<>*-=#. ")
