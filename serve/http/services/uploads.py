"""A request's raw body, streamed to a private file."""

import re
import tempfile
import time
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path

from fastapi import Request
from starlette.concurrency import run_in_threadpool

from callcode.rules.errors import InputError, StorageError
from callcode.training.home import home

# Pass as a route's `openapi_extra`.
RAW_BODY = {
    "requestBody": {
        "required": True,
        "content": {"application/octet-stream": {"schema": {"type": "string", "format": "binary"}}},
    }
}
_LEFT_OVER_SECONDS = 6 * 3600


@asynccontextmanager
async def received_file(request: Request, name: str = "") -> AsyncIterator[Path]:
    """The body, up to the router's limit. It is deleted after the block, unless a job has taken it.

    Of the sender's `name` for the file, only a plain ending is kept.
    """
    ending = re.search(r"\.[A-Za-z]{1,8}\Z", name)
    folder, path = home() / "uploads", None
    try:
        try:
            folder.mkdir(mode=0o700, exist_ok=True)
            with tempfile.NamedTemporaryFile(dir=folder, suffix=ending and ending[0], delete=False) as file:
                path = Path(file.name)
                async for chunk in request.stream():
                    await run_in_threadpool(file.write, chunk)
        except OSError as error:
            raise StorageError(f"Cannot keep the upload: {error.strerror}.") from None
        if not path.stat().st_size:
            raise InputError("The upload is empty. Send the file itself as the body.")
        yield path
    finally:
        if path:
            path.unlink(missing_ok=True)


def remove_left_over_uploads() -> None:
    """Those of a server that was killed. A recent one may belong to another server."""
    for file in home().glob("uploads/*"):
        with suppress(OSError):
            if time.time() - file.stat().st_mtime > _LEFT_OVER_SECONDS:
                file.unlink()
