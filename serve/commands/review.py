"""`callcode review`."""

from pathlib import Path
from typing import Annotated

import typer

from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, recordings, shared
from callcode.training.exports.options import reading_options


def review(
    file: Annotated[Path, typer.Argument(help="Calls with their entered codes, or a filled-in review.")],
    out: Annotated[Path, typer.Option(help="A .csv queue to fill in, or an .html report.")],
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    limit: Annotated[
        int | None,
        typer.Option(metavar="N", min=0, help="Queue the N most suspect. Default: all worth a look."),
    ] = None,
    sample: Annotated[
        float, typer.Option(metavar="PERCENT", min=0, max=100, help="Add this share of calls at random.")
    ] = 2.0,
    seed: Annotated[int, typer.Option(help="Another seed draws another sample.")] = 0,
    audio: Annotated[
        Path | None,
        typer.Option(metavar="FOLDER", help="Recordings named by call id, to compare with the notes."),
    ] = None,
    column: shared.ColumnOption = None,
    encoding: shared.EncodingOption = None,
    day_first: shared.DayFirstOption = None,
    sheet: shared.SheetOption = None,
    header_row: shared.HeaderRowOption = None,
) -> None:
    """Rank coded calls by how likely and how harmful a miscode is."""
    from callcode.training.agencies import existing_store, find_profile
    from callcode.training.home import atomic_write
    from callcode.training.review import report
    from callcode.training.review.queue import review_calls

    shared.check_output(out, file, (".csv", ".html"))
    options = reading_options(column, encoding, day_first, sheet, header_row)
    # The review itself judges whether the codes are the agency's.
    export, calls = operator.read_coded(
        file, find_profile(agency), options, ("narrative", "code"), check=False
    )
    heard = recordings.recordings_of(calls, audio, agency) if audio else []
    with existing_store() as store, shared.progress("Reviewing") as advance:
        result = review_calls(
            calls,
            agency,
            store,
            limit=limit,
            sample_percent=sample,
            seed=seed,
            recordings=heard,
            advance=advance,
        )
    for note in result.notes:
        shared.note(note)
    if out.suffix.lower() == ".csv":
        content = report.render_csv(result)
    else:
        content = report.render_html(result, file.name, export.problems.lines())
    with atomic_write(out) as written:
        written.write(content)
    print(report.summary(result), f"Wrote {out}.")
    if result.miscode_rate.reviewed:
        print(result.miscode_rate.sentence())
