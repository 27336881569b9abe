"""XML: a feed of repeated elements, or Excel's XML Spreadsheet 2003."""

import re
from collections import Counter
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element
from xml.parsers.expat import ErrorString

from callcode.rules.errors import InputError
from callcode.training.exports.headers import KindOf
from callcode.training.exports.tables.nested import OWN_TEXT, document_table
from callcode.training.exports.tables.table import MAX_COLUMNS, ExportTable, GridTable
from callcode.training.word_lists import word_list

_SPREADSHEET = "{urn:schemas-microsoft-com:office:spreadsheet}"
_SCHEMA_NAMESPACES = ("{http://www.w3.org/2001/XMLSchema", "{urn:schemas-microsoft-com:xml-")
_ESCAPED = re.compile(r"_x([0-9A-F]{4})_")
_BARE_AMPERSAND = re.compile(
    r"(<!\[CDATA\[.*?(?:\]\]>|\Z))|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x\w+);)", re.DOTALL
)
_CONTROL = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f]")


def xml_tables(content: str, kind_of: KindOf) -> list[ExportTable]:
    if "<!ENTITY" in content:
        raise InputError("It is XML that defines entities, which are not read.")
    # Systems that paste narratives into a template leave these in.
    content = _BARE_AMPERSAND.sub(lambda match: match[1] or "&amp;", _CONTROL.sub(" ", content.lstrip()))
    try:
        root = ElementTree.fromstring(content)
        if root.tag == f"{_SPREADSHEET}Workbook":
            return [_sheet(sheet) for sheet in root.iter(f"{_SPREADSHEET}Worksheet")]
        repeated = {
            (parent.tag, name)
            for parent in root.iter()
            for name, count in Counter(map(_name, parent)).items()
            if count > 1
        }
        return [document_table(_value(root, repeated), kind_of)]
    except ElementTree.ParseError as error:
        raise InputError(
            f"It is not valid XML: {ErrorString(error.code)} (line {error.position[0]})."
        ) from None
    except RecursionError:
        raise InputError("The XML is nested too deeply to be a list of calls.") from None


def _local(tag: str) -> str:
    return _ESCAPED.sub(lambda match: chr(min(int(match[1], 16), 0xD7FF)), tag.rpartition("}")[2])


def _given_name(element: Element) -> str | None:
    """The name in <field name="Comments">."""
    if _local(element.tag).casefold() in word_list("layouts")["field_elements"]:
        return element.get("name") or element.get("Name")
    return None


def _name(element: Element) -> str:
    return _given_name(element) or _local(element.tag)


def _value(element: Element, repeated: set[tuple[str, str]]) -> Any:
    """The element as JSON would have it. A child that is `repeated` anywhere is a list everywhere."""
    if _given_name(element):
        return _unquoted(next((text for text in element.itertext() if text.strip()), ""))
    fields: dict[str, Any] = {
        _local(key): text for key, text in element.items() if not key.startswith(_SCHEMA_NAMESPACES)
    }
    for child in element:
        if child.tag.startswith(_SCHEMA_NAMESPACES[0]):
            continue
        name, value = _name(child), _value(child, repeated)
        if (element.tag, name) not in repeated:
            fields[name] = value
        elif isinstance(fields.get(name), list):
            fields[name].append(value)
        else:
            fields[name] = [value]
    pieces = [element.text, *(child.tail for child in element)]
    text = _unquoted("\n".join(piece.strip() for piece in pieces if piece and piece.strip()))
    return fields | {OWN_TEXT: text} if fields and text else fields or text


def _unquoted(text: str) -> str:
    """Some feeds put every value in quotes."""
    return text[1:-1] if len(text) > 1 and text[0] == text[-1] == '"' and '"' not in text[1:-1] else text


def _sheet(sheet: Element) -> GridTable:
    grid = []
    for row in sheet.iter(f"{_SPREADSHEET}Row"):
        cells: list[str] = []
        for cell in row.iter(f"{_SPREADSHEET}Cell"):
            cells += [""] * (_count(cell, "Index") - 1 - len(cells))
            data = cell.find(f"{_SPREADSHEET}Data")
            cells += ["" if data is None else "".join(data.itertext()), *[""] * _count(cell, "MergeAcross")]
            del cells[MAX_COLUMNS:]
        grid.append(cells)
    return GridTable(grid, name=sheet.get(f"{_SPREADSHEET}Name", ""))


def _count(cell: Element, attribute: str) -> int:
    text = cell.get(f"{_SPREADSHEET}{attribute}", "")
    return min(int(text[:9]), MAX_COLUMNS) if text.isdecimal() else 0
