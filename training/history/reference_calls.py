"""Narratives of the starter corpus under a profile's codes, to fit and to check an agency's model with."""

import hashlib
import random
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from joblib import cpu_count
from safetensors import SafetensorError
from safetensors.numpy import load, save

from callcode.model.agency import Agency
from callcode.model.decision.code_scores import CodeScorer
from callcode.model.scoring.history import DEFER
from callcode.model.scoring.slots import Floats
from callcode.model.scoring.starter import StarterModel
from callcode.rules.errors import ModelError
from callcode.rules.findings import Reading
from callcode.rules.profiles.profile import Profile
from callcode.training.home import home
from callcode.training.starter.cache import open_or_build
from callcode.training.starter.examples import read_corpus

_LONGEST = 150


def _open(content: bytes) -> Floats:
    try:
        return load(content)["vectors"]
    except (SafetensorError, KeyError):
        raise ModelError("The cached vectors are damaged.") from None


def _recall_vectors(starter: StarterModel, readings: Sequence[Reading], start: int) -> None:
    """Spare the encoder these readings, which are the same in every training. The cache holds no agency's."""
    encoder, weights = starter.encoder, starter.encoder_weights
    if not (encoder and weights and readings):
        return
    keys = [encoder.key(starter.without_framing(reading)) for reading in readings]
    name = f"reference-{weights.version}-{start}"
    path = home() / "cache" / f"{name}-{hashlib.sha256(b''.join(keys)).hexdigest()[:12]}.vectors"

    def build() -> bytes:
        return save(
            {"vectors": np.array([one.vector for one in starter.predict_many(readings, cpu_count())])}
        )

    encoder.known.update(zip(keys, open_or_build(path, build, _open, f"{name}-*.vectors"), strict=True))


@lru_cache(maxsize=2)
def reference_calls(starter: StarterModel, profile: Profile, start: int, count: int) -> list[tuple[str, str]]:
    """A slice of the shuffled corpus: each narrative and its code. DEFER stands for no code."""
    corpus = sorted({example.narrative for example in read_corpus() if len(example.narrative) <= _LONGEST})
    random.Random(0).shuffle(corpus)
    narratives, scorer = corpus[start : start + count], CodeScorer(Agency.from_profile(profile), None)
    codes, readings = [*scorer.table.codes, DEFER], list(map(starter.reader.read, narratives))
    _recall_vectors(starter, readings, start)
    return [
        (narrative, codes[scorer.score(reading, starter.predict(reading), None, {}).codes.argmax()])
        for narrative, reading in zip(narratives, readings, strict=True)
    ]
