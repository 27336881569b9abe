"""Stored calls as a QA programme counts them: what was entered, whether sampled, and the verdict."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from typing import Any

from sqlalchemy import ColumnElement, Connection, Row, case, func, or_, select

from callcode.training.exports.records import Call
from callcode.training.store.call_finder import CallFinder
from callcode.training.store.call_rows import MAX_ID_LENGTH, Source, batches, file_row
from callcode.training.store.calls import STORED_CALL_COLUMNS, WITH_CORRECTION, StoredCall
from callcode.training.store.correction_writes import Reason, stands
from callcode.training.store.database import Database
from callcode.training.store.dispositions import disposition_kind
from callcode.training.store.schema import calls, corrections, review_items, review_runs, submissions

# Systems write a missing time as their day zero, such as 1899-12-30 or 1970-01-01.
_EARLIEST_REAL = datetime(1971, 1, 1, tzinfo=UTC)
_HAS_TIME = calls.c.received_at.is_not(None) & (calls.c.dated_at >= _EARLIEST_REAL)
# When a history was stored says nothing of when its calls came in.
_HAS_MONTH = _HAS_TIME | (calls.c.source != "history")
_COLUMNS = calls.c[
    *("key", "id", "fingerprint", "received_at", "stored_at", "source"),
    *("code", "priority", "call_taker", "suggested_code"),
]


@dataclass(frozen=True, slots=True)
class FinalCode:
    """The right code for a call. It is a verdict if `reviewed`, and otherwise how the call was closed."""

    code: str
    reason: Reason
    reviewed: bool
    who: str | None = None
    priority: str | None = None
    comment: str | None = field(default=None, repr=False)
    correction_id: int | None = None

    @property
    def miscoded(self) -> bool:
        return self.reason == "miscoded"


@dataclass(slots=True)
class QaRecord:
    """A stored call without its narrative. `received_at` is None for a placeholder date too.

    `sampled_at` is when it was last put in a random sample, or came back in one. `only_from_review` marks a
    call that is stored only because it was in a filled-in review file.
    """

    key: int
    id: str
    fingerprint: str
    received_at: datetime | None
    stored_at: datetime
    source: Source
    code: str | None
    priority: str | None
    call_taker: str | None
    suggested_code: str | None
    purged: bool
    test_call: bool = False
    sampled_at: datetime | None = None
    final: FinalCode | None = None
    only_from_review: bool = False

    @property
    def sampled(self) -> bool:
        return self.sampled_at is not None

    @property
    def verdict(self) -> FinalCode | None:
        return self.final if self.final and self.final.reviewed else None


class QaRecords:
    """Each method gives its records in the order in which the calls were stored."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def between(self, agency: str, start: datetime, end: datetime) -> list[QaRecord]:
        """Calls received in the period, a time with no zone being read as UTC; if undated, stored in it."""
        dated = calls.c.dated_at.between(start, end)
        placeholder = (calls.c.dated_at < _EARLIEST_REAL) & calls.c.stored_at.between(start, end)
        return self._read(agency, (dated | placeholder) & _HAS_MONTH)

    def latest(self, agency: str, limit: int) -> list[QaRecord]:
        own = calls.alias()
        newest = select(own.c.key).filter_by(agency=agency).order_by(own.c.dated_at.desc(), own.c.key.desc())
        return self._read(agency, calls.c.key.in_(newest.limit(limit)))

    def imported(self, agency: str, import_id: int) -> list[QaRecord]:
        sent = submissions.alias()
        return self._read(agency, calls.c.key.in_(select(sent.c.call_key).filter_by(import_id=import_id)))

    def sampled(self, agency: str) -> list[QaRecord]:
        """Every call that was ever drawn at random."""
        drawn = (
            calls.c.key.in_(select(table.c.call_key).where(table.c.selected_by.contains("sample")))
            for table in (review_items.alias(), corrections.alias())
        )
        return [record for record in self._read(agency, or_(*drawn)) if record.sampled]

    def first_and_last(self, agency: str, until: datetime) -> list[QaRecord]:
        """The calls within a day of the oldest or the newest up to a time: zones can change their order."""
        time = case((calls.c.dated_at < _EARLIEST_REAL, calls.c.stored_at), else_=calls.c.dated_at)
        counted = calls.c.code.is_not(None) & _HAS_MONTH & (time <= until)
        with self._database.read() as connection:
            ends = select(func.min(time), func.max(time)).where(calls.c.agency == agency, counted)
            first, last = connection.execute(ends).one()
        if first is None:
            return []
        day = timedelta(days=1)
        return self._read(agency, counted & ((time <= first + day) | (time >= last - day)))

    def of_file(self, agency: str, file_calls: Sequence[Call]) -> list[QaRecord | None]:
        """For each of a file's calls, which must have ids, the stored call that it is, in the order given."""
        found: list[QaRecord | None] = []
        with self._database.read() as connection:
            for batch in batches(file_calls):
                rows = [file_row(agency, call, (call.id or "")[:MAX_ID_LENGTH], "upload") for call in batch]
                finder = CallFinder(connection, agency, rows)
                keys = [(finder.find(row) or {}).get("key") if row["narrative"] else None for row in rows]
                stored = _records(connection, agency, calls.c.key.in_(set(keys) - {None}))
                found += map({record.key: record for record in stored}.get, (key or 0 for key in keys))
        return found

    def with_narratives(self, records: Collection[QaRecord]) -> Iterator[StoredCall]:
        query = select(*STORED_CALL_COLUMNS).select_from(WITH_CORRECTION).order_by(calls.c.key)
        with self._database.read() as connection:
            for batch in batches(sorted(record.key for record in records)):
                yield from (
                    StoredCall(*row) for row in connection.execute(query.where(calls.c.key.in_(batch)))
                )

    def _read(self, agency: str, condition: ColumnElement[bool]) -> list[QaRecord]:
        with self._database.read() as connection:
            return _records(connection, agency, condition)


