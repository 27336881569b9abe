"""`callcode corrections`."""

from dataclasses import asdict
from datetime import datetime
from typing import TYPE_CHECKING, Annotated

import typer

from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared

if TYPE_CHECKING:
    from callcode.training.store.corrections import Selection

corrections = typer.Typer(
    help="List corrections, retract a batch, or confirm those set aside.", no_args_is_help=True
)
_Ids = Annotated[list[int] | None, typer.Argument(help="Numbers that `callcode corrections list` shows.")]
_Import = Annotated[int | None, typer.Option("--import", metavar="N", help="Those from this import.")]
_Review = Annotated[int | None, typer.Option(metavar="N", help="The verdicts of this review on the page.")]
_Who = Annotated[str | None, typer.Option(help="Those made by this person or key.")]
_Since = Annotated[datetime | None, typer.Option(help="Those made from this local time on.")]
_Until = Annotated[datetime | None, typer.Option(help="Those made before this local time.")]
_SetAside = Annotated[bool, typer.Option("--set-aside", help="Those that wait for a second look.")]


def _selection(
    ids: list[int] | None,
    import_id: int | None,
    review: int | None,
    who: str | None,
    since: datetime | None,
    until: datetime | None,
    set_aside: bool,
) -> "Selection":
    from callcode.training.store.corrections import Selection

    since, until = (moment and moment.astimezone() for moment in (since, until))
    return Selection(ids or (), import_id, review, who, since, until, set_aside)


@corrections.command("list")
def list_corrections(
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    import_id: _Import = None,
    review: _Review = None,
    who: _Who = None,
    since: _Since = None,
    until: _Until = None,
    set_aside: _SetAside = False,
    limit: Annotated[int, typer.Option(min=1, help="The most to show.")] = 100,
    as_json: shared.JsonOption = False,
) -> None:
    """Show the corrections that are not retracted, newest first."""
    selection = _selection(None, import_id, review, who, since, until, set_aside)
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
    shared.note(f"{len(found):,} of {total:,} corrections.")


@corrections.command()
def retract(
    ids: _Ids = None,
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    import_id: _Import = None,
    review: _Review = None,
    who: _Who = None,
    since: _Since = None,
    until: _Until = None,
    set_aside: _SetAside = False,
    yes: operator.YesOption = False,
) -> None:
    """Retract the corrections that meet every condition given. The ones before them stand again."""
    from callcode.training.store.corrections import require_condition

    selection = _selection(ids, import_id, review, who, since, until, set_aside)
    require_condition(selection)
    with operator.store_of(agency) as store:
        if not yes and (total := store.corrections.select(agency, selection, limit=0)[0]):
            typer.confirm(f"Retract {total:,} corrections of {agency}?", abort=True)
        with operator.audited(store, "retract", agency) as entry:
            count = store.corrections.retract(agency, selection, who=operator.name())
            entry["target"] = f"{count} corrections: {selection}"
    print(f"Retracted {count:,} corrections. A model that learned them keeps them until it is trained again.")


@corrections.command()
def confirm(
    ids: _Ids = None,
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    import_id: _Import = None,
    review: _Review = None,
    who: _Who = None,
    since: _Since = None,
    until: _Until = None,
    set_aside: _SetAside = False,
) -> None:
    """Return corrections that were set aside to training. With --set-aside alone, all of them."""
    selection = _selection(ids, import_id, review, who, since, until, set_aside)
    with operator.store_of(agency) as store, operator.audited(store, "confirm", agency) as entry:
        count = store.corrections.confirm(agency, selection, who=operator.name())
        entry["target"] = f"{count} corrections: {selection}"
    print(f"Confirmed {count:,} corrections that were set aside. `callcode retrain` learns them.")
