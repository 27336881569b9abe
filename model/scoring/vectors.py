"""Pretrained word vectors, read straight from the files in the wordllama wheel."""

from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

import numpy as np
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from callcode.model.scoring.slots import Floats
from callcode.rules.errors import ModelError

DIMENSIONS = 256
_LONGEST_WORD = 30


@cache
def _table() -> tuple[Tokenizer, Floats]:
    # Importing wordllama itself would reconfigure logging and load an HTTP client.
    spec = find_spec("wordllama")
    if spec is None or spec.origin is None:
        raise ModelError("The wordllama package, which holds the word vectors, is not installed.")
    folder = Path(spec.origin).parent
    tokenizer = Tokenizer.from_file(str(folder / "tokenizers/l2_supercat_tokenizer_config.json"))
    return tokenizer, load_file(folder / "weights/l2_supercat_256.safetensors")["embedding.weight"]


@lru_cache(maxsize=20_000)
def word_vector(word: str) -> Floats:
    """The sum of the word's pieces. Its length is small for words that carry little."""
    tokenizer, table = _table()
    pieces = tokenizer.encode(word[:_LONGEST_WORD], add_special_tokens=False).ids
    vector: Floats = table[pieces].sum(axis=0, dtype=np.float32)
    return vector
