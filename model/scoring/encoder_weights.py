"""What training added to the base encoder: changes to its upper layers, and the heads on top."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Self

import numpy as np
import orjson
from numpy.typing import NDArray
from safetensors import safe_open
from safetensors.numpy import save

from callcode.model.scoring.slots import Floats

SHIPPED = Path(__file__).parents[1] / "data" / "encoder.safetensors"
_SCALE = ".scale"


@dataclass(frozen=True)
class EncoderWeights:
    """`arrays` holds the heads under "head.", and a change for each trained array of the base model.

    A matrix's change is stored as bytes times a scale for each row. `outputs` names the heads' columns.
    """

    base: str
    outputs: list[str]
    arrays: Mapping[str, NDArray[Any]]

    @classmethod
    def from_changes(cls, base: str, outputs: list[str], changes: Mapping[str, Floats]) -> Self:
        arrays: dict[str, NDArray[Any]] = {}
        for name, change in changes.items():
            if change.ndim == 1 or name.startswith("head."):
                arrays[name] = np.ascontiguousarray(change, np.float32)
            else:
                arrays[name + _SCALE] = scale = np.abs(change).max(axis=1, keepdims=True) / 127 + 1e-12
                arrays[name] = np.rint(change / scale).astype(np.int8)
        return cls(base, outputs, arrays)

    @classmethod
    def read(cls, path: Path) -> Self:
        with safe_open(path, "numpy") as file:
            about = orjson.loads(file.metadata()["about"])
            names = file.keys()
            return cls(about["base"], about["outputs"], {name: file.get_tensor(name) for name in names})

    def to_bytes(self) -> bytes:
        about = orjson.dumps({"base": self.base, "outputs": self.outputs}).decode()
        return bytes(save(dict(self.arrays), {"about": about}))

    @cached_property
    def version(self) -> str:
        digest = hashlib.sha256(self.base.encode())
        for name in sorted(self.arrays):
            digest.update(np.ascontiguousarray(self.arrays[name]).data)
        return digest.hexdigest()[:10]

    def trained(self, name: str, original: Floats) -> Floats:
        """The base model's array of this name, as training left it."""
        if name not in self.arrays:
            return original
        changed: Floats = original + self.arrays[name] * self.arrays.get(name + _SCALE, np.float32(1))
        return changed
