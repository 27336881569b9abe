"""Reads the like sheets of a workbook, or the like files of an archive, as one list of records."""

from collections import Counter
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import islice
from pathlib import Path

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.containers import MAX_UNPACKED_BYTES, unpack
from callcode.training.exports.headers import KindOf, header_key
from callcode.training.exports.layout.table_layout import TableLayout
from callcode.training.exports.records import Problems
from callcode.training.exports.tables.formats import open_tables
from callcode.training.exports.tables.table import SAMPLE_ROWS, ExportRow, ExportTable
from callcode.training.exports.values import column, is_typed, mostly, text_size

_NAMES_LISTED = 24


class Layout:
    """A file as a header and one row a record. `notes` states what had to be assumed.

    `under` are the indexes of the columns that were printed under each record. Row numbers run on from one
    sheet to the next, so that each names one row.
    """

    def __init__(self, parts: Sequence[TableLayout], main: TableLayout, notes: list[str]) -> None:
        self.has_header = main.has_header
        self.notes = list(dict.fromkeys([*notes, *main.notes]))
        self._parts, self._current = parts, 0
        headers = [part.header if part.has_header else main.header for part in parts]
        columns: dict[tuple[str, int], str] = {}
        for header in (main.header, *headers):
            for key, name in zip(_keys(header), header, strict=True):
                columns.setdefault(key, name)
        self.header = list(columns.values())
        places = {key: index for index, key in enumerate(columns)}
        self._places = [[places[key] for key in _keys(header)] for header in headers]
        self.under = {
            place
            for part, own in zip(parts, self._places, strict=True)
            for place in own[len(own) - len(part.under) :]
        }

    def rows(self, problems: Problems) -> Generator[ExportRow, None, None]:
        """The records, from the top on each call. Rows joined or skipped are counted in `problems`."""
        offset = number = 0
        for index, part in enumerate(self._parts):
            self._current, places, width = index, self._places[index], len(self.header)
            in_place = places == list(range(width))
            with closing(part.rows(problems.shifted(offset))) as rows:
                for number, cells, fault in rows:
                    if not in_place:
                        by_place = dict(zip(places, cells, strict=False))
                        cells = [by_place.get(place, "") for place in range(width)]
                    yield offset + number, cells, fault
            offset, number = offset + number, 0

    def sample(self) -> list[list[str]]:
        with closing(self.rows(Problems())) as rows:
            return [cells for _, cells, _ in islice(rows, SAMPLE_ROWS)]

    def progress(self) -> float:
        """How much the latest pass has read, from 0 to 1."""
        return (self._current + self._parts[self._current].table.progress()) / len(self._parts)


def open_layout(
    path: Path,
    kind_of: KindOf,
    *,
    encoding: str | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    join_rows: bool = True,
    max_unpacked_bytes: int = MAX_UNPACKED_BYTES,
    max_archive_bytes: int = MAX_UNPACKED_BYTES,
) -> Layout:
    """The records of a file in any format, whatever they are records of. Use it within `naming_file`.

    `kind_of` says which headers are familiar. `sheet` is the name or number of the one sheet to read.
    """
    notes: list[str] = []
    sources = unpack(path, min(max_archive_bytes, max_unpacked_bytes))
    tables: list[ExportTable] = []
    for source in sources:
        try:
            found = open_tables(source, kind_of, encoding, max_unpacked_bytes, notes)
        except InputError as error:
            if len(sources) == 1 or isinstance(error, LimitError):
                raise
            notes.append(f"{source.name!r} was not read. {error}")
            continue
        for table in found:
            if len(sources) > 1 or not table.name:
                table.name = f"{source.name}/{table.name}" if len(found) > 1 else source.name
        tables += found
    chosen = [_named_table(tables, sheet)] if sheet else tables
    parts = [
        part
        for table in chosen
        if any((part := TableLayout(table, kind_of, header_row, join_rows=join_rows)).header)
    ]
    if not parts:
        raise InputError(" ".join(["It holds no calls or other rows.", *notes]))
    if len(parts) == 1:
        return Layout(parts, parts[0], notes)
    samples = {part: _sample(part) for part in parts}
    main = max(parts, key=lambda part: _likeness(part, samples[part], kind_of))
    read = [part for part in parts if part is main or _is_like(part, main, samples, kind_of)]
    unread = [part.table for part in parts if part not in read]
    numbering = ", with row numbers running on" if len(read) > 1 else ""
    notes.append(f"Sheets read{numbering}: {_listed([part.table for part in read])}.")
    notes += [f"Sheets not read, being hidden or having other columns: {_listed(unread)}."] if unread else []
    return Layout(read, main, notes)


