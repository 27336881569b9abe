"""Convert Whisper from Hugging Face's safetensors to an 8-bit CTranslate2 model, with NumPy alone."""

import json
import shutil
from pathlib import Path
from typing import Any

import numpy as np
from ctranslate2.specs import WhisperSpec
from safetensors.numpy import load_file
from tokenizers import Tokenizer

from callcode.training.starter.encoder.base_model import Files


class _Weights:
    """Copies named tensors into the parts of a CTranslate2 specification."""

    def __init__(self, path: Path) -> None:
        self.tensors = load_file(path)

    def linear(self, spec: Any, *names: str) -> None:
        """Several layers are stacked into one. Whisper's key projections have no bias."""
        weights = [self.tensors.pop(f"{name}.weight") for name in names]
        biases = [
            self.tensors.pop(f"{name}.bias", np.zeros(len(weight), weight.dtype))
            for name, weight in zip(names, weights, strict=True)
        ]
        spec.weight, spec.bias = np.concatenate(weights), np.concatenate(biases)

    def norm(self, spec: Any, name: str) -> None:
        spec.gamma, spec.beta = self.tensors[f"{name}.weight"], self.tensors[f"{name}.bias"]

    def attention(self, spec: Any, name: str, *groups: str) -> None:
        """Each group, such as "kv", lists the projections that CTranslate2 computes together."""
        for linear, group in zip(spec.linear, groups, strict=False):
            self.linear(linear, *(f"{name}.{letter}_proj" for letter in group))
        self.linear(spec.linear[-1], f"{name}.out_proj")
        self.norm(spec.layer_norm, f"{name}_layer_norm")

    def stack(self, spec: Any, name: str) -> None:
        """What the encoder and the decoder have in common."""
        spec.position_encodings.encodings = self.tensors[f"{name}.embed_positions.weight"]
        self.norm(spec.layer_norm, f"{name}.layer_norm")
        for number, layer in enumerate(spec.layer):
            prefix = f"{name}.layers.{number}"
            self.attention(layer.self_attention, f"{prefix}.self_attn", "qkv")
            self.linear(layer.ffn.linear_0, f"{prefix}.fc1")
            self.linear(layer.ffn.linear_1, f"{prefix}.fc2")
            self.norm(layer.ffn.layer_norm, f"{prefix}.final_layer_norm")


def convert_whisper(files: Files, folder: Path) -> None:
    """Write into `folder` all that faster-whisper needs to load the model with no network."""
    config, generation = (
        json.loads(files[name].read_bytes()) for name in ("config.json", "generation_config.json")
    )
    spec = WhisperSpec(
        config["encoder_layers"],
        config["encoder_attention_heads"],
        config["decoder_layers"],
        config["decoder_attention_heads"],
    )
    weights = _Weights(files["model.safetensors"])
    weights.stack(spec.encoder, "model.encoder")
    weights.linear(spec.encoder.conv1, "model.encoder.conv1")
    weights.linear(spec.encoder.conv2, "model.encoder.conv2")
    weights.stack(spec.decoder, "model.decoder")
    for number, layer in enumerate(spec.decoder.layer):
        weights.attention(layer.attention, f"model.decoder.layers.{number}.encoder_attn", "q", "kv")
    embeddings = weights.tensors["model.decoder.embed_tokens.weight"]
    spec.decoder.embeddings.weight = spec.decoder.projection.weight = embeddings

    ids = Tokenizer.from_file(str(files["tokenizer.json"])).get_vocab()
    spec.register_vocabulary(sorted(ids, key=ids.__getitem__))
    spec.config.suppress_ids = generation["suppress_tokens"]
    spec.config.suppress_ids_begin = generation["begin_suppress_tokens"]
    spec.config.alignment_heads = generation["alignment_heads"]
    spec.config.lang_ids = sorted(generation["lang_to_id"].values())
    spec.validate()
    spec.optimize(quantization="int8")
    spec.save(str(folder))
    shutil.copyfile(files["tokenizer.json"], folder / "tokenizer.json")
