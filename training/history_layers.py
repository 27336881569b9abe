"""The linear models that are blended into an agency's one."""

import numpy as np

from callcode.model.history import Layer
from callcode.model.slots import Floats, Indices
from callcode.training.history_calls import EncodedCalls
from callcode.training.softmax import Schedule, fit_softmax

USUAL_BLEND = np.array([1.0])


def fit_layers(calls: EncodedCalls, rows: Indices) -> list[Layer]:
    rows = np.concatenate([calls.anchors, rows])
    schedule = Schedule(8, max(8, min(256, len(rows) // 30)), 0.2, 0.1, 0.3, 1e-2)
    groups = [slice(0, len(calls.labels))]
    targets, weights = calls.targets[rows, None], calls.weights[rows]
    return [Layer(*fit_softmax(calls.terms[rows], calls.dense[rows], targets, weights, groups, schedule, id))]


def score(calls: EncodedCalls, rows: Indices, layer: Layer) -> Floats:
    scores: Floats = calls.terms[rows] @ layer.terms + calls.dense[rows] @ layer.dense + layer.bias
    return scores
