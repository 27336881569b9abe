"""Fit the linear models whose weighted sum is an agency's model: an ensemble that folds into one layer."""

from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from threadpoolctl import threadpool_limits

from callcode.model.scoring.history import Layer, input_spans
from callcode.model.scoring.slots import Floats, Indices
from callcode.training.history.calls import EncodedCalls, unit_rows
from callcode.training.linear.adagrad import SOFTMAX, SVM, Learner, fit_weights
from callcode.training.progress import Progress, no_progress

# Each member's usual weight with few calls and with many, found on public call logs.
_USUAL = {
    "softmax": (0.8, 0.7),
    "svm": (0.1, 2.0),
    "naive_bayes": (0.25, 0.45),
    "term_centroids": (1.8, 1.6),
    "dense_centroids": (0.2, 2.0),
    "title_words": (1.1, 0.9),
    "title_natures": (1.1, 0.4),
    "frequency": (0.05, 0.45),
    "latest_drift": (0.2, 0.7),
    "recent_drift": (0.2, 0.5),
    "by_nature": (0.7, 0.15),
}
_FEW, _MANY = 200, 8000
_INPUT_SCALES = {"vector": 0.6, "natures": 0.8, "facts": 0.25, "hour": 0.2, "encoder": 0.8}
# Code lists drift. Ages and eras are shares of the whole history; a drift's reach is in calls.
_ERAS, _ERA_SCALE = np.array([0.03, 0.1, 0.3, 1], np.float32), 0.15
_FADING, _FADED = 0.3, 0.15
_LATEST, _RECENT = 300, 1500
_BAYES_SMOOTHING, _BAYES_SCALE = 300, 0.2
_TITLE_TERMS = 3
# A large history needs fewer passes: a learner stops after about this many calls, or the fewest epochs.
_MOST_CALLS_SEEN, _FEWEST_EPOCHS = 400_000, 4
# A code's title counts as this many calls of the natures it reads as.
_TITLE_CALLS, _ANY_NATURE_CALLS = 2, 0.3


def usual_blend(calls: int) -> Floats:
    few, many = np.array(list(_USUAL.values())).T
    blend: Floats = few + (many - few) * np.interp(np.log(calls), np.log([_FEW, _MANY]), [0, 1])
    return blend


@dataclass(frozen=True)
class _Member:
    """Weights by label. `eras` are those of a call's age, which for any later call is zero."""

    terms: Floats | None = None
    dense: Floats | None = None
    bias: Floats | None = None
    eras: Floats | None = None


