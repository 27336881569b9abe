"""`callcode corrections`."""

from collections.abc import Sequence
from dataclasses import asdict, replace
from datetime import datetime
from typing import TYPE_CHECKING, Annotated

import typer

from callcode.rules.errors import NotFoundError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared
from callcode.serve.commands.option_groups import option_group
from callcode.training.wording import counted

if TYPE_CHECKING:
    from callcode.training.store.corrections import Correction, Selection
    from callcode.training.store.store import Store

corrections = typer.Typer(
    help="List corrections, retract a batch, or confirm those set aside.", no_args_is_help=True
)
_Ids = Annotated[list[int] | None, typer.Argument(help="Numbers that `callcode corrections list` shows.")]


def _selection(
    import_id: Annotated[
        int | None, typer.Option("--import", metavar="N", help="Those from this import.")
    ] = None,
    review: Annotated[
        int | None, typer.Option(metavar="N", help="The verdicts of this review on the page.")
    ] = None,
    who: Annotated[str | None, typer.Option(help="Those made by this person or key.")] = None,
    since: Annotated[datetime | None, typer.Option(help="Those made from this local time on.")] = None,
    until: Annotated[datetime | None, typer.Option(help="Those made before this local time.")] = None,
    set_aside: Annotated[
        bool, typer.Option("--set-aside", help="Those that wait for a second look.")
    ] = False,
) -> "Selection":
    from callcode.training.store.corrections import Selection

    since, until = (moment and moment.astimezone() for moment in (since, until))
    return Selection((), import_id, review, who, since, until, set_aside)


_selects = option_group("selection", _selection)


@corrections.command("list")
@_selects
def list_corrections(
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    *,
    selection: "Selection",
    limit: Annotated[int, typer.Option(min=1, help="The most to show.")] = 100,
    as_json: shared.JsonOption = False,
) -> None:
    """Show the corrections that are not retracted, newest first. --set-aside shows their calls too."""
    with operator.store_of(agency) as store:
        total, found = store.corrections.select(agency, selection, limit=limit)
        calls = store.corrections.calls_of(agency, (one.id for one in found if selection.set_aside))
    if as_json:
        shared.print_json([asdict(one) for one in found])
    elif calls:
        for one in found:
            _print_for_second_look(one, *calls.get(one.id, (None, None)))
        print(f"Settle each with `callcode corrections confirm NUMBER --agency {agency}`, or `retract`.")
    elif found:
        operator.print_stored(
            ("Number", "Made", "Who", "Call", "Code", "Reason", "Import", "Set aside"),
            (
                (
                    c.id,
                    c.created_at,
                    c.who,
                    c.call_id,
                    c.final_code,
                    c.reason,
                    c.import_id,
                    c.set_aside and "yes",
                )
                for c in found
            ),
        )
    shared.note(f"{len(found):,} of {counted(total, 'correction')}.")


def _print_for_second_look(one: "Correction", entered: str | None, narrative: str | None) -> None:
    change = f"{entered} to {one.final_code}" if entered else one.final_code
    source = f", import {one.import_id}" if one.import_id else ""
    lines = (
        f"{one.id}. Call {one.call_id}: {change}, by {one.who}, {operator.shown(one.created_at)}{source}",
        "    " + " ".join((narrative or "(The narrative has been purged.)").split()),
        f"    {one.set_aside}",
    )
    print(*map(operator.shown, lines), sep="\n", end="\n\n")


def _require_listed(store: "Store", agency: str, ids: Sequence[int]) -> None:
    """Refuse a mistyped number before anything is changed."""
    known = store.corrections.calls_of(agency, ids)
    if unknown := [str(number) for number in ids if number not in known]:
        raise NotFoundError(f"{agency} has no correction {', '.join(unknown[:20])}. Nothing was changed.")


@corrections.command()
@_selects
def retract(
    ids: _Ids = None,
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    *,
    selection: "Selection",
    yes: operator.YesOption = False,
) -> None:
    """Retract the corrections that meet every condition given. The ones before them stand again."""
    from callcode.training.store.corrections import require_condition

    selection = replace(selection, ids=ids or ())
    require_condition(selection)
    with operator.store_of(agency) as store:
        _require_listed(store, agency, selection.ids)
        if not yes and (total := store.corrections.select(agency, selection, limit=0)[0]):
            typer.confirm(f"Retract {counted(total, 'correction')} of {agency}?", abort=True)
        with operator.audited(store, "retract", agency) as entry:
            count = store.corrections.retract(agency, selection, who=operator.name())
            entry["target"] = f"{counted(count, 'correction')}: {selection}"
    print(
        f"Retracted {counted(count, 'correction')}. A model keeps what it learned until it is trained again."
    )


@corrections.command()
@_selects
def confirm(
    ids: _Ids = None,
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    *,
    selection: "Selection",
) -> None:
    """Return corrections that were set aside to training. With --set-aside alone, all of them."""
    selection = replace(selection, ids=ids or ())
    with operator.store_of(agency) as store, operator.audited(store, "confirm", agency) as entry:
        _require_listed(store, agency, selection.ids)
        count = store.corrections.confirm(agency, selection, who=operator.name())
        entry["target"] = f"{counted(count, 'correction')}: {selection}"
    print(f"Confirmed {counted(count, 'set-aside correction')}, for `callcode retrain` to learn.")
