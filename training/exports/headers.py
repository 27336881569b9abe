"""Tells a header row from the titles above it and the records below it."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from callcode.training.exports.times import is_date
from callcode.training.exports.values import column, filled, is_typed, share, usual_width, word_count

HEADER_SEARCH_ROWS = 50
LONGEST_HEADER = 80

HeaderKind = Literal["id", "time", "code", "text", "other"]
# All that the table and layout steps know of a file's subject: what a header names, or None if unfamiliar.
KindOf = Callable[[str], HeaderKind | None]
Rows = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Header:
    """`names` stand in the rows from `first` up to `body`. With no header they are "1", "2" and so on."""

    names: list[str]
    first: int
    body: int

    @property
    def found(self) -> bool:
        return self.body > self.first


def header_key(header: str) -> str:
    return re.sub(r"[\W_]+", "", header.casefold().replace("#", "number"))


def header_words(header: str) -> list[str]:
    """Such as ["log", "time", "2"] for LogTime_2."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", header.replace("#", " number "))
    return re.findall(r"[^\W\d_]+|\d+", spaced.casefold())


def familiar_count(cells: Sequence[str], kind_of: KindOf) -> int:
    return sum(len(cell) <= LONGEST_HEADER and kind_of(cell) is not None for cell in set(filled(cells)))


def numbered_header(width: int, body: int) -> Header:
    return Header([str(number) for number in range(1, width + 1)], body, body)


def find_header(rows: Rows, kind_of: KindOf) -> Header:
    """The header among a table's first rows: by its names if they are familiar, else by its form."""
    rows = rows[:HEADER_SEARCH_ROWS]
    widths = [len(filled(row)) for row in rows]
    if not any(widths):
        return Header([], 0, 0)
    counts = [familiar_count(row, kind_of) for row in rows]
    counts = [count if count and not _holds_date(row) else 0 for count, row in zip(counts, rows, strict=True)]
    best = max(range(len(rows)), key=lambda index: (counts[index], widths[index]))
    if counts[best] >= 2 and not _is_record(rows[best], rows[best + 1 :]):
        return _with_neighbours(rows, best, kind_of)

    usual = usual_width(widths)
    full = [index for index, width in enumerate(widths) if width >= max(min(2, usual), 0.6 * usual)]
    record = next(
        (i for i in full if _is_record(rows[i], [rows[j] for j in full if j > i] or [rows[i]])), None
    )
    top = next(index for index, width in enumerate(widths) if width)
    if _heads_lone_column(rows, top, full, record, counts, kind_of):
        return Header([rows[top][0].strip()], top, top + 1)
    if record is None:
        if counts[full[0]] or _is_short(rows[full[0]], rows[full[0] + 1 :]):
            return _with_neighbours(rows, full[0], kind_of)
    elif above := [index for index in full if index < record]:
        # A header has no typed cell where the records have; a familiar name decides between several.
        return _with_neighbours(rows, max(reversed(above), key=counts.__getitem__), kind_of)
    return numbered_header(usual_width(len(rows[index]) for index in full), full[0])


def _holds_date(cells: Sequence[str]) -> bool:
    return any(map(is_date, filled(cells)))


def _is_record(cells: Sequence[str], below: Rows) -> bool:
    """Whether the row has typed values in most of the columns where the rows below have."""
    texts = filled(cells)
    if len(texts) > 1 and any(texts == [str(n + start) for n in range(len(texts))] for start in (0, 1)):
        return False  # columns headed 0, 1, 2
    typed = [index for index in range(len(cells)) if share(is_typed, column(below[:12], index)) >= 0.5]
    own = [is_typed(text) for index in typed if (text := cells[index].strip())]
    return _holds_date(cells) or sum(own) > len(own) / 2


def _is_short(cells: Sequence[str], below: Rows) -> bool:
    """In a table of nothing but words, a header is told only by its brevity."""
    longest = max(len(text.split()) for text in filled(cells))
    usual = sorted(max(map(word_count, row), default=0) for row in below if filled(row)) or [0]
    return longest <= (4 if len(cells) > 1 else 2) or 2 * longest <= usual[len(usual) // 2]


def _heads_lone_column(
    rows: Rows, top: int, full: list[int], record: int | None, counts: list[int], kind_of: KindOf
) -> bool:
    """Under a lone header, commas in the text only seem to make columns."""
    if (
        len(rows[top]) > 1
        or len(rows[top][0].split()) > 2
        or any(counts[index] for index in full if index > top)
    ):
        return False
    if kind_of(rows[top][0].strip()) == "text":
        return not any(map(_holds_date, rows))
    return record is None and not _is_short(rows[full[0]], [])


def _with_neighbours(rows: Rows, index: int, kind_of: KindOf) -> Header:
    """The header at `index`, joined with the rows next to it that hold the rest of its names."""
    names, first, body = [" ".join(name.split()) for name in rows[index]], index, index + 1
    while body < min(len(rows), index + 3) and _could_be_names(rows[body], 1):
        joined, below = (
            _joined(names, rows[body], kind_of),
            [row for row in rows[body + 1 :] if any(map(str.isalnum, "".join(row)))],
        )
        gain = familiar_count(joined, kind_of) - familiar_count(names, kind_of)
        own = familiar_count(rows[body], kind_of)
        above_records = bool(below) and _is_record(below[0], below) and _over_typed(rows[body], below)
        if not ((gain > 0 and (own or above_records)) or (gain >= 0 and own and above_records)):
            break
        names, body = joined, body + 1
    if index and _could_be_names(rows[index - 1], 2):
        joined = _joined(rows[index - 1], names, kind_of)
        gain = familiar_count(joined, kind_of) - familiar_count(names, kind_of)
        if gain > 0 or (gain == 0 and len(filled(rows[index - 1])) >= len(filled(names)) / 2):
            names, first = joined, index - 1
    return Header(names, first, body)


def _could_be_names(cells: Sequence[str], fewest: int) -> bool:
    texts = filled(cells)
    return len(texts) >= fewest and not any(
        is_typed(text) or len(text.split()) > 4 or text.endswith(":") for text in texts
    )


def _over_typed(cells: Sequence[str], below: Rows) -> bool:
    """Whether words stand over a column of typed values, as they would not in a record."""
    words = [index for index, cell in enumerate(cells) if cell.strip()]
    return len(words) > 1 and any(share(is_typed, column(below, index)) >= 0.5 for index in words)


def _joined(upper: Sequence[str], lower: Sequence[str], kind_of: KindOf) -> list[str]:
    """A blank upper cell belongs to the group on its left, where that makes a familiar name."""
    names, group = [], ""
    for index in range(max(len(upper), len(lower))):
        above, below = (" ".join(row[index].split()) if index < len(row) else "" for row in (upper, lower))
        group = above or group
        if not above and below and kind_of(f"{group} {below}"):
            above = group
        names.append(above if above == below else f"{above} {below}".strip())
    return names
