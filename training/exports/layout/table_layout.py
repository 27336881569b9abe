"""One table's header and records."""

from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from itertools import dropwhile, islice

from callcode.rules.errors import InputError
from callcode.training.exports.headers import Header, KindOf, find_header, numbered_header
from callcode.training.exports.layout.joining import SKIPPED, RowJoiner
from callcode.training.exports.layout.repeated_labels import RepeatedLabels, repeated_labels
from callcode.training.exports.layout.row_kinds import RowKinds
from callcode.training.exports.records import Problems
from callcode.training.exports.tables.table import SAMPLE_ROWS, ExportRow, ExportTable, MergedCell
from callcode.training.exports.values import filled, usual_width

_BLANK_ROWS_SEARCHED = 5000
_DITTO_MARKS = frozenset(['"', "''", "”", "〃"])


class TableLayout:
    """`header` ends with `under`, the labels of lines printed under each record.

    `header_row` is the header's row number, 0 for none, or None to find it. Without `join_rows`, every row
    below the header is a record.
    """

    def __init__(
        self, table: ExportTable, kind_of: KindOf, header_row: int | None, *, join_rows: bool = True
    ) -> None:
        self.table = table
        self.has_header = True
        self.under: list[str] = []
        self.notes: list[str] = []
        self._labelled: RepeatedLabels | None = None
        self._joiner: RowJoiner | None = None
        if table.names is not None:
            self.header = table.names
            return
        head = table.head(SAMPLE_ROWS + (header_row or 0))
        if not any(filled(cells) for _, cells, _ in head):
            head = table.head(_BLANK_ROWS_SEARCHED)
        # One blank row of each run stays, to part a title from the header.
        head = [
            row
            for row, before in zip(head, [(0, [], None), *head], strict=False)
            if filled(row[1] + before[1])
        ]
        rows = [cells for _, cells, _ in head]
        self._labelled = repeated_labels(rows, kind_of) if header_row is None else None
        if self._labelled:
            self._first_number, names, above = 0, self._labelled.names, []
            self.notes.append("Each row repeats the labels; the values after them were read.")
        else:
            header = find_header(rows, kind_of) if header_row is None else _named_header(head, header_row)
            names, above, self.has_header = header.names, rows[: header.body], header.found
            self._first_number = head[header.body - 1][0] + 1 if header.body else 0
            if names and not header.found:
                skipped = f" Rows before row {head[header.body][0]} were taken for titles." if above else ""
                self.notes.append(f"There is no header row, so columns go by their numbers.{skipped}")
        self.header = names
        if names and join_rows:
            with closing(self._body(Problems())) as body:
                sample = list(islice(body, SAMPLE_ROWS))
            kinds = RowKinds(names, above, [row[1] for row in sample], kind_of, table.separator)
            self._joiner = RowJoiner(kinds, sample)
            self.under = self._joiner.added
            self.header = [*names, *self.under]

    def rows(self, problems: Problems) -> Generator[ExportRow, None, None]:
        """One row a record, as wide as the header. Rows joined or skipped are counted in `problems`."""
        if self._joiner:
            with closing(self._body(problems)) as body:
                yield from self._joiner.records(body, problems)
        elif self.header and self.table.names is None:
            width = len(self.header)
            with closing(self._body(problems)) as body:
                yield from (
                    (number, (cells + [""] * width)[:width], fault)
                    for number, cells, fault in body
                    if filled(cells)
                )
        elif self.header:
            yield from self.table.rows()

    def _body(self, problems: Problems) -> Generator[ExportRow, None, None]:
        with closing(self.table.rows()) as rows:
            if not self._labelled:
                yield from _without_dittos(dropwhile(lambda row: row[0] < self._first_number, rows))
                return
            for number, cells, fault in rows:
                values = self._labelled.values(cells)
                if filled(cells) and not filled(values):
                    problems.add(SKIPPED, number)
                yield number, values, fault


def _without_dittos(rows: Iterable[ExportRow]) -> Iterator[ExportRow]:
    """A ditto mark stands for the cell above, as a merged cell does."""
    above: list[str] = []
    for number, cells, fault in rows:
        if len(cells) == len(above) > 1 and not _DITTO_MARKS.isdisjoint(cells):
            cells = [
                MergedCell(up) if cell in _DITTO_MARKS else cell
                for cell, up in zip(cells, above, strict=True)
            ]
        above = cells.copy()
        yield number, cells, fault


def _named_header(head: list[ExportRow], header_row: int) -> Header:
    if not header_row:
        return numbered_header(usual_width(len(cells) for _, cells, _ in head if cells), 0)
    for index, (number, cells, _) in enumerate(head):
        if number == header_row and filled(cells):
            return Header([" ".join(name.split()) for name in cells], index, index + 1)
    if head:
        raise InputError(f"Row {header_row} is empty or absent, so it cannot be the header.")
    return Header([], 0, 0)
