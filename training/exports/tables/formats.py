"""Tells a file's format from its content."""

import re

from callcode.rules.errors import InputError
from callcode.training.exports.containers import ZIP_START, Source
from callcode.training.exports.encodings import WINDOWS_FALLBACK, checked_encoding, detect_encoding
from callcode.training.exports.headers import HEADER_SEARCH_ROWS, KindOf, familiar_count, find_header
from callcode.training.exports.tables.delimited import SEPARATORS, DelimitedTable
from callcode.training.exports.tables.fixed_width import FixedWidthTable
from callcode.training.exports.tables.json_records import json_table
from callcode.training.exports.tables.labelled_lines import LabelledLinesTable
from callcode.training.exports.tables.table import ExportTable, TextFile
from callcode.training.exports.tables.web_page import page_tables
from callcode.training.exports.tables.xml_records import xml_tables
from callcode.training.exports.values import filled, is_typed

_ADVICE = "Save the calls as CSV, XLSX or JSON."
_UNREAD_FORMATS = {
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich text document",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"Rar!\x1a": "a RAR archive",
    b"\x28\xb5\x2f\xfd": "a Zstandard archive",
    b"SQLite format 3": "a SQLite database",
    b"\0\x01\0\0Standard ": "an Access database",
    b"MIME-Version:": "an e-mail or a single-file web page",
}
_JSON_START = re.compile(r'\s*(\{|\[\s*([\[{\]"]|$))')
_PREFACED_JSON = re.compile(r"(```|//|/\*|#).*\n\s*[\[{]\s*[{\"]")
_MARKUP = re.compile(r"\s*<(\?xml|!|[\w:.-]+(\s[^<>]*)?/?>(?![,;\t|]))")
_PAGE = re.compile(r"<(!doctype html|html|body)\b|<table\b.*?<t[dh][\s>]", re.IGNORECASE | re.DOTALL)


def open_tables(
    source: Source, kind_of: KindOf, encoding: str | None, max_bytes: int, notes: list[str]
) -> list[ExportTable]:
    """The file's tables. What had to be assumed is added to `notes`."""
    start = source.read(512)
    if start.startswith((ZIP_START, b"\xd0\xcf\x11\xe0")):
        from callcode.training.exports.tables.workbook import sheet_tables

        return sheet_tables(source, max_bytes)
    if start.startswith(b"PAR1"):
        from callcode.training.exports.tables.parquet import ParquetTable

        return [ParquetTable(source, kind_of, max_bytes)]
    for signature, kind in _UNREAD_FORMATS.items():
        if start.startswith(signature):
            raise InputError(f"It is {kind}. {_ADVICE}")
    if start[257:].startswith((b"ustar\0", b"ustar  \0")):
        raise InputError("It is a tar archive. Unpack it first.")
    name, note = (checked_encoding(encoding), None) if encoding else detect_encoding(source)
    file = TextFile(source, name, "strict" if encoding else WINDOWS_FALLBACK)
    tables = _text_tables(file, kind_of, max_bytes)
    notes += [note] if note and note not in notes else []
    return tables


def _text_tables(file: TextFile, kind_of: KindOf, max_bytes: int) -> list[ExportTable]:
    with file.open() as text:
        head = text.read(4096)
    if len(re.findall("[\0-\x08\x0e-\x19]", head.rstrip("\0"))) > max(2, len(head) / 50):
        raise InputError(f"It is not text in the encoding tried. {_ADVICE}")
    if _PREFACED_JSON.match(head):
        raise InputError("Its first line is a comment or a code fence, which JSON does not allow. Remove it.")
    if _JSON_START.match(head):
        return [json_table(file, kind_of, max_bytes)]
    if _MARKUP.match(head):
        content = file.whole(max_bytes, "XML or a web page")
        is_page = _PAGE.search(head) or re.match(r"\s*<(style|meta|div|head|h\d|p|font)\b", head, re.I)
        return page_tables(content) if is_page else xml_tables(content, kind_of)
    readings: list[ExportTable] = [DelimitedTable(file, separator, kind_of) for separator in SEPARATORS]
    readings.append(FixedWidthTable(file, kind_of))
    fits = {table: _fit(table, kind_of) for table in readings}
    best = max(fits, key=fits.__getitem__)
    is_printout = fits[best][0] < 2 and not re.search('^"|[,;|\t]"', head, re.MULTILINE)
    return [blocks if is_printout and (blocks := LabelledLinesTable(file, kind_of)).names else best]


def _fit(table: ExportTable, kind_of: KindOf) -> tuple[int, int, int]:
    """How well one way of splitting the lines suits: familiar names, typed cells, then even rows."""
    rows = [cells for _, cells, _ in table.head(HEADER_SEARCH_ROWS)]
    header = find_header(rows, kind_of)
    width = len(header.names)
    if width < 2:
        return familiar_count(header.names, kind_of), 0, 0
    if not table.separator and any(name.startswith("| ") for name in header.names):
        return -1, 0, 0  # lined up with spaces, but separated by bars
    even = [row for row in rows[header.first :] if len(row) == width]
    names = header.names if header.found or not even else even[0]
    typed = sum(is_typed(text) for row in even[:10] for text in filled(row))
    if table.separator == "," and not (header.found or typed) and len(even) < sum(map(bool, rows)):
        return -1, 0, 0  # sentences, one to a line
    return familiar_count(names, kind_of), typed, len(even) * (width - 1)
