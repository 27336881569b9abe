"""Stored calls: what was said, what was suggested and what was entered."""

import uuid
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import Connection, Row, Select, case, func, select, update

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.exports.records import Call, Problems
from callcode.training.store.call_writes import (
    MAX_ID_LENGTH,
    SaveOutcome,
    Source,
    batches,
    call_row,
    calls_lock,
    file_row,
    save_calls,
)
from callcode.training.store.database import Database
from callcode.training.store.schema import CALL_CONTENT, call_versions, calls, corrections, now, review_items

ID_TOO_LONG = f"id over {MAX_ID_LENGTH} characters"
_MOST_DAYS = 36_500


@dataclass(frozen=True, slots=True)
class StoredCall:
    """`code` and `priority` are as entered, `final_code` as corrected. A purged narrative is None."""

    id: str
    narrative: str | None = field(repr=False)
    received_at: datetime | None
    code: str | None
    priority: str | None
    call_taker: str | None
    disposition: str | None
    suggested_code: str | None
    suggested_priority: str | None
    confidence: float | None
    model_version: str | None
    source: Source
    stored_at: datetime
    final_code: str | None


@dataclass(frozen=True)
class Recorded:
    id: str
    outcome: SaveOutcome


@dataclass
class CallImport:
    """`ids` holds, in the order given, the id each call is stored under, or None if it was refused."""

    ids: list[str | None] = field(default_factory=list, repr=False)
    added: int = 0
    updated: int = 0
    unchanged: int = 0
    problems: Problems = field(default_factory=Problems)


@dataclass(frozen=True)
class Acceptance:
    suggested: int
    accepted: int

    @property
    def rate(self) -> float | None:
        return self.accepted / self.suggested if self.suggested else None


WITH_CORRECTION = calls.outerjoin(corrections, corrections.c.id == calls.c.correction_id)
STORED_CALL_COLUMNS = [*(calls.c[one.name] for one in fields(StoredCall)[:-1]), corrections.c.final_code]


def find_call(connection: Connection, agency: str, call_id: str) -> Row[*tuple[Any, ...]]:
    query = select(calls.c.key, calls.c.code).where(calls.c.agency == agency, calls.c.id == call_id)
    if row := connection.execute(query).first():
        return row
    raise _unknown(agency, call_id)


