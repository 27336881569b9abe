"""The linear part of the starter model: from a reading's words, pairs and cues to a score for each output."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from callcode.model.scoring.features import WORDS_REMEMBERED, Vocabulary, length
from callcode.model.scoring.outputs import OutputMap
from callcode.model.scoring.slots import Floats, Indices
from callcode.rules.findings import Reading
from callcode.rules.text.framing import Framing

_TOP_WORDS = 3
_TOP_SHARE = 0.35


class LinearModel:
    """One linear layer, whose columns `outputs` names. `stored_offsets` has a row for each nature.

    A term's weights are bytes times that term's scale, which keeps the file small and loading quick.
    `framing` was removed from the readings that it was fitted on, and must be from those that it scores.
    """

    def __init__(
        self,
        vocabulary: Vocabulary,
        outputs: Sequence[str],
        term_weights: NDArray[np.int8],
        term_scales: Floats,
        vector_weights: Floats,
        bias: Floats,
        stored_offsets: Floats,
        framing: Framing | None,
    ) -> None:
        self.framing = framing
        self.vocabulary, self.outputs = vocabulary, list(outputs)
        self.term_weights, self.term_scales = term_weights, term_scales
        self.vector_weights, self.bias, self._stored_offsets = vector_weights, bias, stored_offsets
        self._word_scores = lru_cache(WORDS_REMEMBERED)(self._score_word)
        self._map = OutputMap(outputs)
        self._bias = self._map.bias(bias)
        self.nature_offsets = self._map.nature_offsets(stored_offsets)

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

    def scores(self, reading: Reading) -> Floats:
        """In the order of `output_names()`."""
        indices = np.array(self.vocabulary.text_indices(reading), dtype=np.intp)
        total = self._score_terms(indices, self.vocabulary.weights.take(indices))
        for scores in map(self._word_scores, dict.fromkeys(reading.words)):
            total += scores
        return self._map.weights(total) / length(total.item(-1)) + self._bias

    def top_words(self, reading: Reading, nature: int) -> list[str]:
        """The words that count most toward a nature, given by its position in `natures()`."""
        scores, column = self._word_scores, self._map.columns.item(nature)
        ranked = sorted([(scores(word).item(column), word) for word in set(reading.words)], reverse=True)
        least = max(ranked[0][0] * _TOP_SHARE, 0)
        return [word for score, word in ranked[:_TOP_WORDS] if score > least and word.isalpha()]

    def to_plain(self) -> dict[str, Any]:
        return {
            "vocabulary": self.vocabulary.to_plain(),
            "outputs": self.outputs,
            "term_weights": self.term_weights,
            "term_scales": self.term_scales,
            "vector_weights": self.vector_weights,
            "bias": self.bias,
            "nature_offsets": self._stored_offsets,
            "framing": self.framing and self.framing.lists,
        }

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Self:
        width = len(plain["outputs"])
        return cls(
            Vocabulary.from_plain(plain["vocabulary"]),
            plain["outputs"],
            plain["term_weights"],
            plain["term_scales"],
            plain["vector_weights"],
            plain["bias"],
            # Format 1 estimated facts without regard to the nature, and was fitted with the framing left in.
            plain["nature_offsets"] if "nature_offsets" in plain else np.zeros((width, width), np.float32),
            Framing(plain["framing"]) if plain.get("framing") else None,
        )
