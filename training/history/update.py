"""Teach an existing model new calls, when the calls that it was fitted on have been purged."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from scipy.special import logsumexp, softmax

from callcode.model.scoring.bundle import Bundle
from callcode.model.scoring.calibration import Calibration
from callcode.model.scoring.features import Vocabulary
from callcode.model.scoring.history import HistoryModel, Layer, input_spans
from callcode.model.scoring.slots import Floats, Indices
from callcode.training.history.calls import EncodedCalls
from callcode.training.history.fit import usual_priorities
from callcode.training.linear.adagrad import Learner, fit_weights

_TERM_RATE, _DENSE_RATE, _DROPOUT = 1.5, 0.5, 0.5
_INPUT_SCALES, _BIAS_SCALE = {"vector": 0.6, "natures": 0.8, "facts": 0.25, "encoder": 0.8}, 0.3
# The more calls the model has learned from, the less one new call moves it.
_DAMPING_PER_CALL = 0.02
# The probability that a code new to the model starts from.
_NEW_CODE_CHANCE = 0.02
_NEW_PROFILE_WEIGHT = 0.2


@dataclass(frozen=True)
class BaseModel:
    """The model to update, its file, the `vocabulary` that it keeps, and how many `calls` it has learned.

    `learned` marks the examples that it has learned under their present code.
    """

    bundle: Bundle
    history: HistoryModel
    vocabulary: Vocabulary
    calls: int
    learned: NDArray[np.bool_]


def update_model(
    calls: EncodedCalls, rows: Indices, base: BaseModel, calibration: Calibration
) -> HistoryModel:
    """The base model, plus a softmax regression on what it gets wrong in `rows`.

    Rows that it has learned already, and the anchors, are held to its present answers.
    `calls` must be encoded with the base model's starter and vocabulary.
    """
    old = base.history
    fresh = rows[~base.learned[rows]]
    labels = [*old.labels, *sorted({calls.labels[at] for at in calls.targets[fresh]} - {*old.labels})]
    layer = _widened(calls, old, len(labels))
    if len(fresh):
        fitted = np.concatenate([rows, calls.anchors])
        column = np.array([labels.index(label) if label in labels else -1 for label in calls.labels])
        targets = column[calls.targets[fitted]]
        held = ~np.isin(fitted, fresh) & (targets < len(old.labels))
        layer = _corrected(calls, fitted, np.where(held, -1, targets), layer, len(old.labels), base.calls)
    priorities = {**old.priorities, **usual_priorities([calls.examples[row] for row in rows])}
    # A model from before the agency had a profile gives that no share, and would never offer its other codes.
    weight = old.profile_weight or (_NEW_PROFILE_WEIGHT if calls.profile else 0.0)
    return HistoryModel(calls.vocabulary, labels, layer, priorities, weight, calibration, calls.profile)


def _widened(calls: EncodedCalls, old: HistoryModel, labels: int) -> Layer:
    """The old layer, with a row for each of today's terms and empty columns for the new labels."""
    layer, added = old.layer, (0, labels - len(old.labels))
    places = np.array([old.vocabulary.position.get(term, -1) for term in calls.vocabulary.terms], np.intp)
    return Layer(
        np.pad(layer.terms, ((0, 1), added))[places],
        np.pad(layer.dense, ((0, 0), added)),
        np.pad(layer.bias, added),
        np.pad(layer.by_nature, ((0, 0), added), constant_values=1),
        layer.nature_weight,
        np.pad(layer.without_encoder, added),
    )


def _corrected(
    calls: EncodedCalls, rows: Indices, targets: Indices, layer: Layer, old_labels: int, old_calls: int
) -> Layer:
    """`targets` are columns of the layer, or -1 where the layer's own answer is the target."""
    terms, dense = calls.terms[rows], calls.dense[rows]
    scores = terms @ layer.terms + dense @ layer.dense + layer.bias
    scores += layer.nature_weight * np.log(np.square(dense[:, input_spans()["natures"]]) @ layer.by_nature)
    if calls.starter.encoder is None:
        scores += layer.without_encoder
    wanted = np.zeros_like(scores)
    wanted[:, :old_labels] = softmax(scores[:, :old_labels], axis=1)
    taught = np.flatnonzero(targets >= 0)
    wanted[taught] = 0
    wanted[taught, targets[taught]] = 1
    start = np.zeros_like(layer.bias)
    start[old_labels:] = logsumexp(scores[:, :old_labels], axis=1).mean() + np.log(_NEW_CODE_CHANCE)
    scores += start

    def errors(change: Floats, batch: Indices) -> Floats:
        found: Floats = softmax(scores[batch] + change, axis=1) - wanted[batch]
        return found

    centre = dense.mean(axis=0)
    scales = np.zeros_like(centre)
    for name, scale in _INPUT_SCALES.items():
        scales[input_spans()[name]] = scale
    inputs = np.hstack([(dense - centre) * scales, np.full((len(rows), 1), _BIAS_SCALE, np.float32)])
    learner = Learner(errors, _TERM_RATE, _DENSE_RATE, 3 + _DAMPING_PER_CALL * old_calls, _DROPOUT)
    of_terms, of_inputs = fit_weights(
        learner, terms, inputs, np.arange(len(rows)), calls.weights[rows], len(start)
    )
    of_dense, encoder = of_inputs[:-1] * scales[:, None], input_spans()["encoder"]
    return layer._replace(
        terms=layer.terms + of_terms,
        dense=layer.dense + of_dense,
        bias=layer.bias + start + _BIAS_SCALE * of_inputs[-1] - centre @ of_dense,
        without_encoder=layer.without_encoder + centre[encoder] @ of_dense[encoder],
    )