@contextmanager
def naming_file(path: Path) -> Iterator[None]:
    """Make every failure to read an InputError with the file's name on it."""
    try:
        yield
    except InputError as error:
        raise type(error)(f"Cannot use {path.name}. {error}") from None
    except UnicodeError as error:
        encoding = getattr(error, "encoding", "the encoding named")
        raise InputError(f"Cannot use {path.name}. It is cut short or is not {encoding} text.") from None
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror or 'it is damaged'}.") from None


def _keys(header: Sequence[str]) -> list[tuple[str, int]]:
    """Each name with its turn, since two columns may share one."""
    seen: Counter[str] = Counter()
    keys = []
    for key in map(header_key, header):
        seen[key] += 1
        keys.append((key, seen[key]))
    return keys


def _listed(tables: Sequence[ExportTable]) -> str:
    names = [repr(table.name) for table in tables[:_NAMES_LISTED]]
    return ", ".join([*names, *(["..."] if tables[_NAMES_LISTED:] else [])])


def _named_table(tables: Sequence[ExportTable], sheet: str) -> ExportTable:
    for table in tables:
        if table.name.strip().casefold() == sheet.strip().casefold():
            return table
    if sheet.isdecimal() and len(sheet) < 5 and 1 <= int(sheet) <= len(tables):
        return tables[int(sheet) - 1]
    raise InputError(f"There is no sheet {sheet!r}. The sheets are: {_listed(tables)}.")


def _sample(part: TableLayout) -> list[list[str]]:
    with closing(part.rows(Problems())) as rows:
        return [cells for _, cells, _ in islice(rows, 50)]


def _likeness(part: TableLayout, sample: list[list[str]], kind_of: KindOf) -> tuple[int, ...]:
    kinds = set(map(kind_of, part.header)) - {None, "other"}
    words = text_size(cell for row in sample for cell in row)
    return bool(sample), len(kinds), not part.table.hidden, part.has_header, words


def _holds_comments(
    comments: TableLayout, calls: TableLayout, samples: dict[TableLayout, list[list[str]]], kind_of: KindOf
) -> bool:
    """Whether one table has the text, and the other the codes, of records with the same ids."""
    kinds = [set(map(kind_of, part.header)) & {"text", "code"} for part in (comments, calls)]
    return kinds == [{"text"}, {"code"}] and any(
        set(column(samples[comments], index)) & set(column(samples[calls], calls.header.index(name)))
        for index, name in enumerate(comments.header)
        if kind_of(name) == "id" and name in calls.header
    )


def _is_like(
    part: TableLayout, main: TableLayout, samples: dict[TableLayout, list[list[str]]], kind_of: KindOf
) -> bool:
    if part.table.hidden and not main.table.hidden:
        return False
    if not part.has_header:
        # A list too long for one sheet runs on to the next without its header.
        typed = [
            [mostly(is_typed, column(samples[one], i)) for i in range(len(one.header))]
            for one in (part, main)
        ]
        return typed[0] == typed[1] and any(typed[0])
    if _holds_comments(part, main, samples, kind_of) or _holds_comments(main, part, samples, kind_of):
        return True
    own = set(map(header_key, part.header))
    names = [name for name in main.header if name and name not in main.under]
    texts = [name for name in names if kind_of(name) == "text"]
    shared = [name for name in names if header_key(name) in own]
    return len(shared) >= 0.7 * len(names) and (not texts or any(name in shared for name in texts))