class Members:
    """The members, fitted on `rows` and the anchors. `rows` are oldest first."""

    def __init__(self, calls: EncodedCalls, rows: Indices, advance: Progress = no_progress) -> None:
        self._calls, self._newest = calls, calls.ranks[rows[-1]]
        fitted = np.concatenate([rows, calls.anchors])
        self._terms, self._targets, self._weights = (
            calls.terms[fitted],
            calls.targets[fitted],
            calls.weights[fitted],
        )
        self.seen = np.unique(self._targets)
        self._width = calls.dense.shape[1]
        self._inputs = np.empty((len(fitted), self._width + len(_ERAS) + 1), np.float32)
        self._inputs[:, : self._width] = calls.dense[fitted]
        self._inputs[:, self._width : -1] = self._eras(rows).mean(axis=0)
        self._inputs[: len(rows), self._width : -1] = self._eras(rows)
        self._inputs[:, -1] = 1
        self._centre = np.append(self._inputs[:, :-1].mean(axis=0), np.float32(0))
        self._scales = np.ones(self._inputs.shape[1], np.float32)
        self._scales[self._width : -1] = _ERA_SCALE
        for name, span in input_spans().items():
            self._scales[span] = _INPUT_SCALES[name]
        self._inputs -= self._centre
        self._inputs *= self._scales

        fading = np.ones(len(fitted), np.float32)
        fading[: len(rows)] = _FADED + np.exp(-self._ages(rows) / _FADING)
        fading[: len(rows)] /= fading[: len(rows)].mean()
        recent = self._weights * fading
        shape = (len(calls.labels), len(fitted))
        by_label = sparse.csr_matrix((recent, (self._targets, np.arange(len(fitted)))), shape)
        term_totals = (by_label @ self._terms).toarray()
        with threadpool_limits(1), ThreadPoolExecutor(1) as pool:
            svm = pool.submit(self._fit_learner, SVM, recent, no_progress)
            learned = [self._fit_learner(SOFTMAX, self._weights, advance), svm.result()]
        self._members = [
            *learned,
            _naive_bayes(term_totals),
            _Member(terms=np.ascontiguousarray(unit_rows(term_totals).T)),
            self._dense_centroids(by_label),
            *self._titles(),
            *self._frequencies(rows),
        ]
        self.by_nature = self._by_nature(fitted, by_label)

    def scores(self, rows: Indices) -> Floats:
        """Calls by labels by members."""
        terms, dense, eras = self._calls.terms[rows], self._calls.dense[rows], self._eras(rows)
        scores = np.zeros((len(rows), len(self._calls.labels), len(_USUAL)), np.float32)
        for at, member in enumerate(self._members):
            for inputs, weights in ((terms, member.terms), (dense, member.dense), (eras, member.eras)):
                if weights is not None:
                    scores[..., at] += inputs @ weights
            if member.bias is not None:
                scores[..., at] += member.bias
        scores[..., -1] = np.log(np.square(dense[:, input_spans()["natures"]]) @ self.by_nature)
        return scores

    def blended(self, blend: Floats) -> Layer:
        """One layer that scores the labels in `seen` as the blend would for a call that comes now."""
        labels = len(self._calls.labels)
        terms, dense = (np.zeros((rows, labels), np.float32) for rows in (self._terms.shape[1], self._width))
        bias = np.zeros(labels, np.float32)
        for weight, member in zip(blend[:-1].tolist(), self._members, strict=True):
            present = None if member.eras is None else member.eras.sum(axis=0)
            for total, part in (
                (terms, member.terms),
                (dense, member.dense),
                (bias, member.bias),
                (bias, present),
            ):
                if part is not None:
                    total += weight * part
        encoder = input_spans()["encoder"]
        usual = self._centre[encoder] @ dense[encoder]
        kept = (array.take(self.seen, axis=-1) for array in (terms, dense, bias, self.by_nature))
        return Layer(next(kept), next(kept), next(kept), next(kept), float(blend[-1]), usual[self.seen])

    def _ages(self, rows: Indices) -> Floats:
        ages: Floats = np.maximum(self._newest - self._calls.ranks[rows], 0) / (self._newest + _LATEST)
        return ages

    def _eras(self, rows: Indices) -> Floats:
        return np.array(np.exp(-self._ages(rows)[:, None] / _ERAS), np.float32)

    def _on_raw_inputs(self, weights: Floats, terms: Floats | None = None) -> _Member:
        """A member from weights of the centred and scaled inputs."""
        raw = weights * self._scales[:, None]
        return _Member(terms, raw[: self._width], raw[-1] - self._centre @ raw, raw[self._width : -1])

    def _fit_learner(self, learner: Learner, weights: Floats, advance: Progress) -> _Member:
        epochs = min(learner.epochs, max(_MOST_CALLS_SEEN // len(weights), _FEWEST_EPOCHS))
        learner, labels = replace(learner, epochs=epochs), len(self._calls.labels)
        terms, dense = fit_weights(
            learner, self._terms, self._inputs, self._targets, weights, labels, advance
        )
        return self._on_raw_inputs(dense, terms)

    def _dense_centroids(self, by_label: sparse.csr_matrix) -> _Member:
        totals = by_label @ self._inputs
        totals[:, self._width :] = 0
        return self._on_raw_inputs(unit_rows(totals).T)

    def _titles(self) -> list[_Member]:
        """How like its code's title a call is, which is most of what is known of a rare code."""
        titles, members = self._calls.titles, []
        for name, weights in (("vector", titles.vectors), ("natures", titles.natures)):
            dense = np.zeros((self._width, len(weights)), np.float32)
            dense[input_spans()[name]] = weights.T
            terms = _TITLE_TERMS * unit_rows(titles.terms.toarray()).T if name == "vector" else None
            members.append(_Member(terms, dense, -self._centre[: self._width] @ dense))
        return members

    def _frequencies(self, rows: Indices) -> list[_Member]:
        """How common each code is, and how much more so of late."""
        labels, targets = len(self._calls.labels), self._calls.targets[rows]
        members = [_Member(bias=np.log(np.bincount(self._targets, self._weights, labels) + 0.5))]
        # A heavier call was singled out for correction, so it says little of how common its code is.
        typical = 1 / np.maximum(self._calls.weights[rows], 1) ** 3
        shares = np.bincount(targets, typical, labels) / typical.sum()
        for reach in (_LATEST, _RECENT):
            lately = np.bincount(targets, typical * np.exp(-np.arange(len(rows))[::-1] / reach), labels)
            members.append(_Member(bias=np.log((lately + 0.5) / (shares * lately.sum() + 0.5))))
        return members

    def _by_nature(self, fitted: Indices, by_label: sparse.csr_matrix) -> Floats:
        """P(label | nature)."""
        counts = (by_label @ np.square(self._calls.dense[fitted, input_spans()["natures"]])).T
        anywhere = (counts.sum(axis=0) + 0.01) / counts.sum()
        counts = counts + _TITLE_CALLS * self._calls.titles.read_as.T + _ANY_NATURE_CALLS * anywhere
        shares: Floats = counts / counts.sum(axis=1, keepdims=True)
        return shares


def _naive_bayes(term_totals: Floats) -> _Member:
    """Each code's terms against their share in all calls, toward which a rare code is drawn."""
    overall = term_totals.sum(axis=0) + 0.01
    overall /= overall.sum()
    lift = (term_totals / overall + _BAYES_SMOOTHING) / (
        term_totals.sum(axis=1, keepdims=True) + _BAYES_SMOOTHING
    )
    return _Member(terms=np.ascontiguousarray(_BAYES_SCALE * np.log(lift).T))
