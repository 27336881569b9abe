"""An agency's labelled calls, read and encoded once for every model that is fitted on them."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import accumulate
from typing import Protocol

import numpy as np
from joblib import cpu_count
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse.linalg import norm

from callcode.model.agency import Agency
from callcode.model.engine import MAX_NARRATIVE
from callcode.model.scoring.estimate import Estimate
from callcode.model.scoring.features import Vocabulary
from callcode.model.scoring.history import DEFER, dense_inputs, input_names, input_spans
from callcode.model.scoring.slots import Floats, Indices
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import InputError, LimitError
from callcode.rules.findings import Reading
from callcode.rules.profiles.profile import Profile
from callcode.rules.vocabulary import natures
from callcode.training.history.reference_calls import reference_calls
from callcode.training.history.repeats import repeat_groups
from callcode.training.history.terms import common_terms, terms_of, without_rare_terms
from callcode.training.linear.matrices import encode_all
from callcode.training.progress import part
from callcode.training.store.call_rows import is_in_future

MAX_CODES = 1000
_ANCHORS, _ANCHOR_WEIGHT = 1200, 0.3
_MOST_WEIGHTS = 12_000_000
_SHARED_WORDS = 2
_CHUNK = 1000
# The encoder reads this many words in about four minutes on two cores.
ENCODER_WORDS = 500_000


class Labelled(Protocol):
    @property
    def narrative(self) -> str: ...

    @property
    def received_at(self) -> datetime | None: ...

    @property
    def code(self) -> str: ...

    @property
    def priority(self) -> str | None: ...

    @property
    def weight(self) -> float: ...


@dataclass(frozen=True, slots=True)
class LabelledCall:
    narrative: str = field(repr=False)
    received_at: datetime | None
    code: str
    priority: str | None = None
    weight: float = 1.0


@dataclass(frozen=True)
class Titles:
    """A row for each label. `read_as` is the starter's estimate of the natures in the label's title.

    `natures` adds to that how many words the title shares with each nature's description.
    """

    terms: sparse.csr_matrix
    vectors: Floats
    read_as: Floats
    natures: Floats


@dataclass(frozen=True, repr=False)
class EncodedCalls:
    """The first rows are `examples`. With a profile the rest are anchors, which every fit includes.

    An anchor is a narrative of the starter corpus under the profile's own code, or under DEFER if the
    history lacks that code. Without them, a history of three codes would claim every call for those three.
    `targets` index `labels`, and are -1 for a code that the profile does not have. `ranks` count the
    examples from the oldest. Examples that repeat one call share a number in `groups`.
    """

    examples: Sequence[Labelled]
    starter: StarterModel
    profile: Profile | None
    vocabulary: Vocabulary
    labels: list[str]
    titles: Titles
    readings: list[Reading]
    estimates: list[Estimate]
    times: list[datetime | None]
    ranks: Indices
    groups: Indices
    terms: sparse.csr_matrix
    dense: Floats
    targets: Indices
    weights: Floats

    @property
    def anchors(self) -> Indices:
        return np.arange(len(self.examples), len(self.targets))

    def oldest_first(self) -> Indices:
        """The rows of the examples whose code can be learned, oldest first."""
        order = self.ranks.argsort()
        return order[self.targets[order] >= 0]


def unit_rows(matrix: Floats) -> Floats:
    scaled: Floats = matrix / np.maximum(np.linalg.norm(matrix, axis=1, keepdims=True), 1e-9)
    return scaled


def _ranks(times: Sequence[datetime | None]) -> Indices:
    """Each call's position in order of time.

    A call with no time follows the row before it. One dated in the future has no known age, and goes first.
    """
    times = [datetime.min if is_in_future(moment) else moment for moment in times]
    filled = list(accumulate(times, lambda last, moment: moment or last, initial=datetime.min))[1:]
    return np.argsort(np.array(filled, "datetime64[s]"), kind="stable").argsort()


def _titles(readings: Sequence[Reading], vocabulary: Vocabulary, starter: StarterModel) -> Titles:
    read = starter.reader.read
    terms, vectors = encode_all(vocabulary, readings)
    # A code such as 415 or DEFER says nothing of its calls.
    worded = np.array([any(map(str.isalpha, reading.words)) for reading in readings], np.float32)[:, None]
    read_as = np.array([estimate.natures for estimate in starter.predict_many(readings)]) * worded
    meanings = [read(f"{name.replace('_', ' ')}. {nature.means}") for name, nature in natures().items()]
    both = encode_all(starter.linear.vocabulary, [*readings, *meanings])[0]
    both = both.multiply(1 / np.maximum(norm(both, axis=1), 1e-9)[:, None]).tocsr()
    shared = (both[: len(readings)] @ both[len(readings) :].T).toarray().astype(np.float32)
    return Titles(terms, unit_rows(vectors) * worded, read_as, np.sqrt(read_as) + _SHARED_WORDS * shared)


def _reference(starter: StarterModel, profile: Profile, start: int, count: int) -> list[LabelledCall]:
    return [LabelledCall(text, None, code) for text, code in reference_calls(starter, profile, start, count)]


def unseen_reference_calls(starter: StarterModel, profile: Profile, count: int) -> list[LabelledCall]:
    return [call for call in _reference(starter, profile, _ANCHORS, count) if call.code != DEFER]


def check_codes(codes: Collection[str]) -> None:
    if not codes:
        raise InputError(
            "No call has both a narrative and one of the agency's codes, so none can be learned."
        )
    if len(codes) > MAX_CODES:
        raise LimitError(
            f"The calls have {len(codes):,} different codes; the limit is {MAX_CODES:,}. "
            "Check that the right column was taken for the code, and name it with --column code=HEADER."
        )


def _labels(examples: Sequence[Labelled], profile: Profile | None) -> list[str]:
    labels = sorted({e.code for e in examples if e.code and (profile is None or e.code in profile.codes)})
    check_codes(labels)
    return [*labels, DEFER] if profile else labels


def _vocabulary(
    readings: Sequence[Reading], allowed: set[str], starter: Vocabulary, labels: int
) -> Vocabulary:
    """Besides what `without_rare_terms` drops, the rarest go until the weights fit in memory."""
    min_count = 1 + (len(readings) > 3000) + len(readings) // 40_000
    while True:
        vocabulary = without_rare_terms(
            Vocabulary.fit(readings, starter.concepts, min_count), allowed, starter
        )
        if len(vocabulary.terms) * labels <= _MOST_WEIGHTS:
            return vocabulary
        min_count *= 2


def _chunks(count: int, advance: Callable[[float], None]) -> Iterator[slice]:
    for start in range(0, count, _CHUNK):
        yield slice(start, start + _CHUNK)
        advance(min(1, (start + _CHUNK) / count))


def _beyond_encoder(
    examples: Sequence[Labelled], readings: Sequence[Reading], ranks: Indices
) -> NDArray[np.bool_]:
    """The examples that ENCODER_WORDS does not reach. Corrected calls come first, then the latest."""
    order = np.lexsort((-ranks, np.array([example.weight <= 1 for example in examples], np.intp)))
    skipped = np.empty(len(order), bool)
    skipped[order] = np.cumsum([len(readings[row].words) for row in order]) > ENCODER_WORDS
    return skipped


def _estimates(
    starter: StarterModel,
    readings: Sequence[Reading],
    without_encoder: NDArray[np.bool_],
    advance: Callable[[float], None],
) -> list[Estimate]:
    """The starter's estimate for each reading, by its linear model alone for those marked."""
    linear, rows = replace(starter, encoder=None), np.flatnonzero(~without_encoder).tolist()
    encoded: dict[int, Estimate] = {}
    for chunk in _chunks(len(rows), advance):
        some = [readings[row] for row in rows[chunk]]
        encoded.update(zip(rows[chunk], starter.predict_many(some, cpu_count()), strict=True))
    return [encoded.get(row) or linear.predict(reading) for row, reading in enumerate(readings)]


