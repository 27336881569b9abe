"""Fit the starter model on corpus examples."""

from collections import Counter
from collections.abc import Callable, Sequence
from random import Random

import numpy as np
from threadpoolctl import threadpool_limits

from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.features import Vocabulary
from callcode.model.scoring.slots import Floats, Indices
from callcode.model.scoring.starter import StarterModel, output_groups, output_names
from callcode.rules.reading import read
from callcode.rules.vocabulary import UNCODABLE, concepts, facts, natures
from callcode.training.linear.adagrad import Learner, fit_weights
from callcode.training.linear.matrices import encode_all
from callcode.training.starter.examples import CorpusLine, read_filler, read_phrases
from callcode.training.starter.noise import in_transcript

# benchmarks/starter.py fits these. Real notes are harder than written ones, so the intercept is halved.
CALIBRATION = Calibration(slope=0.89, intercept=0.35, review_below=0.74)
PHRASE_WEIGHT = 0.5
TRANSCRIPTS_MADE = 1500
FREQUENCY_PULL = 0.35
_SHORT_NOTE = 65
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


def _labels(examples: Sequence[CorpusLine]) -> Indices:
    column = {name: index for index, name in enumerate(output_names())}
    head = {fact: index for index, fact in enumerate(facts(), 1)}
    labels = np.full((len(examples), len(head) + 1), -1)
    for row, example in zip(labels, examples, strict=True):
        row[0] = column[example.nature]
        for fact, value in example.facts.items():
            row[head[fact]] = column[f"{fact}={value}"]
    return labels


def _with_noise(examples: Sequence[CorpusLine]) -> list[CorpusLine]:
    random, filler = Random(0), read_filler()
    spoken = [example for example in examples if example.voice == "callers"]
    chosen = random.sample(spoken, min(TRANSCRIPTS_MADE, len(spoken)))
    return [*examples, *(in_transcript(example, filler, random) for example in chosen)]


def _frequency_shift(examples: Sequence[CorpusLine]) -> Floats:
    """Lean toward the common natures. Short notes were written in real proportions, the rest evenly."""
    short = Counter(e.nature for e in examples if e.voice == "cad-notes" and len(e.narrative) <= _SHORT_NOTE)
    counts = np.array([short[name] + 10 if name != UNCODABLE else 0 for name in natures()], np.float32)
    shift: Floats = FREQUENCY_PULL * np.log(np.where(counts, counts / counts.mean(), 1))
    return shift


def fit_starter(narratives: Sequence[CorpusLine], advance: Callable[[float], None]) -> StarterModel:
    """Noisy variants are made here, from `narratives` alone, so they never cross a caller's split."""
    examples = [*_with_noise(narratives), *read_phrases()]
    readings = [read(example.narrative) for example in examples]
    advance(_READING_SHARE / 2)
    vocabulary = Vocabulary.fit(readings, concepts())
    terms, vectors = encode_all(vocabulary, readings)
    weights = np.array([PHRASE_WEIGHT if e.voice == "phrase" else 1 for e in examples], np.float32)
    # One thread adds in one order, so every build on a machine gives the same model.
    with threadpool_limits(1):
        term_weights, dense_weights = fit_weights(
            LEARNER,
            terms,
            np.hstack([vectors, np.ones((len(vectors), 1), np.float32)]),
            _labels(examples),
            weights,
            len(output_names()),
            lambda share: advance(_READING_SHARE + (1 - _READING_SHARE) * share),
        )
    vector_weights, bias = dense_weights[:-1], dense_weights[-1]
    bias[: len(natures())] += _frequency_shift(narratives)
    scales = np.abs(term_weights).max(axis=1) / 127 + 1e-12
    packed = np.rint(term_weights / scales[:, None]).astype(np.int8)
    return StarterModel(vocabulary, output_names(), packed, scales, vector_weights, bias, CALIBRATION)
