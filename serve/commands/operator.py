"""What the commands that change an agency's stored calls or models share."""

import getpass
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from callcode.rules.errors import InputError, StorageError
from callcode.serve.commands import shared

if TYPE_CHECKING:
    from callcode.rules.profiles.profile import CodeBook
    from callcode.training.exports.options import ReadingOptions
    from callcode.training.exports.reader import Export
    from callcode.training.exports.records import Call
    from callcode.training.store.importing import ImportReport, Origin
    from callcode.training.store.store import Store


YesOption = Annotated[bool, typer.Option("--yes", help="Do not ask first.")]
ReplaceOption = Annotated[
    int | None,
    typer.Option("--replace", metavar="N", help="Take the place of this one of `callcode imports`."),
]


def name() -> str:
    try:
        return getpass.getuser()
    except (ImportError, KeyError, OSError):  # a container's or a service's user may have no name
        return "unknown"


@contextmanager
def audited(store: "Store", action: str, agency: str | None) -> Iterator[dict[str, str | None]]:
    """Record the action however it ends. The body may set its `target` and `outcome`."""
    entry: dict[str, str | None] = {}
    try:
        yield entry
    except BaseException:
        with suppress(StorageError):
            store.audit.record(name(), action, agency=agency, target=entry.get("target"), outcome="failed")
        raise
    outcome = entry.get("outcome") or "ok"
    store.audit.record(name(), action, agency=agency, target=entry.get("target"), outcome=outcome)


@contextmanager
def store_of(agency: str) -> Iterator["Store"]:
    """The store, once the agency is known. One whose first training failed has only its imports."""
    from callcode.training.agencies import require_agency
    from callcode.training.store.store import Store

    with Store() as store:
        if not store.calls.count(agency) and not store.imports.all(agency):
            require_agency(agency, store)
        yield store


def shown(cell: object) -> str:
    """A stored value as text, a time as local. What comes from a caller must not move the cursor."""
    if isinstance(cell, datetime):
        return f"{cell.astimezone():%Y-%m-%d %H:%M:%S}"
    return "".join(letter if letter.isprintable() else "?" for letter in ("" if cell is None else str(cell)))


def print_stored(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    shared.print_table("", headers, ([shown(cell) for cell in row] for row in rows))


@contextmanager
def steps(label: str) -> Iterator[Callable[[float, str], None]]:
    with shared.progress(label) as advance:
        yield lambda share, _: advance(share)


def read_coded(
    file: Path,
    book: "CodeBook | None",
    options: "ReadingOptions",
    need: Sequence[str] = ("narrative",),
    *,
    check: bool = True,
) -> tuple["Export", list["Call"]]:
    """A file's calls, with its columns and problems reported. `check` counts codes that the book lacks."""
    from callcode.training.exports.reader import open_export
    from callcode.training.history.train import respelled

    codes = [*book.codes, *book.retired] if book else []
    export = open_export(file, need=need, codes=codes, **options)
    if export.columns.keys().isdisjoint(("code", "final_code")):
        # Asking for the column makes the reader say what it found instead.
        export = open_export(file, need=(*need, "code"), codes=codes, **options)
    shared.report_columns(export)
    calls = respelled(export, book if check else None)
    shared.report_problems(export)
    if not calls:
        raise InputError(f"{file.name} holds no usable call.")
    return export, calls


def origin(export: "Export", options: "ReadingOptions", replaces: int | None) -> "Origin":
    """Where an import comes from."""
    from callcode.training.store.importing import Origin, file_sha256

    sha256 = file_sha256(export.path, options.get("sheet"))
    return Origin(export.path.name, name(), export.columns, sha256, replaces)


def report_import(store: "Store", agency: str, export: "Export", report: "ImportReport") -> None:
    """Say what was left out and which import the file is, and audit the ones that it replaced."""
    for old in report.replaced:
        store.audit.record(name(), "remove_import", agency=agency, target=f"import {old}")
    replaced = "".join(f", in place of import {old}" for old in report.replaced)
    for line in (*report.problems.lines(), f"import {report.import_id}{replaced}"):
        shared.note(f"{export.path.name}: {line}")
