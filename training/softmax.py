"""Fit the starter model's linear layer: several softmax heads at once, by Adagrad on mini-batches.

scikit-learn's solvers take minutes over this many classes and terms, and cannot drop terms at
random or leave a head unlabelled for a row. This takes seconds and is as accurate.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from callcode.model.slots import Floats, Indices


@dataclass(frozen=True)
class Schedule:
    epochs: int
    batch: int
    term_rate: float
    vector_rate: float
    dropout: float
    damping: float


def fit_softmax(
    terms: sparse.csr_matrix,
    vectors: Floats,
    labels: Indices,
    weights: Floats,
    groups: Sequence[slice],
    schedule: Schedule,
    advance: Callable[[float], None],
) -> tuple[Floats, Floats, Floats]:
    """Term weights, vector weights and bias. `labels[row, group]` is a column, or -1 for unlabelled."""
    random = np.random.default_rng(0)
    starts = np.array([group.start for group in groups])
    sizes = np.array([group.stop - group.start for group in groups])
    head_weights = np.array([1, *[0.4] * (len(groups) - 1)], np.float32)
    dense = np.hstack([vectors, np.ones((len(vectors), 1), np.float32)])
    term_weights = np.zeros((terms.shape[1], groups[-1].stop), np.float32)
    dense_weights = np.zeros((dense.shape[1], groups[-1].stop), np.float32)
    term_squares = np.full(terms.shape[1], schedule.damping, np.float32)
    dense_squares = np.full(dense_weights.shape, schedule.damping, np.float32)
    for epoch in range(schedule.epochs):
        order = random.permutation(len(labels))
        shuffled = terms[order]
        shuffled.data *= (random.random(shuffled.nnz, np.float32) >= schedule.dropout) / (
            1 - schedule.dropout
        )
        shuffled.eliminate_zeros()
        for start in range(0, len(order), schedule.batch):
            rows = order[start : start + schedule.batch]
            batch = shuffled[start : start + schedule.batch]
            used, compact = np.unique(batch.indices, return_inverse=True)
            batch = sparse.csr_matrix((batch.data, compact, batch.indptr), (len(rows), len(used)))
            current = term_weights[used]
            errors = np.exp(np.minimum(batch @ current + dense[rows] @ dense_weights, 60))
            errors /= np.add.reduceat(errors, starts, axis=1).repeat(sizes, axis=1)
            labelled = labels[rows] >= 0
            errors[labelled.nonzero()[0], labels[rows][labelled]] -= 1
            errors *= (labelled * weights[rows, None] * head_weights).repeat(sizes, axis=1)

            step = batch.T @ errors
            term_squares[used] += np.einsum("ij,ij->i", step, step) / step.shape[1]
            step *= (schedule.term_rate / np.sqrt(term_squares[used]))[:, None]
            current -= step
            term_weights[used] = current
            step = dense[rows].T @ errors
            dense_squares += step * step
            dense_weights -= schedule.vector_rate * step / np.sqrt(dense_squares)
        advance((epoch + 1) / schedule.epochs)
    return term_weights, dense_weights[:-1], dense_weights[-1]
