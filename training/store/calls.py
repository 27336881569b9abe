"""Stored calls: what was said, what was suggested and what was entered."""

import uuid
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, fields
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Connection, Select, case, func, select

from callcode.rules.errors import InputError
from callcode.training.exports.records import Call
from callcode.training.store.call_finder import CallFinder, stored_call
from callcode.training.store.call_rows import (
    MAX_ID_LENGTH,
    CallRow,
    Kind,
    Source,
    batches,
    call_row,
    calls_lock,
    file_ids,
    file_row,
    means_no_id,
)
from callcode.training.store.call_writes import CallWriter, SaveOutcome, changes
from callcode.training.store.database import Database
from callcode.training.store.errors import ForbiddenError
from callcode.training.store.importing import ImportReport, Origin, import_file
from callcode.training.store.purging import Undated, count_undated, purge
from callcode.training.store.schema import CALL_CONTENT, call_versions, calls, corrections, submissions

# What a call taker gives, as against what the server adds to a call.
_ENTERED = frozenset(("narrative", "received_at", "code", "priority", "answers"))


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
    answers: dict[str, str] | None
    source: Source
    stored_at: datetime
    final_code: str | None


@dataclass(frozen=True)
class Recorded:
    id: str
    outcome: SaveOutcome


@dataclass(frozen=True)
class CallVersion:
    """What was sent once. `source` is None for a version that an earlier release kept."""

    stored_at: datetime
    source: Kind | None
    who: str | None
    import_id: int | None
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
    answers: dict[str, str] | None


@dataclass(frozen=True)
class Acceptance:
    suggested: int
    accepted: int

    @property
    def rate(self) -> float | None:
        return self.accepted / self.suggested if self.suggested else None


WITH_CORRECTION = calls.outerjoin(corrections, corrections.c.id == calls.c.correction_id)
STORED_CALL_COLUMNS = [*(calls.c[one.name] for one in fields(StoredCall)[:-1]), corrections.c.final_code]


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
        who: str | None = None,
        only_own: bool = False,
    ) -> Recorded:
        """Store a live call. Sent again with changes, it is updated and its earlier version is kept.

        `who` is the sender's key. With `only_own`, a change to a call from anyone else raises ForbiddenError.
        """
        if call_id and not call_id.strip():
            raise InputError("A call's id cannot be empty.")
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
        own_id = call_id if call_id and not means_no_id(call_id) else uuid.uuid4().hex
        row = call_row(agency, own_id, "live", content)
        with self._database.write(calls_lock(agency)) as connection:
            writer = CallWriter(connection, agency, [row])
            known = writer.finder.find(row)
            if known and only_own and not _is_own(connection, known, row, who):
                if any(
                    _differs(known, name, row[name]) for name in _ENTERED & changes(known, row, "live").keys()
                ):
                    raise ForbiddenError(
                        "Another desk or a file stored a call with this id, and only a reviewer's key may "
                        "change it. If this is a different call, give it another id."
                    )
                return Recorded(known["id"], "unchanged")
            call, outcome = writer.submit(row, known, who=who)
            writer.flush()
        return Recorded(call["id"], outcome)

    def import_calls(
        self,
        agency: str,
        file_calls: Iterable[Call],
        kind: Literal["history", "closed", "upload"],
        origin: Origin | None = None,
    ) -> ImportReport:
        """Store one file's calls and, unless it is an upload for review, its final codes as corrections."""
        return import_file(self._database, agency, file_calls, kind, origin or Origin())

    def get(self, agency: str, call_id: str) -> StoredCall:
        with self._database.read() as connection:
            key = stored_call(connection, agency, call_id)["key"]
            return StoredCall(
                *connection.execute(_listing(agency, None, None).where(calls.c.key == key)).one()
            )

    def own(self, agency: str, call_id: str, since: datetime, sender: str | None) -> StoredCall | None:
        """The latest live call with this id that was stored from `since`, by the key `sender` if given."""
        named = (calls.c.id == call_id) | (calls.c.reused_id == call_id)
        found = select(calls.c.key).where(calls.c.agency == agency, named, calls.c.stored_at >= since)
        with self._database.read() as connection:
            for key in connection.scalars(found.order_by(calls.c.stored_at.desc())).all():
                row = connection.execute(_listing(agency, "live", None).where(calls.c.key == key)).first()
                if row and sender in (None, _first_sender(connection, key)):
                    return StoredCall(*row)
        return None

    def versions(self, agency: str, call_id: str) -> list[CallVersion]:
        """Everything that was sent of this call, oldest first."""
        with self._database.read() as connection:
            call = stored_call(connection, agency, call_id)
            sent = select(submissions).filter_by(call_key=call["key"]).order_by(submissions.c.id)
            kept = select(call_versions).filter_by(call_key=call["key"]).order_by(call_versions.c.stored_at)
            entries = connection.execute(sent).all()
            contents = {one["digest"]: dict(one) for one in connection.execute(kept).mappings()}
        named = {entry.digest for entry in entries}
        found = [
            (one, (one["stored_at"], None, None, None)) for name, one in contents.items() if name not in named
        ]
        found += [(contents.get(e.digest, call), (e.stored_at, e.kind, e.who, e.import_id)) for e in entries]
        return [
            CallVersion(*about, **{name: content[name] for name in CALL_CONTENT}) for content, about in found
        ]

    def answers(self, agency: str, file_calls: Sequence[Call]) -> list[dict[str, str]]:
        """For each of a file's calls, what the call taker answered if it was recorded live."""
        found: list[dict[str, str]] = []
        answered = select(calls.c.key).where(calls.c.agency == agency, calls.c.answers.is_not(None)).limit(1)
        with self._database.read() as connection:
            if not connection.scalar(answered):
                return [{} for _ in file_calls]
            for batch in batches(zip(file_calls, file_ids(file_calls), strict=True)):
                rows = [file_row(agency, call, call_id[:MAX_ID_LENGTH], "upload") for call, call_id in batch]
                finder = CallFinder(connection, agency, rows)
                matches = (finder.find(row) if row["narrative"] else None for row in rows)
                found += [(known and known["answers"]) or {} for known in matches]
        return found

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

    def undated(self, older_than_days: float, agency: str | None = None) -> dict[str, Undated]:
        """What a purge would do with the calls whose date is "impossible" or "missing"."""
        return count_undated(self._database, older_than_days, agency)

    def purge_narratives(self, older_than_days: float, agency: str | None = None) -> int:
        """Erase old narratives and the review findings that quote them. Returns the number of calls."""
        return purge(self._database, older_than_days, agency)


def _first_sender(connection: Connection, call_key: int) -> str | None:
    first = select(submissions.c.who).filter_by(call_key=call_key, kind="live").order_by(submissions.c.id)
    sender: str | None = connection.scalar(first.limit(1))
    return sender


def _is_own(connection: Connection, known: CallRow, row: CallRow, who: str | None) -> bool:
    """A call belongs to the key that first sent it. One sent with no key belongs to its call taker."""
    if sender := _first_sender(connection, known["key"]):
        return bool(sender == who)
    return known["source"] == "live" and known["call_taker"] in (None, row["call_taker"])


def _differs(known: CallRow, name: str, value: object) -> bool:
    """No answers and an empty set of them are the same."""
    return bool((known[name] or None) != (value or None))


def _listing(agency: str, source: Source | None, since: datetime | None) -> Select[*tuple[Any, ...]]:
    query = select(*STORED_CALL_COLUMNS).select_from(WITH_CORRECTION).where(calls.c.agency == agency)
    if source:
        query = query.where(calls.c.source == source)
    return query.where(calls.c.dated_at >= since) if since else query
