"""`callcode corrections`."""

from dataclasses import asdict, replace
from datetime import datetime
from typing import TYPE_CHECKING, Annotated

import typer

from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared
from callcode.serve.commands.option_groups import option_group
from callcode.training.wording import counted

if TYPE_CHECKING:
    from callcode.training.store.corrections import Selection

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
    """Show the corrections that are not retracted, newest first."""
    with operator.store_of(agency) as store:
        total, found = store.corrections.select(agency, selection, limit=limit)
    if as_json:
        shared.print_json([asdict(one) for one in found])
    elif found:
        operator.print_stored(
            ("Number", "Made", "Who", "Call", "Code", "Reason", "Import", "Set aside"),
            (
                (c.id, c.created_at, c.who, c.call_id, c.final_code, c.reason, c.import_id, c.set_aside)
                for c in found
            ),
        )
    shared.note(f"{len(found):,} of {counted(total, 'correction')}.")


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
        count = store.corrections.confirm(agency, selection, who=operator.name())
        entry["target"] = f"{counted(count, 'correction')}: {selection}"
    print(f"Confirmed {counted(count, 'set-aside correction')}, for `callcode retrain` to learn.")