class Calls:
    def __init__(self, database: Database) -> None:
        self._database = database

    def record(
        self,
        agency: str,
        call_id: str | None,
        narrative: str,
        *,
        received_at: datetime | None = None,
        code: str | None = None,
        priority: str | None = None,
        call_taker: str | None = None,
        suggested_code: str | None = None,
        suggested_priority: str | None = None,
        confidence: float | None = None,
        model_version: str | None = None,
        answers: Mapping[str, str] | None = None,
    ) -> Recorded:
        """Store a live call. Sent again with changes, it is updated and its earlier version is kept."""
        content = {
            "narrative": narrative,
            "received_at": received_at,
            "code": code,
            "priority": priority,
            "call_taker": call_taker,
            "suggested_code": suggested_code,
            "suggested_priority": suggested_priority,
            "confidence": confidence,
            "model_version": model_version,
            "answers": None if answers is None else dict(sorted(answers.items())),
        }
        row = call_row(agency, call_id or uuid.uuid4().hex, "live", content)
        with self._database.write(calls_lock(agency)) as connection:
            (outcome,) = save_calls(connection, agency, [row])
        return Recorded(row["id"], outcome)

    def import_calls(self, agency: str, file_calls: Iterable[Call], source: Source) -> CallImport:
        """Store one file's calls. An import that was interrupted can simply be run again."""
        report = CallImport()
        seen: Counter[str] = Counter()
        for batch in batches(file_calls):
            rows = {}
            for position, call in enumerate(batch):
                if not call.narrative:
                    report.problems.add("no narrative", call.row)
                elif len(call.id or "") > MAX_ID_LENGTH:
                    report.problems.add(ID_TOO_LONG, call.row)
                else:
                    rows[position] = file_row(agency, call, source, seen)
            with self._database.write(calls_lock(agency)) as connection:
                outcomes = save_calls(connection, agency, list(rows.values()))
            report.ids += [rows[place]["id"] if place in rows else None for place in range(len(batch))]
            report.added += outcomes.count("added")
            report.updated += outcomes.count("updated")
            report.unchanged += outcomes.count("unchanged")
        return report

    def get(self, agency: str, call_id: str) -> StoredCall:
        with self._database.read() as connection:
            row = connection.execute(_listing(agency, None, None).where(calls.c.id == call_id)).first()
        if row is None:
            raise _unknown(agency, call_id)
        return StoredCall(*row)

    def other_versions(self, agency: str, call_id: str) -> list[dict[str, Any]]:
        """What else was sent under this id, oldest first."""
        query = select(*(call_versions.c[name] for name in CALL_CONTENT)).order_by(call_versions.c.stored_at)
        with self._database.read() as connection:
            query = query.where(call_versions.c.call_key == find_call(connection, agency, call_id).key)
            return [dict(row) for row in connection.execute(query).mappings()]

    def recent(
        self,
        agency: str,
        *,
        source: Source | None = None,
        since: datetime | None = None,
        limit: int | None = None,
        offset: int = 0,
    ) -> list[StoredCall]:
        """Newest first."""
        query = _listing(agency, source, since).order_by(calls.c.dated_at.desc(), calls.c.key.desc())
        with self._database.read() as connection:
            return [StoredCall(*row) for row in connection.execute(query.limit(limit).offset(offset))]

    def count(self, agency: str, *, source: Source | None = None) -> int:
        with self._database.read() as connection:
            return connection.execute(
                _listing(agency, source, None).with_only_columns(func.count())
            ).scalar_one()

    def acceptance(self, agency: str, *, since: datetime | None = None) -> Acceptance:
        """Of the calls with both a suggested and an entered code, how many agree."""
        agreeing = func.count(case((calls.c.code == calls.c.suggested_code, 1)))
        query = _listing(agency, None, since).with_only_columns(func.count(), agreeing)
        query = query.where(calls.c.code.is_not(None), calls.c.suggested_code.is_not(None))
        with self._database.read() as connection:
            return Acceptance(*connection.execute(query).one())

    def purge_narratives(self, older_than_days: float, agency: str | None = None) -> int:
        """Erase old narratives and the review findings that quote them. Returns the number of calls."""
        if not 0 <= older_than_days <= _MOST_DAYS:
            raise InputError(f"The age must be from 0 to {_MOST_DAYS:,} days.")
        conditions = [calls.c.dated_at < now() - timedelta(days=older_than_days)]
        if agency:
            conditions.append(calls.c.agency == agency)
        old = select(calls.c.key).where(*conditions)
        with self._database.write("purge") as connection:
            purged = connection.execute(
                update(calls).where(*conditions, calls.c.narrative.is_not(None)).values(narrative=None)
            ).rowcount
            connection.execute(
                update(call_versions).where(call_versions.c.call_key.in_(old)).values(narrative=None)
            )
            connection.execute(
                update(review_items).where(review_items.c.call_key.in_(old)).values(reason="", evidence=None)
            )
        self._database.erase_free_space()
        return purged


def _listing(agency: str, source: Source | None, since: datetime | None) -> Select[*tuple[Any, ...]]:
    query = select(*STORED_CALL_COLUMNS).select_from(WITH_CORRECTION).where(calls.c.agency == agency)
    if source:
        query = query.where(calls.c.source == source)
    return query.where(calls.c.dated_at >= since) if since else query


def _unknown(agency: str, call_id: str) -> NotFoundError:
    return NotFoundError(f"{agency} has no stored call with the id {call_id[:MAX_ID_LENGTH]!r}.")
