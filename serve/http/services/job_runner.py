"""Runs heavy work in a process of its own, at low priority, with its progress in a job row."""

import os
import subprocess
import sys
import threading
from contextlib import suppress
from pathlib import Path
from typing import Any

import orjson
from starlette.exceptions import HTTPException

from callcode.rules.errors import StorageError
from callcode.serve.http.problems import RETRY_SOON
from callcode.serve.http.services import job_process
from callcode.training.store.jobs import Job
from callcode.training.store.store import Store

MOST_JOBS = 2
_ONE_CORE = dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "LOKY_MAX_CPU_COUNT"), "1")


class JobRunner:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._slots = threading.BoundedSemaphore(MOST_JOBS)
        self._running: dict[subprocess.Popen[bytes], threading.Thread] = {}

    def start(self, kind: str, agency: str, work: str, upload: Path | None = None, **arguments: Any) -> Job:
        """Run `work(agency, store, advance, **arguments)` elsewhere. Call this from a thread.

        `work` is "module:function", so that the server need not import it. Its arguments and its result,
        the job's `result`, travel as JSON. An `upload` is passed on under that name, and deleted afterwards.
        """
        if not self._slots.acquire(blocking=False):
            raise HTTPException(429, f"{MOST_JOBS} jobs are running. Wait for one to end.", RETRY_SOON)
        try:
            job = self._store.jobs.start(kind, agency)
        except BaseException:
            self._slots.release()
            raise
        try:
            upload = upload and upload.rename(upload.with_name(f"job-{upload.name}"))
            order = {
                "job": job.id,
                "work": work,
                "upload": upload and str(upload),
                "arguments": arguments,
            }
            process = subprocess.Popen(
                [sys.executable, "-P", "-m", job_process.__name__],
                stdin=subprocess.PIPE,
                env=os.environ | _ONE_CORE,
                # Windows has no os.nice for the job to call.
                creationflags=getattr(subprocess, "BELOW_NORMAL_PRIORITY_CLASS", 0),
            )
        except OSError as error:
            self._end(job, upload)
            raise StorageError(f"The job could not start: {error.strerror}.") from None
        watcher = threading.Thread(target=self._watch, args=(process, job, order, upload), daemon=True)
        self._running[process] = watcher
        watcher.start()
        return job

    def close(self) -> None:
        for process, watcher in self._running.copy().items():
            process.kill()
            watcher.join(5)

    def _watch(self, process: subprocess.Popen[bytes], job: Job, order: object, upload: Path | None) -> None:
        assert process.stdin
        try:
            # The pipe stays open: the job takes its closing to mean that the server has gone.
            # Writing to a job that has died is BrokenPipeError, or on Windows a plain OSError.
            with suppress(OSError), process:
                process.stdin.write(orjson.dumps(order, option=orjson.OPT_APPEND_NEWLINE))
                process.stdin.flush()
                process.wait()
        finally:
            self._end(job, upload)
            del self._running[process]

    def _end(self, job: Job, upload: Path | None) -> None:
        self._slots.release()
        job_process.abandon(self._store, job.id, upload)
