"""Turn a reading into numbers: weighted terms and one averaged word vector."""

import math
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import chain, pairwise
from typing import Any, NamedTuple, Self

import numpy as np

from callcode.model.slots import Floats, Indices
from callcode.model.vectors import DIMENSIONS, word_vector
from callcode.rules.findings import Reading

_CONCEPT_REACH = 4
_WORDS_REMEMBERED = 30_000


class Features(NamedTuple):
    indices: Indices
    values: Floats
    vector: Floats


def _spelling_terms(word: str) -> list[str]:
    """Runs of letters, which survive typos, truncation and inflection."""
    edged = f"<{word}>"
    return ["~" + edged[at : at + size] for size in (3, 4, 5) for at in range(len(edged) - size + 1)]


def _phrase_terms(reading: Reading, concepts: Mapping[str, Sequence[str]]) -> set[str]:
    words = reading.words
    named = [concept for word in words if word in concepts for concept in concepts[word]]
    terms = {*words, *named, *map(" ".join, pairwise(["^", *words]))}
    terms.update(["#" + cue for cue in reading.cues])
    return terms


class Vocabulary:
    """Terms and their inverse document frequencies. Phrases and spellings each get unit length."""

    def __init__(self, terms: Sequence[str], weights: Floats, concepts: Mapping[str, Sequence[str]]) -> None:
        self.terms, self.weights, self.concepts = terms, weights, concepts
        self.position = dict(zip(terms, range(len(terms)), strict=True))
        self._spelling = lru_cache(_WORDS_REMEMBERED)(self._find_spelling)

    @classmethod
    def fit(
        cls, readings: Iterable[Reading], concepts: Mapping[str, Sequence[str]], min_count: int = 2
    ) -> Self:
        counts: Counter[str] = Counter()
        word_counts: Counter[str] = Counter()
        total = 0
        for reading in readings:
            counts.update(_phrase_terms(reading, concepts))
            word_counts.update(set(reading.words))
            total += 1
        for word, count in word_counts.items():
            for term in set(_spelling_terms(word)):
                counts[term] += count
        terms = sorted(term for term, count in counts.items() if count >= min_count)
        weights = [1 + math.log((1 + total) / (1 + min(counts[term], total))) for term in terms]
        return cls(terms, np.array(weights, dtype=np.float32), concepts)

    def _find_spelling(self, word: str) -> list[int]:
        return [self.position[term] for term in _spelling_terms(word) if term in self.position]

    def encode(self, reading: Reading) -> Features:
        position = self.position
        distinct = dict.fromkeys(reading.words)
        phrases = sorted(
            [position[term] for term in _phrase_terms(reading, self.concepts) if term in position]
        )
        indices = np.array([*phrases, *chain.from_iterable(map(self._spelling, distinct))], dtype=np.intp)
        values = self.weights.take(indices)
        for block in (values[: len(phrases)], values[len(phrases) :]):
            block /= math.sqrt(block @ block) or 1
        vector = np.add.reduce(
            [word_vector(word) for word in distinct] or np.zeros((1, DIMENSIONS), np.float32)
        )
        return Features(indices, values, vector / (math.sqrt(vector @ vector) or 1))

    def to_plain(self) -> dict[str, Any]:
        return {"terms": "\n".join(self.terms), "weights": self.weights, "concepts": dict(self.concepts)}

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Self:
        return cls(plain["terms"].split("\n") if plain["terms"] else [], plain["weights"], plain["concepts"])
