"""The one reader behind every command that takes a file of calls."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path
from typing import Any

from callcode.rules.errors import InputError
from callcode.training.exports import times
from callcode.training.exports.cells import plain_cell
from callcode.training.exports.columns import ROLES, choose_columns
from callcode.training.exports.delimited import DelimitedTable
from callcode.training.exports.encodings import WINDOWS_FALLBACK, checked_encoding, detect_encoding
from callcode.training.exports.json_records import JsonTable
from callcode.training.exports.merging import merge_rows
from callcode.training.exports.records import Call, Problems
from callcode.training.exports.tables import SAMPLE_ROWS, ExportTable, TextFile
from callcode.training.word_lists import word_list

MAX_UNPACKED_BYTES = 512 * 2**20
_MAX_SPELLINGS = 20_000
_OTHER_FORMATS = {
    b"\xd0\xcf\x11\xe0": "an old-style or password-protected Excel file",
    b"%PDF": "a PDF",
    b"\x1f\x8b": "a gzip archive",
    b"PAR1": "a Parquet file",
    b"<?xml": "XML",
    b"<html": "a web page",
    b"<!DOCTYPE": "a web page",
}
_JSON_START = re.compile(r'\s*(\{|\[\s*([\[{\]"]|$))')
_PREFACED_JSON = re.compile(r"(```|//|/\*|#).*\n\s*[\[{]\s*[{\"]")
_ROUNDED_ID = re.compile(r"\d([.,]\d+)?E\+\d+")
_RECEIVED_AT, _NARRATIVE = ROLES.index("received_at"), ROLES.index("narrative")


class Export:
    """A file of calls. Each iteration reads it from the top and counts its problems afresh.

    `columns` maps each role found to its header, and `notes` states what had to be assumed.
    """

    def __init__(
        self,
        path: Path,
        table: ExportTable,
        overrides: Mapping[str, str],
        day_first: bool | None,
        need: Collection[str],
        merge: bool,
        codes: Collection[str] | None,
    ) -> None:
        self.path = path
        self.problems = Problems()
        self.rows_read = 0
        self.notes = list(table.notes)
        self._table, self._need, self._merge = table, tuple(need), merge
        self._finished = False
        self._codes = None if codes is None else frozenset(codes)
        self._spellings = {code.casefold(): code for code in codes or ()}
        if not any(table.header):
            raise InputError("It holds no calls.")
        with closing(table.rows()) as rows:
            sample = [cells for _, cells, _ in islice(rows, SAMPLE_ROWS)]
        self._indexes = choose_columns(table.header, sample, overrides, need)
        self.columns = {role: table.header[index] for role, index in self._indexes.items()}
        self._day_first = self._detect_day_first(sample) if day_first is None else day_first
        spare = [role for role in ROLES[:-1] if role not in {*self._indexes, *overrides}]
        self._indexes = table.narrow(self._indexes, spare)

    @property
    def progress(self) -> float:
        """The share of the file read so far, from 0 to 1."""
        return 1.0 if self._finished else self._table.progress() if self.rows_read else 0.0

    def __iter__(self) -> Iterator[Call]:
        self.problems, self.rows_read, self._finished = Problems(), 0, False
        with _naming(self.path):
            for call in merge_rows(self._calls(), self.problems) if self._merge else self._calls():
                for role in self._need:
                    if not getattr(call, role):
                        self._flag(call, f"no {role}")
                        if self._merge:
                            break
                else:
                    yield call
        self._finished = True

    def _calls(self) -> Iterator[Call]:
        header = self._table.header
        width = len(header)
        slots = [(ROLES.index(role), index) for role, index in self._indexes.items()]
        empty = frozenset(["", *word_list("columns")["empty_cells"]])
        blank: list[Any] = ["" if role == "narrative" else None for role in ROLES]
        for number, cells, fault in self._table.rows():
            if len(cells) != width:
                fault = self._fit(cells, width) or fault
            elif self._table.separator and cells[-1] == header[-1] and width > 1 and cells[1:] == header[1:]:
                self.problems.add("repeated header, skipped", number)
                continue
            values = blank.copy()
            for slot, index in slots:
                cell = cells[index]
                if cell and (text := cell.strip()) not in empty:
                    if text[0] in "'=":
                        text = cell = plain_cell(cell if slot == _NARRATIVE else text)
                    values[slot] = cell if slot == _NARRATIVE else text
            clock = values.pop()
            when, values[_RECEIVED_AT] = values[_RECEIVED_AT], None
            call = Call(number, *values)
            if fault:
                self._flag(call, fault)
            if when:
                moment = times.parse_time(when, self._day_first)
                call.received_at = times.with_clock(moment, clock) if moment and clock else moment
                if call.received_at is None:
                    self._flag(call, "unreadable time")
            if call.id and "+" in call.id and _ROUNDED_ID.fullmatch(call.id):
                call.id = None  # it no longer tells calls apart, and would merge them
                self._flag(call, "id rounded by a spreadsheet")
            if call.priority:
                call.priority = call.priority.removesuffix(".0")  # left by tools that hold it as a float
            if call.code:
                call.code = self._spelled(call.code, call, "code")
            if call.final_code:
                call.final_code = self._spelled(call.final_code, call, "final_code")
            self.rows_read += 1
            yield call

    def _fit(self, cells: list[str], width: int) -> str | None:
        """Bring a row to the header's width, taking extra cells for separators in the narrative."""
        while len(cells) > width and not cells[-1].strip():
            cells.pop()
        extra = len(cells) - width
        if extra <= 0:
            cells.extend([""] * -extra)
            return None
        start = self._indexes.get("narrative")
        if start is not None and self._table.separator:
            end = start + extra + 1
            cells[start:end] = [f"{self._table.separator} ".join(cells[start:end])]
        return "more cells than the header" if width > 1 else None

    def _spelled(self, code: str, call: Call, role: str) -> str:
        """The agency's spelling of a code, or with no list of codes the file's first."""
        if self._codes is None:
            if len(self._spellings) < _MAX_SPELLINGS:
                return self._spellings.setdefault(code.casefold(), code)
        elif code in self._codes:
            return code
        elif code.removesuffix(".0") in self._codes:
            return code.removesuffix(".0")
        elif code.casefold() not in self._spellings:
            self._flag(call, f"{role} not in the agency's list")
        return self._spellings.get(code.casefold(), code)

    def _flag(self, call: Call, cause: str) -> None:
        self.problems.add(cause, call.row)
        call.problem = f"{call.problem}; {cause}" if call.problem else cause

    def _detect_day_first(self, sample: list[list[str]]) -> bool:
        index = self._indexes.get("received_at")
        if index is None or not any(
            times.has_open_order(row[index].strip()) for row in sample if row[index:]
        ):
            return False
        with closing(self._table.rows()) as rows:
            day_first, note = times.detect_day_first(row[index].strip() for _, row, _ in rows if row[index:])
        if note:
            self.notes.append(note)
        return day_first


