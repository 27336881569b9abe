"""`callcode correct`, `models` and `purge`."""

from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from callcode.rules.errors import InputError, NotFoundError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared
from callcode.serve.commands.option_groups import reads_files
from callcode.training.exports.options import ReadingOptions
from callcode.training.wording import counted

if TYPE_CHECKING:
    from callcode.training.store.models import ModelRecord
    from callcode.training.store.store import Store

models = typer.Typer()
# These may come before the verb or after it.
_Agency = Annotated[str | None, typer.Option("--agency", help=f"Whose models. Default: {DEFAULT_AGENCY}.")]

_UNDATED = {"impossible": "an impossible date (in the future, or before 1971)", "missing": "no readable date"}


@reads_files
def correct(
    file: Annotated[Path, typer.Argument(help="Closed calls, or a review file, with a final_code column.")],
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    replace: operator.ReplaceOption = None,
    *,
    options: ReadingOptions,
) -> None:
    """Record the right codes of calls, for `callcode retrain` to learn from."""
    from callcode.training.agencies import find_profile, require_agency
    from callcode.training.history.train import store_corrections
    from callcode.training.store.corrections import Selection
    from callcode.training.store.store import Store

    with Store() as store:
        require_agency(agency, store)
        export, calls = operator.read_coded(file, find_profile(agency), options, need=())
        if "final_code" not in export.columns:
            raise InputError(
                f"{file.name} has no final_code column. Name the one that holds the right code with "
                "--column final_code=HEADER."
            )
        with operator.audited(store, "correct", agency) as entry:
            entry["target"] = file.name
            report = store_corrections(agency, store, calls, operator.origin(export, options, replace))
            operator.report_import(store, agency, export, report)
        waiting = store.corrections.waiting(agency)
        standing = store.corrections.select(agency, Selection(import_id=report.import_id), limit=0)[0]
    print(
        f"Recorded {counted(report.recorded, 'correction')}; {counted(report.repeated, 'was', 'were')} known "
        f"already and {counted(report.without_final_code, 'row')} had no final code. {_waiting(waiting)}"
    )
    if report.repeated and not standing:
        shared.note(
            "No correction from this file stands. One that was retracted stays so, unless its import is "
            "removed first with `callcode imports remove`."
        )


def _waiting(count: int) -> str:
    return f"{counted(count, 'correction waits', 'corrections wait')} for `callcode retrain`."


def purge(
    older_than: Annotated[float, typer.Option(metavar="DAYS", help="Erase narratives older than this.")],
    agency: Annotated[str | None, typer.Option("--agency", help="Only this agency's. Default: all.")] = None,
    yes: operator.YesOption = False,
) -> None:
    """Erase old stored narratives for good. Codes and corrections stay."""
    from callcode.training.agencies import require_agency
    from callcode.training.store.store import Store

    with Store() as store:
        if agency is not None and not store.calls.count(agency) and not store.transcripts.count(agency):
            require_agency(agency, store)
        age = f"{older_than:g} {'day' if older_than == 1 else 'days'}"
        undated = store.calls.undated(older_than, agency)
        if not yes:
            whose = agency or "every agency"
            typer.confirm(f"Erase the narratives of {whose} older than {age}?", abort=True)
        with operator.audited(store, "purge", agency) as entry:
            transcripts = store.transcripts.count(agency)
            purged = store.calls.purge_narratives(older_than, agency)
            transcripts -= store.transcripts.count(agency)
            entry["target"] = f"{counted(purged, 'call')} older than {age}"
    print(f"Erased {counted(purged, 'narrative')}. Models already trained keep what they learned.")
    if transcripts > 0:
        print(f"Erased {counted(transcripts, 'transcript')} of recordings.")
    for kind, (due, kept) in undated.items():
        rest = f", and {kept:,} kept until stored for {age}" if kept else ""
        print(
            f"{counted(due + kept, 'call')} had {_UNDATED[kind]}, so the day of storing was used: "
            f"{due:,} erased{rest}."
        )


def _whose(context: typer.Context, agency: str | None, store: "Store") -> str:
    from callcode.training.agencies import require_agency

    chosen = agency or context.obj or DEFAULT_AGENCY
    require_agency(chosen, store)
    return str(chosen)


def _summary(record: "ModelRecord") -> list[object]:
    figures, calls = record.manifest["figures"], record.manifest["trained_on"]["calls"]
    shares = (f"{figures[name]:.1%}" for name in ("top1", "top3"))
    made = f"{record.created_at:%Y-%m-%d %H:%M}"
    return [record.version, record.status, made, f"{calls:,}", *shares, f"{figures['calls']:,}"]


@models.callback(invoke_without_command=True)
def list_models(context: typer.Context, agency: _Agency = None, as_json: shared.JsonOption = False) -> None:
    """List an agency's models, show one, or roll back."""
    context.obj = agency
    if context.invoked_subcommand:
        return
    from callcode.training.store.store import Store

    with Store() as store:
        agency = _whose(context, agency, store)
        records, waiting = store.models.versions(agency), store.corrections.waiting(agency)
    if as_json:
        shared.print_json([asdict(record) for record in records])
        return
    if records:
        headers = ("Version", "Status", "Made (UTC)", "Calls", "Top-1", "Top-3", "Tested on")
        shared.print_table(agency, headers, map(_summary, records))
    if records[1:]:
        print("Each model was tested on calls of its own time, so the rows do not compare with each other.")
    if not any(record.status == "current" for record in records):
        print(f"{agency} uses the starter model.")
    if waiting:
        print(_waiting(waiting))


@models.command()
def show(
    context: typer.Context,
    version: Annotated[str | None, typer.Argument(help="Default: the current model.")] = None,
    agency: _Agency = None,
    as_json: shared.JsonOption = False,
) -> None:
    """What a model was trained on, its figures, and why it was or was not promoted."""
    from callcode.training.evaluation.report import held_out_table
    from callcode.training.store.store import Store

    with Store() as store:
        agency = _whose(context, agency, store)
        if not (version := version or store.models.current_version(agency)):
            raise NotFoundError(
                f"{agency} uses the starter model. Name a version that `callcode models` lists."
            )
        record = store.models.get(agency, version)
    if as_json:
        shared.print_json(asdict(record))
        return
    manifest, figures = record.manifest, record.manifest["figures"]
    facts = {
        "status": record.status,
        "made (UTC)": f"{record.created_at:%Y-%m-%d %H:%M}",
        "verdict": record.verdict,
        "replaces": record.replaces,
        **manifest["trained_on"],
        "starter": manifest["starter"],
        "profile's share": manifest["profile_weight"],
    }
    shared.print_table("", ("version", version), (row for row in facts.items() if row[1] is not None))
    print()
    shared.print_table(*held_out_table(figures))


@models.command()
def rollback(
    context: typer.Context,
    version: Annotated[str | None, typer.Argument(help='A version, or "starter". Default: one back.')] = None,
    agency: _Agency = None,
) -> None:
    """Serve an earlier model again."""
    from callcode.training.agencies import roll_back
    from callcode.training.store.store import Store

    with Store() as store:
        agency = _whose(context, agency, store)
        with operator.audited(store, "roll_back", agency) as entry:
            entry["target"] = roll_back(agency, store, version) or "starter"
        serving = store.models.current_version(agency)
        made = store.models.get(agency, serving).created_at if serving else None
        removed = store.imports.removed_since(agency, made) if made else []
    print(f"{agency} now uses {entry['target']}.")
    for one in removed:
        shared.note(
            f"Warning: this model learned from import {one.id} ({one.name!r}), which has since been "
            "removed or replaced. `callcode models` lists the others."
        )
