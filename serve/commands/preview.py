"""`callcode preview`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from callcode.serve.commands import shared
from callcode.serve.commands.option_groups import reads_files
from callcode.training.exports.options import ReadingOptions
from callcode.training.wording import counted

_CODES_SHOWN = 8


@reads_files
def preview(
    file: Annotated[Path, typer.Argument(help="Calls, in any format that the other commands take.")],
    calls: Annotated[int, typer.Option(metavar="N", min=0, help="Show the first N calls.")] = 3,
    agency: Annotated[
        str | None, typer.Option("--agency", help="Read codes as this agency's profile spells them.")
    ] = None,
    as_json: shared.JsonOption = False,
    *,
    options: ReadingOptions,
) -> None:
    """Show how a file will be read: its columns, counts, problems and first calls. Nothing is stored."""
    from callcode.rules.profiles.loading import load_profile
    from callcode.training.exports import preview as previewing
    from callcode.training.exports.reader import open_export
    from callcode.training.home import home

    codes = load_profile(agency, home()).codes if agency else ()
    found = previewing.preview(open_export(file, keep_incomplete=True, codes=codes, **options), calls)
    if as_json:
        shared.print_json(found)
    else:
        _print(found)


def _print(found: dict[str, Any]) -> None:
    codes = [f"{code} ({count:,})" for code, count in found["codes"].items()]
    counts = [
        f"{found['calls']:,} from {counted(found['rows'], 'row')}",
        f"{found['with_narrative']:,} with a narrative, {found['with_time']:,} with a time, "
        f"{found['with_code']:,} with a code",
    ]
    sections = {
        "Columns": [f"{role} = {header}" for role, header in found["columns"].items()],
        "Unused": [", ".join(found["unused_columns"])] if found["unused_columns"] else [],
        "Notes": found["notes"],
        "Calls": counts,
        "Days": [f"{found['first_day']} to {found['last_day']}"] if found["first_day"] else [],
        "Codes": [f"{len(codes):,}, most often {', '.join(codes[:_CODES_SHOWN])}"] if codes else [],
        "Problems": found["problems"] or ["none"],
    }
    for call in found["first_calls"]:
        fields = [
            f"{role} {call[role]}" for role in found["columns"] if role != "narrative" and call.get(role)
        ]
        sections[f"Row {call['row']}"] = [*filter(None, [", ".join(fields)]), *call["narrative"].splitlines()]
    screen = shared.console()
    for label, lines in sections.items():
        for number, line in enumerate(lines):
            # A file's text must not reach the terminal as control codes.
            text = "".join(character if character.isprintable() else " " for character in line)
            screen.print(f"{'' if number else label:<9} {text}", soft_wrap=True)
