"""What a cell, or a sample of a column's cells, looks like."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from callcode.training.exports.times import is_clock, is_date

_TESTED = 40
_NUMBERED = re.compile(r"\d+|(?=(?:\D*\d){3})\S{3,40}")
_ID = re.compile(r"(?=(?:\D*\d){4})(?!-?\d+[.,]\d+$)(?:[A-Z]{1,4} )?[\w#/.-]{4,40}")
_WORD = re.compile(r"(?<!\w)[^\W\d_]+(?!\w)")
_UNSPACED_SCRIPT = re.compile("[\u0e00-\u0e7f\u3040-\u30ff\u4e00-\u9fff]{2}")


def filled(cells: Iterable[str]) -> list[str]:
    return [text for cell in cells if (text := cell.strip())]


def column(rows: Iterable[Sequence[str]], index: int) -> list[str]:
    """The filled cells of one column."""
    return filled(row[index] for row in rows if index < len(row))


def share(test: Callable[[str], object], values: Sequence[str]) -> float:
    """How many of the first values pass, from 0 to 1."""
    return sum(bool(test(value)) for value in values[:_TESTED]) / max(1, len(values[:_TESTED]))


def mostly(test: Callable[[str], object], values: Sequence[str]) -> bool:
    return share(test, values) > 0.5


def usual_width(widths: Iterable[int]) -> int:
    """The width of the rows that hold the most cells between them."""
    counts = Counter(widths)
    return max(counts, key=lambda width: (counts[width] * (width - 1), width), default=0)


def has_digit(text: str) -> bool:
    return any(map(str.isdigit, text))


def is_typed(text: str) -> bool:
    """A number, id, date or time: a value, and hardly a header."""
    return len(text) <= 80 and bool(_NUMBERED.fullmatch(text) or is_clock(text) or is_date(text))


def is_id(text: str) -> bool:
    return bool(len(text) <= 45 and _ID.fullmatch(text)) and not is_date(text)


def is_long_id(text: str) -> bool:
    """With more digits than a code has."""
    return is_id(text) and sum(map(str.isdigit, text)) > 4


def word_count(text: str) -> int:
    return len(_WORD.findall(text[:300])) + len(_UNSPACED_SCRIPT.findall(text[:300]))


def mean_words(values: Sequence[str]) -> float:
    return sum(map(word_count, values)) / max(1, len(values))


def varies(values: Sequence[str]) -> bool:
    """Titles from a code list repeat; what callers say does not."""
    return len(values) < 20 or len(set(values)) > len(values) / 2


def is_prose(values: Sequence[str]) -> bool:
    return mean_words(values) >= 3 and varies(values) and not mostly(is_date, values)


def text_size(values: Iterable[str]) -> int:
    """The words in the distinct values."""
    return sum(map(word_count, set(values)))
