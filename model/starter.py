"""The starter model: from a reading to the probabilities of natures and facts."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any, Self

import numpy as np

from callcode.model.beliefs import Estimate
from callcode.model.calibration import Calibration
from callcode.model.features import Vocabulary
from callcode.model.slots import Floats, slots, spans
from callcode.rules.findings import Reading
from callcode.rules.paths import default
from callcode.rules.vocabulary import natures

_NEVER, _SURE = -30.0, 60.0
_TELLING_WORDS = 3
_TELLING_WEIGHT = 0.15


def output_names() -> list[str]:
    return [*natures(), *(f"{fact}={value}" for fact, value in slots())]


def output_groups() -> list[slice]:
    """The outputs that share one softmax: the natures, then each fact's values."""
    first = len(natures())
    return [slice(0, first), *(slice(first + span.start, first + span.stop) for span in spans().values())]


class StarterModel:
    """One linear layer. `outputs` names its columns, so it still fits when natures or facts are added."""

    def __init__(
        self,
        vocabulary: Vocabulary,
        outputs: Sequence[str],
        term_weights: Floats,
        vector_weights: Floats,
        bias: Floats,
        calibration: Calibration,
    ) -> None:
        self.vocabulary, self.outputs, self.calibration = vocabulary, list(outputs), calibration
        self.term_weights, self.vector_weights, self.bias = term_weights, vector_weights, bias
        column = {name: index for index, name in enumerate(outputs)}
        defaults = {f"{fact}={default(fact)}" for fact in spans()}
        self._columns = np.array([column.get(name, 0) for name in output_names()])
        self._known = np.array([name in column for name in output_names()], dtype=np.float32)
        self._unknown = np.array(
            [0 if name in column else _NEVER * (1 if name in defaults else 2) for name in output_names()],
            dtype=np.float32,
        )
        self._starts = np.array([group.start for group in output_groups()])
        self._sizes = np.array([group.stop - group.start for group in output_groups()])

    def predict(self, reading: Reading) -> Estimate:
        indices, values, vector = self.vocabulary.encode(reading)
        scores = values @ self.term_weights.take(indices, axis=0) + vector @ self.vector_weights + self.bias
        odds = np.exp(np.minimum(scores.take(self._columns), _SURE) * self._known + self._unknown)
        odds /= np.add.reduceat(odds, self._starts).repeat(self._sizes)
        return Estimate(odds[: self._sizes[0]], odds[self._sizes[0] :])

    def telling_words(self, reading: Reading, nature: int) -> list[str]:
        """The words that count most toward a nature, by its position in `natures()`."""
        position, weight, column = (
            self.vocabulary.position,
            self.term_weights.item,
            int(self._columns[nature]),
        )
        ranked = [(weight(position[word], column), word) for word in set(reading.words) if word in position]
        ranked.sort(reverse=True)
        return [word for score, word in ranked[:_TELLING_WORDS] if score > _TELLING_WEIGHT and word.isalpha()]

    def to_plain(self) -> dict[str, Any]:
        return {
            "vocabulary": self.vocabulary.to_plain(),
            "outputs": self.outputs,
            "term_weights": self.term_weights,
            "vector_weights": self.vector_weights,
            "bias": self.bias,
            "calibration": asdict(self.calibration),
        }

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Self:
        return cls(
            Vocabulary.from_plain(plain["vocabulary"]),
            plain["outputs"],
            plain["term_weights"],
            plain["vector_weights"],
            plain["bias"],
            Calibration(**plain["calibration"]),
        )
