"""Write the trained encoder as an ONNX graph, from the base model's arrays and our changes to them."""

from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from onnx import TensorProto, helper, numpy_helper
from safetensors import safe_open

from callcode.model.scoring.encoder_text import WINDOW
from callcode.model.scoring.encoder_weights import EncoderWeights
from callcode.model.scoring.slots import Floats

_LAYERS, _HEADS, _EPSILON = 12, 12, 1e-12
# Weights keep to 7 bits, because sums of 8-bit products overflow on CPUs without VNNI.
_LARGEST_WEIGHT = 63
_CONTRIB = "com.microsoft"


class _Graph:
    def __init__(self, base: Any, weights: EncoderWeights) -> None:
        self._base, self._weights = base, weights
        self.nodes: list[Any] = []
        self.constants: list[Any] = []

    def array(self, name: str) -> Floats:
        return self._weights.trained(name, self._base.get_tensor(name))

    def node(self, operator: str, *inputs: str | NDArray[Any], domain: str = "", **attributes: Any) -> str:
        """Add an operator, with any array among its inputs as a constant. Returns its output's name."""
        names = []
        for value in inputs:
            if not isinstance(value, str):
                self.constants.append(numpy_helper.from_array(value, f"c{len(self.constants)}"))
            names.append(value if isinstance(value, str) else self.constants[-1].name)
        output = f"n{len(self.nodes)}"
        self.nodes.append(helper.make_node(operator, names, [output], domain=domain, **attributes))
        return output

    def dense(self, states: str, *names: str) -> str:
        """The named linear layers side by side, in integers."""
        matrix = np.concatenate([self.array(f"{name}.weight") for name in names]).T
        bias = np.concatenate([self.array(f"{name}.bias") for name in names])
        scales = np.abs(matrix).max(axis=0) / _LARGEST_WEIGHT
        rounded = np.rint(matrix / scales).astype(np.int8)
        return self.node("DynamicQuantizeMatMul", states, rounded, scales, "", bias, domain=_CONTRIB)

    def add_and_normalise(self, states: str, other: str, name: str) -> str:
        scale, shift = self.array(f"{name}.LayerNorm.weight"), self.array(f"{name}.LayerNorm.bias")
        return self.node(
            "SkipLayerNormalization", states, other, scale, shift, domain=_CONTRIB, epsilon=_EPSILON
        )

    def embeddings(self) -> str:
        table = self.array("embeddings.word_embeddings.weight").astype(np.float16)
        words = self.node("Cast", self.node("Gather", table, "tokens"), to=TensorProto.FLOAT)
        places = self.array("embeddings.position_embeddings.weight")[None, : WINDOW + 2]
        places = places + self.array("embeddings.token_type_embeddings.weight")[0]
        used = self.node("Slice", places, np.array([0]), self.node("Shape", "tokens", start=1), np.array([1]))
        return self.add_and_normalise(words, used, "embeddings")

    def layer(self, states: str, name: str) -> str:
        parts = [self.dense(states, f"{name}.attention.self.{part}") for part in ("query", "key", "value")]
        attended = self.node("MultiHeadAttention", *parts, domain=_CONTRIB, num_heads=_HEADS)
        attended = self.dense(attended, f"{name}.attention.output.dense")
        states = self.add_and_normalise(attended, states, f"{name}.attention.output")
        inner = self.node("Gelu", self.dense(states, f"{name}.intermediate.dense"), domain=_CONTRIB)
        return self.add_and_normalise(self.dense(inner, f"{name}.output.dense"), states, f"{name}.output")


def compile_encoder(base_file: Path, tokenizer_file: Path, weights: EncoderWeights) -> bytes:
    """A graph from one text's "tokens" to the mean of its last layer. The tokenizer is in its metadata."""
    with safe_open(base_file, "numpy") as base:
        graph = _Graph(base, weights)
        states = graph.embeddings()
        for layer in range(_LAYERS):
            states = graph.layer(states, f"encoder.layer.{layer}")
    mean = graph.node("ReduceMean", states, axes=[0, 1], keepdims=0)
    tokens = helper.make_tensor_value_info("tokens", TensorProto.INT64, [1, "length"])
    output = helper.make_tensor_value_info(mean, TensorProto.FLOAT, None)
    model = helper.make_model(
        helper.make_graph(graph.nodes, "encoder", [tokens], [output], graph.constants),
        opset_imports=[helper.make_opsetid("", 17), helper.make_opsetid(_CONTRIB, 1)],
        ir_version=8,
    )
    helper.set_model_props(model, {"tokenizer": tokenizer_file.read_text(encoding="utf-8")})
    return bytes(model.SerializeToString())
