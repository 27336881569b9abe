"""An agency's model as one file, and which calls that file was fitted on."""

import hashlib
from collections.abc import Sequence
from datetime import datetime
from typing import Protocol

import numpy as np
from numpy.typing import NDArray

from callcode.model.agency import Agency
from callcode.model.scoring.bundle import Bundle, pack
from callcode.model.scoring.history import DEFER, HistoryModel
from callcode.model.scoring.slots import Indices
from callcode.training.evaluation.figures import Attempt, Figures, figures
from callcode.training.history.calls import EncodedCalls
from callcode.training.history.fit import Settings
from callcode.training.history.trainer import Trainer
from callcode.training.store.models import NewModel


class Narrated(Protocol):
    @property
    def narrative(self) -> str: ...

    @property
    def received_at(self) -> datetime | None: ...


def _hashes(calls: Sequence[Narrated], *, timed: bool) -> NDArray[np.uint64]:
    def digest(call: Narrated) -> bytes:
        time = call.received_at.replace(tzinfo=None) if timed and call.received_at else None
        return hashlib.blake2b(ascii((call.narrative.split(), str(time))).encode(), digest_size=8).digest()

    return np.frombuffer(b"".join(map(digest, calls)), "<u8")


def call_hashes(calls: Sequence[Narrated]) -> dict[str, NDArray[np.uint64]]:
    """What a model file keeps of these calls, for `fitted_on` to know them by."""
    return {"calls": _hashes(calls, timed=True), "narratives": _hashes(calls, timed=False)}


def fitted_on(bundle: Bundle | None, calls: Sequence[Narrated]) -> NDArray[np.bool_]:
    """For each call, whether the model learned from it. Pass narratives without their answer leaks.

    Stock phrases recur, so where both sides have a time, it must match as well.
    """
    if bundle is None:
        return np.zeros(len(calls), bool)
    known, untimed = bundle.parts["fitted_on"], _hashes(calls, timed=False)
    no_time = np.array([call.received_at is None for call in calls], bool)
    same_call = np.isin(_hashes(calls, timed=True), known["calls"]) | np.isin(untimed, known["calls"])
    return np.where(no_time, np.isin(untimed, known["narratives"]), same_call)


def held_out_figures(agency: Agency, calls: EncodedCalls, settings: Settings) -> Figures:
    """The figures of the calls that were held out while `settings` were chosen."""
    codes, probabilities = settings.held_out
    attempts = []
    for row, chances in zip(settings.rows, probabilities, strict=True):
        ranked = [codes[column] for column in np.argsort(-chances)[:3]]
        call, confidence = calls.examples[row], settings.calibration.confidence(chances.max())
        attempts.append(Attempt(call.code, call.priority, ranked, None, confidence))
    return figures(attempts, agency.book)


def pack_model(
    trainer: Trainer,
    rows: Indices,
    history: HistoryModel,
    starter_version: str,
    measured: Figures,
    corrections_through: int,
) -> NewModel:
    """The file and record of a model that `trainer` fitted on `rows`, with no verdict yet.

    The starter goes in too, so that an upgrade does not change what this model suggests.
    """
    calls, examples = trainer.calls, [trainer.calls.examples[row] for row in rows]
    times = [time.isoformat() for row in rows if (time := calls.times[row])]
    hashes = call_hashes(examples)
    count, corrections = len(examples), sum(example.weight != 1 for example in examples)
    codes, starter = {example.code for example in examples}, calls.starter.to_plain()
    if base := trainer.base:
        earlier, fresh = base.bundle.manifest["trained_on"], rows[~base.learned[rows]]
        count = base.calls + int((~fitted_on(base.bundle, examples)).sum())
        corrections = earlier["corrections"] + int((calls.weights[fresh] != 1).sum())
        times += filter(None, (earlier["first"], earlier["last"]))
        hashes = {name: np.append(own, base.bundle.parts["fitted_on"][name]) for name, own in hashes.items()}
        codes = set(history.labels) - {DEFER}
        # The stored starter keeps its encoder even if that is switched off just now.
        starter = base.bundle.parts["starter"] | starter
    about = {
        "figures": measured,
        "starter": starter_version,
        "profile": calls.profile and calls.profile.fingerprint,
        "profile_weight": round(history.profile_weight, 2) if calls.profile else None,
        "updates": base.bundle.version if base else None,
        "trained_on": {
            "calls": count,
            "corrections": corrections,
            "codes": len(codes),
            "first": min(times, default=None),
            "last": max(times, default=None),
        },
    }
    learned = {name: np.unique(own) for name, own in hashes.items()}
    manifest, content = pack(
        "history", about, {"starter": starter, "history": history.to_plain(), "fitted_on": learned}
    )
    return NewModel(manifest["version"], manifest, content, "", corrections_through)
