"""Keeps pasted CAD lines that give the answer away from the model."""

import re
from functools import cache

from callcode.training.word_lists import word_list

# A pasted entry ends with its line, its sentence or a separator, so the caller's words after it survive.
# "273.5" and "ASSAULT/BATTERY" do not end it.
_REST_OF_ENTRY = r"[ \t]*(?:(?!\.\s|\s/+\s|//|[ \t]{3})[^\r\n|;\[\]]){0,120}\.?"


@cache
def _leak() -> re.Pattern[str]:
    lists = word_list("answer_leaks")
    labels, line_labels, phrases = (
        "|".join(lists[kind]).replace(" ", "[ _]?") for kind in ("labels", "line_labels", "phrases")
    )
    opening = rf"\b(?:{labels}) ?[:=]|^[ \t]{{0,8}}(?:{line_labels}) ?[:=]|\b(?:{phrases})\b"
    return re.compile(f"(?:{opening}){_REST_OF_ENTRY}", re.IGNORECASE | re.MULTILINE)


def strip_answer_leaks(narrative: str) -> str:
    """Blank the entries with spaces, so that evidence offsets still index the original text."""
    if not any(map(narrative.lower().__contains__, word_list("answer_leaks")["triggers"])):
        return narrative
    return _leak().sub(lambda match: " " * len(match[0]), narrative)
