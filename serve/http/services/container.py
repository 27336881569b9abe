"""What the routes share, and the threads that keep it current."""

import threading
from collections.abc import Callable
from contextlib import suppress

from callcode.rules.errors import StorageError
from callcode.serve import DEFAULT_AGENCY
from callcode.serve.http.problems import log_fault
from callcode.serve.http.services.audit_trail import AuditTrail
from callcode.serve.http.services.database_watch import DatabaseWatch
from callcode.serve.http.services.engines import Engines
from callcode.serve.http.services.job_runner import JobRunner
from callcode.serve.http.services.keyring import Keyring
from callcode.serve.http.services.metrics import Metrics
from callcode.serve.http.services.pacing import Pacer
from callcode.serve.http.services.profile_watch import ProfileWatch
from callcode.serve.http.services.uploads import remove_left_over_uploads
from callcode.training.store.store import Store

POLL_SECONDS = 0.5


class Services:
    """Ready to suggest once made, whether or not the database answers."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.keyring = Keyring(store)
        self.database = DatabaseWatch(store)
        self.profiles = ProfileWatch(store)
        self.engines = Engines(store, self.database, self.profiles)
        self.audit = AuditTrail(store)
        self.jobs = JobRunner(store)
        self.pacer = Pacer()
        self.metrics = Metrics()
        self._closing = threading.Event()
        self.engines.load(DEFAULT_AGENCY)
        # A thread each: a slow load or a locked database must not delay a revocation.
        self._threads = []
        for chore, seconds in (
            (self.keyring.refresh, POLL_SECONDS),
            (self.profiles.refresh, POLL_SECONDS),
            (self.engines.refresh, POLL_SECONDS),
            (self.database.check, POLL_SECONDS),
            (self.audit.flush, 2 * POLL_SECONDS),
            (remove_left_over_uploads, 600),
            (store.transcripts.remove_expired, 600),
        ):
            _attempt(chore)
            self._threads.append(threading.Thread(target=self._repeat, args=(chore, seconds), daemon=True))
            self._threads[-1].start()

    def close(self) -> None:
        self._closing.set()
        self.jobs.close()
        for thread in self._threads:
            thread.join(1)
        _attempt(self.audit.flush)
        self.engines.close()
        self.pacer.close()
        self.store.close()

    def _repeat(self, chore: Callable[[], None], seconds: float) -> None:
        while not self._closing.wait(seconds):
            _attempt(chore)


def _attempt(chore: Callable[[], None]) -> None:
    try:
        with suppress(StorageError):  # the database watch reports an outage
            chore()
    except Exception as error:
        log_fault(error)
