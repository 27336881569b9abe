"""`callcode agency create` and `callcode agency doubts`."""

import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from callcode.rules.errors import StorageError
from callcode.serve.commands import operator, shared
from callcode.training.exports.options import reading_options
from callcode.training.home import has_database
from callcode.training.wording import counted

if TYPE_CHECKING:
    from callcode.rules.profiles.drafting.titles import ListedCode

agency = typer.Typer(help="Set up an agency from its list of codes.", no_args_is_help=True)
NameArgument = Annotated[
    str, typer.Argument(help="Lower-case letters, digits, - and _, such as north-county.")
]
_DOUBTS_SHOWN, _UNREAD_SHOWN = 12, 8


def catch_up_on_profiles() -> None:
    """Share profiles with other machines, if there is a database. Without it, this machine's files serve."""
    with suppress(StorageError):
        if has_database():
            from callcode.training.agency_setup.sharing import share_profiles
            from callcode.training.store.store import Store

            with Store() as store:
                for problem in share_profiles(store).values():
                    shared.note(f"Warning: {problem}")


@agency.command()
def create(
    name: NameArgument,
    codes: Annotated[
        Path,
        typer.Option(
            metavar="FILE", help="Codes and titles, with priorities and descriptions if you have them."
        ),
    ],
    timezone: Annotated[
        str | None, typer.Option(help="Such as America/Chicago. Default: this machine's.")
    ] = None,
    title: Annotated[str | None, typer.Option(help="The agency's full name, as the page shows it.")] = None,
    replace: Annotated[
        bool, typer.Option("--replace", help="Replace a profile that has been edited. A copy is kept.")
    ] = False,
    column: Annotated[
        list[str] | None,
        typer.Option(metavar="ROLE=HEADER", help="Name the code, title, priority or description column."),
    ] = None,
    encoding: shared.EncodingOption = None,
    sheet: shared.SheetOption = None,
    header_row: shared.HeaderRowOption = None,
) -> None:
    """Write a working profile from a code list. It serves at once."""
    from callcode.training.agency_setup.code_list_file import read_code_list
    from callcode.training.agency_setup.create import check_may_create, create_agency
    from callcode.training.history.train import settle_from_stored
    from callcode.training.store.store import Store

    check_may_create(name, replace=replace)
    listed = read_code_list(codes, reading_options(column, encoding, None, sheet, header_row))
    shared.note(
        f"{codes.name}: columns {', '.join(f'{role}={header}' for role, header in listed.columns.items())}"
    )
    for line in listed.notes:
        shared.note(f"{codes.name}: {line}")
    with Store() as store, operator.audited(store, "create_agency", name):
        created = create_agency(
            name,
            listed.entries,
            title=title,
            timezone=timezone,
            replace=replace,
            store=store,
            who=operator.name(),
        )
        settled = settle_from_stored(name, store)
    print(f"Created {name} with {counted(created.codes, 'code')}: {created.path}")
    if created.replaced:
        print(f"The profile that it replaces is kept as {created.replaced}")
    print("\nAssumed", *(f"- {_in_words(note)}" for note in created.assumptions), sep="\n")
    if created.administrative:
        never = counted(created.administrative, "code")
        print(f"- Never suggested, being administrative or a variant of another: {never}.")
    if created.unread:
        print(f"- Titles not understood, which only history can teach: {_listed(created.unread)}.")
    if settled:
        print(f"- Stored calls settled {counted(len(settled), 'doubtful match', 'doubtful matches')}.")
    print()
    _print_doubts(name, _DOUBTS_SHOWN)
    print(f'\nTry it: callcode suggest "someone is breaking into my car" --agency {name}')
    print(f"Teach it your past calls: callcode train FILE --agency {name}")


def _in_words(note: str) -> str:
    """The note with "officer emergency" for a kind of call such as officer_emergency."""
    return re.sub(r"\b[a-z]+(?:_[a-z]+)+\b", lambda name: name[0].replace("_", " "), note)


def _listed(entries: Sequence["ListedCode"]) -> str:
    more = [f"{len(entries) - _UNREAD_SHOWN:,} more"] if entries[_UNREAD_SHOWN:] else []
    return "; ".join([*(_named(entry.code, entry.title) for entry in entries[:_UNREAD_SHOWN]), *more])


def _named(code: str, title: str) -> str:
    return code if code == title else f"{code} {title}"


def _print_doubts(name: str, most: int | None) -> None:
    from callcode.training.agency_setup.matches import OwnProfile

    own = OwnProfile(name)
    doubtful = [match for match in own.matches() if match.doubt]
    if not doubtful:
        print("No match is doubtful.")
        return
    rows = [
        (match.means, _named(match.code, own.profile.codes[match.code].title), match.doubt)
        for match in doubtful[:most]
    ]
    title = "Doubtful matches, the most important first. Their suggestions need review."
    shared.print_table(title, ("Kind of call", "Code", "Why"), rows)
    if len(doubtful) > len(rows):
        print(f"... and {len(doubtful) - len(rows):,} more: callcode agency doubts {name}")
    print("Change a match on the page, under Agency, or in the profile.")


@agency.command()
def doubts(name: NameArgument) -> None:
    """List the matches that a supervisor should check."""
    _print_doubts(name, None)
