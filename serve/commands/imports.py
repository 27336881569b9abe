"""`callcode imports`."""

from dataclasses import asdict
from typing import Annotated

import typer

from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared
from callcode.training.wording import counted

imports = typer.Typer()
# This may come before the verb or after it.
_Agency = Annotated[str | None, typer.Option("--agency", help=f"Whose imports. Default: {DEFAULT_AGENCY}.")]


@imports.callback(invoke_without_command=True)
def list_imports(context: typer.Context, agency: _Agency = None, as_json: shared.JsonOption = False) -> None:
    """List the files that an agency has imported, or remove one."""
    context.obj = agency = agency or DEFAULT_AGENCY
    if context.invoked_subcommand:
        return
    with operator.store_of(agency) as store:
        found = store.imports.all(agency)
    if as_json:
        shared.print_json([asdict(one) for one in found])
        return
    rows = []
    for one in found:
        columns = ", ".join(f"{role}={header}" for role, header in (one.columns or {}).items())
        held = ("removed", None) if one.removed_at else (f"{one.calls:,}", f"{one.corrections:,}")
        rows.append((one.id, one.created_at, one.who, one.kind, one.name, *held, columns))
    if rows:
        operator.print_stored(
            ("Number", "Made", "Who", "Kind", "File", "Calls", "Corrections", "Columns"), rows
        )
    else:
        print(f"{agency} has imported nothing.")


@imports.command()
def remove(
    context: typer.Context,
    number: Annotated[int, typer.Argument(help="The number that `callcode imports` shows.")],
    agency: _Agency = None,
    yes: operator.YesOption = False,
) -> None:
    """Take out the calls and corrections that only this import gave."""
    agency = agency or str(context.obj)
    with operator.store_of(agency) as store:
        for one in () if yes else store.imports.all(agency):
            if one.id == number and not one.removed_at:
                held = counted(one.calls, "call")
                typer.confirm(f"Remove import {number} ({one.name!r}, {held})?", abort=True)
        with operator.audited(store, "remove_import", agency) as entry:
            entry["target"] = f"import {number}"
            removal = store.imports.remove(agency, number, who=operator.name())
    print(
        f"Deleted {counted(removal.calls_deleted, 'call')} and retracted "
        f"{counted(removal.corrections_retracted, 'correction')}. "
        f"Kept {counted(removal.calls_kept, 'call')} that something else sent or corrected. "
        f"The current model keeps what it learned until `callcode train --agency {agency}`."
    )
