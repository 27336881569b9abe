"""Excel workbooks."""

import re
import warnings
import zipfile
from collections.abc import Collection, Generator, Iterator
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from openpyxl import load_workbook

from callcode.rules.errors import CallcodeError, InputError, LimitError
from callcode.training.exports.columns import HEADER_SEARCH_ROWS, find_header
from callcode.training.exports.tables import ExportRow, ExportTable

_MAX_ROWS = 1_048_576
_MAX_COLUMNS = 1000
_ESCAPED_CONTROL = re.compile(r"_x(00[01][0-9A-F])_")

warnings.filterwarnings("ignore", category=UserWarning, module="openpyxl")  # about styles, which go unread


class WorkbookTable(ExportTable):
    """The sheet whose header looks most like a list of calls."""

    def __init__(self, path: Path, named: Collection[str], max_unpacked_bytes: int) -> None:
        self._path = path
        self._max_unpacked_bytes = max_unpacked_bytes
        self._row = 0
        with self._open() as book:
            readings = []
            for sheet in book.worksheets:
                height = sheet.max_row or 0
                head = list(islice(_cells(sheet), HEADER_SEARCH_ROWS))
                index, (hits, _) = find_header(head, named)
                score = (hits, bool(head), sheet.sheet_state == "visible")
                readings.append((score, sheet.title, height, index, head[index] if head else []))
            _, self._sheet, self._height, self._header_index, header = max(readings, key=lambda one: one[0])
        self.header = [name.strip() for name in header]
        if len(readings) > 1:
            self.notes = (f"Of the {len(readings)} sheets, only {self._sheet!r} was read.",)

    def rows(self) -> Generator[ExportRow, None, None]:
        with self._open() as book:
            numbered = enumerate(_cells(book[self._sheet]), 1)
            for number, cells in islice(numbered, self._header_index + 1, None):
                self._row = number
                if "".join(cells).strip():
                    yield number, cells, None

    def progress(self) -> float:
        return self._row / max(self._height, self._row + 1)

    @contextmanager
    def _open(self) -> Iterator[Any]:
        # An open file, because openpyxl judges a path by its extension and uploads have none.
        with self._path.open("rb") as file:
            try:
                if (
                    sum(part.file_size for part in zipfile.ZipFile(file).infolist())
                    > self._max_unpacked_bytes
                ):
                    raise LimitError(
                        f"It unpacks to more than {self._max_unpacked_bytes:,} bytes. Save it as CSV."
                    )
                with closing(load_workbook(file, read_only=True, data_only=True, keep_links=False)) as book:
                    yield book
            except CallcodeError:
                raise
            except Exception:  # openpyxl has no error family, and its messages can quote cells
                raise InputError(
                    "It is a damaged workbook or another archive. Unpack it, or save it as XLSX or CSV."
                ) from None


def _cells(sheet: Any) -> Iterator[list[str]]:
    sheet.reset_dimensions()  # some exporters declare a wrong size, which would cut rows off
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > _MAX_ROWS:
            raise LimitError(f"A sheet is limited to {_MAX_ROWS:,} rows.")
        yield [_text(cell) for cell in row[:_MAX_COLUMNS]]


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, str):
        return _ESCAPED_CONTROL.sub(lambda match: chr(int(match[1], 16)), value)
    if type(value) in (int, float) and value == int(value):
        shown_as = cell.number_format or ""
        return str(int(value)).zfill(0 if shown_as.strip("0") else len(shown_as))
    return str(value)
