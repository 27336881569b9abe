"""The tables of a web page, which many systems save under the name .xls."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

from callcode.rules.errors import InputError
from callcode.training.exports.tables.table import MAX_COLUMNS, ExportTable, GridTable, MergedCell

_Attributes = list[tuple[str, str | None]]
_LINE_BREAKS = ("br", "p", "div", "li", "tr")
_SPACE = re.compile(r"\s+")


def page_tables(content: str) -> list[ExportTable]:
    parser = _TableParser()
    parser.feed(content)
    parser.close()
    for table in parser.tables:
        table.end_cell()
    grids = [table.grid for table in parser.tables if table.grid]
    if not grids:
        raise InputError("It is a web page with no table in it. Save the calls as CSV, XLSX or JSON.")
    return [GridTable(grid, name=f"table {number}") for number, grid in enumerate(grids, 1)]


@dataclass
class _PageTable:
    """`spans` holds, for each column, a cell that reaches down and the index of its last row."""

    grid: list[list[str]] = field(default_factory=list)
    spans: dict[int, tuple[str, int]] = field(default_factory=dict)
    pieces: list[str] | None = None
    across: int = 1
    down: int = 1

    def start_row(self) -> None:
        self.end_cell()
        self.grid.append([])
        self._fill_spans()

    def start_cell(self, attributes: _Attributes) -> None:
        self.end_cell()
        if not self.grid:
            self.start_row()
        sizes = {name: int(text[:4]) for name, text in attributes if text and text.isdecimal()}
        self.pieces, self.across, self.down = [], sizes.get("colspan") or 1, sizes.get("rowspan") or 1

    def end_cell(self) -> None:
        if self.pieces is None:
            return
        lines = (" ".join(line.split()) for line in "".join(self.pieces).split("\n"))
        row, self.pieces = self.grid[-1], None
        for text in ["\n".join(filter(None, lines)), *[""] * (self.across - 1)][: MAX_COLUMNS - len(row)]:
            self.spans[len(row)] = text, len(self.grid) + self.down - 2
            row.append(text)
        self._fill_spans()

    def _fill_spans(self) -> None:
        row = self.grid[-1]
        while (span := self.spans.get(len(row))) and span[1] >= len(self.grid) - 1:
            row.append(MergedCell(span[0]))


class _TableParser(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_PageTable] = []
        self._open: list[_PageTable] = []
        self._in_script = False

    def handle_starttag(self, tag: str, attrs: _Attributes) -> None:
        self._in_script = tag in ("script", "style")
        if tag in _LINE_BREAKS:
            self._add("\n")
        if tag == "table":
            self.tables.append(_PageTable())
            self._open.append(self.tables[-1])
        elif self._open and tag == "tr":
            self._open[-1].start_row()
        elif self._open and tag in ("td", "th"):
            self._open[-1].start_cell(attrs)

    def handle_endtag(self, tag: str) -> None:
        self._in_script = False
        if self._open and tag in ("td", "th", "tr", "table"):
            self._open[-1].end_cell()
            self._add(" ")
            if tag == "table":
                self._open.pop()

    def handle_data(self, data: str) -> None:
        if not self._in_script:
            self._add(_SPACE.sub(" ", data))

    def _add(self, text: str) -> None:
        """A table within a cell is part of that cell's text too."""
        for table in self._open[-2:]:
            if table.pieces is not None:
                table.pieces.append(text)
