"""What every file format provides to the reader."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Generator, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import TextIO

from callcode.rules.errors import LimitError

SAMPLE_ROWS = 300
MAX_LINE_CHARACTERS = 4_000_000

# The row's number, its cells, and what was wrong with it.
ExportRow = tuple[int, list[str], str | None]


class ExportTable(ABC):
    header: list[str]
    separator = ""
    notes: tuple[str, ...] = ()

    @abstractmethod
    def rows(self) -> Generator[ExportRow, None, None]:
        """The data rows, from the top on each call."""

    @abstractmethod
    def progress(self) -> float:
        """How much of the file the latest pass has read, from 0 to 1."""

    def narrow(self, chosen: dict[str, int], spare: Collection[str]) -> dict[str, int]:
        """Each role's place in the rows from now on. A `spare` role may yet turn up under its own name."""
        return chosen


@dataclass
class TextFile:
    path: Path
    encoding: str
    errors: str
    _file: TextIO | None = None

    @contextmanager
    def open(self) -> Iterator[TextIO]:
        with self.path.open(encoding=self.encoding, errors=self.errors, newline="") as self._file:
            if self._file.read(1) != "\ufeff":
                self._file.seek(0)
            yield self._file

    def lines(self) -> Generator[str, None, None]:
        with self.open() as file:
            while line := file.readline(MAX_LINE_CHARACTERS):
                if len(line) == MAX_LINE_CHARACTERS:
                    raise LimitError(f"A line is over the limit of {MAX_LINE_CHARACTERS:,} characters.")
                yield line

    def progress(self) -> float:
        if self._file is None or self._file.closed:
            return 1.0
        return min(1.0, self._file.buffer.tell() / max(1, self.path.stat().st_size))
