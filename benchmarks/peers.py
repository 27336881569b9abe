"""The classifiers that callcode is measured against. fastText and sentence-transformers come with the
`bench` extra.
"""

import re
import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from sklearn.feature_extraction.text import TfidfVectorizer
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import Pipeline, make_pipeline, make_union
from sklearn.svm import LinearSVC

from callcode.model.scoring.encoder import ENCODER_DIMENSIONS
from callcode.training.starter.encoder.base_model import BASE

_LABEL = "__label__"


def baseline_pipeline() -> Pipeline:
    """Word 1-2-gram and character 2-5-gram TF-IDF into a linear SVM."""
    words = TfidfVectorizer(ngram_range=(1, 2), sublinear_tf=True, min_df=2)
    characters = TfidfVectorizer(analyzer="char_wb", ngram_range=(2, 5), sublinear_tf=True, min_df=2)
    return make_pipeline(make_union(words, characters), LinearSVC(C=0.3, random_state=0))


class Baseline:
    name = "TF-IDF + SVM"

    def __init__(self, narratives: Sequence[str], codes: Sequence[str]) -> None:
        self.pipeline = baseline_pipeline().fit(narratives, codes)

    def top3(self, narratives: Sequence[str]) -> list[list[str]]:
        best = np.argsort(-self.pipeline.decision_function(narratives), axis=1)[:, :3]
        return list(self.pipeline.classes_[best].tolist())


class FastText:
    """Word pairs and character n-grams. Its defaults underfit, above all on a few hundred calls."""

    name = "fastText"

    def __init__(self, narratives: Sequence[str], codes: Sequence[str]) -> None:
        import fasttext

        self._codes = sorted(set(codes))
        number = {code: at for at, code in enumerate(self._codes)}
        lines = [f"{_LABEL}{number[c]} {_tokens(n)}\n" for n, c in zip(narratives, codes, strict=True)]
        np.random.default_rng(0).shuffle(lines)
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "train.txt")
            path.write_text("".join(lines), encoding="utf-8")
            self.model: Any = fasttext.train_supervised(
                str(path),
                epoch=max(25, 40_000 // len(lines)),
                lr=0.5,
                wordNgrams=2,
                minn=3,
                maxn=5,
                bucket=200_000,
                thread=1,
                verbose=0,
            )

    def top3(self, narratives: Sequence[str]) -> list[list[str]]:
        labels, _ = self.model.predict([_tokens(narrative) for narrative in narratives], k=3)
        return [[self._codes[int(label.removeprefix(_LABEL))] for label in row] for row in labels]


class SentenceTransformers:
    """callcode's own base encoder as that library runs it, under a logistic head."""

    name = "sentence-transformers + logistic head"

    def __init__(self, narratives: Sequence[str], codes: Sequence[str]) -> None:
        from sentence_transformers import SentenceTransformer, models

        words = models.Transformer(BASE.name)
        self._encoder = SentenceTransformer(modules=[words, models.Pooling(ENCODER_DIMENSIONS)], device="cpu")
        self._head = LogisticRegression(max_iter=1000).fit(self._encoder.encode(list(narratives)), codes)

    def predict(self, narratives: Sequence[str]) -> list[str]:
        return list(self._head.predict(self._encoder.encode(list(narratives))))


def _tokens(narrative: str) -> str:
    return " ".join(re.findall(r"\w+|[^\w\s]", narrative.lower()))