def open_export(
    path: Path | str,
    *,
    columns: Mapping[str, str] | None = None,
    encoding: str | None = None,
    day_first: bool | None = None,
    need: Collection[str] = ("narrative",),
    merge: bool = True,
    codes: Collection[str] | None = None,
    max_unpacked_bytes: int = MAX_UNPACKED_BYTES,
) -> Export:
    """Open a file of calls, whose format is found from its content.

    `columns` maps a role to its header, or to "" to leave the role out. The file must have a column for
    each role in `need`. With `merge`, rows that share an id become one call, and a call that lacks a needed
    value is counted in `problems` and left out; without it, every data row is yielded as it is read.
    `codes` are the agency's own: others are kept as typed and counted as problems.
    """
    path, overrides = Path(path), columns or {}
    with _naming(path):
        table = _open_table(path, encoding, [name for name in overrides.values() if name], max_unpacked_bytes)
        return Export(path, table, overrides, day_first, need, merge, codes)


def _open_table(
    path: Path, encoding: str | None, named: Collection[str], max_unpacked_bytes: int
) -> ExportTable:
    if path.exists() and not path.is_file():
        raise InputError("It is a folder or a pipe. Name a file.")
    with path.open("rb") as binary:
        start = binary.read(16)
    if start.startswith(b"PK\x03\x04"):
        from callcode.training.exports.workbook import WorkbookTable

        return WorkbookTable(path, named, max_unpacked_bytes)
    for signature, kind in _OTHER_FORMATS.items():
        if start.startswith(signature):
            raise InputError(f"It is {kind}. Save the calls as CSV, XLSX or JSON.")
    name, note = (checked_encoding(encoding), None) if encoding else detect_encoding(path)
    file = TextFile(path, name, "strict" if encoding else WINDOWS_FALLBACK)
    with file.open() as text:
        head = text.read(4096)
    if len(re.findall("[\0-\x08\x0e-\x19]", head.rstrip("\0"))) > max(2, len(head) / 50):
        raise InputError("It is not text in the encoding tried. Save the calls as CSV, XLSX or JSON.")
    if _PREFACED_JSON.match(head):
        raise InputError("Its first line is a comment or a code fence, which JSON does not allow. Remove it.")
    table = JsonTable(file, max_unpacked_bytes) if _JSON_START.match(head) else DelimitedTable(file, named)
    table.notes = (note,) if note else ()
    return table


@contextmanager
def _naming(path: Path) -> Iterator[None]:
    """Put the file's name on every failure."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"Cannot use {path.name}. {error}") from None
    except UnicodeError as error:
        encoding = getattr(error, "encoding", "the encoding named")
        raise InputError(f"Cannot use {path.name}. It is cut short or is not {encoding} text.") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
