"""Read the joblib dump in a model file of format 1, without unpickling it.

The pickle's instructions are interpreted here. They can make dicts, lists, strings, numbers and arrays of
numbers. Nothing that the file names is imported or called, and any other instruction is an error.
"""

import io
import math
import pickletools
import re
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

_WRAPPER, _DTYPE = "joblib.numpy_pickle.NumpyArrayWrapper", "numpy.dtype"
_NAMES = (_WRAPPER, _DTYPE, "numpy.ndarray")
_NUMBER_TYPE = re.compile(r"[<>|][biuf][1248]")
_LITERALS = frozenset(
    ("SHORT_BINUNICODE", "BINUNICODE", "BINUNICODE8", "BININT", "BININT1", "BININT2", "LONG1", "BINFLOAT")
)
_CONSTANTS = {"NONE": None, "NEWTRUE": True, "NEWFALSE": False}
_TUPLE_SIZES = {"EMPTY_TUPLE": 0, "TUPLE1": 1, "TUPLE2": 2, "TUPLE3": 3}


@dataclass
class _Named:
    """Stands for a class that the pickle names, or for an instance of it."""

    name: str
    arguments: Any = ()
    state: Any = None


class _Interpreter:
    def __init__(self, payload: bytes) -> None:
        self._file, self._size = io.BytesIO(payload), len(payload)
        self._stack: list[Any] = []
        self._marks: list[int] = []
        self._memo: list[Any] = []

    def run(self) -> Any:
        for opcode, argument, _ in pickletools.genops(self._file):
            if opcode.name not in ("PROTO", "FRAME", "STOP"):
                self._step(opcode.name, argument)
        (result,) = self._stack
        return result

    def _take(self, count: int | None) -> list[Any]:
        """Remove and return the top `count` values, or with None those since the last mark."""
        start = self._marks.pop() if count is None else len(self._stack) - count
        if start < 0:
            raise ValueError("The stack is empty.")
        taken, self._stack[start:] = self._stack[start:], []
        return taken

    def _step(self, opcode: str, argument: Any) -> None:
        stack = self._stack
        if opcode in _LITERALS or opcode in _CONSTANTS:
            stack.append(_CONSTANTS.get(opcode, argument))
        elif opcode in ("EMPTY_DICT", "EMPTY_LIST"):
            stack.append({} if opcode == "EMPTY_DICT" else [])
        elif opcode == "TUPLE" or opcode in _TUPLE_SIZES:
            stack.append(self._take(_TUPLE_SIZES.get(opcode)))
        elif opcode == "MARK":
            self._marks.append(len(stack))
        elif opcode == "MEMOIZE":
            self._memo.append(stack[-1])
        elif opcode in ("BINGET", "LONG_BINGET"):
            stack.append(self._memo[argument])
        elif opcode in ("APPEND", "APPENDS"):
            items = self._take(1 if opcode == "APPEND" else None)
            list.extend(stack[-1], items)
        elif opcode in ("SETITEM", "SETITEMS"):
            items = self._take(2 if opcode == "SETITEM" else None)
            dict.update(stack[-1], zip(items[::2], items[1::2], strict=True))
        elif opcode == "STACK_GLOBAL" and (name := ".".join(self._take(2))) in _NAMES:
            stack.append(_Named(name))
        elif opcode in ("NEWOBJ", "REDUCE"):
            named, arguments = self._take(2)
            stack.append(_Named(named.name, arguments))
        elif opcode == "BUILD":
            named, state = self._take(2)
            if not isinstance(named, _Named):
                raise ValueError("Only an array or its type has a state.")
            named.state = state
            stack.append(self._array(state) if named.name == _WRAPPER else named)
        else:
            raise ValueError(f"This {opcode} does not make plain data.")

    def _array(self, about: dict[str, Any]) -> NDArray[Any]:
        """joblib writes an array's bytes straight after its description."""
        kind = about["dtype"].state[1] + about["dtype"].arguments[0]
        if not _NUMBER_TYPE.fullmatch(kind):
            raise ValueError("An array must hold numbers.")
        if about.get("numpy_array_alignment_bytes") is not None:
            self._file.read(self._file.read(1)[0])
        shape = [int(length) for length in about["shape"]]
        size = math.prod(shape) * np.dtype(kind).itemsize
        if not 0 <= size <= self._size:
            raise ValueError("An array is larger than the file.")
        flat = np.frombuffer(self._file.read(size), kind).astype(kind[1:])
        return flat.reshape(shape, order="F" if about["order"] == "F" else "C")


def read_parts(payload: bytes) -> Any:
    """The dumped value, with lists for tuples. Anything but plain data raises one of `bundle.MALFORMED`."""
    return _Interpreter(payload).run()
