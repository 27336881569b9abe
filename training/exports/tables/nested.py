"""Finds the list of records in a nested document, and gives each record flat columns."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from callcode.rules.errors import InputError
from callcode.training.exports.headers import KindOf, familiar_count
from callcode.training.exports.tables.table import MAX_COLUMNS, SAMPLE_ROWS, GridTable
from callcode.training.exports.times import is_date
from callcode.training.exports.values import is_id, word_count
from callcode.training.word_lists import word_list

# The key of an XML element's own text, where it has attributes too.
OWN_TEXT = ""
# For the key that the format gives a record: an id, but only if the record has none of its own.
_SOURCE_ID = "source id"
_MAX_DEPTH = 12
Path = tuple[str, ...]


def document_table(document: Any, kind_of: KindOf) -> GridTable:
    """The likeliest list of records in the document, with any others like it; else the document as one."""
    if _is_error_reply(document, kind_of):
        raise InputError("It is a server's error reply, with no calls in it. Download the file again.")
    found: dict[Path, list[Any]] = {}
    for path, records in _lists(document, (), kind_of, False):
        found.setdefault(path, []).extend(records)
    samples = {path: _flat_sample(records, kind_of) for path, records in found.items()}
    scores = {path: _likeness(found[path], samples[path], kind_of) for path in found}
    while (
        isinstance(document, dict)
        and len(document) == 1
        and isinstance(inner := next(iter(document.values())), dict)
    ):
        document = inner
    if not found:
        is_record = isinstance(document, dict) and (
            [] not in document.values() or "text" in map(kind_of, document)
        )
        return _table([document] if is_record else [], kind_of)
    best = max(found, key=lambda path: (*scores[path], len(found[path])))
    if isinstance(document, dict) and not scores[best][0] and _is_one_record(document, kind_of):
        return _table([document], kind_of)
    names = set(_names(samples[best]))
    alike = [
        path
        for path in found
        if path == best
        or (len(path) == len(best) and len(names & set(_names(samples[path]))) > 0.7 * len(names))
    ]
    return _table([record for path in alike for record in found[path]], kind_of)


def flat_record(record: Mapping[str, Any], kind_of: KindOf) -> dict[str, str]:
    """Nested keys are joined with dots, and a list becomes lines of text."""
    lists = word_list("layouts")
    for wrapper in lists["record_wrappers"]:
        if isinstance(fields := record.get(wrapper), dict):
            # GeoJSON's "type": "Feature" and the like say nothing of the record.
            rest = {
                key: item for key, item in record.items() if key not in (wrapper, *lists["around_records"])
            }
            if not any(kind_of(key) == "text" for key in rest):
                record = rest | fields | ({_SOURCE_ID: record["id"]} if "id" in record else {})
            break
    return dict(_flattened(record, "", kind_of, 0))


def cell_text(value: Any, kind_of: KindOf, depth: int = 0) -> str:
    """A list of comments, or of objects that hold them, reads as lines."""
    if isinstance(value, dict):
        texts = [item for key, item in value.items() if key == OWN_TEXT or kind_of(key) == "text"]
        value = texts or list(value.values())
    if isinstance(value, list):
        lines = (cell_text(item, kind_of, depth + 1) for item in value) if depth < _MAX_DEPTH else ()
        return "\n".join(filter(None, lines))
    return "" if value is None else str(value)


def _flattened(
    record: Mapping[str, Any], prefix: str, kind_of: KindOf, depth: int
) -> Iterator[tuple[str, str]]:
    for key, value in record.items():
        name = f"{prefix}.{key}" if prefix and key else prefix or key or "text"
        if type(value) is str:
            yield name, value
        elif isinstance(value, dict) and depth < _MAX_DEPTH:
            yield from _flattened(value, name, kind_of, depth + 1)
        else:
            yield name, cell_text(value, kind_of)


def _is_error_reply(document: Any, kind_of: KindOf) -> bool:
    if not isinstance(document, dict) or not (document.get("error") or document.get("errors")):
        return False
    rest = {key: item for key, item in document.items() if key not in ("error", "errors", "message")}
    return not any(
        kind_of(key) == "text" or (item and isinstance(item, list | dict)) for key, item in rest.items()
    )


def _is_one_record(document: dict[str, Any], kind_of: KindOf) -> bool:
    return {"id", "text"} <= set(map(kind_of, document))


def _names(records: Iterable[Mapping[str, str]]) -> list[str]:
    return list(dict.fromkeys(name for record in records for name in record))[:MAX_COLUMNS]


def _flat_sample(records: list[Any], kind_of: KindOf) -> list[dict[str, str]]:
    return [flat_record(_as_object(record), kind_of) for record in records[:SAMPLE_ROWS]]


def _as_object(record: Any) -> dict[str, Any]:
    if isinstance(record, list):
        return {str(number): cell for number, cell in enumerate(record, 1)}
    return record if isinstance(record, dict) else {}


def _likeness(records: list[Any], sample: list[dict[str, str]], kind_of: KindOf) -> tuple[int, ...]:
    """Whether the records hold sentences and ids or dates, then their kinds of familiar name."""
    names = list(sample[0].values()) if isinstance(records[0], list) else _names(sample)
    worded = any(word_count(line) > 3 for one in sample for text in one.values() for line in text.split("\n"))
    kinds = {kind_of(name) for name in names} - {None, "other"}
    # A list that only groups other records has few plain values of its own.
    plain = sum(not isinstance(value, list) for value in _as_object(records[0]).values())
    keyed = any(is_id(text) or is_date(text) for one in sample[:5] for text in one.values())
    return worded, keyed or "id" in kinds, len(kinds), min(plain, 3)


def _table(records: list[Any], kind_of: KindOf) -> GridTable:
    if records and isinstance(records[0], list):
        rows = (row if isinstance(row, list) else [row] for row in records)
        return GridTable([[cell_text(cell, kind_of) for cell in row[:MAX_COLUMNS]] for row in rows])
    flat = [flat_record(record, kind_of) if isinstance(record, dict) else None for record in records]
    names = _names(filter(None, flat))
    grid = [[] if record is None else [record.get(name, "") for name in names] for record in flat]
    return GridTable(grid, names)


def _lists(
    value: Any, path: Path, kind_of: KindOf, in_list: bool, around: tuple[Any, ...] = ()
) -> Iterator[tuple[Path, list[Any]]]:
    """Every list of records under `value`, with the keys that lead to it. `around` are its ancestors."""
    if len(path) > _MAX_DEPTH:
        return
    if isinstance(value, list):
        if value and isinstance(value[0], list):
            names = _declared_names(around, len(value[0]))
            yield path, [_named(names, row) for row in value] if names else value
        elif any(isinstance(item, dict) for item in value[:SAMPLE_ROWS]):
            yield path, value
            for item in value:
                if isinstance(item, dict):
                    yield from _lists(item, path, kind_of, True)
    elif isinstance(value, dict):
        if not in_list and (records := _keyed_records(value, kind_of)):
            yield path, records
            return
        kinds = {kind_of(key) for key, item in value.items() if isinstance(item, str)}
        if not in_list and isinstance(value.get("narrative"), str):
            yield path, [value]
            return
        for key, item in value.items():
            if not isinstance(item, list | dict) or _is_schema(key, item):
                continue
            # The comments of a call are part of it.
            if not (kind_of(key) == "text" and (in_list or kinds & {"id", "time", "code"})):
                yield from _lists(item, (*path, key), kind_of, in_list, (value, *around))


def _is_schema(key: str, item: object) -> bool:
    lists = word_list("layouts")
    return key in lists["metadata_keys"] or (isinstance(item, list) and key in lists["column_lists"])


def _named(names: list[str], row: Any) -> Any:
    if not isinstance(row, list):
        return row
    return {name: cell for name, cell in zip(names, row, strict=False) if not name.startswith(":")}


def _declared_names(around: Iterable[Any], width: int, depth: int = 0) -> list[str] | None:
    """The nearest list of `width` column names, as Socrata, pandas and CKAN put beside their rows."""
    lists = word_list("layouts")
    for holder in around:
        for key, item in holder.items():
            if isinstance(item, list) and len(item) == width and key.casefold() in lists["column_lists"]:
                return [_column_name(one, number) for number, one in enumerate(item, 1)]
        inner = [item for item in holder.values() if isinstance(item, dict)]
        if depth < 3 and (names := _declared_names(inner, width, depth + 1)):
            return names
    return None


def _column_name(column: object, number: int) -> str:
    """The name starts with a colon for a column of Socrata's own, such as its row id."""
    if not isinstance(column, dict):
        return str(column)
    if str(column.get("fieldName")).startswith(":") or column.get("dataTypeName") == "meta_data":
        return ":"
    return str(next(filter(None, map(column.get, word_list("layouts")["column_name_keys"])), number))


