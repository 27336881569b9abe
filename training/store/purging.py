"""Erases old narratives, and recognises them when they are sent again."""

import time
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Connection, Row, Select, case, func, insert, select, update

from callcode.rules.errors import InputError
from callcode.training.exports.ids import is_placeholder
from callcode.training.store.call_rows import AUTO_ID, CallRow, batches, calls_lock, fingerprint
from callcode.training.store.database import Database
from callcode.training.store.schema import (
    call_versions,
    calls,
    corrections,
    now,
    purged_calls,
    review_items,
    transcripts,
)
from callcode.training.store.transcripts import Transcripts

_MOST_DAYS = 36_500
_BATCH = 500
_PAUSE_SECONDS = 0.02  # SQLite's waiting writers poll, so they need a gap between batches
_ZONES = timedelta(days=1)  # a local time with no zone is read as UTC
# Systems write a missing time as their day zero, such as 1899-12-30 or 1970-01-01.
_EARLIEST_REAL = datetime(1971, 1, 1, tzinfo=UTC)


class Undated(NamedTuple):
    """Of the calls that go by when they were stored, how many a purge erases and how many it keeps."""

    due: int
    kept: int


def _cutoff(older_than_days: float) -> datetime:
    if not 0 <= older_than_days <= _MOST_DAYS:
        raise InputError(f"The age must be from 0 to {_MOST_DAYS:,} days.")
    return now() - timedelta(days=older_than_days)


def count_undated(database: Database, older_than_days: float, agency: str | None) -> dict[str, Undated]:
    """The narratives whose date is "impossible" or "missing". A kind that no call has is left out.

    A live call is stored as it comes in, so it needs no date.
    """
    kinds = {
        "impossible": (calls.c.dated_at > now() + _ZONES) | (calls.c.dated_at < _EARLIEST_REAL),
        "missing": calls.c.received_at.is_(None) & (calls.c.source != "live"),
    }
    query = select(func.count(case((calls.c.stored_at < _cutoff(older_than_days), 1))), func.count())
    query = query.where(calls.c.narrative.is_not(None), *([calls.c.agency == agency] if agency else ()))
    with database.read() as connection:
        counts = {kind: connection.execute(query.where(test)).one() for kind, test in kinds.items()}
    return {kind: Undated(due, total - due) for kind, (due, total) in counts.items() if total}


def purge(database: Database, older_than_days: float, agency: str | None) -> int:
    """Erase the narratives of calls received, or first stored, before then. Returns the number of calls."""
    cutoff = _cutoff(older_than_days)
    old = (calls.c.stored_at < cutoff) | ((calls.c.dated_at < cutoff) & (calls.c.dated_at >= _EARLIEST_REAL))
    with database.read() as connection:
        agencies = [agency] if agency else list(connection.scalars(select(calls.c.agency).distinct()))
    purged = sum(_purge_agency(database, one, old) for one in agencies)
    _purge_transcripts(database, cutoff, agency)
    database.erase_free_space()
    return purged


def _purge_transcripts(database: Database, cutoff: datetime, agency: str | None) -> None:
    """Delete those that are old by their call's time or by when they were made, and those of purged calls."""
    own = transcripts.c
    of_purged_call = select(calls.c.key).where(
        calls.c.agency == own.agency,
        calls.c.id == own.call_id,
        calls.c.narrative.is_(None),
        own.dated_at.is_(None) | (own.dated_at == calls.c.dated_at),
    )
    old = (own.stored_at < cutoff) | ((own.dated_at < cutoff) & (own.dated_at >= _EARLIEST_REAL))
    due = select(own.key).where(old | (own.expires_at <= now()) | of_purged_call.exists())
    with database.read() as connection:
        keys = connection.scalars(due.filter_by(agency=agency) if agency else due).all()
    Transcripts(database).discard(keys)


