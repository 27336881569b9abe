"""A call as a row of the calls table, before it is stored."""

import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import UTC, datetime, timedelta
from itertools import islice
from typing import Any, Literal, TypeVar

from sqlalchemy import ColumnElement, Connection, select

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.ids import is_placeholder
from callcode.training.exports.records import Call
from callcode.training.store.schema import CALL_CONTENT, calls, now, storable

Source = Literal["live", "upload", "history"]
# How a call was sent. A file of closed calls only fills in what a stored call lacks.
Kind = Literal["live", "upload", "history", "closed"]
CallRow = dict[str, Any]
MAX_ID_LENGTH = 200
AUTO_ID = "auto-"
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


def fingerprint(narrative: str | None) -> str:
    return digest(" ".join((narrative or "").split()))


def is_in_future(moment: datetime | None) -> bool:
    """Whether a call's time is one that no zone has reached, and so is mistaken."""
    return moment is not None and moment.replace(tzinfo=UTC) > now() + timedelta(days=2)


def dated_at(received_at: datetime | None, stored_at: datetime) -> datetime:
    """The time, in UTC, by which a call is ordered."""
    try:
        moment = received_at or stored_at
        return moment.astimezone(UTC) if moment.tzinfo else moment.replace(tzinfo=UTC)
    except OverflowError:
        raise InputError("received_at is outside the calendar.") from None


def means_no_id(call_id: str) -> bool:
    """True of N/A and the like. A number such as 0 or 9999 may also be one call's real id."""
    return is_placeholder(call_id) and not any(map(str.isdigit, call_id))


def call_row(agency: str, call_id: str, kind: Kind, content: Mapping[str, Any]) -> CallRow:
    if len(call_id) > MAX_ID_LENGTH:
        raise LimitError(f"A call's id is limited to {MAX_ID_LENGTH} characters.")
    row: CallRow = dict.fromkeys(CALL_CONTENT)
    row.update((name, (storable(v) or None) if isinstance(v, str) else v) for name, v in content.items())
    stored_at = now()
    return row | {
        "agency": agency,
        "id": storable(call_id),
        "kind": kind,
        "fingerprint": fingerprint(row["narrative"]),
        "stored_at": stored_at,
        "dated_at": dated_at(row["received_at"], stored_at),
    }


def file_row(agency: str, call: Call, call_id: str, kind: Kind) -> CallRow:
    return call_row(agency, call_id, kind, {name: getattr(call, name) for name in _FILE_FIELDS})


def file_ids(file_calls: Sequence[Call]) -> list[str]:
    """An id for each call of a file. One with no real id is named by its content, and repeats numbered."""
    placeholders = Counter(call.id for call in file_calls if call.id and is_placeholder(call.id))
    seen: Counter[str] = Counter()
    ids = []
    for call in file_calls:
        if call.id and not means_no_id(call.id) and placeholders[call.id] < 2:
            ids.append(call.id)
            continue
        content = digest(" ".join(call.narrative.split()), str(call.received_at), call.code)
        seen[content] += 1
        ids.append(f"{AUTO_ID}{content}-{seen[content]}")
    return ids


def stored_rows(
    connection: Connection,
    agency: str,
    column: ColumnElement[Any],
    values: Iterable[Any],
    *conditions: ColumnElement[bool],
) -> Iterator[CallRow]:
    """The agency's calls that have one of the values in the column."""
    query, names = select(calls).where(calls.c.agency == agency, *conditions), calls.c.keys()
    for batch in batches(values):
        for row in connection.execute(query.where(column.in_(batch))).all():
            yield dict(zip(names, row, strict=True))
