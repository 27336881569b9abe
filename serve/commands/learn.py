"""`callcode train`, `evaluate` and `retrain`."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

import typer

from callcode.rules.errors import InputError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.commands import operator, shared
from callcode.serve.commands.option_groups import reads_files
from callcode.training.exports.options import ReadingOptions
from callcode.training.wording import counted

_CODES_SHOWN, _RARE_SHOWN = 25, 10


@reads_files
def train(
    agency: Annotated[
        str, typer.Option("--agency", help="Whose calls they are. A new name makes a new agency.")
    ],
    files: Annotated[
        list[Path] | None,
        typer.Argument(help="Past calls, each with a narrative and a code. With none, only what is stored."),
    ] = None,
    replace: operator.ReplaceOption = None,
    forget_purged: Annotated[
        bool, typer.Option("--forget-purged", help="Drop what the current model learned from purged calls.")
    ] = False,
    *,
    options: ReadingOptions,
) -> None:
    """Add calls to an agency's history, and serve a model of all of it."""
    from callcode.training.agencies import check_agency_name, find_profile
    from callcode.training.evaluation.report import held_out_table
    from callcode.training.history import train as history_train
    from callcode.training.store.store import Store

    check_agency_name(agency)
    if replace is not None and len(files or ()) != 1:
        raise InputError("--replace takes one file, to stand in for that import.")
    profile = find_profile(agency)
    read = [operator.read_coded(file, profile, options) for file in files or ()]
    with Store() as store, operator.audited(store, "train", agency) as entry:
        if read:
            history_train.check_history(agency, store, [call for _, calls in read for call in calls])
        elif not store.calls.count(agency):
            raise InputError(f"{agency} has no stored calls. Name a file of its past calls.")
        for export, calls in read:
            report = history_train.store_history(
                agency, store, calls, operator.origin(export, options, replace)
            )
            operator.report_import(store, agency, export, report)
            shared.note(f"{export.path.name}: {counted(len(calls), 'call')}, {report.added:,} new")
        with operator.steps("Training") as advance:
            trained = history_train.train(agency, store, advance, forget_purged=forget_purged)
        entry["target"] = trained.version
    rare = trained.rare_codes
    named = ", ".join([*rare[:_RARE_SHOWN], *(["..."] if rare[_RARE_SHOWN:] else ())])
    notes = {
        f"Purged calls kept through the previous model: {trained.purged_kept:,}.": trained.purged_kept,
        f"Purged calls that this model does not know: {trained.purged_lost:,}.": trained.purged_lost,
        f"Doubtful matches that these calls settled: {len(trained.settled):,}.": trained.settled,
        f"Test calls left out: {trained.test_calls:,}.": trained.test_calls,
        f"Left out for a retired or unknown code: {trained.outside_profile:,}.": trained.outside_profile,
        f"Codes with too few calls to learn well: {len(rare):,} ({named}).": rare,
    }
    for text in filter(notes.get, notes):
        shared.note(text)
    learned = f"{counted(trained.calls, 'call')} of {counted(trained.codes, 'code')}"
    print(f"{agency} now uses {trained.version}, trained on {learned}.")
    if trained.figures_note:
        print(trained.figures_note)
    shared.print_table(*held_out_table(trained.figures))
    for warning in trained.warnings:
        shared.note(f"Warning: {warning}")


@reads_files
def evaluate(
    file: Annotated[Path, typer.Argument(help="Calls with their codes, later than the ones trained on.")],
    agency: shared.AgencyOption = DEFAULT_AGENCY,
    out: Annotated[Path | None, typer.Option(help="Also write the report, with plots: .html.")] = None,
    as_json: shared.JsonOption = False,
    *,
    options: ReadingOptions,
) -> None:
    """Measure the current model on calls whose codes are known."""
    from callcode.training.agencies import bundle_engine, existing_store, load_bundle
    from callcode.training.evaluation import evaluate as evaluation
    from callcode.training.evaluation import report as evaluation_report
    from callcode.training.exports.records import Problems
    from callcode.training.home import atomic_write

    if out:
        shared.check_output(out, file, (".html",))
    with existing_store() as store:
        bundle = load_bundle(agency, store)
        engine = bundle_engine(agency, store, bundle)
    export, calls = operator.read_coded(file, engine.agency.book, options)
    skipped = Problems()
    with shared.progress("Evaluating") as advance:
        report = evaluation.evaluate(engine, bundle, calls, skipped, advance)
    for line in (
        *(f"{file.name}: {line}" for line in skipped.lines()),
        *map("Warning: {}".format, report["warnings"]),
    ):
        shared.note(line)
    if out:
        page = evaluation_report.render_html(report, file.name, export.problems.lines() + skipped.lines())
        with atomic_write(out) as written:
            written.write(page.encode(errors="replace"))
        shared.note(f"Wrote the report to {out}.")
    if as_json:
        shared.print_json(report)
        return
    print(f"{counted(report['calls'], 'call')}, {agency}, model {engine.version}")
    for title, headers, rows in evaluation_report.tables(report).values():
        if rows:
            print()
            shared.print_table(title, headers, rows[:_CODES_SHOWN])
        if rows[_CODES_SHOWN:]:
            print(f"... and {len(rows) - _CODES_SHOWN:,} more, which --out and --json list.")


def retrain(agency: shared.AgencyOption = DEFAULT_AGENCY, as_json: shared.JsonOption = False) -> None:
    """Learn from corrections, and promote the new model only if it is no worse."""
    from callcode.training.evaluation.report import figure_table
    from callcode.training.history import retrain as retraining
    from callcode.training.store.store import Store

    with Store() as store, operator.audited(store, "retrain", agency) as entry:
        with operator.steps("Retraining") as advance:
            verdict = retraining.retrain(agency, store, advance)
        entry.update(target=verdict.version, outcome="promoted" if verdict.promoted else "not promoted")
    if as_json:
        shared.print_json(asdict(verdict))
        return
    print(verdict.why)
    if verdict.current and verdict.candidate:
        title = f"On the same {counted(verdict.candidate['calls'], 'call')}"
        shared.print_table(*figure_table(title, {"Current": verdict.current, "Candidate": verdict.candidate}))
