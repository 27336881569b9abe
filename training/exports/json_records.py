"""JSON and JSON Lines."""

import json
import re
from collections.abc import Collection, Generator, Iterator
from itertools import islice
from typing import Any

import orjson

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.tables import (
    MAX_LINE_CHARACTERS,
    SAMPLE_ROWS,
    ExportRow,
    ExportTable,
    TextFile,
)

_MAX_KEYS = 1000
# Numbers stay as typed: the code 273.50 is not 273.5.
_AS_TYPED = json.JSONDecoder(parse_float=str, parse_int=str, parse_constant=lambda _: None, strict=False)


class JsonTable(ExportTable):
    def __init__(self, file: TextFile, max_bytes: int) -> None:
        self._file = file
        self._document = None if _is_json_lines(file) else _read_document(file, max_bytes)
        self._position = 0
        sample = [record for _, record in islice(self._records(), SAMPLE_ROWS) if isinstance(record, dict)]
        self.header = list(dict.fromkeys(key for record in sample for key in record))[:_MAX_KEYS]

    def narrow(self, chosen: dict[str, int], spare: Collection[str]) -> dict[str, int]:
        keys = {role: self.header[index] for role, index in chosen.items()}
        keys |= {role: role for role in spare if role not in self.header}
        self.header = list(keys.values())
        return {role: index for index, role in enumerate(keys)}

    def rows(self) -> Generator[ExportRow, None, None]:
        blanks = [""] * len(self.header)
        for number, record in self._records():
            if isinstance(record, dict):
                values = map(record.get, self.header, blanks)
                yield number, [value if type(value) is str else _text(value) for value in values], None
            else:
                yield number, [], "not a JSON object"

    def progress(self) -> float:
        return self._position / len(self._document) if self._document else self._file.progress()

    def _records(self) -> Iterator[tuple[int, Any]]:
        if self._document is not None:
            for number, record in enumerate(self._document, 1):
                self._position = number
                yield number, record
        else:
            for number, line in enumerate(self._file.lines(), 1):
                if not line.isspace():
                    yield number, _parse_line(line)


def _parse_line(line: str) -> Any:
    try:
        record = orjson.loads(line)
        if type(record) is not dict or float not in map(type, record.values()):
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


def _text(value: Any, depth: int = 0) -> str:
    """A list of comments, or of objects that hold them, reads as lines."""
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return "\n".join(_text(item, depth + 1) for item in value) if depth < 8 else ""
    return "" if value is None else str(value)


def _is_json_lines(file: TextFile) -> bool:
    with file.open() as text:
        lines = [line for line in re.split("[\r\n]", text.read(MAX_LINE_CHARACTERS)) if line.strip()]
    if len(lines) == 1:
        return False
    return not lines[0].lstrip().startswith("[") and any(
        line.startswith("{") and isinstance(_parse_line(line), dict) for line in lines[:3]
    )


def _read_document(file: TextFile, max_bytes: int) -> list[Any]:
    if file.path.stat().st_size > max_bytes:
        raise LimitError(f"A JSON document is limited to {max_bytes:,} bytes. Use JSON Lines or CSV.")
    with file.open() as text:
        content = text.read()
    try:
        return _calls_in(_decode(content))
    except json.JSONDecodeError as error:
        raise InputError(f"It is not valid JSON: {error.msg} (line {error.lineno}).") from None
    except RecursionError:
        raise InputError("The JSON is nested too deeply to be a list of calls.") from None


def _calls_in(document: Any) -> list[Any]:
    """The document if it is a list, else its longest list of objects, as in {"calls": [...]}."""
    if isinstance(document, list):
        return document
    if "narrative" in document:
        return [document]
    lists = [value for value in document.values() if isinstance(value, list) and value]
    return max((found for found in lists if isinstance(found[0], dict)), key=len, default=[document])
