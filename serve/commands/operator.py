"""What the commands that change an agency's stored calls or models share."""

import getpass
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from callcode.rules.errors import InputError, StorageError
from callcode.serve.commands import shared

if TYPE_CHECKING:
    from callcode.rules.profiles.profile import CodeBook
    from callcode.training.exports.options import ReadingOptions
    from callcode.training.exports.reader import Export
    from callcode.training.exports.records import Call
    from callcode.training.store.store import Store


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
