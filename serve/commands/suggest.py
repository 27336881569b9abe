"""`callcode suggest` and `callcode batch`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from callcode.rules.errors import InputError
from callcode.serve import DEFAULT_AGENCY, load
from callcode.serve.commands import recordings, shared, streams
from callcode.training.exports.options import reading_options
from callcode.training.recordings.transcript import minutes_and_seconds
from callcode.training.wording import counted

if TYPE_CHECKING:
    from callcode.model.suggestion import Suggestion


def suggest(
    text: Annotated[
        str | None, typer.Argument(help="The narrative, or - to read it from standard input.")
    ] = None,
    audio: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A recording of the call, in place of a narrative.")
    ] = None,
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    received_at: Annotated[str | None, typer.Option(help="When the call came in, as ISO 8601.")] = None,
    as_json: shared.JsonOption = False,
) -> None:
    """Suggest a code and a priority for one call."""
    if audio and text is None:
        suggestion = recordings.suggest_from_file(audio, agency, received_at)
    elif audio or text is None:
        raise typer.BadParameter("Give a narrative or --audio FILE, and not both.")
    else:
        narrative = streams.read_input() if text == "-" else text
        with shared.starting():
            from callcode.model.engine import check_narrative

            check_narrative(narrative)
            suggestion = load(agency).suggest(narrative, received_at)
    if as_json:
        shared.print_json(suggestion)
    else:
        _print(suggestion)


def _heading(entry: "dict[str, object]") -> str:
    title = entry["title"] if entry["title"] != entry["code"] else None
    priority = f"priority {entry['priority']}" if entry["priority"] else None
    return "  ".join(
        str(part) for part in (entry["code"], title, priority, f"{entry['confidence']:.0%}") if part
    )


def _quoted(span: dict[str, Any]) -> str:
    heard = f" heard at {minutes_and_seconds(span['start_seconds'])}" if "start_seconds" in span else ""
    return f"{span['text']!r}{heard}"


def _heard_lines(suggestion: "Suggestion") -> list[str]:
    transcript = suggestion.get("transcript", {"segments": []})
    return [
        f"{minutes_and_seconds(segment['start_seconds'])} "
        + (f"[{segment['channel']}] " if transcript["channels"] > 1 else "")
        + segment["text"]
        for segment in transcript["segments"]
    ]


def _fact_lines(suggestion: "Suggestion") -> list[str]:
    lines = []
    for name, fact in suggestion.facts.items():
        if fact["evidence"]:
            quoted = ", ".join(map(_quoted, fact["evidence"]))
            minutes = fact.get("minutes_ago")
            ago = "" if minutes is None else f", {minutes:g} min ago"
            lines.append(f"{name}: {fact['value']}{ago} ({quoted})".replace("_", " "))
    return lines


def _print(suggestion: "Suggestion") -> None:
    screen = shared.console()
    screen.print(_heading(suggestion) if suggestion.code else "No code", style="bold")
    if suggestion.needs_review:
        screen.print("Needs review", style="bold yellow")
    targets = [
        f"{name.removesuffix('_minutes').replace('_', ' ')} {minutes} min"
        for name, minutes in suggestion.priority_details.items()
        if name.endswith("_minutes")
    ]
    common = [(name, suggestion[name]) for name in ("itr", "apco")]
    sections = {
        "Why": suggestion.reasons,
        "Facts": _fact_lines(suggestion),
        "Ask": suggestion.questions,
        "Note": suggestion.advisories,
        "Target": [", ".join(targets)] if targets else [],
        "Or": [_heading(other) for other in suggestion.alternatives],
        "Also": [f"{name.upper()} {entry['code']}  {entry['title']}" for name, entry in common if entry],
        "Heard": _heard_lines(suggestion),
    }
    for label, lines in sections.items():
        for number, line in enumerate(lines):
            screen.print(f"{'' if number else label:<7}{line}", soft_wrap=True)


def batch(
    file: Annotated[
        Path,
        typer.Argument(help="Calls as CSV, a workbook, JSON, XML or Parquet, or a folder of recordings."),
    ],
    out: Annotated[Path, typer.Option(help="Where to write the results: .jsonl or .csv.")],
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    column: shared.ColumnOption = None,
    encoding: shared.EncodingOption = None,
    day_first: shared.DayFirstOption = None,
    sheet: shared.SheetOption = None,
    header_row: shared.HeaderRowOption = None,
    per_call: Annotated[
        bool, typer.Option("--per-call", help="One result for rows that share an id.")
    ] = False,
    jobs: Annotated[int | None, typer.Option(min=1, help="Processes to use. Default: one a core.")] = None,
    dask: Annotated[str | None, typer.Option(metavar="ADDRESS", help="A Dask scheduler to work on.")] = None,
) -> None:
    """Suggest for every row of a file, or every recording in a folder: one result each, in order."""
    from callcode.training.batch import ENDINGS, run_batch
    from callcode.training.exports.reader import open_export

    shared.check_output(out, file, ENDINGS)
    if file.is_dir():
        if column or encoding or sheet or per_call or dask or (day_first, header_row) != (None, None):
            raise InputError("A folder of recordings takes only --out, --agency and --jobs.")
        recordings.batch_folder(file, out, agency, jobs)
        return
    options = reading_options(column, encoding, day_first, sheet, header_row)
    export = open_export(file, merge=per_call, keep_incomplete=True, **options)
    shared.report_columns(export)
    engine = load(agency)
    with shared.progress("Suggesting") as advance:
        totals = run_batch(engine, export, out, advance, jobs=jobs, dask=dask)
    shared.report_problems(export)
    flagged = counted(totals.needing_review, "needs", "need")
    shared.note(f"Wrote {counted(totals.rows, 'result')} to {out}; {flagged} review.")
