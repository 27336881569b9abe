"""Stores calls so that sending one again is harmless and no version of one is lost."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC
from itertools import islice
from typing import Any, Literal, TypeVar

from sqlalchemy import Connection, insert, select, update

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.records import Call
from callcode.training.exports.times import far_apart
from callcode.training.store.schema import CALL_CONTENT, call_versions, calls, now, storable

Source = Literal["live", "upload", "history"]
SaveOutcome = Literal["added", "updated", "unchanged"]
CallRow = dict[str, Any]
MAX_ID_LENGTH = 200
_BATCH = 2000  # an import commits this many at a time, so that live calls never wait long
_FILE_FIELDS = ("narrative", "received_at", "code", "priority", "call_taker", "disposition")
T = TypeVar("T")


def calls_lock(agency: str) -> str:
    return f"calls {agency}"


def batches(items: Iterable[T]) -> Iterator[list[T]]:
    remaining = iter(items)
    while batch := list(islice(remaining, _BATCH)):
        yield batch


def digest(*parts: object) -> str:
    return hashlib.blake2b(ascii(parts).encode(), digest_size=10).hexdigest()


def call_row(agency: str, call_id: str, source: Source, content: Mapping[str, Any]) -> CallRow:
    if len(call_id) > MAX_ID_LENGTH:
        raise LimitError(f"A call's id is limited to {MAX_ID_LENGTH} characters.")
    if not call_id.strip():
        raise InputError("A call's id cannot be empty.")
    row: CallRow = dict.fromkeys(CALL_CONTENT)
    row.update((name, (storable(v) or None) if isinstance(v, str) else v) for name, v in content.items())
    stored_at = now()
    try:
        received_at = row["received_at"] or stored_at
        dated_at = received_at.astimezone(UTC) if received_at.tzinfo else received_at
    except OverflowError:
        raise InputError("received_at is outside the calendar.") from None
    return row | {
        "agency": agency,
        "id": storable(call_id),
        "source": source,
        "in_history": source == "history",
        "fingerprint": digest(" ".join((row["narrative"] or "").split())),
        "stored_at": stored_at,
        "dated_at": dated_at,
    }


def file_row(agency: str, call: Call, source: Source, seen: Counter[str]) -> CallRow:
    """A call without an id is named by its content, and numbered if the file repeats that content."""
    call_id = call.id
    if not call_id:
        content = digest(" ".join(call.narrative.split()), str(call.received_at), call.code)
        seen[content] += 1
        call_id = f"auto-{content}-{seen[content]}"
    return call_row(agency, call_id, source, {name: getattr(call, name) for name in _FILE_FIELDS})


def rows_by_id(connection: Connection, agency: str, ids: Iterable[str]) -> dict[str, CallRow]:
    query = select(calls).where(calls.c.agency == agency)
    names = calls.c.keys()
    return {
        row.id: dict(zip(names, row, strict=True))
        for batch in batches(ids)
        for row in connection.execute(query.where(calls.c.id.in_(batch))).all()
    }


def save_calls(
    connection: Connection, agency: str, rows: Sequence[CallRow], *, overwrite: bool = True
) -> list[SaveOutcome]:
    """Store rows under the agency's lock. One whose id belongs to another call gets a new id, in place."""
    stored = rows_by_id(connection, agency, (row["id"] for row in rows))
    unsent: dict[str, CallRow] = {}

    def find(call_id: str) -> CallRow | None:
        if call_id in unsent:
            connection.execute(insert(calls), unsent.pop(call_id))
            stored.update(rows_by_id(connection, agency, [call_id]))
        return stored.get(call_id)

    outcomes: list[SaveOutcome] = []
    for row in rows:
        known = find(row["id"])
        if known and not _same_call(known, row):
            row["id"] += f"~{digest(row['fingerprint'], str(row['received_at']))[:10]}"
            stored.update(rows_by_id(connection, agency, [row["id"]]))
            known = find(row["id"])
        if known:
            # What a call taker saw and entered is never replaced from a file.
            replace = overwrite and (row["source"] == "live" or known["source"] != "live")
            outcomes.append(_revise(connection, known, row, replace))
        else:
            unsent[row["id"]] = row
            outcomes.append("added")
    if unsent:
        connection.execute(insert(calls), list(unsent.values()))
    return outcomes


def _same_call(known: CallRow, row: CallRow) -> bool:
    """A live call's narrative grows as it goes on; between files, only the same text is the same call."""
    if row["narrative"] is None:
        return True
    if far_apart(known["received_at"], row["received_at"]):
        return False
    return known["fingerprint"] == row["fingerprint"] or "live" in (known["source"], row["source"])


def _revise(connection: Connection, known: CallRow, row: CallRow, replace: bool) -> SaveOutcome:
    differing = [name for name in CALL_CONTENT if row[name] is not None and row[name] != known[name]]
    changes = {name: row[name] for name in differing if replace or known[name] is None}
    if any(known[name] is not None for name in differing):
        _keep_version(connection, known["key"], known if replace else row)
    if "narrative" in changes:
        changes["fingerprint"] = row["fingerprint"]
    if "received_at" in changes:
        changes["dated_at"] = row["dated_at"]
    if row["in_history"] and not known["in_history"]:
        changes["in_history"] = True
    if not changes:
        return "unchanged"
    connection.execute(update(calls).where(calls.c.key == known["key"]), changes)
    known.update(changes)
    return "updated"


def _keep_version(connection: Connection, call_key: int, row: CallRow) -> None:
    content = {name: row[name] for name in CALL_CONTENT}
    identity = {"call_key": call_key, "digest": digest(*map(str, content.values()))}
    if not connection.execute(select(call_versions.c.digest).filter_by(**identity)).first():
        connection.execute(insert(call_versions), {**identity, **content, "stored_at": now()})
