"""Joins the rows of a table into one row a record, and drops the rest with an account of them."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from callcode.rules.errors import LimitError
from callcode.training.exports.headers import header_key
from callcode.training.exports.layout.report_lines import has_footer_wording
from callcode.training.exports.layout.row_kinds import RowKind, RowKinds
from callcode.training.exports.narratives import join_pieces
from callcode.training.exports.records import Problems
from callcode.training.exports.tables.table import ExportRow, MergedCell
from callcode.training.exports.times import is_date
from callcode.training.exports.values import filled, is_typed, word_count

UNLABELLED = "Text under the row"
JOINED = "continues the row above, joined to it"
SKIPPED = "title, total or footer, skipped"
MAY_BE_TWO = "joined with a row that may be another call, having no id, time or code"
_LONGEST_TEXT = 500_000
_MOST_WAITING = 200


class RowJoiner:
    """`added` names the columns, after the table's own, that hold the lines printed under each record."""

    def __init__(self, kinds: RowKinds, sample: list[ExportRow]) -> None:
        self._kinds = kinds
        rows = [(cells, kind) for _, cells, _, kind in self._mended(sample, Problems())]
        starts = [index for index, (_, kind) in enumerate(rows) if kind is RowKind.RECORD] or [0]
        # What stands before the first record is a group's heading, here and wherever it comes again.
        before = [cells for cells, kind in rows[: starts[0]] if kind in (RowKind.LOOSE, RowKind.LABELLED)]
        self._headings = {_first_word(cells) for cells in before}
        self._has_headings = bool(before)
        between = rows[starts[0] : starts[-1]] if len(starts) > 1 else rows
        labels = dict.fromkeys(
            label
            for cells, kind in between
            if kind is RowKind.LABELLED and _first_word(cells) not in self._headings
            for label, _ in kinds.labelled(cells)
        )
        self.added = list({header_key(label): label for label in labels}.values())
        loose = [c for c, kind in between if kind is RowKind.LOOSE and self._reads_as_text(c)]
        self._has_loose_text = bool(loose)
        if loose and kinds.text is None and not self.added:
            self.added.append(UNLABELLED)
        further = [(above, row) for (above, _), (row, kind) in pairwise(rows) if kind is RowKind.CONTINUATION]
        detailed = sum(kinds.has_own_details(row, above) for above, row in further)
        # Where many comments have a place or priority of their own, having one marks no new call.
        self._details_mark_calls = detailed <= max(2, len(starts) / 5)
        self._rarely_continues = len(further) - detailed <= len(starts) / 20 and len(starts) >= 20
        self._label_columns = {header_key(name): kinds.width + at for at, name in enumerate(self.added)}

    def records(self, rows: Iterable[ExportRow], problems: Problems) -> Iterator[ExportRow]:
        """One row a record, each as wide as the header with the added columns."""
        kinds = self._kinds
        home = kinds.width if kinds.text is None and self.added else kinds.text
        held: ExportRow | None = None
        target = home
        # Loose rows wait, since only what follows tells a broken line from a footer.
        waiting: list[ExportRow] = []
        after_gap = after_footer = joins_over_gaps = False
        for number, cells, fault, kind in self._mended(rows, problems):
            if self._starts_record(cells, kind, held):
                if held:
                    joins_over_gaps |= bool(waiting) and not has_footer_wording(" ".join(waiting[0][1]))
                    self._join_loose(held[1], target, waiting, problems)
                    yield held
                held, target, after_gap, after_footer = self._fitted(number, cells, fault), home, False, False
            elif kind is RowKind.BLANK:
                after_gap = True
            elif kind is RowKind.HEADER:
                problems.add("repeated header, skipped", number)
                after_footer = after_footer or len(filled(cells)) == 1
            elif kind is RowKind.REPORT_LINE:
                problems.add(SKIPPED, number)
                after_footer = True
            elif kind is RowKind.LABELLED and held and (pairs := self._known_labels(cells)):
                self._join_loose(held[1], target, waiting, problems)
                for target, text in pairs:
                    held[1][target] = join_pieces(held[1][target], text)
                after_gap = after_footer = False
            elif kind in (RowKind.CONTINUATION, RowKind.RECORD):
                is_apart = (after_gap or after_footer) and not joins_over_gaps and target == kinds.text
                if held and is_apart and target is not None and len(waiting) < _MOST_WAITING:
                    waiting.append((number, cells, fault))
                elif held:
                    self._join_loose(held[1], target, waiting, problems)
                    self._continue(held[1], target, self._fitted(number, cells, fault)[1])
                    problems.add(JOINED, number)
                    if self._rarely_continues and kind is RowKind.CONTINUATION and not _has_merged(cells):
                        held = held[0], held[1], held[2] or MAY_BE_TWO
                else:
                    held = self._fitted(number, cells, fault)
            elif held and target is not None and not after_footer and self._reads_as_text(cells):
                waiting.append((number, cells, fault))
                runs_on = self._has_loose_text or target != kinds.text or self._is_broken_line(cells)
                runs_on &= not any(has_footer_wording(" ".join(row[1])) for row in waiting)
                if (runs_on and (joins_over_gaps or not after_gap)) or len(waiting) > _MOST_WAITING:
                    self._join_loose(held[1], target, waiting, problems)
            else:
                problems.add(SKIPPED, number)
            if (
                kind is not RowKind.BLANK
                and held
                and held[0] != number
                and max(map(len, held[1])) > _LONGEST_TEXT
            ):
                raise LimitError(
                    f"Row {held[0]} and those that continue it pass {_LONGEST_TEXT:,} characters."
                )
        for number, _, _ in waiting:
            problems.add(SKIPPED, number)
        if held:
            yield held

    def _starts_record(self, cells: list[str], kind: RowKind, held: ExportRow | None) -> bool:
        if kind is RowKind.CONTINUATION and held:
            return self._details_mark_calls and self._kinds.has_own_details(cells, held[1])
        return kind is RowKind.RECORD and not (held and self._kinds.repeats(cells, held[1]))

    def _mended(
        self, rows: Iterable[ExportRow], problems: Problems
    ) -> Iterator[tuple[int, list[str], str | None, RowKind]]:
        """Each row with its kind, once a line broken in a cell before the last is whole again."""
        kinds, text = self._kinds, self._kinds.text
        if not kinds.separator or text is None or text == kinds.width - 1:
            yield from ((number, cells, fault, kinds.of(cells)) for number, cells, fault in rows)
            return
        start: ExportRow | None = None
        gap: list[tuple[int, list[str], str | None, RowKind]] = []
        for number, cells, fault in rows:
            kind = kinds.of(cells)
            if start:
                if kind is RowKind.BLANK:
                    gap = [(number, cells, fault, kind)]
                    continue
                if self._completes(start[1], cells, kind):
                    problems.add(JOINED, number)
                    whole = [*start[1][:-1], join_pieces(start[1][-1], cells[0]), *cells[1:]]
                    number, cells, fault = start[0], whole, start[2] or fault
                    cells = self._gathered(cells, text)
                    kind = kinds.of(cells)
                else:
                    yield *start, kinds.of(start[1])
                    yield from gap
                start, gap = None, []
            # Separators in the text can make the first line of a broken row look whole.
            may_run_on = kind in (RowKind.RECORD, RowKind.LOOSE) and text < len(cells)
            may_run_on &= len(cells) < kinds.width or kinds.has_broken_lines
            if may_run_on and len(cells[-1]) < _LONGEST_TEXT:
                start = number, cells, fault
            else:
                yield number, cells, fault, kind
        if start:
            yield *start, kinds.of(start[1])

    def _completes(self, start: list[str], cells: list[str], kind: RowKind) -> bool:
        kinds = self._kinds
        if kind in (RowKind.HEADER, RowKind.REPORT_LINE):
            return False
        if len(start) >= kinds.width:
            return (
                kind is RowKind.LOOSE
                and bool(cells[-1].strip())
                and len(cells) >= kinds.width - (kinds.text or 0)
            )
        if kinds.id is None and kinds.time is None:
            return kinds.text != 0 and kinds.is_short(cells) and len(start) + len(cells) - 1 == kinds.width
        if not kinds.has_key(start):
            return kinds.text == 0 or kind is not RowKind.RECORD
        if kinds.has_key(cells):
            return False
        return bool(cells[0].strip()) or len(start) + len(cells) - 1 == kinds.width

    def _gathered(self, cells: list[str], text: int) -> list[str]:
        """The row with any extra cells taken for separators in its text."""
        end = text + max(0, len(cells) - self._kinds.width) + 1
        return [*cells[:text], f"{self._kinds.separator} ".join(cells[text:end]), *cells[end:]]

    def _fitted(self, number: int, cells: list[str], fault: str | None) -> ExportRow:
        kinds = self._kinds
        while len(cells) > kinds.width and not cells[-1].strip():
            cells.pop()
        if len(cells) > kinds.width:
            fault = "more cells than the header" if kinds.width > 1 else fault
            cells = cells[: kinds.width] if kinds.text is None else self._gathered(cells, kinds.text)
        if missing := kinds.width + len(self.added) - len(cells):
            cells += [""] * missing
        return number, cells, fault

    def _known_labels(self, cells: list[str]) -> list[tuple[int, str]]:
        columns = self._label_columns
        pairs = self._kinds.labelled(cells)
        if header_key(pairs[0][0]) not in columns:
            return []
        first = columns[header_key(pairs[0][0])]
        return [(columns.get(header_key(label), first), text) for label, text in pairs]

    def _continue(self, record: list[str], target: int | None, cells: list[str]) -> None:
        kinds = self._kinds
        for index, cell in enumerate(cells[: kinds.width]):
            if not cell.strip() or isinstance(cell, MergedCell):
                continue
            if target is not None and target >= kinds.width:
                record[target] = join_pieces(record[target], cell)
            elif index == kinds.text or (kinds.kinds[index] in (None, "text") and not is_typed(cell.strip())):
                record[index] = join_pieces(record[index], cell)
            else:
                record[index] = record[index] or cell

    def _join_loose(
        self, record: list[str], target: int | None, waiting: list[ExportRow], problems: Problems
    ) -> None:
        if waiting and target is not None:
            for number, cells, _ in waiting:
                own = filled(cell for cell in cells if not isinstance(cell, MergedCell))
                record[target] = join_pieces(record[target], f"{self._kinds.separator} ".join(own))
                problems.add(JOINED, number)
            waiting.clear()

    def _is_broken_line(self, cells: list[str]) -> bool:
        kinds = self._kinds
        return bool(kinds.separator) and kinds.text == kinds.width - 1 and bool(cells[-1].strip())

    def _reads_as_text(self, cells: list[str]) -> bool:
        """Whether a loose row is part of the record above, rather than a heading."""
        line = " ".join(filled(cells))
        if self._has_headings and (_first_word(cells) in self._headings or not self._is_broken_line(cells)):
            return False
        return not is_date(line) and (self._is_broken_line(cells) or word_count(line) > 0)


def _has_merged(cells: list[str]) -> bool:
    return any(isinstance(cell, MergedCell) for cell in cells)


def _first_word(cells: list[str]) -> str:
    return "".join(" ".join(cells).split()[:1]).casefold()
