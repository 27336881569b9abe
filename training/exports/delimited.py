"""CSV, TSV and their relatives."""

import csv
import re
from collections import deque
from collections.abc import Collection, Generator, Iterator
from itertools import islice

from callcode.training.exports.columns import HEADER_SEARCH_ROWS, find_header
from callcode.training.exports.tables import MAX_LINE_CHARACTERS, ExportRow, ExportTable, TextFile

_SEPARATORS = ",\t;|~^"
_RULE = re.compile(r"[-=+|\s]*")

csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))


class DelimitedTable(ExportTable):
    def __init__(self, file: TextFile, named: Collection[str]) -> None:
        self._file = file
        readings = []
        for separator in _SEPARATORS:
            head = [cells for _, cells, _ in islice(_records(file.lines(), separator), HEADER_SEARCH_ROWS)]
            index, (hits, width) = find_header(head, named)
            header = head[index] if head else []
            readings.append(((hits, min(width, len(header))), separator, index, header))
        _, self.separator, self._header_index, header = max(readings, key=lambda reading: reading[0])
        self.header = [name.strip() for name in header]

    def rows(self) -> Generator[ExportRow, None, None]:
        records = islice(_records(self._file.lines(), self.separator), self._header_index + 1, None)
        lone_column = len(self.header) == 1
        for position, row in enumerate(records):
            text = "".join(row[1])
            if position == 0 and "---" in text and _RULE.fullmatch(text):
                continue  # database shells underline the header
            if text.strip(" \t\xa0\x1a\0") or (lone_column and row[1] == [""]):
                yield row

    def progress(self) -> float:
        return self._file.progress()


def _records(lines: Iterator[str], separator: str) -> Iterator[ExportRow]:
    """Parse strictly, so that one stray quote spoils its own line and not the rows after it."""
    taken: list[str] = []
    returned: deque[str] = deque()

    def feed() -> Iterator[str]:
        while line := returned.popleft() if returned else next(lines, ""):
            taken.append(line)
            yield line

    number = 1
    while True:
        try:
            for cells in csv.reader(feed(), delimiter=separator, strict=True, skipinitialspace=True):
                yield number, cells, None
                number += len(taken)
                taken.clear()
            return
        except csv.Error:
            line = taken[0].rstrip("\r\n")
            returned.extendleft(reversed(taken[1:]))
            taken.clear()
        if line.count('"') % 2:
            yield number, line.split(separator), "unbalanced quote"
        else:
            yield number, next(csv.reader([line], delimiter=separator, skipinitialspace=True)), None
        number += 1
