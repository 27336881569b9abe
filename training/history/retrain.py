"""Fit a candidate on the history and the corrections, and promote it only if it is no worse."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from callcode.model.engine import MAX_NARRATIVE, Engine
from callcode.model.scoring.slots import Indices
from callcode.training.agencies import bundle_engine, history_engine, load_bundle
from callcode.training.evaluation.figures import Figures, attempt_all, figures
from callcode.training.history.bundle import fitted_on, pack_model
from callcode.training.history.calls import EncodedCalls, Labelled, encode_calls, unseen_reference_calls
from callcode.training.history.fit import FEWEST_CALLS, choose_settings, fit_model
from callcode.training.history.gate import Comparison, contradiction, implausibility, shortfall
from callcode.training.history.repeats import split_folds
from callcode.training.history.train import learnable
from callcode.training.progress import Progress, StepProgress, part, step
from callcode.training.starter.build import load_starter
from callcode.training.store.examples import TrainingCall
from callcode.training.store.store import Store

_FOLDS = 3
_FEWEST_COMPARED, _MOST_COMPARED = 10, 1500
# With fewer settled calls than this, the starter corpus stands in for them.
_ENOUGH_SETTLED, _REFERENCE_CALLS = 200, 1200
# A correction is borne out if its code has this share of the leading code's probability.
_PLAUSIBLE = 0.05
_ADVICE = "Check the new corrections. If they are right, `callcode train` learns them without this test."


@dataclass(frozen=True)
class RetrainResult:
    """`version` is the candidate's. It and the figures are None where there was nothing to compare."""

    promoted: bool
    why: str
    version: str | None = None
    current: Figures | None = None
    candidate: Figures | None = None


class _Refits:
    """One choice of settings over some of the examples, to be fitted again without the ones under test."""

    def __init__(self, agency: str, calls: EncodedCalls, places: Indices, advance: Progress) -> None:
        self._agency, self.calls, self._places = agency, calls, places
        self.rows = calls.oldest_first()
        self.settings = choose_settings(calls, self.rows, advance)

    def without(self, held: Indices) -> Engine:
        rows = self.rows[~np.isin(self._places[self.rows], held)]
        history = fit_model(self.calls, rows if len(rows) else self.rows, self.settings)
        return history_engine(self._agency, self.calls.starter, history, "")


@dataclass
class _Evidence:
    settled: Comparison = field(default_factory=Comparison)
    corrected: Comparison = field(default_factory=Comparison)
    borne_out: list[bool] = field(default_factory=list)


