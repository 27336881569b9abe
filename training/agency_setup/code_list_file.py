"""Reads an agency's list of codes from a file in any form that the export reader takes."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from itertools import islice
from pathlib import Path

from callcode.rules.errors import InputError, LimitError
from callcode.rules.profiles.drafting.titles import ListedCode
from callcode.rules.profiles.profile import spelling
from callcode.training.agency_setup.code_list_columns import choose_columns, header_kind
from callcode.training.exports.cells import plain_cell
from callcode.training.exports.containers import MAX_UNPACKED_BYTES
from callcode.training.exports.damaged_codes import DatedCodes
from callcode.training.exports.layout.sheets import Layout, naming_file, open_layout
from callcode.training.exports.options import ReadingOptions
from callcode.training.exports.records import Problems
from callcode.training.word_lists import word_list

MAX_LISTED_CODES, MAX_ROWS = 2000, 50_000
MAX_CODE, MAX_TITLE, MAX_DESCRIPTION = 100, 200, 200
_MOST_PRIORITIES, _LONGEST_PRIORITY = 20, 20
# As in "459 - Burglary" or "10-50 Accident", where one column holds both.
_CODE_THEN_TITLE = re.compile(r"(\S*\d\S*?)\s*(?:\s[-–—=]|[:.)]|\s)\s*([^\W\d].*)|(\S+)\s+[-–—=]\s+(.+)")
_NUMBERED_PRIORITY = re.compile(
    r"(?:priority|pri\.?|level)\s*(\w+).*|(\w?\d\w?)\s*[-–:(]\s*[^\W\d].*", re.IGNORECASE
)
_FLOAT = re.compile(r"\d\.0+|\d(?:\.\d+)?[Ee][-+]\d\d")
_TOTAL = re.compile(r"(?:grand |sub)?totals?\b.*", re.IGNORECASE)
_WHOLE_NUMBER = re.compile(r"\d+\.0")


@dataclass(frozen=True)
class CodeList:
    """`columns` gives the header taken for each role. `notes` says what was assumed or left out."""

    entries: list[ListedCode]
    columns: dict[str, str]
    notes: list[str]


def code_list_layout(path: Path, options: ReadingOptions, max_archive_bytes: int) -> Layout:
    with naming_file(path):
        return open_layout(
            path,
            header_kind,
            encoding=options.get("encoding"),
            sheet=options.get("sheet"),
            header_row=options.get("header_row"),
            join_rows=False,
            max_archive_bytes=max_archive_bytes,
        )


def read_code_list(
    path: Path, options: ReadingOptions, max_archive_bytes: int = MAX_UNPACKED_BYTES
) -> CodeList:
    """Of a code that is listed twice, the first title and the commonest priority are kept."""
    problems, layout = Problems(), code_list_layout(path, options, max_archive_bytes)
    with naming_file(path):
        with closing(layout.rows(problems)) as read:
            rows = {number: list(map(_plain, cells)) for number, cells, _ in islice(read, MAX_ROWS + 1)}
        if len(rows) > MAX_ROWS:
            raise LimitError(f"It has over {MAX_ROWS:,} rows. Give the list of codes, not the calls.")
        # A printed list repeats its header on each page.
        rows = {number: cells for number, cells in rows.items() if cells != layout.header}
        if not rows:
            raise InputError("It lists no codes.")
        groups = choose_columns(layout.header, list(rows.values()), options.get("columns", {}))
        found = [pair for columns in groups for pair in _entries(rows, columns, problems)]
        entries = _distinct(found, problems)
        _check(entries)
    named = {role: layout.header[index] for role, index in groups[0].items()}
    return CodeList(entries, named, [*layout.notes, *_unread(layout.header, rows, groups), *problems.lines()])


def _unread(
    header: Sequence[str], rows: Mapping[int, Sequence[str]], groups: Sequence[Mapping[str, int]]
) -> list[str]:
    """A note of the filled columns that have no role, if there are any."""
    read = {at for columns in groups for at in columns.values()}
    names = [name for at, name in enumerate(header) if at not in read and any(r[at] for r in rows.values())]
    return [f"Columns not read: {', '.join(map(repr, names[:30]))}."] if names else []


def _plain(cell: str) -> str:
    text = "".join(character if character.isprintable() else " " for character in plain_cell(cell.strip()))
    text = unicodedata.normalize("NFC", text)
    return "" if text.strip() in word_list("columns")["empty_cells"] else " ".join(text.split())


def _priority(cell: str) -> str | None:
    """The priority in "2.0", "Priority 2" or "2 - Urgent". None for "n/a" or a spreadsheet's error."""
    cell = unicodedata.normalize("NFKC", cell)
    if cell.startswith("#") or cell.casefold() in word_list("code_list_columns")["no_priority"]:
        return None
    if match := _NUMBERED_PRIORITY.fullmatch(cell):
        cell = match[1] or match[2]
    if _FLOAT.fullmatch(cell):
        cell = f"{float(cell):g}"
    return cell if any(map(str.isalnum, cell)) else None


