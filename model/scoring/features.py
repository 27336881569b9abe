"""Turn a reading into numbers: weighted terms and one averaged word vector.

A text is the sum of its distinct words, its word pairs and its cues, divided by one length. So a
linear model can score each word once and remember the result. Stored models depend on how terms are formed:
see FEATURE_VERSION in reader.py before changing that.
"""

import math
from collections import Counter
from collections.abc import Container, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import chain, combinations, pairwise
from typing import Any, NamedTuple, Self

import numpy as np

from callcode.model.scoring.slots import Floats, Indices
from callcode.model.scoring.vectors import DIMENSIONS, word_vector
from callcode.rules.findings import Reading

WORDS_REMEMBERED = 20_000
_DENIED = "not_"
_PAIR_WEIGHT, _SPELLING_WEIGHT, _CONCEPT_WEIGHT = 0.5, 1.1, 1.4
_FORMAT_1_SPELLING_WEIGHT = 1.1
_IDF_SCALE = 7
_LONGEST_WORD = 24
_MOST_COMBINED = 8

Concepts = Mapping[str, Sequence[str]]


class Features(NamedTuple):
    indices: Indices
    values: Floats
    vector: Floats


def spelling_terms(word: str) -> set[str]:
    """Runs of letters, which survive typos, truncation and inflection."""
    edged = f"<{word[:_LONGEST_WORD]}>" if word.isalpha() else ""
    return {"~" + edged[at : at + size] for size in (3, 4, 5) for at in range(len(edged) - size + 1)}


def text_terms(reading: Reading, concepts: Concepts) -> list[str]:
    """Neighbouring words, neighbouring concepts, combining concepts at any distance, and the rules' cues."""
    named = [concepts[word][0] for word in reading.words if word in concepts]
    combining = sorted([concept for concept in dict.fromkeys(named) if concept[1] == "+"][:_MOST_COMBINED])
    pairs = chain(pairwise(["^", *reading.words]), pairwise(named), combinations(combining, 2))
    return [*dict.fromkeys(map(" ".join, pairs)), *["#" + cue for cue in reading.cues]]


def length(squares: float) -> float:
    """The 1 keeps a text of one or two words from being as sure as a full one."""
    return math.sqrt(squares + 1)


class Vocabulary:
    """Terms and their weights. `concepts` gives the terms that a word shares with words of like meaning."""

    def __init__(
        self,
        terms: Sequence[str],
        weights: Floats,
        concepts: Concepts,
        unknown_weight: float | None = None,
        spelling_weight: float = _SPELLING_WEIGHT,
    ) -> None:
        """`unknown_weight` is that of a word which is not a term. By default it is the rarest term's."""
        self.terms, self.weights, self.concepts = terms, weights, concepts
        self.position = dict(zip(terms, range(len(terms)), strict=True))
        self._unknown_weight = unknown_weight or float(weights.max(initial=1))
        self._spelling_weight = spelling_weight
        self._remembered_word = lru_cache(WORDS_REMEMBERED)(self.word)

    @classmethod
    def fit(cls, readings: Iterable[Reading], concepts: Concepts, min_count: int = 2) -> Self:
        counts: Counter[str] = Counter()
        word_counts: Counter[str] = Counter()
        total = 0
        for reading in readings:
            counts.update(text_terms(reading, concepts))
            word_counts.update(set(reading.words))
            total += 1
        for word, count in word_counts.items():
            for term in (word, *spelling_terms(word), *concepts.get(word, ())):
                counts[term] += count
        # A run of letters that only one word has adds nothing to that word's own term.
        shared = Counter(term for word in word_counts for term in spelling_terms(word))
        terms = sorted(term for term, count in counts.items() if count >= min_count and shared[term] != 1)
        rarity = [1 + math.log((1 + total) / (1 + min(counts[term], total))) for term in terms]
        scales = [_PAIR_WEIGHT if " " in term else _CONCEPT_WEIGHT if term[0] == "@" else 1 for term in terms]
        return cls(terms, (np.array(rarity) * scales / _IDF_SCALE).astype(np.float32), concepts)

    def only(self, kept: Container[str]) -> Self:
        """This vocabulary without the terms that are not in `kept`."""
        places = [at for at, term in enumerate(self.terms) if term in kept]
        return self._with_terms([self.terms[at] for at in places], self.weights[places])

    def extended(self, other: "Vocabulary") -> Self:
        """This vocabulary, followed by the terms that only `other` has."""
        places = [at for at, term in enumerate(other.terms) if term not in self.position]
        terms = [*self.terms, *(other.terms[at] for at in places)]
        return self._with_terms(terms, np.concatenate([self.weights, other.weights[places]]))

    def _with_terms(self, terms: Sequence[str], weights: Floats) -> Self:
        return type(self)(terms, weights, self.concepts, self._unknown_weight, self._spelling_weight)

    def word(self, word: str) -> Features:
        """One word's part of a text, before the text's length divides it."""
        position = self.position
        own = [position[term] for term in (word, *self.concepts.get(word, ())) if term in position]
        spelling = sorted(position[term] for term in spelling_terms(word) if term in position)
        indices = np.array(own + spelling, dtype=np.intp)
        values = self.weights.take(indices)
        weight = self.weights.item(position[word]) if word in position else self._unknown_weight
        letters = values[len(own) :]
        letters *= self._spelling_weight * weight / (math.sqrt(letters.dot(letters)) or 1)
        vector = word_vector("no" if word.startswith(_DENIED) else word)
        return Features(indices, values, vector * (weight / (math.sqrt(vector.dot(vector)) or 1)))

    def text_indices(self, reading: Reading) -> list[int]:
        """The pairs and cues."""
        position = self.position
        return [position[term] for term in text_terms(reading, self.concepts) if term in position]

    def encode(self, reading: Reading) -> Features:
        own = np.array(self.text_indices(reading), dtype=np.intp)
        parts = [
            Features(own, self.weights.take(own), np.zeros(DIMENSIONS, np.float32)),
            *map(self._remembered_word, dict.fromkeys(reading.words)),
        ]
        indices, values, vectors = zip(*parts, strict=True)
        joined = np.concatenate(values)
        size = length(joined.dot(joined))
        return Features(np.concatenate(indices), joined / size, np.add.reduce(vectors) / size)

    def to_plain(self) -> dict[str, Any]:
        return {
            "terms": "\n".join(self.terms),
            "weights": self.weights,
            "concepts": "\n".join(" ".join([word, *names]) for word, names in self.concepts.items()),
            "unknown_weight": self._unknown_weight,
            "spelling_weight": self._spelling_weight,
        }

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Self:
        concepts = {word: names for word, *names in map(str.split, plain["concepts"].splitlines())}
        return cls(
            plain["terms"].split("\n") if plain["terms"] else [],
            plain["weights"],
            concepts,
            plain.get("unknown_weight"),
            plain.get("spelling_weight", _FORMAT_1_SPELLING_WEIGHT),
        )
