"""The model file: a line of JSON, the manifest, then arrays and JSON in safetensors form."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray
from safetensors import SafetensorError
from safetensors.numpy import load, save

from callcode.model.scoring.format_1 import read_parts
from callcode.rules.errors import ModelError

FORMAT = 2
_KIND = "callcode-model"
# The tensor that holds the parts as JSON, in which {_ARRAY: NAME} stands for the tensor NAME.
_JSON, _ARRAY = "json", "$array"
# What reading a file's content raises when it has the wrong structure.
MALFORMED = (ArithmeticError, AttributeError, LookupError, RecursionError, TypeError, ValueError)


@dataclass(frozen=True)
class Bundle:
    """`parts` holds "starter" and, once an agency has trained, "history"."""

    manifest: dict[str, Any]
    parts: dict[str, Any]

    @property
    def version(self) -> str:
        return str(self.manifest["version"])


def damaged(source: str) -> ModelError:
    return ModelError(f"{source} is damaged or is not a callcode model. Roll back or train again.")


def _write_parts(parts: Mapping[str, Any]) -> bytes:
    tensors: dict[str, NDArray[Any]] = {}

    def reference(value: object) -> dict[str, str]:
        if not isinstance(value, np.ndarray) or value.dtype.kind not in "biuf":
            raise TypeError(f"A model holds JSON and arrays of numbers, not {type(value).__name__}.")
        name = str(len(tensors))
        tensors[name] = np.asarray(value, order="C")
        return {_ARRAY: name}

    text = json.dumps(dict(parts), default=reference)
    return bytes(save(tensors | {_JSON: np.frombuffer(text.encode(), np.uint8)}))


def _read_parts(payload: bytes) -> Any:
    tensors = load(payload)

    def resolve(entry: dict[str, Any]) -> Any:
        return tensors[entry[_ARRAY]] if entry.keys() == {_ARRAY} else entry

    return json.loads(tensors[_JSON].tobytes(), object_hook=resolve)


def pack(name: str, about: Mapping[str, Any], parts: Mapping[str, Any]) -> tuple[dict[str, Any], bytes]:
    """The manifest and the file. The version is `name` and the start of the content's hash."""
    payload = _write_parts(parts)
    digest = hashlib.sha256(payload).hexdigest()
    manifest = {
        **about,
        "kind": _KIND,
        "format": FORMAT,
        "version": f"{name}-{digest[:10]}",
        "sha256": digest,
    }
    return manifest, json.dumps(manifest).encode() + b"\n" + payload


def unpack(content: bytes, source: str) -> Bundle:
    """Open a file of format 1 or 2. Nothing in it is run. `source` names the file in errors."""
    first_line, _, payload = content.partition(b"\n")
    try:
        manifest = json.loads(first_line)
    except MALFORMED:
        manifest = None
    if not isinstance(manifest, dict) or manifest.get("kind") != _KIND or "version" not in manifest:
        raise damaged(source)
    if manifest.get("format") not in (1, FORMAT):
        raise ModelError(f"{source} has model format {manifest.get('format')}. Upgrade callcode to open it.")
    if hashlib.sha256(payload).hexdigest() != manifest.get("sha256"):
        raise ModelError(f"{source} is damaged: it does not match its hash. Roll back or train again.")
    try:
        parts = read_parts(payload) if manifest["format"] == 1 else _read_parts(payload)
    except (*MALFORMED, SafetensorError):
        parts = None
    if not isinstance(parts, dict):
        raise damaged(source)
    return Bundle(manifest, parts)
