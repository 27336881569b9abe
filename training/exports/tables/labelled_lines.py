"""A printout with a block of `Label: value` lines for each record."""

import re
from collections import Counter
from collections.abc import Generator
from contextlib import closing
from itertools import islice

from callcode.rules.errors import LimitError
from callcode.training.exports.headers import KindOf
from callcode.training.exports.layout.report_lines import is_report_line, is_rule
from callcode.training.exports.tables.table import (
    MAX_LINE_CHARACTERS,
    SAMPLE_ROWS,
    ExportRow,
    ExportTable,
    TextFile,
)

_LABEL = re.compile(r"(?:^\s*|(?<=\s\s)|(?<=\t))([^\W\d][\w#/.]{0,20}(?: [\w#/.]{1,20}){0,3}) {0,20}:(?!\S)")


class LabelledLinesTable(ExportTable):
    """`names` is empty unless labels of an id or a time, and of text, recur. The first starts a record."""

    def __init__(self, file: TextFile, kind_of: KindOf) -> None:
        self._file, self._kind_of = file, kind_of
        with closing(file.lines()) as lines:
            head = [line[:200] for line in islice(lines, SAMPLE_ROWS)]
        counts = Counter(label for line in head for label in _LABEL.findall(line))
        keys = [label for label, count in counts.items() if count > 1 and kind_of(label) in ("id", "time")]
        self._first = keys[0] if keys else None
        # A rarer label, such as "RP:", is the call taker's own wording.
        self._labels = [
            label
            for label, count in counts.items()
            if keys and (count >= counts[keys[0]] - 1 > 0 or kind_of(label)) and (count > 1 or kind_of(label))
        ]
        self.names = self._labels if "text" in map(kind_of, self._labels) else []

    def rows(self) -> Generator[ExportRow, None, None]:
        start, label, size = 0, "", 0
        values: dict[str, list[str]] = {}
        with closing(self._file.lines()) as lines:
            for number, line in enumerate(lines, 1):
                if not line.strip() or is_rule(line.strip()) or is_report_line(line):
                    continue
                at = 0
                for match in _LABEL.finditer(line[:200]):
                    if match[1] not in self._labels or (
                        self._kind_of(label) == "text" and self._is_wording(match[1], values)
                    ):
                        continue
                    values.setdefault(label, []).append(line[at : match.start()].strip())
                    if match[1] == self._first:
                        if start:
                            yield self._row(start, values)
                        start, values, size = number, {}, 0
                    label, at = match[1], match.end()
                values.setdefault(label, []).append(line[at:].strip())
                size += len(line)
                if size > MAX_LINE_CHARACTERS:
                    raise LimitError(
                        f"Row {start} and those that continue it pass {MAX_LINE_CHARACTERS:,} characters."
                    )
        if start:
            yield self._row(start, values)

    def progress(self) -> float:
        return self._file.progress()

    def _is_wording(self, label: str, values: dict[str, list[str]]) -> bool:
        """Whether a label met within the text is part of it."""
        return label != self._first and (label in values or self._kind_of(label) is None)

    def _row(self, number: int, values: dict[str, list[str]]) -> ExportRow:
        return number, ["\n".join(filter(None, values.get(label, []))) for label in self._labels], None
