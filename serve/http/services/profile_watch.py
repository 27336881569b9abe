"""Shares this server's profile files through the database, whenever either changes."""

import time
from contextlib import suppress

from callcode.serve.http.problems import log
from callcode.training.agency_setup.sharing import share_profiles
from callcode.training.home import home
from callcode.training.store.store import Store

Stamp = dict[str, tuple[int, int]]
_RETRY_SECONDS = 30


class ProfileWatch:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._files = profile_stamp()
        self._shared: object = None
        self._problems: dict[str, str] = {}
        self._retry_at = 0.0

    def refresh(self) -> None:
        """Files must first be still for one turn: an editor may save in parts, or delete and then write."""
        before, self._files = self._files, profile_stamp()
        if before == self._files:
            self.share()

    def share(self) -> dict[str, str]:
        """Catch up now. Returns, by agency, why this server's file is not the shared version."""
        state = profile_stamp(), self._store.profiles.current()
        if state != self._shared or time.monotonic() > self._retry_at:
            problems = share_profiles(self._store)
            for problem in {*problems.values()} - {*self._problems.values()}:
                log.warning("%s", problem)
            self._shared, self._problems = state, problems
            self._retry_at = time.monotonic() + _RETRY_SECONDS
        return self._problems


def profile_stamp() -> Stamp:
    """The time and size of each own profile's file."""
    stamp = {}
    for file in home().glob("profiles/*.yaml"):
        with suppress(OSError):
            status = file.stat()
            stamp[file.stem] = status.st_mtime_ns, status.st_size
    return stamp
