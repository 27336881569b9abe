"""What the server knows of its database, kept fresh in the background so that asking never waits."""

import time
from typing import Literal

from callcode.rules.errors import StorageError
from callcode.serve.http.problems import log
from callcode.training.store.store import Store

DatabaseState = Literal["ok", "read_only", "down"]
_WRITE_EVERY_SECONDS = 3
# A check that hangs for this long is as bad as one that fails.
_SILENT_SECONDS = 10


class DatabaseWatch:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._state: DatabaseState = "ok"
        self._checked_at = time.monotonic()
        self._write_at = 0.0

    @property
    def state(self) -> DatabaseState:
        return "down" if time.monotonic() - self._checked_at > _SILENT_SECONDS else self._state

    def request_failed(self) -> None:
        """A nearly full disk can refuse a call and still take the probe, so this stands for a while."""
        self._write_at = time.monotonic() + _WRITE_EVERY_SECONDS
        if self._state == "ok":
            self._change("read_only", "A request could not use it.")

    def check(self) -> None:
        failing: DatabaseState = "down"
        try:
            self._store.check()
            if self._state == "down" or time.monotonic() >= self._write_at:
                failing, self._write_at = "read_only", time.monotonic() + _WRITE_EVERY_SECONDS
                self._store.check(write=True)
                self._change("ok", "")
        except StorageError as error:
            self._change(failing, str(error))
        self._checked_at = time.monotonic()

    def _change(self, state: DatabaseState, why: str) -> None:
        if state != self._state:
            log.warning("The database is %s. %s", state.replace("_", "-"), why)
        self._state = state
