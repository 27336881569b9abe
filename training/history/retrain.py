"""Learn an agency's new corrections, and promote the result only if it passes the gate."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from callcode.model.scoring.slots import Indices
from callcode.training.agencies import bundle_engine, load_bundle
from callcode.training.evaluation.figures import Figures
from callcode.training.history.bundle import pack_model
from callcode.training.history.calls import encode_calls
from callcode.training.history.fit import FEWEST_CALLS
from callcode.training.history.gate import Gate, GateResult
from callcode.training.history.serving import ServingModel
from callcode.training.history.train import learnable
from callcode.training.history.trainer import Trainer
from callcode.training.progress import Progress, StepProgress, part, step
from callcode.training.starter.build import load_starter
from callcode.training.store.examples import TrainingCall
from callcode.training.store.store import Store
from callcode.training.wording import counted

RetrainOutcome = Literal[
    "promoted", "worse", "implausible", "too_few", "nothing_new", "unlearnable", "outdated"
]
_FEWEST_COMPARED = 10
_ADVICE = (
    "Check the new corrections. `callcode corrections retract` withdraws wrong ones, and "
    "`callcode train` learns right ones without this test."
)
_UNLEARNABLE = (
    "A correction teaches nothing if its narrative was purged or its code is not a current one, and after a "
    "purge only `callcode models rollback` unlearns a retracted one."
)
_PURGED_AND_OUTDATED = (
    "The current model learned from an import that has been removed, and a fresh one would forget the calls "
    "that were purged. Roll back to a model from before that import and retrain, or start afresh with "
    "`callcode train`."
)


@dataclass(frozen=True)
class RetrainResult:
    """`why` opens with "Promoted" or "Not promoted". `set_aside` counts corrections held for a second look.

    `version` is the candidate's. It and the figures are None if no candidate was made. `outcome` is `why`
    in one word, for the page to put in its own.
    """

    promoted: bool
    why: str
    version: str | None = None
    current: Figures | None = None
    candidate: Figures | None = None
    set_aside: int = 0
    outcome: RetrainOutcome = "worse"


def retrain(agency: str, store: Store, advance: StepProgress) -> RetrainResult:
    """Nothing is written until the verdict, so an interrupted run leaves the current model serving."""
    bundle = load_bundle(agency, store)
    engine = bundle_engine(agency, store, bundle)
    waiting, stored = store.corrections.waiting(agency), store.training_set(agency)
    profile = engine.agency.profile
    examples = learnable(stored.examples, profile)
    serving = ServingModel.compare(engine, bundle, store, examples, stored.purged_calls)
    base = serving.as_base() if serving.purged else None
    starter, starter_version = (engine.starter, base.bundle.manifest["starter"]) if base else load_starter()
    upgraded = bundle is not None and bundle.manifest["starter"] != starter_version
    if reason := _reason_not_to_fit(serving, examples, waiting, upgraded):
        return RetrainResult(False, f"Not promoted. {reason[1]}", outcome=reason[0])

    fitting = step(advance, "Fitting a candidate", 0, 0.35)
    calls = encode_calls(examples, starter, profile, part(fitting, 0, 0.5), base.vocabulary if base else None)
    rows = calls.oldest_first()
    trainer = Trainer.tuned(agency, calls, base, rows, part(fitting, 0.5, 1))
    comparing = step(advance, "Comparing", 0.35, 0.95)
    incumbent = _incumbent(serving, examples, rows, part(comparing, 0, 0.3)) if upgraded else None
    gate = Gate(engine, trainer, rows, serving.changes, incumbent)
    judged = gate.judge(part(comparing, 0.3 * upgraded, 1))

    advance(0.95, "Saving")
    details = _details(judged, serving)
    result = RetrainResult(
        False, f"Not promoted. {details}", None, judged.current, judged.candidate, len(judged.set_aside)
    )
    if not judged.history:
        result = replace(result, outcome="implausible")
    elif judged.candidate:
        model = pack_model(
            trainer,
            judged.rows,
            judged.history,
            starter_version,
            judged.candidate,
            stored.corrections_through,
        )
        result = replace(result, version=model.version)
        if judged.promoted:
            result = replace(
                result, promoted=True, outcome="promoted", why=f"Promoted {model.version}. {details}"
            )
            expected = bundle.version if bundle else None
            store.models.promote(agency, replace(model, verdict=result.why), expected=expected)
        else:
            store.models.reject(agency, replace(model, verdict=result.why))
        store.models.prune(agency)
    _set_aside(agency, store, examples, judged.set_aside)
    return result


def _reason_not_to_fit(
    serving: ServingModel, examples: Sequence[TrainingCall], waiting: int, upgraded: bool
) -> tuple[RetrainOutcome, str] | None:
    if serving.purged and serving.outdated:
        return "outdated", _PURGED_AND_OUTDATED
    new, otherwise_changed = serving.changes.new, upgraded or serving.is_behind(waiting)
    if not otherwise_changed and not new.any():
        if waiting:
            waits = counted(waiting, "waiting correction")
            return "unlearnable", f"There is nothing to learn from {waits}. {_UNLEARNABLE}"
        return "nothing_new", "There is nothing new to learn: no correction has come since the current model."
    comparable = sum(example.weight >= 1 for example in examples)
    vouched_for = (new & serving.changes.trusted).any()
    if comparable < _FEWEST_COMPARED or not (otherwise_changed or vouched_for or new.sum() >= FEWEST_CALLS):
        return "too_few", (
            f"There is too little evidence: {counted(int(new.sum()), 'new correction')}, and "
            f"{counted(comparable, 'checked call')} to compare on. "
            f"Retraining needs at least {FEWEST_CALLS} and {_FEWEST_COMPARED}."
        )
    return None


def _incumbent(
    serving: ServingModel, examples: Sequence[TrainingCall], rows: Indices, advance: Progress
) -> Trainer | None:
    """A trainer with the serving model's own starter, so that a worse new starter shows as a loss."""
    engine, own = serving.engine, rows[(serving.changes.seen & ~serving.changes.new)[rows]]
    if len(own) < FEWEST_CALLS:
        return None
    calls = encode_calls(examples, engine.starter, engine.agency.profile, part(advance, 0, 0.5))
    return Trainer.tuned(engine.agency.name, calls, None, own, part(advance, 0.5, 1))


def _details(judged: GateResult, serving: ServingModel) -> str:
    count, purged = len(judged.set_aside), counted(serving.purged, "purged call")
    notes = {
        f"It keeps what the current model learned from {purged}.": judged.promoted and serving.purged,
        f"Corrections set aside for a second look: {count:,}. "
        "`callcode corrections list --set-aside` shows them.": count,
        _ADVICE: not judged.promoted and (judged.history or not count),
    }
    return " ".join([judged.why, *filter(notes.get, notes)])


def _set_aside(
    agency: str, store: Store, examples: Sequence[TrainingCall], reasons: Mapping[int, str]
) -> None:
    by_reason = defaultdict(list)
    for row, why in reasons.items():
        by_reason[why].append(examples[row].correction_id or 0)
    for why, correction_ids in by_reason.items():
        store.corrections.set_aside(agency, correction_ids, why)
