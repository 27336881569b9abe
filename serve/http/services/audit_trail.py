"""The server's way into the audit log."""

import threading
from collections import Counter
from typing import NamedTuple

from callcode.rules.errors import StorageError
from callcode.training.store.store import Store

# Beyond this many different refusals in waiting, more are counted together.
_MOST_WAITING = 100


class AuditEvent(NamedTuple):
    who: str
    action: str
    agency: str | None = None
    target: str | None = None
    outcome: str = "ok"


class AuditTrail:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._waiting: Counter[AuditEvent] = Counter()
        self._lock = threading.Lock()

    def write(self, entry: AuditEvent) -> None:
        self._store.audit.record(
            entry.who, entry.action, agency=entry.agency, target=entry.target, outcome=entry.outcome
        )

    def write_or_queue(self, entry: AuditEvent) -> None:
        try:
            self.write(entry)
        except StorageError:
            with self._lock:
                self._waiting[entry] += 1

    def refused(self, who: str, target: str, why: str) -> None:
        """Queued and counted, so that a flood of refusals neither stalls the server nor fills the disk."""
        entry = AuditEvent(who, "refused", None, target, why)
        with self._lock:
            if entry not in self._waiting and len(self._waiting) >= _MOST_WAITING:
                entry = AuditEvent("others", "refused", outcome="too many to list")
            self._waiting[entry] += 1

    def flush(self) -> None:
        with self._lock:
            waiting = self._waiting.copy()
        for entry, times in waiting.items():
            self.write(entry._replace(outcome=f"{entry.outcome} ({times} times)") if times > 1 else entry)
            with self._lock:
                self._waiting -= Counter({entry: times})