def _purge_agency(database: Database, agency: str, old: ColumnElement[bool]) -> int:
    due = select(calls.c.key).where(calls.c.agency == agency, calls.c.narrative.is_not(None), old)
    # Without an index on the agency to tempt it, the database walks the keys once over all the batches.
    walk = select(calls.c.key).where(calls.c.agency + "" == agency, calls.c.narrative.is_not(None), old)
    purged = last = 0
    while True:
        with database.read() as connection:
            keys = connection.scalars(
                walk.where(calls.c.key > last).order_by(calls.c.key).limit(_BATCH)
            ).all()
        if not keys:
            break
        with database.write(calls_lock(agency)) as connection:
            purged += _erase(connection, connection.scalars(due.where(calls.c.key.in_(keys))).all())
        last = keys[-1]
        time.sleep(_PAUSE_SECONDS * (len(keys) == _BATCH))
    # An earlier release could quote a call after it was purged.
    with database.write(calls_lock(agency)) as connection:
        _erase_copies(connection, select(calls.c.key).filter_by(agency=agency, narrative=None))
    return purged


def _erase(connection: Connection, keys: Sequence[int]) -> int:
    names = calls.c["agency", "id", "reused_id"]
    current = select(*names, calls.c.narrative, calls.c.received_at).where(calls.c.key.in_(keys))
    earlier = select(*names, call_versions.c.narrative, call_versions.c.received_at)
    earlier = earlier.join_from(calls, call_versions).where(calls.c.key.in_(keys))
    traces = {
        (row.agency, fingerprint(row.narrative), row.reused_id or row.id, row.received_at)
        for query in (current, earlier)
        for row in connection.execute(query)
        if row.narrative
    }
    if traces:
        columns = purged_calls.c.keys()
        connection.execute(
            insert(purged_calls), [dict(zip(columns, (*trace, now()), strict=True)) for trace in traces]
        )
    _erase_copies(connection, keys)
    return connection.execute(update(calls).where(calls.c.key.in_(keys)).values(narrative=None)).rowcount


def _erase_copies(connection: Connection, keys: Sequence[int] | Select[Any]) -> None:
    versions = update(call_versions).where(call_versions.c.narrative.is_not(None))
    connection.execute(versions.where(call_versions.c.call_key.in_(keys)).values(narrative=None))
    findings = update(review_items).where(
        (review_items.c.reason != "") | review_items.c.evidence.is_not(None)
    )
    connection.execute(findings.where(review_items.c.call_key.in_(keys)).values(reason="", evidence=None))
    comments = update(corrections).where(corrections.c.comment.is_not(None))
    connection.execute(comments.where(corrections.c.call_key.in_(keys)).values(comment=None))


class PurgedTexts:
    """`row in PurgedTexts(...)` says whether a file's row, one of those given, is a call that was purged."""

    def __init__(self, connection: Connection, agency: str, rows: Sequence[CallRow]) -> None:
        self._texts_at: set[tuple[str, datetime]] = set()
        self._ids_at: set[tuple[str, datetime]] = set()
        self._last_purge: dict[tuple[str, str], datetime] = {}
        from_files = [row for row in rows if row["kind"] != "live"]
        query = select(purged_calls).filter_by(agency=agency)
        for name in ("fingerprint", "id"):
            for batch in batches({row[name] for row in from_files}):
                for trace in connection.execute(query.where(purged_calls.c[name].in_(batch))):
                    self._remember(trace)

    def __contains__(self, row: CallRow) -> bool:
        own_id = _own_id(row["id"])
        purged_at = self._last_purge.get((row["fingerprint"], own_id))
        if not row["received_at"]:
            return purged_at is not None
        moment = row["received_at"].replace(tzinfo=None)
        if (row["fingerprint"], moment) in self._texts_at or (own_id, moment) in self._ids_at:
            return True
        # The same id and text under another date is the same call misread, unless it came after the purge.
        return bool(own_id and purged_at and not purged_at - _ZONES < row["dated_at"] <= now() + _ZONES)

    def _remember(self, trace: Row[*tuple[Any, ...]]) -> None:
        named = (trace.fingerprint, _own_id(trace.id))
        self._last_purge[named] = max(trace.purged_at, self._last_purge.get(named, trace.purged_at))
        if trace.received_at:
            moment = trace.received_at.replace(tzinfo=None)
            self._texts_at.add((trace.fingerprint, moment))
            if not is_placeholder(trace.id) and moment.time() != datetime.min.time():
                self._ids_at.add((trace.id, moment))


def _own_id(call_id: str) -> str:
    return "" if call_id.startswith(AUTO_ID) else call_id
