"""Fit the starter's linear model on corpus lines."""

from collections import Counter
from collections.abc import Sequence

import numpy as np
from threadpoolctl import threadpool_limits

from callcode.model.scoring.features import Vocabulary
from callcode.model.scoring.linear import LinearModel
from callcode.model.scoring.outputs import output_groups, output_names
from callcode.model.scoring.slots import Floats, Indices
from callcode.model.scoring.vectors import DIMENSIONS
from callcode.rules.reading import read
from callcode.rules.text.framing import current_framing
from callcode.rules.vocabulary import UNCODABLE, concepts, natures
from callcode.training.linear.adagrad import Learner, fit_weights
from callcode.training.linear.matrices import encode_all
from callcode.training.progress import Progress
from callcode.training.starter.examples import CorpusLine, label_matrix, read_phrases
from callcode.training.starter.noise import Noise

PHRASE_WEIGHT = 0.5
FREQUENCY_PULL = 0.35
_SHORT_NOTE = 65
_NATURE_INPUT = 1.0
_READING_SHARE = 0.3
# The facts overfit long before the natures are learned, so their errors count for less.
_FACT_WEIGHT = 0.5


def _errors(scores: Floats, targets: Indices) -> Floats:
    """Log loss for a softmax over the natures and one over each fact. A target of -1 is unlabelled."""
    starts = [group.start for group in output_groups()]
    sizes = np.diff([*starts, scores.shape[1]])
    errors = np.exp(np.minimum(scores, 60))
    errors /= np.add.reduceat(errors, starts, axis=1).repeat(sizes, axis=1)
    labelled = targets >= 0
    errors[labelled.nonzero()[0], targets[labelled]] -= 1
    errors *= labelled.repeat(sizes, axis=1)
    errors[:, sizes[0] :] *= _FACT_WEIGHT
    return errors


LEARNER = Learner(
    _errors, term_rate=4.5, dense_rate=2.5, damping=0.3, dropout=0.55, epochs=6, largest_batch=1024
)


def _frequency_shift(examples: Sequence[CorpusLine]) -> Floats:
    """Lean toward the common natures. Short notes were written in real proportions, the rest evenly."""
    short = Counter(e.nature for e in examples if e.voice == "cad-notes" and len(e.narrative) <= _SHORT_NOTE)
    counts = np.array([short[name] + 10 if name != UNCODABLE else 0 for name in natures()], np.float32)
    shift: Floats = FREQUENCY_PULL * np.log(np.where(counts, counts / counts.mean(), 1))
    return shift


def fit_linear(narratives: Sequence[CorpusLine], advance: Progress) -> LinearModel:
    """Noise is added here, so a line and its noisy form never fall on two sides of a split."""
    examples = Noise(seed=0).vary([*narratives, *read_phrases()])
    readings = [current_framing().remove(read(example.narrative)) for example in examples]
    advance(_READING_SHARE / 2)
    vocabulary = Vocabulary.fit(readings, concepts())
    terms, vectors = encode_all(vocabulary, readings)
    weights = np.array([PHRASE_WEIGHT if e.voice == "phrases" else 1 for e in examples], np.float32)
    labels = label_matrix(examples)
    own_nature = _NATURE_INPUT * np.eye(len(natures()), dtype=np.float32)[labels[:, 0]]
    # The nature is an input to the facts' scores alone.
    allowed = np.ones((DIMENSIONS + len(natures()) + 1, len(output_names())), np.float32)
    allowed[DIMENSIONS:-1, : len(natures())] = 0
    # One thread adds in one order, so every build on a machine gives the same model.
    with threadpool_limits(1):
        term_weights, dense_weights = fit_weights(
            LEARNER,
            terms,
            np.hstack([vectors, own_nature, np.ones((len(vectors), 1), np.float32)]),
            labels,
            weights,
            len(output_names()),
            lambda share: advance(_READING_SHARE + (1 - _READING_SHARE) * share),
            allowed,
        )
    vector_weights, bias = dense_weights[:DIMENSIONS], dense_weights[-1]
    offsets = _NATURE_INPUT * dense_weights[DIMENSIONS:-1]
    bias[: len(natures())] += _frequency_shift(narratives)
    scales = np.abs(term_weights).max(axis=1) / 127 + 1e-12
    packed = np.rint(term_weights / scales[:, None]).astype(np.int8)
    return LinearModel(
        vocabulary, output_names(), packed, scales, vector_weights, bias, offsets, current_framing()
    )
