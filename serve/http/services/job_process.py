"""The process of one job. It reads its order from standard input, and stops when that closes."""

import os
import pkgutil
import signal
import sys
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import orjson

from callcode.rules.errors import CallcodeError, StorageError
from callcode.training.store.errors import ConflictError
from callcode.training.store.store import Store

_REPORT_EVERY_SECONDS = 0.5


def abandon(store: Store, job_id: int, upload: Path | None) -> None:
    """Clear up after a job. One that has ended keeps its outcome."""
    if upload:
        with suppress(OSError):
            upload.unlink()
    with suppress(StorageError):  # it will expire
        store.jobs.fail(job_id, "The job was stopped before it finished. Start it again.")


def _reporter(store: Store, job_id: int) -> Callable[[float, str], None]:
    due, last = 0.0, ""

    def advance(share: float, message: str) -> None:
        nonlocal due, last
        if message != last or time.monotonic() >= due:
            due, last = time.monotonic() + _REPORT_EVERY_SECONDS, message
            with suppress(StorageError):  # a short outage need not cost the work
                if not store.jobs.report(job_id, share, message):
                    raise ConflictError("The job expired.")

    return advance


def _take_standard_input() -> int:
    """Move the server's pipe to a new descriptor, which is returned, and leave standard input empty.

    On Windows, loading a library such as numpy inspects standard input, and waits for any read of it to end.
    """
    pipe = os.dup(sys.stdin.fileno())
    with Path(os.devnull).open("rb") as empty:
        os.dup2(empty.fileno(), sys.stdin.fileno())
    return pipe


def _stop_with_the_server(pipe: int, store: Store, job_id: int, upload: Path | None) -> None:
    with suppress(OSError):
        os.read(pipe, 1)
    abandon(store, job_id, upload)
    os._exit(1)


def _run(order: dict[str, Any], store: Store) -> None:
    job, arguments = store.jobs.get(order["job"]), order["arguments"]
    if order["upload"]:
        arguments["upload"] = Path(order["upload"])
    watched = _take_standard_input(), store, job.id, arguments.get("upload")
    threading.Thread(target=_stop_with_the_server, args=watched, daemon=True).start()
    with store.jobs.running(job.id):
        work = pkgutil.resolve_name(order["work"])
        store.jobs.finish(job.id, work(job.agency, store, _reporter(store, job.id), **arguments))


def main() -> None:
    if hasattr(os, "nice"):
        os.nice(10)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the server, which then ends its jobs
    try:
        with Store() as store:
            _run(orjson.loads(sys.stdin.buffer.readline()), store)
    except CallcodeError as error:
        sys.exit(f"A job failed: {error}")
    except Exception as error:
        from callcode.serve.http.problems import log_fault

        log_fault(error)
        sys.exit(1)


if __name__ == "__main__":
    main()
