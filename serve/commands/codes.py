"""`callcode codes` and `callcode translate`."""

from pathlib import Path
from typing import Annotated, Any

import typer

from callcode.rules.errors import NotFoundError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import shared


def codes(
    query: Annotated[str, typer.Argument(help="A code, words from its title, or what happened.")] = "",
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    check: Annotated[Path | None, typer.Option(metavar="FILE", help="Check a profile file instead.")] = None,
    as_json: shared.JsonOption = False,
) -> None:
    """List or search an agency's codes, or check a profile."""
    if check:
        _check(check)
        return
    from callcode.training.code_lists import code_list

    listing = code_list(agency, query)
    if as_json:
        shared.print_json(listing)
        return
    if not (listing["codes"] or listing["related"] or listing["parts"] or listing["lists"]):
        raise NotFoundError(f"No code of {agency} matches {query!r}.")
    title = listing["title"] + (": by meaning" if listing["by_meaning"] else "")
    for heading, found in ((title, listing["codes"]), ("Related", listing["related"])):
        if found:
            rows = ((entry["code"], entry["priority"], entry["title"], _notes(entry)) for entry in found)
            shared.print_table(heading, ("Code", "Priority", "Title", "Notes"), rows)
    for name, entries in (listing["parts"] | listing["lists"]).items():
        shared.print_table(name.replace("_", " ").capitalize(), ("Code", "Meaning"), entries.items())


def _notes(entry: dict[str, Any]) -> str:
    notes = ["retired"] if entry["retired"] else []
    for name, value in entry["details"].items():
        if name == "parts":
            notes += [f"{part['part']} {part['digits']}: {part['means']}" for part in value]
        elif name == "note":
            notes.append(value)
        elif isinstance(value, bool):
            notes.append(f"{name.replace('_', ' ')}: {'yes' if value else 'no'}")
        else:
            notes.append(f"{name}: {', '.join(value) if isinstance(value, list | tuple) else value}")
    return "; ".join(notes)


def _check(file: Path) -> None:
    from callcode.rules.profiles.check import check_profile
    from callcode.training.home import home

    problems = check_profile(file, home())
    print("\n".join(map(str, problems)) or f"{file.name}: no problems.")
    if any(problem.severity == "error" for problem in problems):
        raise typer.Exit(1)


def translate(
    code: Annotated[str, typer.Argument(help="The code to translate.")],
    target: Annotated[str, typer.Option("--to", help="The agency to translate for, or apco.")],
    source: Annotated[str, typer.Option("--from", help="The agency whose code it is.")] = DEFAULT_AGENCY,
    as_json: shared.JsonOption = False,
) -> None:
    """Give another agency's codes for a code, with the question that decides between them."""
    from callcode.training.code_lists import translate_code

    result = translate_code(code, source, target)
    if as_json:
        shared.print_json(result)
        return
    rows = [
        (
            found["code"],
            ", ".join(found["priorities"]),
            found["title"],
            "; ".join(found["when"]) or ", ".join(list(found["natures"])[:3]).replace("_", " "),
            found["question"],
        )
        for found in result["candidates"]
    ]
    if rows:
        title = f"{source} {result['code']} ({result['title']}) in {target}"
        shared.print_table(title, ("Code", "Priority", "Title", "When", "Ask"), rows)
    if result["note"]:
        print(result["note"])
