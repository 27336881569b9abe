"""CSV, TSV and their relatives."""

import csv
import re
from collections import deque
from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import islice

from callcode.training.exports.headers import HEADER_SEARCH_ROWS, KindOf, find_header
from callcode.training.exports.tables.table import MAX_LINE_CHARACTERS, ExportRow, ExportTable, TextFile

SEPARATORS = ",\t;|~^"
_BACKSLASHED = re.compile(r"\\(.)", re.DOTALL)
_MOST_ESCAPED_LINES = 500
_PSQL_RULE = re.compile(r"-+(\+-+)+")

csv.field_size_limit(max(csv.field_size_limit(), MAX_LINE_CHARACTERS))


class DelimitedTable(ExportTable):
    def __init__(self, file: TextFile, separator: str, kind_of: KindOf) -> None:
        self._file, self.separator, self._width = file, separator, 0
        self._width = len(find_header([row[1] for row in self.head(HEADER_SEARCH_ROWS)], kind_of).names)

    def rows(self) -> Generator[ExportRow, None, None]:
        with closing(self._file.lines()) as lines:
            records = _Parser(lines, self.separator, self._width).records()
            yield from _without_wrap_marks(records) if self.separator == "|" else records

    def progress(self) -> float:
        return self._file.progress()


class _Parser:
    """Parses strictly, so that one stray quote spoils its own line and not the rows after it.

    A record is read with MySQL's backslash escapes where that gives it `width` cells.
    """

    def __init__(self, lines: Iterator[str], separator: str, width: int) -> None:
        self._lines, self._separator, self._width = lines, separator, width
        self._taken: list[str] = []
        self._returned: deque[str] = deque()

    def records(self) -> Iterator[ExportRow]:
        number, reader, after_quote = 1, self._reader(self._feed()), False
        while True:
            try:
                cells, fault = next(reader), None
            except StopIteration:
                return
            except csv.Error:
                cells, fault = self._escaped_record() or self._lone_line()
                reader = self._reader(self._feed())
            else:
                if self._width > 1 and "\\" in self._taken[-1] + self._taken[0]:
                    cells, fault = self._escaped_record() or (cells, None)
                    reader = self._reader(self._feed())
            if after_quote and 0 < len(cells) < self._width:
                cells += [""] * (self._width - len(cells))  # a closing quote shows that no cell runs on
            if cells:
                after_quote = len(cells) == self._width and self._taken[-1].endswith(('"\n', '"\r\n'))
            yield number, cells, fault
            number += len(self._taken)
            self._taken.clear()

    def _reader(self, lines: Iterator[str], escape: str | None = None) -> Iterator[list[str]]:
        return csv.reader(
            lines, delimiter=self._separator, escapechar=escape, strict=True, skipinitialspace=True
        )

    def _feed(self) -> Iterator[str]:
        while line := self._returned.popleft() if self._returned else next(self._lines, ""):
            self._taken.append(line)
            yield line

    def _keep(self, count: int) -> None:
        """Leave `count` lines taken, putting the others back."""
        self._returned.extendleft(reversed(self._taken[count:]))
        del self._taken[count:]
        self._taken += [self._returned.popleft() for _ in range(count - len(self._taken))]

    def _escaped_record(self) -> tuple[list[str], None] | None:
        if "\\" not in "".join(self._taken):
            return None
        count, special = len(self._taken), f'"\r\n{self._separator}'
        self._keep(0)
        # The parser would drop the backslash of \n and \N, which later steps read.
        lines = (
            _BACKSLASHED.sub(lambda match: match[0] if match[1] in special else _doubled(match[0]), line)
            for line in islice(self._feed(), _MOST_ESCAPED_LINES)
        )
        try:
            cells = next(self._reader((line.replace("\\\r\n", "\\\n") for line in lines), "\\"))
            if len(cells) == self._width or not self._width:
                return cells, None
        except csv.Error:
            pass
        self._keep(count)
        return None

    def _lone_line(self) -> tuple[list[str], str | None]:
        self._keep(1)
        line = self._taken[0].rstrip("\r\n")
        if line.count('"') % 2:
            return line.split(self._separator), "unbalanced quote"
        return next(csv.reader([line], delimiter=self._separator, skipinitialspace=True)), None


def _without_wrap_marks(rows: Iterator[ExportRow]) -> Iterator[ExportRow]:
    """Under its rule, psql puts a + in the margin of a cell that goes on in the next line."""
    is_psql = False
    for number, cells, fault in rows:
        is_psql = is_psql or (len(cells) == 1 and bool(_PSQL_RULE.fullmatch(cells[0])))
        yield number, [cell.removesuffix("+") for cell in cells] if is_psql else cells, fault


def _doubled(text: str) -> str:
    return text.replace("\\", "\\\\")
