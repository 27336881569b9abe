"""Fit a linear classifier by averaged Adagrad, with terms dropped at random.

scikit-learn's estimators are as accurate here and over ten times slower; docs/design.md has the figures.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.special import softmax

from callcode.model.scoring.slots import Floats, Indices
from callcode.training.progress import Progress, no_progress


def _log_loss_errors(scores: Floats, targets: Indices) -> Floats:
    errors: Floats = softmax(scores, axis=1)
    errors[np.arange(len(targets)), targets] -= 1
    return errors


def _squared_hinge_errors(scores: Floats, targets: Indices) -> Floats:
    """Each code against the rest, with the margin from 0 to 2 so that a start at zero says no to all."""
    errors, own = np.maximum(scores, 0), (np.arange(len(targets)), targets)
    errors[own] = np.minimum(scores[own] - 2, 0)
    return errors


@dataclass(frozen=True)
class Learner:
    errors: Callable[[Floats, Indices], Floats]
    term_rate: float
    dense_rate: float
    damping: float
    dropout: float
    epochs: int = 8
    largest_batch: int = 256


SOFTMAX = Learner(_log_loss_errors, term_rate=2.5, dense_rate=1.5, damping=3, dropout=0.5)
SVM = Learner(_squared_hinge_errors, term_rate=0.3, dense_rate=0.3, damping=1, dropout=0.3)


class _Weights:
    def __init__(self, inputs: int, labels: int, rate: float, damping: float) -> None:
        self.now, self.average = np.zeros((2, inputs, labels), np.float32)
        self._rate, self._squares = rate, np.full(inputs, damping, np.float32)

    def step(self, used: Indices | slice, current: Floats, gradient: Floats) -> None:
        self._squares[used] += np.einsum("ij,ij->i", gradient, gradient)
        gradient *= (self._rate / np.sqrt(self._squares[used]))[:, None]
        self.now[used] = np.subtract(current, gradient, out=gradient)


def fit_weights(
    learner: Learner,
    terms: sparse.csr_matrix,
    dense: Floats,
    targets: Indices,
    weights: Floats,
    labels: int,
    advance: Progress = no_progress,
    allowed: Floats | float = 1.0,
) -> tuple[Floats, Floats]:
    """The weights of the terms and of the dense inputs, averaged over the later half of the epochs.

    A dense weight stays at zero where `allowed` is zero.
    """
    random, size = np.random.default_rng(0), min(max(len(targets) // 30, 8), learner.largest_batch)
    of_terms = _Weights(terms.shape[1], labels, learner.term_rate, learner.damping)
    of_dense = _Weights(dense.shape[1], labels, learner.dense_rate, learner.damping)
    averaged, surviving = learner.epochs // 2, np.float32(1 - learner.dropout)
    for remaining in reversed(range(learner.epochs)):
        order = random.permutation(len(targets))
        kept = terms[order]
        kept.data *= (random.random(kept.nnz, np.float32) >= learner.dropout) / surviving
        kept.eliminate_zeros()
        for start in range(0, len(order), size):
            rows, batch = order[start : start + size], kept[start : start + size]
            used, columns = np.unique(batch.indices, return_inverse=True)
            batch = sparse.csr_matrix((batch.data, columns, batch.indptr), (len(rows), len(used)))
            current, inputs = of_terms.now.take(used, axis=0), dense[rows]
            errors = learner.errors(batch @ current + inputs @ of_dense.now, targets[rows])
            errors *= weights[rows, None]
            of_terms.step(used, current, batch.T @ errors)
            of_dense.step(slice(None), of_dense.now, inputs.T @ errors * allowed)
        if remaining < averaged:
            for side in (of_terms, of_dense):
                side.average += side.now
        advance(1 - remaining / learner.epochs)
    return of_terms.average / averaged, of_dense.average / averaged
