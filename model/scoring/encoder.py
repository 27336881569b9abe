"""The contextual encoder at run time: a reading's text in, one vector and a score for each output out."""

import math
from functools import lru_cache

import numpy as np
from tokenizers import Tokenizer

from callcode.model.scoring.encoder_text import WINDOW, token_ids
from callcode.model.scoring.encoder_weights import EncoderWeights
from callcode.model.scoring.outputs import OutputMap
from callcode.model.scoring.slots import Floats
from callcode.rules.findings import Reading
from callcode.rules.vocabulary import UNCODABLE, natures

ENCODER_DIMENSIONS = 384
# Of a longer text it reads the first windows and the last. The linear model and the rules read it all.
MOST_WINDOWS = 4
_REMEMBERED = 10_000
_UNCODABLE = list(natures()).index(UNCODABLE)


class Encoder:
    """`graph` is the ONNX model compiled from `weights`. Safe to share between threads.

    Each text runs alone, unpadded and on one thread. Its integer arithmetic is scaled to the input, so
    that is what gives a call the same answer alone and in a batch.
    """

    def __init__(self, graph: bytes, weights: EncoderWeights) -> None:
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = options.inter_op_num_threads = 1
        self._session = onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])
        self._tokenizer = Tokenizer.from_str(self._session.get_modelmeta().custom_metadata_map["tokenizer"])
        self._first, self._last = self._tokenizer.encode("").ids
        outputs, heads = OutputMap(weights.outputs), weights.arrays
        self._centre = heads["head.centre"]
        self._weights, self._bias = outputs.weights(heads["head.weights"]), outputs.bias(heads["head.bias"])
        self.nature_offsets = outputs.nature_offsets(heads["head.nature_offsets"])
        self._window_vector = lru_cache(_REMEMBERED)(self._run)
        # Vectors that an earlier process worked out, by `key`.
        self.known: dict[bytes, Floats] = {}

    def key(self, reading: Reading) -> bytes:
        """All that a reading's vector depends on."""
        return self._packed(token_ids(self._tokenizer, reading))

    def vector(self, reading: Reading) -> Floats:
        """The mean of the last layer. Of several windows, those that tell of an incident count most."""
        ids = token_ids(self._tokenizer, reading)
        if (known := self.known.get(self._packed(ids))) is not None:
            return known
        count = math.ceil(len(ids) / WINDOW)
        if count <= 1:
            return self._window_vector(self._packed(ids))
        size = math.ceil(len(ids) / count)
        starts = [*range(0, len(ids), size)]
        del starts[MOST_WINDOWS - 1 : -1]
        vectors = np.array([self._window_vector(self._packed(ids[at : at + size])) for at in starts])
        return np.asarray(np.average(vectors, 0, list(map(self._clarity, vectors))), np.float32)

    def scores(self, vector: Floats) -> Floats:
        """In the order of `output_names()`."""
        scores: Floats = vector.dot(self._weights) + self._bias
        return scores

    def _packed(self, ids: list[int]) -> bytes:
        return np.array([self._first, *ids, self._last], np.uint16).tobytes()

    def _run(self, packed: bytes) -> Floats:
        tokens = np.frombuffer(packed, np.uint16).astype(np.int64)[None]
        vector: Floats = self._session.run(None, {"tokens": tokens})[0] - self._centre
        return vector

    def _clarity(self, vector: Floats) -> float:
        """The squared chance of the likeliest nature that can be coded."""
        scores = self.scores(vector)[: len(natures())]
        odds = np.exp(scores - scores.max())
        return float(np.delete(odds, _UNCODABLE).max() / odds.sum()) ** 2 + 1e-6