def _keyed_records(value: dict[str, Any], kind_of: KindOf) -> list[dict[str, Any]] | None:
    """The records of an object that holds one entry a column, or one entry a record."""
    parts = list(value.values())
    if parts and all(isinstance(part, list) and len(part) == len(parts[0]) for part in parts):
        if not any(isinstance(cell, dict | list) for cell in parts[0]):
            return [dict(zip(value, cells, strict=True)) for cells in zip(*parts, strict=True)]
    elif len(parts) > 1 and all(isinstance(part, dict) for part in parts):
        inner = list(dict.fromkeys(key for part in parts for key in part))
        if sum(map(len, parts)) <= 0.6 * len(inner) * len(parts):
            return None
        lead = familiar_count(list(value)[:MAX_COLUMNS], kind_of) - familiar_count(
            inner[:MAX_COLUMNS], kind_of
        )
        if lead > 0 or (lead == 0 and all(map(str.isdigit, inner))):
            columns = value.items()
            return [{name: cells.get(key) for name, cells in columns} | _key_as_id(key) for key in inner]
        if not any(
            isinstance(cell, list) and cell and isinstance(cell[0], dict) for cell in parts[0].values()
        ):
            return [part | _key_as_id(key) for key, part in value.items()]
    return None


def _key_as_id(key: str) -> dict[str, str]:
    """A key is the record's id, unless it is only a position."""
    return {} if key.isdigit() and len(key) < 6 else {_SOURCE_ID: key}