def retrain(agency: str, store: Store, advance: StepProgress) -> RetrainResult:
    """Nothing is written until the verdict, so an interrupted run leaves the current model serving."""
    bundle = load_bundle(agency, store)
    current, expected = bundle_engine(agency, store, bundle), bundle.version if bundle else None
    profile, (starter, starter_version) = current.agency.profile, load_starter()
    waiting, stored = store.corrections.waiting(agency), store.training_set(agency)
    examples = learnable(stored.examples, profile)
    through = store.models.get(agency, expected).corrections_through if expected else 0
    new = np.array([(example.correction_id or 0) > through for example in examples], bool)
    seen = fitted_on(bundle, examples)
    upgraded = bundle is not None and bundle.manifest["starter"] != starter_version
    otherwise_changed = upgraded or not (seen | new).all() or waiting > new.sum()
    if not otherwise_changed and not new.any():
        return RetrainResult(
            False, "There is nothing new to learn: no correction has come since the current model."
        )
    # What only the officer could know says little about which model reads a narrative better.
    telling = np.array([example.weight >= 1 for example in examples], bool)
    settled = np.flatnonzero(telling & ~new)
    settled = settled[-min(_MOST_COMPARED, max(_ENOUGH_SETTLED, len(settled) // 2)) :]
    corrected = np.flatnonzero(telling & new)[-_MOST_COMPARED:]
    if len(settled) + len(corrected) < _FEWEST_COMPARED or not (
        otherwise_changed or new.sum() >= FEWEST_CALLS
    ):
        return RetrainResult(
            False,
            f"There is too little evidence: {new.sum():,} new corrections, and "
            f"{len(settled) + len(corrected):,} checked calls to compare on. "
            f"Retraining needs at least {FEWEST_CALLS} and {_FEWEST_COMPARED}.",
        )

    fitting = step(advance, "Fitting a candidate", 0, 0.25)
    calls = encode_calls(examples, starter, profile, part(fitting, 0, 0.5))
    candidates = _Refits(agency, calls, np.arange(len(examples)), part(fitting, 0.5, 1))
    incumbents = _incumbents(
        current, examples, seen, new, step(advance, "Refitting the current model", 0.25, 0.4)
    )
    evidence, comparing = _Evidence(), step(advance, "Comparing", 0.4, 0.85)
    folds = split_folds(np.concatenate([settled, corrected]), calls.groups, _FOLDS)
    for fold, (some_settled, some_corrected) in enumerate(
        [(np.intersect1d(one, settled), np.intersect1d(one, corrected)) for one in folds], 1
    ):
        held = np.concatenate([some_settled, some_corrected])
        candidate = candidates.without(held)
        refitted = incumbents.without(held) if incumbents and seen[held].any() else current
        for comparison, rows in ((evidence.settled, some_settled), (evidence.corrected, some_corrected)):
            for engine, some in ((refitted, rows[seen[rows]]), (current, rows[~seen[rows]])):
                _try(comparison, engine, candidate, [examples[row] for row in some])
        evidence.borne_out += [_borne_out(candidate, examples[row]) for row in some_corrected]
        comparing(fold / _FOLDS)

    advance(0.85, "Fitting on every call")
    history = fit_model(calls, candidates.rows, candidates.settings)
    verdict = _judge(evidence, current, history_engine(agency, starter, history, ""))
    assert verdict.candidate is not None
    model = pack_model(
        calls, history, starter_version, verdict.candidate, verdict.why, stored.corrections_through
    )
    advance(0.95, "Saving")
    if verdict.promoted:
        store.models.promote(agency, model, expected=expected)
    else:
        store.models.reject(agency, model)
    store.models.prune(agency)
    return replace(verdict, version=model.version)


def _incumbents(
    current: Engine, examples: Sequence[TrainingCall], seen: np.ndarray, new: np.ndarray, advance: Progress
) -> _Refits | None:
    """The current model's own calls, under the codes they had when it was fitted."""
    places = np.flatnonzero(seen)
    own = [
        replace(examples[at], code=examples[at].entered_code or "", weight=1.0) if new[at] else examples[at]
        for at in places.tolist()
    ]
    if sum(example.code in current.agency.book.codes for example in own) < FEWEST_CALLS:
        return None
    calls = encode_calls(own, current.starter, current.agency.profile, part(advance, 0, 0.5))
    return _Refits(current.agency.name, calls, places, part(advance, 0.5, 1))


def _try(comparison: Comparison, current: Engine, candidate: Engine, calls: Sequence[Labelled]) -> None:
    comparison.current += attempt_all(current, calls)
    comparison.candidate += attempt_all(candidate, calls)


def _borne_out(engine: Engine, call: Labelled) -> bool:
    chances = engine.score(call.narrative[:MAX_NARRATIVE], call.received_at).codes[:-1]
    position = engine.scorer.table.position.get(call.code)
    return position is not None and bool(chances[position] >= _PLAUSIBLE * chances.max())


def _judge(evidence: _Evidence, current: Engine, candidate: Engine) -> RetrainResult:
    book, profile = candidate.agency.book, candidate.agency.profile
    reference = Comparison()
    if profile and len(evidence.settled.current) < _ENOUGH_SETTLED:
        calls = unseen_reference_calls(candidate.starter, profile, _REFERENCE_CALLS)
        tried = zip(calls, attempt_all(current, calls), strict=True)
        _try(reference, current, candidate, [call for call, one in tried if not one.needs_review])
    before = figures(evidence.settled.current + evidence.corrected.current, book)
    after = figures(evidence.settled.candidate + evidence.corrected.candidate, book)
    objections = [
        shortfall(evidence.settled, book, "recent calls whose codes were already settled"),
        shortfall(reference, book, "reference narratives", reference=True),
        shortfall(evidence.corrected, book, "newly corrected calls"),
        implausibility(evidence.borne_out),
        contradiction(evidence.corrected.current, book),
    ]
    if any(objections):
        return RetrainResult(False, " ".join([*filter(None, objections), _ADVICE]), None, before, after)
    why = (
        f"On {after['calls']:,} recent calls that neither was fitted on, the candidate is right for "
        f"{after['top1']:.1%} and the current model for {before['top1']:.1%}"
    )
    if after["urgent"]:
        why += f"; of {after['urgent']:,} urgent calls they miss "
        why += f"{after['urgent_missed']:,} and {before['urgent_missed']:,}"
    behind = after["top1"] < before["top1"] or after["urgent_missed"] > before["urgent_missed"]
    return RetrainResult(
        True, f"{why}.{' Where it trails, that is within chance.' if behind else ''}", None, before, after
    )
