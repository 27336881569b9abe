"""Who did what. There is no field for free text, so none for a narrative."""

from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import insert, select

from callcode.training.store.database import Database
from callcode.training.store.schema import audit_log, now

_LONGEST_FIELD = 220  # a refused request must not be able to fill the disk


@dataclass(frozen=True)
class AuditEntry:
    id: int
    time: datetime
    who: str
    action: str
    agency: str | None
    target: str | None
    outcome: str


class Audit:
    def __init__(self, database: Database) -> None:
        self._database = database

    def record(
        self,
        who: str,
        action: str,
        *,
        agency: str | None = None,
        target: str | None = None,
        outcome: str = "ok",
    ) -> None:
        entry = {"who": who, "action": action, "agency": agency, "target": target, "outcome": outcome}
        clipped = {name: value and value[:_LONGEST_FIELD] for name, value in entry.items()}
        with self._database.write() as connection:
            connection.execute(insert(audit_log), {**clipped, "time": now()})

    def recent(
        self, *, agency: str | None = None, since: datetime | None = None, limit: int | None = 100
    ) -> list[AuditEntry]:
        """Newest first."""
        query = select(audit_log).order_by(audit_log.c.id.desc()).limit(limit)
        if agency:
            query = query.where(audit_log.c.agency == agency)
        if since:
            query = query.where(audit_log.c.time >= since)
        with self._database.read() as connection:
            return [AuditEntry(*row) for row in connection.execute(query)]