def _entries(
    rows: Mapping[int, Sequence[str]], columns: Mapping[str, int], problems: Problems
) -> list[tuple[int, ListedCode]]:
    cells = {number: {role: row[at] for role, at in columns.items()} for number, row in rows.items()}
    codes = [own["code"] for own in cells.values() if own["code"]]
    is_joined = "title" not in columns and sum(
        bool(_CODE_THEN_TITLE.fullmatch(c)) for c in codes
    ) > 0.7 * len(codes)
    are_floats = all(_WHOLE_NUMBER.fullmatch(code) or not code.isdecimal() for code in codes)
    dated, found = DatedCodes((), codes), []
    for number, own in cells.items():
        code, title = own["code"], own.get("title", "")
        if is_joined and (match := _CODE_THEN_TITLE.fullmatch(code)):
            code, title = (part for part in match.groups() if part)
        restored = dated.restored(
            code.removesuffix(".0") if are_floats and _WHOLE_NUMBER.fullmatch(code) else code
        )
        if own.get("active", "").casefold() in word_list("code_list_columns")["inactive_values"]:
            problems.add("marked as no longer used, left out", number)
        elif restored is None:
            problems.add("code turned into a date by a spreadsheet, left out", number)
        elif _TOTAL.fullmatch(code) and not any(map(str.isalpha, title)):
            problems.add("a total, left out", number)
        elif not code and title:
            problems.add("no code, left out", number)
        elif (
            "title" in columns
            and not title
            and not own.get("priority")
            and code
            and not re.fullmatch(r"\S*\d\S*", code)
        ):
            problems.add("no title, taken for a heading", number)
        elif code:
            if restored != code.removesuffix(".0") and restored != code:
                problems.add("code turned into a date by a spreadsheet, restored", number)
            description = own.get("description", "")
            if len(description) > MAX_DESCRIPTION:
                problems.add(f"description cut to {MAX_DESCRIPTION} characters", number)
            priority = _priority(own.get("priority", ""))
            found.append(
                (number, ListedCode(restored, title or restored, priority, description[:MAX_DESCRIPTION]))
            )
    return found


def _distinct(found: Sequence[tuple[int, ListedCode]], problems: Problems) -> list[ListedCode]:
    first: dict[str, ListedCode] = {}
    priorities: dict[str, Counter[str]] = {}
    spelled: dict[str, str] = {}
    for number, entry in found:
        key = spelling(entry.code)
        if first.setdefault(key, entry).title != entry.title:
            problems.add("code listed before under another title, which was kept", number)
        own = priorities.setdefault(key, Counter())
        if entry.priority:
            own[spelled.setdefault(entry.priority.casefold(), entry.priority)] += 1
    return [
        replace(entry, priority=next((name for name, _ in priorities[key].most_common(1)), None))
        for key, entry in first.items()
    ]


def _check(entries: Sequence[ListedCode]) -> None:
    advice = "Name the columns with --column code=HEADER --column title=HEADER."
    if len(entries) > MAX_LISTED_CODES:
        raise LimitError(
            f"It has {len(entries):,} different codes; the limit is {MAX_LISTED_CODES:,}. {advice}"
        )
    if len(entries) < 2:
        raise InputError("It lists fewer than two codes.")
    if any(len(entry.code) > MAX_CODE or len(entry.title) > MAX_TITLE for entry in entries):
        raise LimitError(f"A code may have {MAX_CODE} characters and a title {MAX_TITLE}. {advice}")
    priorities = {entry.priority for entry in entries if entry.priority}
    if len(priorities) > _MOST_PRIORITIES or any(len(name) > _LONGEST_PRIORITY for name in priorities):
        raise InputError(
            f"Its priority column has over {_MOST_PRIORITIES} different values, or long ones. Name the right "
            "one with --column priority=HEADER, or none with --column priority=."
        )
