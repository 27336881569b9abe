"""Store an agency's history and make a model of it current."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from callcode.rules.errors import InputError
from callcode.rules.profiles.profile import CodeBook, Profile
from callcode.training.agencies import bundle_engine, check_agency_name, find_profile, load_bundle
from callcode.training.agency_setup.settling import settle_doubts
from callcode.training.evaluation.figures import Figures
from callcode.training.exports.reader import Export
from callcode.training.exports.records import Call
from callcode.training.history.bundle import held_out_figures, pack_model
from callcode.training.history.calls import check_codes, encode_calls
from callcode.training.history.chance import chance_warnings
from callcode.training.history.fit import FEWEST_CALLS, check_enough
from callcode.training.history.own_codes import check_entered_codes, check_own_codes
from callcode.training.history.serving import ServingModel
from callcode.training.history.trainer import Trainer
from callcode.training.history.update import BaseModel
from callcode.training.progress import StepProgress, step
from callcode.training.starter.build import load_starter
from callcode.training.store.dispositions import disposition_kind
from callcode.training.store.examples import TrainingCall
from callcode.training.store.importing import ImportReport, Origin
from callcode.training.store.store import Store
from callcode.training.wording import counted

_RARE_BELOW = 5
_LISTED_ONCE, _MANY_CODES, _TITLE_WORDS = 0.95, 50, 6


@dataclass(frozen=True)
class Trained:
    """`figures` are from calls held out while the model's settings were chosen.

    `purged_kept` counts the purged calls that it knows from the model before it, `purged_lost` the others.
    `figures_note` says which calls were held out, where they are not drawn from the whole history.
    `settled` has each nature whose doubtful match the calls settled, with its code.
    """

    version: str
    calls: int
    codes: int
    rare_codes: list[str]
    test_calls: int
    outside_profile: int
    figures: Figures
    purged_kept: int
    purged_lost: int
    figures_note: str
    warnings: list[str]
    settled: dict[str, str]


def _final_code(call: Call, book: CodeBook | None) -> str | None:
    """The call's final code, unless it is only an outcome such as GOA."""
    final = call.final_code
    is_code = final and ((book and book.find(final)) or not disposition_kind(final, whole=True))
    return final if is_code else None


def respelled(export: Export, book: CodeBook | None) -> list[Call]:
    """The calls, with codes as the book spells them. Others join the export's problems."""
    calls = list(export)
    for call in calls if book else ():
        for role, typed in (("code", call.code), ("final_code", _final_code(call, book))):
            if book and typed and (entry := book.find(typed)):
                setattr(call, role, entry.code)
            elif typed:
                export.problems.add(f"{role.replace('_', ' ')} not in the agency's list", call.row)
    return calls


def store_corrections(agency: str, store: Store, calls: Sequence[Call], origin: Origin) -> ImportReport:
    """With a profile, a final code that it does not have is not recorded. `respelled` reports those."""
    profile = find_profile(agency)
    codes = [(profile and _final_code(call, profile)) or call.code for call in calls]
    check_entered_codes(agency, store, codes)
    usable = [call for call in calls if not _foreign_final_code(call, profile)]
    return store.calls.import_calls(agency, usable, "closed", origin)


def store_history(agency: str, store: Store, calls: Sequence[Call], origin: Origin) -> ImportReport:
    """Store past calls, and their final codes as corrections. Rows that teach nothing join the problems."""
    profile = find_profile(agency)
    usable = [replace(c, final_code=None) if _foreign_final_code(c, profile) else c for c in calls]
    report = store.calls.import_calls(agency, usable, "history", origin)
    for call in calls:
        if not call.code and not call.final_code:
            report.problems.add("no code", call.row)
    return report


def _foreign_final_code(call: Call, profile: Profile | None) -> bool:
    return bool(profile and (final := _final_code(call, profile)) and not profile.find(final))


def learnable(examples: Sequence[TrainingCall], profile: Profile | None) -> list[TrainingCall]:
    """The examples under current codes. With no profile, a code takes its latest spelling in the history."""
    if profile:
        entries = {code: profile.find(code) for code in {example.code for example in examples}}
        spelled = {code: e.code for code, e in entries.items() if e and e.code in profile.codes}
    else:
        latest = {e.code.casefold(): e.code for e in sorted(examples, key=lambda e: not e.corrected)}
        spelled = {example.code: latest[example.code.casefold()] for example in examples}
    return [replace(example, code=spelled[example.code]) for example in examples if example.code in spelled]


def check_history(agency: str, store: Store, calls: Sequence[Call]) -> None:
    """Refuse calls before they are stored, where every later model would have to learn from them."""
    profile = find_profile(agency)
    codes = [code for call in calls if (code := _final_code(call, profile) or call.code)]
    if profile:
        check_own_codes(agency, profile, codes)
    _check_not_code_list(calls, codes)
    check_codes(set(codes).difference(profile.retired if profile else ()))
    # More calls of one code may be added to a history that has others.
    if len(set(codes)) == 1 < len(codes) and {e.code for e in store.training_set(agency).examples} <= {
        *codes
    }:
        raise InputError(
            f"Every call has the same code, {codes[0][:40]!r}, and a history needs at least two. If another "
            "column holds the code, name it with --column code=HEADER."
        )
    if not store.calls.count(agency):
        check_enough(len(codes))


