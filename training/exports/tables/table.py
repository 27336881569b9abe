"""What every file format provides to the layout step."""

import io
from abc import ABC, abstractmethod
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import TextIO

from callcode.rules.errors import LimitError
from callcode.training.exports.containers import Source

SAMPLE_ROWS = 300
MAX_COLUMNS = 1000
MAX_LINE_CHARACTERS = 4_000_000

# The row's number, its cells, and what was wrong with it.
ExportRow = tuple[int, list[str], str | None]


class MergedCell(str):
    """The value of the cell above, which spans this row too."""


class ExportTable(ABC):
    """A sheet, a text file or a list of records.

    `names` are the columns of a format that declares them, whose rows are whole records. Otherwise the
    header is among the rows. `separator` is set where a row is a line of text, and may be a broken one.
    """

    name = ""
    names: list[str] | None = None
    separator = ""
    hidden = False

    @abstractmethod
    def rows(self) -> Generator[ExportRow, None, None]:
        """Every row, blank ones too, from the top on each call."""

    @abstractmethod
    def progress(self) -> float:
        """How much the latest pass has read, from 0 to 1."""

    def head(self, count: int) -> list[ExportRow]:
        with closing(self.rows()) as rows:
            return list(islice(rows, count))


class GridTable(ExportTable):
    """Rows that are all in memory."""

    def __init__(self, grid: Sequence[list[str]], names: list[str] | None = None, name: str = "") -> None:
        self._grid, self.names, self.name = grid, names, name
        self._width = len(names) if names else max(map(len, grid), default=0)
        self._number = 0

    def rows(self) -> Generator[ExportRow, None, None]:
        for number, cells in enumerate(self._grid, 1):
            self._number = number
            fault = "not a record" if self.names and not cells else None
            yield self._number, cells + [""] * (self._width - len(cells)), fault

    def progress(self) -> float:
        return self._number / max(1, len(self._grid))


@dataclass
class TextFile:
    source: Source
    encoding: str
    errors: str
    _file: TextIO | None = None

    @contextmanager
    def open(self) -> Iterator[TextIO]:
        with self.source.open() as binary:
            self._file = file = io.TextIOWrapper(binary, self.encoding, self.errors, newline="")
            with file:
                if file.read(1) != "\ufeff":
                    file.seek(0)
                yield file

    def lines(self) -> Generator[str, None, None]:
        with self.open() as file:
            while line := file.readline(MAX_LINE_CHARACTERS):
                if len(line) == MAX_LINE_CHARACTERS:
                    raise LimitError(f"A line is over the limit of {MAX_LINE_CHARACTERS:,} characters.")
                yield line

    def whole(self, max_bytes: int, kind: str) -> str:
        if self.source.size > max_bytes:
            raise LimitError(f"{kind} is limited to {max_bytes:,} bytes. Use JSON Lines or CSV.")
        with self.open() as file:
            return file.read()

    def progress(self) -> float:
        if self._file is None or self._file.closed:
            return 1.0
        return min(1.0, self._file.buffer.tell() / max(1, self.source.size))
