"""Workbooks: XLSX (strict too), XLSM, XLSB, XLS and ODS."""

import io
import re
import warnings
import zipfile
from collections.abc import Generator, Iterator
from contextlib import closing, contextmanager, suppress
from datetime import timedelta
from functools import cached_property

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from callcode.rules.errors import CallcodeError, InputError, LimitError
from callcode.training.exports.containers import ZIP_START, Source, check_unpacked_size, open_zip
from callcode.training.exports.tables.table import MAX_COLUMNS, ExportRow, ExportTable, MergedCell

# A sheet is held as a full rectangle, so one stray cell in a far corner could take all memory.
MAX_CELLS = 30_000_000
_ESCAPED_CONTROL = re.compile(r"_x(00[01][0-9A-F])_")
_ZEROS_FORMAT = re.compile(rb'formatCode="00+"')
_CELL_COLUMN, _CELL_ROW = re.compile(rb""" r=["']([A-Z]+)\d"""), re.compile(rb""" r=["'][A-Z]+(\d{1,9})""")

# For each sheet, the digits shown in the cells at (row, column), counted from 0.
_Padding = dict[str, dict[tuple[int, int], int]]


def sheet_tables(source: Source, max_bytes: int) -> list[ExportTable]:
    check_unpacked_size(source.size, max_bytes)
    content = source.read()
    padding: _Padding = {}
    if content.startswith(ZIP_START):
        with open_zip(source) as archive:
            _check_parts(archive, max_bytes)
            if "xl/styles.xml" in archive.namelist() and _ZEROS_FORMAT.search(archive.read("xl/styles.xml")):
                padding = _zero_padding(content)
    with _reporting_damage():
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        return [
            SheetTable(
                book, sheet.name, sheet.visible != SheetVisibleEnum.Visible, padding.get(sheet.name, {})
            )
            for sheet in book.sheets_metadata
            if sheet.typ == SheetTypeEnum.WorkSheet
        ]


class SheetTable(ExportTable):
    def __init__(
        self, book: CalamineWorkbook, name: str, hidden: bool, padding: dict[tuple[int, int], int]
    ) -> None:
        self._book, self.hidden, self._padding = book, hidden, padding
        self.name = self._title = name
        self._number = 0

    @cached_property
    def _sheet(self) -> CalamineSheet:
        with _reporting_damage():
            return self._book.get_sheet_by_name(self._title)

    def rows(self) -> Generator[ExportRow, None, None]:
        if not self._sheet.start:
            return
        left = self._sheet.start[1]
        merged = {
            (top, column - left): bottom
            for (top, column), (bottom, _) in self._sheet.merged_cell_ranges or ()
            if bottom > top
        }
        spans: dict[int, tuple[str, int]] = {}
        with _reporting_damage():
            for index, values in enumerate(self._sheet.iter_rows()):
                cells = list(map(_text, values[:MAX_COLUMNS]))
                for column in range(len(cells)) if merged or self._padding else ():
                    if digits := self._padding.get((index, column + left)):
                        cells[column] = cells[column].zfill(digits)
                    if bottom := merged.get((index, column)):
                        spans[column] = MergedCell(cells[column]), bottom
                    elif column in spans and index <= spans[column][1]:
                        cells[column] = spans[column][0]
                self._number = index + 1
                yield self._number, cells, None

    def progress(self) -> float:
        return self._number / (self._sheet.end[0] + 1) if self._sheet.end else 1.0


def _text(value: object) -> str:
    if isinstance(value, str):
        return _ESCAPED_CONTROL.sub(lambda match: chr(int(match[1], 16)), value) if "_x" in value else value
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    if isinstance(value, timedelta):
        return str(timedelta(seconds=round(value.total_seconds())))
    return str(value)


@contextmanager
def _reporting_damage() -> Iterator[None]:
    try:
        yield
    except PasswordError:
        raise InputError("It is a workbook with a password. Save a copy without one.") from None
    except (CallcodeError, GeneratorExit, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # calamine's panics are not Exceptions, and its messages can quote cells
        raise InputError(
            "It is a damaged workbook, or another kind of Office document. Save the calls as XLSX or CSV."
        ) from None


def _check_parts(archive: zipfile.ZipFile, max_bytes: int) -> None:
    check_unpacked_size(sum(part.file_size for part in archive.infolist()), max_bytes)
    cells = 0
    for part in archive.infolist():
        if part.filename.endswith(".xml") and "sheet" in part.filename.casefold():
            content = archive.read(part)
            letters = max({*_CELL_COLUMN.findall(content)}, key=lambda one: (len(one), one), default=b"")
            width = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(letters[-4:])))
            cells += width * max(map(int, {*_CELL_ROW.findall(content)}), default=0)
    if cells > MAX_CELLS:
        raise LimitError(
            f"Its sheets span more than {MAX_CELLS:,} cells. Delete any stray cell far from the calls, "
            "or save them as CSV."
        )


def _zero_padding(content: bytes) -> _Padding:
    """Calamine reads no number formats, yet an id that is shown as 00007 is 00007."""
    from openpyxl import load_workbook

    padding: _Padding = {}
    # Styles that openpyxl cannot read cost only the zeros.
    with suppress(Exception), warnings.catch_warnings(action="ignore"):
        book = load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        with closing(book):
            for sheet in book.worksheets:
                sheet.reset_dimensions()
                padding[sheet.title] = {
                    (row, column): len(cell.number_format)
                    for row, cells in enumerate(sheet.iter_rows())
                    for column, cell in enumerate(cells)
                    if type(cell.value) is int and not cell.number_format.strip("0")
                }
    return padding
