"""Where state lives, and how a file is written there."""

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from platformdirs import user_data_path

from callcode.rules.errors import StorageError


def home() -> Path:
    """The state folder, created private to its owner: a model's vocabulary can hold names."""
    path = Path(os.environ.get("CALLCODE_HOME") or user_data_path("callcode", appauthor=False)).expanduser()
    try:
        path.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise StorageError(
            f"Cannot create {path}: {error.strerror}. Set CALLCODE_HOME to a folder you can write to."
        ) from error
    return path


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Write a private file that appears whole or not at all. Missing folders are created."""
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        if path.exists() and not path.is_file():
            # A rename would replace a device or a pipe, such as /dev/stdout, with a plain file.
            with path.open("wb") as file:
                yield file
        else:
            with _replacing(path.resolve()) as file:
                yield file
    except OSError as error:
        raise StorageError(f"Cannot write {path}: {error.strerror or error}.") from error


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=".callcode-", suffix=".tmp")
    try:
        with os.fdopen(descriptor, "wb") as file:
            yield file
            if not file.closed:  # a text wrapper closes what it wraps
                file.flush()
        _sync(Path(draft), os.O_RDWR)
        Path(draft).replace(path)
        if os.name == "posix":
            _sync(path.parent, os.O_RDONLY)
    finally:
        Path(draft).unlink(missing_ok=True)


def _sync(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
