"""The starter model: from a reading to the probabilities of natures and facts."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from functools import lru_cache
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from callcode.model.decision.beliefs import Estimate
from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.features import WORDS_REMEMBERED, Vocabulary, length
from callcode.model.scoring.slots import Floats, Indices, slots, spans
from callcode.rules.findings import Reading
from callcode.rules.profiles.paths import default
from callcode.rules.vocabulary import natures

_NEVER, _SURE = -30.0, 60.0
_TELLING_WORDS = 3
_TELLING_SHARE = 0.35


def output_names() -> list[str]:
    return [*natures(), *(f"{fact}={value}" for fact, value in slots())]


def output_groups() -> list[slice]:
    """The outputs that share one softmax: the natures, then each fact's values."""
    first = len(natures())
    return [slice(0, first), *(slice(first + span.start, first + span.stop) for span in spans().values())]


class StarterModel:
    """One linear layer. `outputs` names its columns, so it still fits when natures or facts are added.

    A term's weights are bytes times that term's scale, which keeps the file small and loading quick.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        outputs: Sequence[str],
        term_weights: NDArray[np.int8],
        term_scales: Floats,
        vector_weights: Floats,
        bias: Floats,
        calibration: Calibration,
    ) -> None:
        self.vocabulary, self.outputs, self.calibration = vocabulary, list(outputs), calibration
        self.term_weights, self.term_scales = term_weights, term_scales
        self.vector_weights, self.bias = vector_weights, bias
        self._word_scores = lru_cache(WORDS_REMEMBERED)(self._score_word)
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

    def _score_terms(self, indices: Indices, values: Floats) -> Floats:
        """The scores, then the squared length."""
        scores = np.empty(len(self.outputs) + 1, np.float32)
        rows = self.term_weights.take(indices, axis=0).astype(np.float32)
        (values * self.term_scales.take(indices)).dot(rows, out=scores[:-1])
        scores[-1] = values.dot(values)
        return scores

    def _score_word(self, word: str) -> Floats:
        indices, values, vector = self.vocabulary.word(word)
        scores = self._score_terms(indices, values)
        scores[:-1] += vector.dot(self.vector_weights)
        return scores

    def predict(self, reading: Reading) -> Estimate:
        indices = np.array(self.vocabulary.text_indices(reading), dtype=np.intp)
        total = self._score_terms(indices, self.vocabulary.weights.take(indices))
        for word in dict.fromkeys(reading.words):
            total += self._word_scores(word)
        scores = total[:-1] / length(total.item(-1)) + self.bias
        odds = np.exp(np.minimum(scores.take(self._columns), _SURE) * self._known + self._unknown)
        odds /= np.add.reduceat(odds, self._starts).repeat(self._sizes)
        return Estimate(odds[: len(natures())], odds[len(natures()) :])

    def top_words(self, reading: Reading, nature: int) -> list[str]:
        """The words that count most toward a nature, by its position in `natures()`."""
        scores, column = self._word_scores, self._columns.item(nature)
        ranked = sorted([(scores(word).item(column), word) for word in set(reading.words)], reverse=True)
        least = max(ranked[0][0] * _TELLING_SHARE, 0)
        return [word for score, word in ranked[:_TELLING_WORDS] if score > least and word.isalpha()]

    def to_plain(self) -> dict[str, Any]:
        return {
            "vocabulary": self.vocabulary.to_plain(),
            "outputs": self.outputs,
            "term_weights": self.term_weights,
            "term_scales": self.term_scales,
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
            plain["term_scales"],
            plain["vector_weights"],
            plain["bias"],
            Calibration(**plain["calibration"]),
        )
