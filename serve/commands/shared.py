"""Options and output that several commands share."""

import gc
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer
from rich.console import Console
from rich.progress import Progress
from rich.table import Column, Table

from callcode.rules.errors import InputError
from callcode.training.home import check_writable

if TYPE_CHECKING:
    from callcode.training.exports.reader import Export

AgencyOption = Annotated[str, typer.Option("--agency", help="Whose codes to use.")]
JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON.")]
ColumnOption = Annotated[
    list[str] | None,
    typer.Option(
        "--column",
        metavar="ROLE=HEADER",
        help="Name a column, such as narrative=Remarks or narrative=4. Two narratives are joined.",
    ),
]
EncodingOption = Annotated[
    str | None, typer.Option("--encoding", help="The file's encoding, such as cp1252.")
]
DayFirstOption = Annotated[
    bool | None, typer.Option("--day-first/--month-first", help="How to read a date such as 03/04/2026.")
]
SheetOption = Annotated[
    str | None, typer.Option("--sheet", help="Read only this sheet, or this file of a zip: a name or number.")
]
HeaderRowOption = Annotated[
    int | None, typer.Option("--header-row", min=0, max=5000, help="The header's row number, or 0 for none.")
]


_UNWRAPPED_WIDTH = 10_000


def console(*, errors: bool = False) -> Console:
    """Markup is off, so that users' text is printed as it is."""
    return Console(stderr=errors, markup=False, highlight=False, emoji=False)


def note(message: str) -> None:
    console(errors=True).print(message, soft_wrap=True)


def print_json(value: object) -> None:
    print(json.dumps(value, indent=2, default=str))


def print_table(title: str, headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """No cell is cut short. In a file or a pipe, each row is one line."""
    columns = (Column(header, overflow="fold") for header in headers)
    table = Table(*columns, title=title or None, title_justify="left", box=None, pad_edge=False)
    for row in rows:
        table.add_row(*("" if cell is None else str(cell) for cell in row))
    screen = console()
    if not screen.is_terminal:
        screen.width = _UNWRAPPED_WIDTH
    screen.print(table)


@contextmanager
def progress(label: str) -> Iterator[Callable[[float], None]]:
    """A bar on the terminal, moved by calling the result with the share done."""
    screen = console(errors=True)
    with Progress(
        console=screen, transient=True, redirect_stdout=False, disable=not screen.is_terminal
    ) as bar:
        task = bar.add_task(label, total=1)
        yield lambda share: bar.update(task, completed=share)


@contextmanager
def starting() -> Iterator[None]:
    """What start-up makes lives to the end, so the garbage collector need never look at it."""
    gc.disable()
    try:
        yield
    finally:
        gc.freeze()
        gc.enable()


def check_output(out: Path, source: Path, endings: Sequence[str]) -> None:
    if out.suffix.lower() not in endings:
        raise InputError(f"--out must end in {' or '.join(endings)}.")
    if out.exists() and source.exists() and out.samefile(source):
        raise InputError("--out is the input file. Choose another name, so that the calls are not lost.")
    check_writable(out)


def report_columns(export: "Export") -> None:
    chosen = ", ".join(f"{role}={header}" for role, header in export.columns.items())
    note("\n".join([f"{export.path.name}: columns {chosen}", *export.notes]))


def report_problems(export: "Export") -> None:
    for line in export.problems.lines():
        note(f"{export.path.name}: {line}")
