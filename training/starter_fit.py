"""Fit the starter model on corpus examples."""

from collections.abc import Callable, Sequence

import numpy as np
from threadpoolctl import threadpool_limits

from callcode.model.calibration import Calibration
from callcode.model.features import Vocabulary
from callcode.model.slots import Indices
from callcode.model.starter import StarterModel, output_groups, output_names
from callcode.rules.reading import read
from callcode.rules.vocabulary import facts
from callcode.training.matrices import encode_all
from callcode.training.softmax import Schedule, fit_softmax
from callcode.training.starter_corpus import Example

SCHEDULE = Schedule(epochs=5, batch=512, term_rate=0.2, vector_rate=0.3, dropout=0.3, damping=1e-4)


def _labels(examples: Sequence[Example]) -> Indices:
    column = {name: index for index, name in enumerate(output_names())}
    return np.array(
        [
            [
                column[e.nature],
                *(column[f"{fact}={e.facts[fact]}"] if fact in e.facts else -1 for fact in facts()),
            ]
            for e in examples
        ]
    )


def fit_starter(examples: Sequence[Example], advance: Callable[[float], None]) -> StarterModel:
    readings = [read(example.narrative) for example in examples]
    vocabulary = Vocabulary.fit(readings, {})
    terms, vectors = encode_all(vocabulary, readings)
    weights = np.ones(len(examples), np.float32)
    # One thread adds in one order, so every build on a machine gives the same model.
    with threadpool_limits(1):
        layer = fit_softmax(terms, vectors, _labels(examples), weights, output_groups(), SCHEDULE, advance)
    term_weights, vector_weights, bias = layer
    scales = np.abs(term_weights).max(axis=1) / 127 + 1e-12
    packed = np.rint(term_weights / scales[:, None]).astype(np.int8)
    return StarterModel(vocabulary, output_names(), packed, scales, vector_weights, bias, Calibration())
