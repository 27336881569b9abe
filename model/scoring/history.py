"""An agency's own model: from a reading and the starter's estimate to the agency's codes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict
from datetime import datetime
from itertools import accumulate
from typing import Any, NamedTuple, Self

import numpy as np

from callcode.model.decision.beliefs import apply_findings
from callcode.model.decision.path_table import PathTable
from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.encoder import ENCODER_DIMENSIONS
from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.features import Vocabulary
from callcode.model.scoring.outputs import output_names
from callcode.model.scoring.slots import Floats, slots
from callcode.model.scoring.vectors import DIMENSIONS
from callcode.rules.findings import Reading
from callcode.rules.profiles.profile import Profile
from callcode.rules.vocabulary import natures

# The label of a call unlike any in the history, whose code is left to the profile.
DEFER = ""
_HOURS = [f"hour={hour}" for hour in range(24)]
# An hour shares its weight with its neighbours. The last row is for a call with no time.
_APART = np.abs((np.arange(24)[:, None] - np.arange(24) + 12) % 24 - 12)
_CLOCK = np.vstack([np.exp(-(_APART**2) / 8) / 2, np.zeros(24)]).astype(np.float32)
_CLOCK[:-1] -= _CLOCK[:-1].mean()
_ENCODER = [f"encoder={at}" for at in range(ENCODER_DIMENSIONS)]
_NO_ENCODER = np.zeros(ENCODER_DIMENSIONS, np.float32)
_NEGLIGIBLE = 1e-3


def input_names() -> list[str]:
    return [*(f"vector={at}" for at in range(DIMENSIONS)), *output_names(), *_HOURS, *_ENCODER]


def input_spans() -> dict[str, slice]:
    edges = list(accumulate([0, DIMENSIONS, len(natures()), len(slots()), len(_HOURS), len(_ENCODER)]))
    return dict(
        zip(("vector", "natures", "facts", "hour", "encoder"), map(slice, edges, edges[1:]), strict=True)
    )


def dense_inputs(vector: Floats, estimate: Estimate, received_at: datetime | None) -> Floats:
    """In the order of `input_names()`. Midnight exactly is taken for a date with no time."""
    timed = received_at is not None and (received_at.hour or received_at.minute or received_at.second)
    hour = received_at.hour if received_at and timed else -1
    encoded = _NO_ENCODER if estimate.vector is None else estimate.vector / np.linalg.norm(estimate.vector)
    return np.concatenate([vector, np.sqrt(estimate.natures), estimate.facts(), _CLOCK[hour], encoded])


class Layer(NamedTuple):
    """Each label's score: linear in the terms and dense inputs, plus a weighted log P(label | natures).

    `without_encoder` is the encoder's mean part of the scores, which stands in when it is off.
    """

    terms: Floats
    dense: Floats
    bias: Floats
    by_nature: Floats
    nature_weight: float
    without_encoder: Floats


class HistoryModel:
    """`labels` are the codes learned. With a profile, `codes` are all of the profile's, then "no code"."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        labels: Sequence[str],
        layer: Layer,
        priorities: Mapping[str, str],
        profile_weight: float,
        calibration: Calibration,
        profile: Profile | None,
    ) -> None:
        self.vocabulary, self.labels, self.layer = vocabulary, list(labels), layer
        self.priorities, self.profile_weight, self.calibration = priorities, profile_weight, calibration
        self._fallback = ProfileFallback(self.labels, profile)
        self.codes = self._fallback.codes

    def knows(self, words: Sequence[str]) -> bool:
        return 2 * sum(word in self.vocabulary.position for word in words) > len(words)

    def predict(self, reading: Reading, estimate: Estimate, received_at: datetime | None) -> Floats:
        layer, (indices, values, vector) = self.layer, self.vocabulary.encode(reading)
        scores = values.dot(layer.terms.take(indices, axis=0))
        scores += dense_inputs(vector, estimate, received_at).dot(layer.dense)
        scores += layer.nature_weight * np.log(estimate.natures.dot(layer.by_nature)) + layer.bias
        if estimate.vector is None:
            scores += layer.without_encoder
        odds = np.exp(scores - scores.max())
        return self._fallback.settle(odds / odds.sum(), reading, estimate)

    def to_plain(self) -> dict[str, Any]:
        return {
            "vocabulary": self.vocabulary.to_plain(),
            "labels": self.labels,
            "inputs": input_names(),
            "term_weights": self.layer.terms.astype(np.float16),
            "dense_weights": self.layer.dense,
            "bias": self.layer.bias,
            "natures": list(natures()),
            "by_nature": self.layer.by_nature,
            "nature_weight": self.layer.nature_weight,
            "without_encoder": self.layer.without_encoder,
            "priorities": dict(self.priorities),
            "profile_weight": self.profile_weight,
            "calibration": asdict(self.calibration),
        }

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any], profile: Profile | None) -> Self:
        """Inputs are matched by name, so the model still fits when natures or facts are added."""
        layer = Layer(
            plain["term_weights"].astype(np.float32),
            _aligned(plain["dense_weights"], plain["inputs"], input_names(), 0),
            plain["bias"],
            _aligned(plain["by_nature"], plain["natures"], natures(), 1 / len(plain["labels"])),
            plain["nature_weight"],
            plain.get("without_encoder", np.zeros_like(plain["bias"])),
        )
        return cls(
            Vocabulary.from_plain(plain["vocabulary"]),
            plain["labels"],
            layer,
            plain["priorities"],
            plain["profile_weight"],
            Calibration(**plain["calibration"]),
            profile,
        )


def _aligned(rows: Floats, names: Sequence[str], wanted: Iterable[str], missing: float) -> Floats:
    known, filler = dict(zip(names, rows, strict=True)), np.full_like(rows[0], missing)
    return np.array([known.get(name, filler) for name in wanted])


class ProfileFallback:
    """Turns probabilities of labels into probabilities of codes.

    The profile shares out the weight of DEFER, and of any code that it has dropped since training.
    """

    def __init__(self, labels: Sequence[str], profile: Profile | None) -> None:
        self._table = PathTable(profile, profile.paths) if profile else None
        self.codes = [*profile.codes, DEFER] if profile else [label for label in labels if label != DEFER]
        position = {code: index for index, code in enumerate(self.codes) if code != DEFER}
        self._places = np.array([position.get(label, len(self.codes)) for label in labels])

    def settle(self, learned: Floats, reading: Reading, estimate: Estimate) -> Floats:
        shares = np.asarray(np.bincount(self._places, learned, len(self.codes) + 1), np.float64)
        codes, deferred = shares[:-1], shares.item(-1)
        if deferred > _NEGLIGIBLE and (table := self._table):
            beliefs = apply_findings(estimate, reading, reading.facts)
            paths = table.spread(beliefs.natures, table.given_nature(beliefs))
            if not beliefs.injury_stated:
                table.without_upgrades(paths)
            codes += deferred * table.by_code(table.by_run(paths))
        return codes
