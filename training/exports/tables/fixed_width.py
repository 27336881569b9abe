"""Columns lined up with spaces, as database shells and printed reports have them."""

import re
from collections.abc import Generator, Sequence
from contextlib import closing
from itertools import islice, pairwise

from callcode.training.exports.headers import HEADER_SEARCH_ROWS, KindOf, find_header
from callcode.training.exports.tables.table import SAMPLE_ROWS, ExportRow, ExportTable, TextFile

_UNDERLINE = re.compile(r" *[-=]+(?: +[-=]+)+ *")
_GAP = re.compile(r" {2,}")
_WIDEST = 20_000


class FixedWidthTable(ExportTable):
    def __init__(self, file: TextFile, kind_of: KindOf) -> None:
        self._file = file
        with closing(file.lines()) as lines:
            head = [line[:_WIDEST] for line in islice(lines, SAMPLE_ROWS)]
        is_tabbed = sum("\t" in line for line in head) > sum("  " in line for line in head)
        self._starts = [0] if is_tabbed else _column_starts(list(map(_plain, head)), kind_of)

    def rows(self) -> Generator[ExportRow, None, None]:
        spans = list(pairwise([*self._starts, None]))
        with closing(self._file.lines()) as lines:
            for number, line in enumerate(map(_plain, lines), 1):
                cells, fault = [line[start:end].strip() for start, end in spans], None
                if any(_splits_word(line, start) for start in self._starts[1:]):
                    parts = _GAP.split(line.strip())
                    if len(parts) == len(spans):
                        cells = parts
                    elif len(parts) <= len(spans) / 2:
                        cells = [line.strip(), *[""] * (len(spans) - 1)]  # a title or a footer
                    else:
                        fault = "columns do not line up"
                yield number, cells, fault

    def progress(self) -> float:
        return self._file.progress()


def _plain(line: str) -> str:
    return line.lstrip("\f").rstrip().expandtabs()


def _splits_word(line: str, position: int) -> bool:
    return len(line) > position and " " not in line[position - 1 : position + 1]


def _column_starts(lines: Sequence[str], kind_of: KindOf) -> list[int]:
    """From the dashes under the header, else from the header's words and the blanks below them."""
    for line in lines[:HEADER_SEARCH_ROWS]:
        if _UNDERLINE.fullmatch(line):
            return [0, *(gap.end() for gap in re.finditer(r"(?<=\S) +", line))]
    header = find_header([_GAP.split(line.strip()) for line in lines], kind_of)
    if len(header.names) < 2:
        return [0]
    top = lines[header.first]
    below = [line for line in lines[header.first + 1 :] if _GAP.search(line.strip())]
    wide = [line for line in below if len(_GAP.split(line.strip())) > len(header.names) / 2]
    wide = wide or [line for line in lines[header.first + 1 :] if len(line) > len(top) / 2]
    starts = [0]
    for before, word in pairwise(re.finditer(r"\S+", top)):
        # A column of numbers set to the right may start left of its header.
        places = range(word.start(), before.end(), -1)
        start = min(places, key=lambda place: _crossings(wide, place), default=word.start())
        if len(places) > 1:
            if _crossings(wide, start) > len(wide) / 2:
                return [0]
            starts.append(start)
        elif header.found and _starts_values(wide, start) and _are_two_names(top, starts[-1], start, kind_of):
            starts.append(start)
    return starts


def _crossings(lines: Sequence[str], position: int) -> int:
    return sum(line[position - 1 : position].strip() != "" for line in lines)


def _starts_values(lines: Sequence[str], position: int) -> bool:
    return not _crossings(lines, position) and _crossings(lines, position + 1) > len(lines) / 2


def _are_two_names(line: str, start: int, position: int, kind_of: KindOf) -> bool:
    """Whether one space parts two headers, as after a header that fills its column."""
    left, right = line[start:position].strip(), _GAP.split(line[position:])[0]
    if kind_of(left) == "code" and kind_of(right) == "text":
        return True
    return not kind_of(f"{left} {right}") or bool(kind_of(left) and kind_of(right) and " " in left)