def encode_calls(
    examples: Sequence[Labelled],
    starter: StarterModel,
    profile: Profile | None,
    advance: Callable[[float], None],
    earlier: Vocabulary | None = None,
    *,
    encode_every_call: bool = False,
) -> EncodedCalls:
    """Read and encode the examples. The vocabulary starts with `earlier`, that of a model to be updated.

    Unless `encode_every_call` is set, the starter's encoder reads only ENCODER_WORDS of a large history.
    """
    labels, read = _labels(examples, profile), starter.reader.read
    position = {label: index for index, label in enumerate(labels)}
    anchors = _reference(starter, profile, 0, _ANCHORS) if profile else []
    calls = [*examples, *anchors]
    local_time = Agency.from_profile(profile).local_time if profile else _own_clock
    times = [local_time(call.received_at) for call in calls]
    readings: list[Reading] = []
    for chunk in _chunks(len(calls), lambda share: advance(share / 5)):
        narratives = [call.narrative[:MAX_NARRATIVE] for call in calls[chunk]]
        # Keeping each word's position in its narrative would double the memory.
        readings += [replace(reading, source=None) for reading in map(read, narratives, times[chunk])]
    titles = [read(profile.codes[label].title if profile and label else label) for label in labels]
    count, public = len(examples), starter.linear.vocabulary
    groups = repeat_groups([reading.words for reading in readings[:count]], times[:count])
    allowed = common_terms(readings[:count], times, groups, public) | terms_of(titles, public)
    # Every model of a profile holds the anchors' terms, so they say nothing of an agency's calls.
    allowed |= terms_of(readings[count:], public)
    vocabulary = _vocabulary([*readings, *titles], allowed, public, len(labels))
    if earlier:
        vocabulary = earlier.extended(vocabulary)
    ranks, skipped = _ranks(times[:count]), np.zeros(len(calls), bool)
    if starter.encoder and not encode_every_call:
        skipped[:count] = _beyond_encoder(examples, readings, ranks)
    estimates = _estimates(starter, readings, skipped, part(advance, 0.2, 0.9))
    blocks, dense = [], np.empty((len(calls), len(input_names())), np.float32)
    for chunk in _chunks(len(calls), part(advance, 0.9, 1)):
        terms, vectors = encode_all(vocabulary, readings[chunk])
        blocks.append(terms)
        dense[chunk] = list(map(dense_inputs, vectors, estimates[chunk], times[chunk]))
    if skipped.any():
        # The mean is what a model takes for the encoder's vector when it serves without one.
        encoder = input_spans()["encoder"]
        dense[skipped, encoder] = dense[~skipped, encoder].mean(axis=0)
    targets = [position.get(e.code, -1) if e.code else -1 for e in examples]
    targets += [position.get(anchor.code, position[DEFER]) for anchor in anchors]
    weights = [example.weight for example in examples] + [_ANCHOR_WEIGHT] * len(anchors)
    return EncodedCalls(
        examples,
        starter,
        profile,
        vocabulary,
        labels,
        _titles(titles, vocabulary, starter),
        readings,
        estimates,
        times,
        ranks,
        groups,
        sparse.vstack(blocks, format="csr"),
        dense,
        np.array(targets),
        np.array(weights, np.float32),
    )


def _own_clock(moment: datetime | None) -> datetime | None:
    return moment and moment.replace(tzinfo=None)
