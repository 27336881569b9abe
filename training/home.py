"""Where state lives, and how a file is written there."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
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


def has_database() -> bool:
    """Whether one is named, or something has been stored here."""
    return bool(os.environ.get("CALLCODE_DATABASE_URL")) or (home() / "callcode.db").exists()


@contextmanager
def atomic_write(path: Path) -> Iterator[BinaryIO]:
    """Write a private file that appears whole or not at all. Missing folders are created.

    If the old file cannot be replaced, the new one is kept beside it, and the StorageError names it.
    """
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


def check_writable(path: Path) -> None:
    """Raise StorageError if `atomic_write` could not write here now. Nothing is created or changed."""
    try:
        if path.is_dir():
            raise StorageError(f"Cannot write {path}: it is a folder.")
        if path.is_file():
            path.open("r+b").close()
        elif path.exists():
            return  # opening a pipe would wait for its reader
        draft, file = _new_draft(next(folder for folder in path.resolve().parents if folder.exists()))
        file.close()
        draft.unlink()
    except OSError as error:
        raise StorageError(
            f"Cannot write {path}: {error.strerror or error}. If it is open in another program, such as "
            "Excel, close it. Otherwise choose another place."
        ) from error


def _new_draft(folder: Path) -> tuple[Path, BinaryIO]:
    # On Windows, tempfile keeps trying other names in a folder that refuses it.
    draft = folder / f".callcode-{secrets.token_hex(8)}.tmp"
    return draft, open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600))


@contextmanager
def _replacing(path: Path) -> Iterator[BinaryIO]:
    draft, file = _new_draft(path.parent)
    try:
        with file:
            yield file
        _sync(draft, os.O_RDWR)
    except BaseException:
        draft.unlink(missing_ok=True)
        raise
    try:
        draft.replace(path)
    except OSError as error:
        raise StorageError(
            f"Cannot replace {path}: {error.strerror or error}. It may be open in another program. "
            f"The finished file is {_keep_beside(draft, path)}."
        ) from error
    if os.name == "posix":
        _sync(path.parent, os.O_RDONLY)


def _keep_beside(draft: Path, path: Path) -> Path:
    """Rename a finished draft to a free name like `path`, such as results-2.csv. Returns where it is."""
    names = (path.with_stem(f"{path.stem}-{number}") for number in count(2))
    try:
        return draft.rename(next(name for name in names if not name.exists()))
    except OSError:
        return draft


def _sync(path: Path, mode: int) -> None:
    descriptor = os.open(path, mode)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)