def _records(connection: Connection, agency: str, condition: ColumnElement[bool]) -> list[QaRecord]:
    chosen = (calls.c.agency == agency) & condition
    query = select(*_COLUMNS, calls.c.narrative.is_(None), calls.c.disposition, _HAS_TIME)
    records: dict[int, QaRecord] = {}
    for *values, disposition, has_time in connection.execute(query.where(chosen).order_by(calls.c.key)):
        record = records[values[0]] = QaRecord(*values)
        record.test_call = disposition_kind(disposition) == "test"
        if not has_time:
            record.received_at = None

    entries = select(corrections).join(calls).where(chosen, stands(corrections)).order_by(corrections.c.id)
    for entry in connection.execute(entries):
        if entry.call_key in records:  # a call may have been stored since the first query
            _apply(records[entry.call_key], entry)
    drawn = select(calls.c.key, review_runs.c.created_at).join_from(calls, review_items).join(review_runs)
    drawn = drawn.where(chosen, review_items.c.selected_by.contains("sample")).order_by(review_runs.c.id)
    for key, created_at in connection.execute(drawn):
        if key in records:
            records[key].sampled_at = created_at

    verdicts = corrections.alias()
    handed_back = select(verdicts.c.import_id).where(
        verdicts.c.agency == agency, verdicts.c.selected_by.is_not(None), verdicts.c.import_id.is_not(None)
    )
    if review_files := set(connection.scalars(handed_back.distinct())):
        otherwise = submissions.c.import_id.is_(None) | submissions.c.import_id.not_in(review_files)
        sent_otherwise = select(submissions.c.id).where(submissions.c.call_key == calls.c.key, otherwise)
        only = select(calls.c.key).where(chosen, ~sent_otherwise.exists())
        for key in records.keys() & connection.scalars(only):
            records[key].only_from_review = True
    return list(records.values())


def _apply(record: QaRecord, entry: Row[*tuple[Any, ...]]) -> None:
    """Take in a call's corrections, oldest first. A file of closed calls does not overrule a reviewer."""
    if "sample" in (entry.selected_by or ""):
        record.sampled_at = entry.created_at
    record.test_call |= disposition_kind(entry.disposition) == "test"
    if record.verdict and entry.import_id and not entry.selected_by:
        return
    same_code = entry.final_code.casefold() == (record.code or "").casefold()
    record.final = FinalCode(
        entry.final_code,
        "confirmed" if same_code else entry.reason,
        bool(entry.selected_by or record.verdict),
        entry.who,
        entry.final_priority,
        entry.comment,
        entry.id,
    )
