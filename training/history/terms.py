"""Choose the terms that an agency's model may hold, so that no narrative can be read back from it."""

import math
from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime

import numpy as np

from callcode.model.scoring.features import Vocabulary, spelling_terms, text_terms
from callcode.model.scoring.slots import Indices
from callcode.rules.findings import Reading

FEWEST_CALLS_WITH_TERM = 3
# Without times, repeats of one call cannot be told from a stock phrase. This many rows count as one call.
_UNTIMED_ROWS_PER_CALL = 5
_FORMAT_1_SCALE, _FORMAT_1_PAIR_WEIGHT = 7, 0.5


def common_terms(
    readings: Sequence[Reading], times: Sequence[datetime | None], groups: Indices, starter: Vocabulary
) -> set[str]:
    """The words and word pairs that enough separate calls contain. Repeats of a call count once."""
    members = defaultdict(list)
    for row, group in enumerate(groups.tolist()):
        members[group].append(row)
    counts: Counter[str] = Counter()
    for rows in members.values():
        terms = terms_of((readings[row] for row in rows), starter)
        untimed = sum(times[row] is None for row in rows)
        same_text = all(readings[row].words == readings[rows[0]].words for row in rows)
        for _ in range(max(1, math.ceil(untimed / _UNTIMED_ROWS_PER_CALL) * same_text)):
            counts.update(terms)
    return {term for term, count in counts.items() if count >= FEWEST_CALLS_WITH_TERM}


def terms_of(readings: Iterable[Reading], starter: Vocabulary) -> set[str]:
    """Every word, pair and cue of the readings."""
    return {term for reading in readings for term in (*reading.words, *text_terms(reading, starter.concepts))}


def without_rare_terms(vocabulary: Vocabulary, allowed: Collection[str], starter: Vocabulary) -> Vocabulary:
    """Keep the `allowed` words and pairs, the starter's own words, their runs of letters, concepts and cues.

    A rare pair goes even if the starter has it, because pairs chain into sentences. So does a rare number.
    """

    def may_stay(term: str) -> bool:
        if term in allowed:
            return True
        return " " not in term and (
            term[0] in "@#" or (term in starter.position and term.removeprefix("not_").isalpha())
        )

    kept = {term for term in vocabulary.terms if may_stay(term)}
    kept.update(*map(spelling_terms, list(kept)))
    return vocabulary.only(kept)


def without_terms_of_few_calls(vocabulary: Vocabulary, calls: int, starter: Vocabulary) -> Vocabulary:
    """`without_rare_terms` for a model of format 1, fitted on `calls`. A term's weight gives its count."""
    pairs = np.array([" " in term for term in vocabulary.terms], bool)
    rarity = _FORMAT_1_SCALE * vocabulary.weights / np.where(pairs, _FORMAT_1_PAIR_WEIGHT, 1)
    # Titles and anchors were counted too, so the true count is a little higher than this.
    counts = (1 + calls) / np.exp(rarity - 1) - 1
    common = {
        term
        for term, count in zip(vocabulary.terms, counts.tolist(), strict=True)
        if count > FEWEST_CALLS_WITH_TERM - 0.5 and term[0] != "~"
    }
    return without_rare_terms(vocabulary, common, starter)
