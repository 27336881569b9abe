"""Files in the state folder's cache, which are built on first use and can always be built again."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import TypeVar

from filelock import FileLock

from callcode.rules.errors import ModelError, StorageError
from callcode.training.home import atomic_write

Opened = TypeVar("Opened")


def open_or_build(
    path: Path, build: Callable[[], bytes], open_: Callable[[bytes], Opened], outdated: str | None = None
) -> Opened:
    """Open the file, first building it if it is missing or if `open_` raises ModelError for it.

    Of several processes, one builds. Files beside it that match the pattern `outdated` are removed.
    """
    with suppress(OSError, ModelError):
        return open_(path.read_bytes())
    try:
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with FileLock(path.with_name("build.lock"), mode=0o600):
            with suppress(OSError, ModelError):
                return open_(path.read_bytes())
            content = build()
            # On a full disk the model still serves from memory.
            with suppress(StorageError):
                for file in path.parent.glob(outdated) if outdated else ():
                    file.unlink()
                with atomic_write(path) as written:
                    written.write(content)
    except OSError:
        content = build()
    return open_(content)
