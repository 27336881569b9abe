"""The one reader behind every command that takes a file of calls."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import closing
from functools import lru_cache, reduce
from pathlib import Path
from typing import Any

from callcode.training.exports import times
from callcode.training.exports.cells import plain_cell
from callcode.training.exports.column_names import call_header_kinds
from callcode.training.exports.columns import ROLES, Columns
from callcode.training.exports.containers import MAX_UNPACKED_BYTES
from callcode.training.exports.damaged_codes import DatedCodes
from callcode.training.exports.ids import is_placeholder
from callcode.training.exports.layout.sheets import Layout, naming_file, open_layout
from callcode.training.exports.merging import last_rows, rows_with_earlier_text, whole_calls
from callcode.training.exports.narratives import join_pieces, unescape
from callcode.training.exports.records import Call, Problems
from callcode.training.exports.values import column, has_digit, share
from callcode.training.word_lists import word_list

_MAX_SPELLINGS = 20_000
_ROUNDED_ID = re.compile(r"\d([.,]\d+)?E\+\d+")
_RECEIVED_AT = ROLES.index("received_at")


class Export:
    """A file of calls. Each iteration reads it from the top and counts its problems afresh.

    `columns` maps each role found to its header, and `notes` states what had to be assumed.
    """

    def __init__(
        self,
        path: Path,
        layout: Layout,
        overrides: Mapping[str, Sequence[str]],
        day_first: bool | None,
        need: Collection[str],
        merge: bool,
        keep_incomplete: bool,
        codes: Collection[str],
    ) -> None:
        self.path, self.header = path, layout.header
        self.problems = Problems()
        self.rows_read = 0
        self._layout, self._need, self._merge, self._keep = layout, tuple(need), merge, keep_incomplete
        self._finished = False
        sample = layout.sample()
        columns = Columns(layout, sample, overrides, need, codes)
        self.notes = [*layout.notes, *columns.notes]
        self.columns = {role: " + ".join(self.header[i] for i in at) for role, at in columns.chosen.items()}
        self.unused = [
            name
            for i, name in enumerate(self.header)
            if name and not any(i in at for at in columns.chosen.values())
        ]
        self._narrative = columns.chosen.get("narrative", [])
        self._indexes = {role: at[0] for role, at in columns.chosen.items() if role != "narrative"}
        sampled = {role: column(sample, index) for role, index in self._indexes.items()}
        self._ids_have_digits = share(has_digit, list(dict.fromkeys(sampled.get("id", [])))) >= 0.5
        self._empty = frozenset(["", *word_list("columns")["empty_cells"]])
        self._codes = frozenset(codes)
        self._dated_codes = DatedCodes(
            self._codes, [*sampled.get("code", []), *sampled.get("final_code", [])]
        )
        self._restored: dict[str, str | None] = {}
        self._spellings = {_spelling_key(code): code for code in codes}
        self._day_first = (
            self._detect_day_first(sampled.get("received_at", [])) if day_first is None else day_first
        )

    @property
    def progress(self) -> float:
        """The share of the file read so far, from 0 to 1."""
        return 1.0 if self._finished else self._layout.progress() if self.rows_read else 0.0

    def __iter__(self) -> Iterator[Call]:
        self.problems, self.rows_read, self._finished = Problems(), 0, False
        with naming_file(self.path):
            last, shared = self._recurring_ids()
            join = whole_calls if self._merge else rows_with_earlier_text
            for call in join(self._calls(shared), last, self.problems):
                missing = [role for role in self._need if not getattr(call, role)]
                for role in missing if self._keep else missing[:1]:
                    self._flag(call, f"no {role}")
                if self._keep or not missing:
                    yield call
        self._finished = True

    def _cells(self, role: str) -> Iterator[tuple[int, str]]:
        """One column from top to bottom, with row numbers."""
        index = self._indexes[role]
        with closing(self._layout.rows(Problems())) as rows:
            yield from ((number, self._plain(cells[index].strip())) for number, cells, _ in rows)

    def _plain(self, cell: str) -> str:
        text = cell.strip()
        return "" if text in self._empty else plain_cell(cell) if text[0] in "'=" else cell

    def _recurring_ids(self) -> tuple[dict[str, int], set[str]]:
        """The last row of each id that recurs, and the placeholders that several rows share."""
        if "id" not in self._indexes:
            return {}, set()
        placeholders: dict[str, int] = {}

        def real_ids() -> Iterator[tuple[int, str]]:
            for number, call_id in self._cells("id"):
                if not (is_placeholder(call_id) or (self._ids_have_digits and not has_digit(call_id))):
                    yield number, call_id
                elif len(placeholders) < _MAX_SPELLINGS or call_id in placeholders:
                    placeholders[call_id] = placeholders.get(call_id, 0) + 1

        last = last_rows(real_ids(), self.path.stat().st_size)
        return last, {call_id for call_id, count in placeholders.items() if count > 1}

    def _calls(self, placeholders: Collection[str]) -> Iterator[Call]:
        slots = [(ROLES.index(role), index) for role, index in self._indexes.items()]
        blank: list[Any] = [None] * len(ROLES)
        for number, cells, fault in self._layout.rows(self.problems):
            values = blank.copy()
            for slot, index in slots:
                values[slot] = self._plain(cells[index].strip()) or None
            clock = values.pop()
            when, values[_RECEIVED_AT] = values[_RECEIVED_AT], None
            call = Call(number, *values)
            call.narrative = unescape(
                reduce(join_pieces, [self._plain(cells[i]) for i in self._narrative] or [""])
            )
            if fault:
                self._flag(call, fault)
            if when or clock:
                moment = times.parse_time(when, self._day_first) if when else None
                call.received_at = times.with_clock(moment, clock) if moment and clock else moment
                if call.received_at is None:
                    self._flag(call, "unreadable time")
            if call.id in placeholders:
                self.problems.add("placeholder id, kept as a call of its own", number)
                call.id = None if self._merge else call.id
            elif call.id and "+" in call.id and _ROUNDED_ID.fullmatch(call.id):
                call.id = None  # it no longer tells calls apart, and would merge them
                self._flag(call, "id rounded by a spreadsheet")
            if call.priority:
                call.priority = call.priority.removesuffix(".0")  # left by tools that hold it as a float
            if call.code:
                call.code = self._code(call.code, call, "code")
            if call.final_code:
                call.final_code = self._code(call.final_code, call, "final_code")
            self.rows_read += 1
            yield call

    def _code(self, cell: str, call: Call, role: str) -> str | None:
        """The code as the agency spells it, or else as the file first does."""
        code = self._restored[cell] if cell in self._restored else self._dated_codes.restored(cell)
        if len(self._restored) < _MAX_SPELLINGS:
            self._restored[cell] = code
        if code is None:
            self._flag(call, f"{role} turned into a date by a spreadsheet, left out")
            return None
        if code != cell:
            self.problems.add(f"{role} turned into a date by a spreadsheet, restored", call.row)
        if code in self._codes:
            return code
        if code.removesuffix(".0") in self._codes:
            return code.removesuffix(".0")
        if len(self._spellings) < _MAX_SPELLINGS:
            return self._spellings.setdefault(_spelling_key(code), code)
        return self._spellings.get(_spelling_key(code), code)

    def _flag(self, call: Call, cause: str) -> None:
        self.problems.add(cause, call.row)
        call.problem = f"{call.problem}; {cause}" if call.problem else cause

    def _detect_day_first(self, sampled: Sequence[str]) -> bool:
        if not any(map(times.has_open_order, sampled)):
            return False
        day_first, note = times.detect_day_first(text for _, text in self._cells("received_at"))
        if note:
            self.notes.append(note)
        return day_first


@lru_cache(maxsize=4096)
def _spelling_key(code: str) -> str:
    """The same for codes that differ only in case, in how an accent is stored, or by a final period."""
    return unicodedata.normalize("NFKC", code).casefold().rstrip(".")


def open_export(
    path: Path | str,
    *,
    columns: Mapping[str, str | Sequence[str]] | None = None,
    encoding: str | None = None,
    day_first: bool | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    need: Collection[str] = ("narrative",),
    merge: bool = True,
    keep_incomplete: bool = False,
    codes: Collection[str] = (),
    max_unpacked_bytes: int = MAX_UNPACKED_BYTES,
    max_archive_bytes: int = MAX_UNPACKED_BYTES,
) -> Export:
    """Open a file of calls, whose format and layout are found from its content.

    `columns` maps a role to its header or column number, to several for the narrative, or to "" to leave
    the role out. The file must have a column for each role in `need`. With `merge`, rows that share an id
    become one call, and a call that lacks a needed value is counted in `problems` and, unless
    `keep_incomplete`, left out. Without it, every row that starts a record is yielded, with its call's text
    so far. `codes` are the agency's own, which help to find their column and to restore damaged ones.
    `max_archive_bytes` is a lower limit for what a zip or gzip archive holds.
    """
    path = Path(path)
    overrides = {
        role: [name for name in ([names] if isinstance(names, str) else names) if name]
        for role, names in (columns or {}).items()
    }
    with naming_file(path):
        layout = open_layout(
            path,
            call_header_kinds(overrides),
            encoding=encoding,
            sheet=sheet,
            header_row=header_row,
            max_unpacked_bytes=max_unpacked_bytes,
            max_archive_bytes=max_archive_bytes,
        )
        return Export(path, layout, overrides, day_first, need, merge, keep_incomplete or not merge, codes)
