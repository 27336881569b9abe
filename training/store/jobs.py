"""Background jobs, visible to every server."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from typing import Any, Literal

from sqlalchemy import Row, insert, select, update

from callcode.rules.errors import CallcodeError, NotFoundError, StorageError
from callcode.training.store.database import Database
from callcode.training.store.errors import ConflictError
from callcode.training.store.schema import jobs, now
from callcode.training.wording import without_command_line

HEARTBEAT_SECONDS = 5.0
EXPIRY = timedelta(seconds=60)
_ONE_AT_A_TIME = {"retrain": "retrain", "train": "training"}
_EXPIRED = "The process running this job stopped."


@dataclass(frozen=True)
class Job:
    id: int
    kind: str
    agency: str
    state: Literal["running", "done", "failed"]
    progress: float
    message: str
    result: Any
    started_at: datetime
    heartbeat_at: datetime


class Jobs:
    def __init__(self, database: Database) -> None:
        self._database = database

    def start(self, kind: str, agency: str) -> Job:
        """Raises ConflictError for a second retrain or training of one agency, on whichever server."""
        running = {"kind": kind, "agency": agency, "state": "running"}
        with self._database.write(f"jobs {agency}") as connection:
            dead = update(jobs).filter_by(**running).where(jobs.c.heartbeat_at < now() - EXPIRY)
            connection.execute(dead.values(state="failed", message=_EXPIRED))
            if kind in _ONE_AT_A_TIME and connection.scalar(select(jobs.c.id).filter_by(**running)):
                raise ConflictError(
                    f"A {_ONE_AT_A_TIME[kind]} of {agency} is already running. Wait for it; one that was "
                    f"killed expires after {EXPIRY.seconds} seconds."
                )
            new = insert(jobs).values(
                **running, progress=0.0, message="", started_at=now(), heartbeat_at=now()
            )
            return _job(connection.execute(new.returning(jobs)).one())

    @contextmanager
    def running(self, job_id: int) -> Iterator[None]:
        """Keep the job alive during the block, then mark it done (unless it has been) or failed."""
        ended = threading.Event()

        def beat() -> None:
            while not ended.wait(HEARTBEAT_SECONDS):
                with suppress(StorageError):  # the next beat may get through
                    self._update(job_id)

        threading.Thread(target=beat, name=f"job-{job_id}-heartbeat", daemon=True).start()
        try:
            yield
        except BaseException as error:
            # Only our own messages are known to hold no narrative.
            is_own = isinstance(error, CallcodeError)
            message = without_command_line(str(error)) if is_own else f"Stopped by {type(error).__name__}."
            with suppress(StorageError):  # the job will expire; the first error matters more
                self.fail(job_id, message)
            raise
        else:
            self._update(job_id, state="done", progress=1.0)
        finally:
            ended.set()

    def report(self, job_id: int, progress: float, message: str) -> bool:
        """False if the job has ended, or has expired and been replaced."""
        return self._update(job_id, progress=min(1.0, max(0.0, progress)), message=message)

    def finish(self, job_id: int, result: Any = None, message: str = "") -> bool:
        return self._update(job_id, state="done", progress=1.0, result=result, message=message)

    def fail(self, job_id: int, message: str) -> bool:
        return self._update(job_id, state="failed", message=message)

    def get(self, job_id: int) -> Job:
        with self._database.read() as connection:
            if row := connection.execute(select(jobs).filter_by(id=job_id)).first():
                return _job(row)
        raise NotFoundError(f"There is no job {job_id}.")

    def latest(self, kind: str, agency: str) -> Job | None:
        query = select(jobs).filter_by(kind=kind, agency=agency).order_by(jobs.c.id.desc()).limit(1)
        with self._database.read() as connection:
            row = connection.execute(query).first()
        return _job(row) if row else None

    def _update(self, job_id: int, **values: Any) -> bool:
        change = update(jobs).filter_by(id=job_id, state="running").values(**values, heartbeat_at=now())
        with self._database.write() as connection:
            return bool(connection.execute(change).rowcount)


def _job(row: Row[*tuple[Any, ...]]) -> Job:
    job = Job(*row)
    expired = job.state == "running" and job.heartbeat_at < now() - EXPIRY
    return replace(job, state="failed", message=_EXPIRED) if expired else job
