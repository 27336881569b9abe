"""`callcode report`."""

from pathlib import Path
from typing import Annotated

import typer

from callcode.rules.errors import InputError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared
from callcode.training.home import atomic_write, check_writable


def report(
    out: Annotated[Path, typer.Option(help="An .html report to read or print, or a .csv of its figures.")],
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    month: Annotated[
        str | None, typer.Option(metavar="YYYY-MM", help="Default: the latest month with a stored call.")
    ] = None,
) -> None:
    """Write the monthly QA report, from the stored calls and verdicts."""
    from callcode.training.review.monthly.files import RENDERERS
    from callcode.training.review.monthly.report import monthly_report

    if (render := RENDERERS.get(out.suffix.lower()[1:])) is None:
        raise InputError("--out must end in .html or .csv.")
    check_writable(out)
    with operator.store_of(agency) as store, operator.audited(store, "read_report", agency) as entry:
        made = monthly_report(agency, store, month)
        entry["target"] = made.month
    with atomic_write(out) as written:
        written.write(render(made))
    print(f"{made.title}. Wrote {out}.")
    for headline in made.headlines:
        print(f"{headline.label}: {headline.figure}. {headline.note}")
    for warning in made.warnings:
        # It may name a code, which comes from a file and must not move the cursor.
        print("Warning:", "".join(filter(str.isprintable, warning)))