def _check_not_code_list(calls: Sequence[Call], codes: Sequence[str]) -> None:
    """A history repeats its codes. A short one may not, but then its calls have times or whole sentences."""
    if len(codes) < FEWEST_CALLS or len(set(codes)) < _LISTED_ONCE * len(codes):
        return
    words = sum(len(call.narrative.split()) for call in calls) / len(calls)
    has_times = any(call.received_at for call in calls)
    if len(codes) >= _MANY_CODES or (not has_times and words < _TITLE_WORDS):
        raise InputError(
            f"The {len(codes):,} rows have {len(set(codes)):,} different codes, so this is a code list or "
            "the wrong column, not a history of calls. Export past calls with their narratives, or name "
            "the column with --column code=HEADER."
        )


def train(agency: str, store: Store, advance: StepProgress, *, forget_purged: bool = False) -> Trained:
    """Fit on all the agency's stored history and corrections, and serve the model without the gate's tests.

    What the current model learned from calls since purged is kept, unless `forget_purged` is set or that
    model learned from an import that has been removed.
    """
    check_agency_name(agency)
    expected, profile = store.models.current_version(agency), find_profile(agency)
    stored = store.training_set(agency)
    examples = learnable(stored.examples, profile)
    if stored.purged_calls and not stored.examples:
        raise InputError(f"Every call of {agency} has been purged, so there is nothing to learn from.")
    advance(0, "Reading calls")
    if settled := settle_doubts(agency, examples, store):
        profile = find_profile(agency)
    base = None
    if expected and stored.purged_calls and not forget_purged:
        bundle = load_bundle(agency, store, expected)
        serving = ServingModel.compare(
            bundle_engine(agency, store, bundle), bundle, store, examples, stored.purged_calls
        )
        base = serving.as_base() if serving.purged and not serving.outdated else None
    starter, starter_version = (
        (serving.engine.starter, base.bundle.manifest["starter"]) if base else load_starter()
    )
    reading = step(advance, "Reading calls", 0, 0.5)
    calls = encode_calls(examples, starter, profile, reading, base.vocabulary if base else None)
    rows = calls.oldest_first()
    trainer = Trainer.tuned(agency, calls, base, rows, step(advance, "Testing on held-out calls", 0.5, 0.8))
    history = trainer.fit(rows, step(advance, "Fitting", 0.8, 0.95))
    measured = held_out_figures(trainer.engine(history).agency, calls, trainer.settings)
    note = _figures_note(measured["calls"], base) if base else ""
    warnings = _warnings(agency, store, examples, trainer)
    if base and not measured["calls"]:
        measured = base.bundle.manifest["figures"]
    model = pack_model(trainer, rows, history, starter_version, measured, stored.corrections_through)
    totals = model.manifest["trained_on"]
    advance(0.95, "Saving")
    verdict = " ".join(filter(None, [f"Trained on {counted(totals['calls'], 'call')}.", note, *warnings]))
    store.models.promote(agency, replace(model, verdict=verdict), expected=expected)
    store.models.prune(agency)
    counts = Counter(example.code for example in examples)
    known = base.history.labels if base else ()
    rare = sorted(code for code, count in counts.items() if count < _RARE_BELOW and code not in known)
    outside, kept = len(stored.examples) - len(examples), serving.purged if base else 0
    return Trained(
        model.version,
        totals["calls"],
        totals["codes"],
        rare,
        stored.test_calls,
        outside,
        measured,
        kept,
        stored.purged_calls - kept,
        note,
        warnings,
        settled,
    )


def settle_from_stored(agency: str, store: Store) -> dict[str, str]:
    """Settle the doubts of the agency's profile by its stored calls, as `train` does."""
    examples = learnable(store.training_set(agency).examples, find_profile(agency))
    return settle_doubts(agency, examples, store)


def _figures_note(tested: int, base: BaseModel) -> str:
    if not tested:
        return f"No call is new since {base.bundle.version}, so the figures are that model's."
    return (
        f"Purged calls cannot be tested, so the figures are from the {counted(tested, 'call')} new since "
        f"{base.bundle.version}, each held out in turn. They do not compare with that model's figures."
    )


def _warnings(agency: str, store: Store, examples: Sequence[TrainingCall], trainer: Trainer) -> list[str]:
    codes, probabilities = trainer.settings.held_out
    tested = [
        (examples[row], codes[column] == examples[row].code)
        for row, column in zip(trainer.settings.rows, probabilities.argmax(axis=1), strict=True)
    ]
    warnings = chance_warnings(agency, tested, store.imports.all(agency))
    if warnings and trainer.base:
        warnings[-1] += (
            f" Run `callcode models rollback --agency {agency}` first, or what was learned from purged calls "
            "is lost."
        )
    return warnings
