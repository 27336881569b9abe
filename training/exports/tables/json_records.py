"""JSON and JSON Lines."""

import json
import re
from collections.abc import Generator, Iterator
from contextlib import closing
from itertools import islice
from typing import Any

import orjson

from callcode.rules.errors import InputError
from callcode.training.exports.eido.table import EidoTable, find_eidos
from callcode.training.exports.headers import KindOf
from callcode.training.exports.tables.nested import document_table, flat_record
from callcode.training.exports.tables.table import (
    MAX_COLUMNS,
    MAX_LINE_CHARACTERS,
    ExportRow,
    ExportTable,
    TextFile,
)

# Numbers stay as typed: the code 273.50 is not 273.5.
_AS_TYPED = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=lambda _: None, strict=False)
_LINES_SEARCHED = 20
_PLAIN = {str, int, bool, type(None)}


def json_table(file: TextFile, kind_of: KindOf, max_bytes: int) -> ExportTable:
    if _is_json_lines(file):
        with closing(_line_values(file)) as values:
            has_eidos = any(find_eidos(value) for _, value in islice(values, _LINES_SEARCHED))
        return (
            EidoTable(lambda: _line_values(file), file.progress)
            if has_eidos
            else JsonLinesTable(file, kind_of)
        )
    try:
        document = _decode(file.whole(max_bytes, "A JSON document"))
        if eidos := find_eidos(document):
            return EidoTable(lambda: enumerate(eidos, 1), len(eidos))
        return document_table(document, kind_of)
    except json.JSONDecodeError as error:
        raise InputError(f"It is not valid JSON: {error.msg} (line {error.lineno}).") from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply to be a list of calls.") from None


class JsonLinesTable(ExportTable):
    names: list[str]

    def __init__(self, file: TextFile, kind_of: KindOf) -> None:
        self._file, self._kind_of = file, kind_of
        # A key may first appear on the last line.
        keys: dict[str, str] = {}
        for _, record in self._records():
            if record and len(keys) < MAX_COLUMNS:
                keys |= record
        self.names = list(keys)[:MAX_COLUMNS]

    def rows(self) -> Generator[ExportRow, None, None]:
        blanks = [""] * len(self.names)
        for number, record in self._records():
            if record is None:
                yield number, blanks.copy(), "not a JSON object"
            else:
                yield number, list(map(record.get, self.names, blanks)), None

    def progress(self) -> float:
        return self._file.progress()

    def _records(self) -> Iterator[tuple[int, dict[str, str] | None]]:
        with closing(_line_values(self._file)) as values:
            for number, record in values:
                if type(record) is not dict:
                    yield number, None
                elif {*map(type, record.values())} == {str}:
                    yield number, record
                else:
                    yield number, flat_record(record, self._kind_of)


def _line_values(file: TextFile) -> Generator[tuple[int, Any], None, None]:
    """Each line's number and value, which is None if it is not JSON."""
    with closing(file.lines()) as lines:
        yield from ((number, _parse_line(line)) for number, line in enumerate(lines, 1) if not line.isspace())


def _parse_line(line: str) -> Any:
    try:
        record = orjson.loads(line)
        if type(record) is not dict or _PLAIN.issuperset(map(type, record.values())):
            return record
    except orjson.JSONDecodeError:
        pass  # the slower parser also takes NaN and raw tabs
    try:
        return _decode(line.lstrip("\ufeff").rstrip(", \t\r\n"))
    except (ValueError, RecursionError):
        return None


def _decode(text: str) -> Any:
    value = _AS_TYPED.decode(text)
    if "\\ud" in text or "\\uD" in text:  # half a surrogate pair could not be written out again
        return json.loads(json.dumps(value, ensure_ascii=False).encode(errors="replace"))
    return value


def _is_json_lines(file: TextFile) -> bool:
    with file.open() as text:
        lines = [line for line in re.split("[\r\n]", text.read(MAX_LINE_CHARACTERS)) if line.strip()]
    if len(lines) == 1:
        return False
    return not lines[0].lstrip().startswith("[") and any(
        line.startswith("{") and isinstance(_parse_line(line), dict) for line in lines[:3]
    )
