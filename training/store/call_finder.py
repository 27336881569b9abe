"""Finds the stored call that a sent row or an id refers to."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from datetime import UTC, datetime, timedelta

from sqlalchemy import ColumnElement, Connection, true

from callcode.rules.errors import NotFoundError
from callcode.training.store.call_rows import AUTO_ID, MAX_ID_LENGTH, CallRow, call_row, digest, stored_rows
from callcode.training.store.errors import ConflictError
from callcode.training.store.same_call import (
    earlier_fingerprints,
    likeness,
    meant,
    same_with_id,
    same_without_id,
)
from callcode.training.store.schema import calls

FIRST = "~first"
_MARGIN = timedelta(days=9)  # more than one call's times can differ by


class SharedIdError(ConflictError):
    """Several stored calls have the id, and nothing says which is meant."""


class CallFinder:
    """Loads, once, the stored calls that some rows could be. A call is always the same dict."""

    def __init__(self, connection: Connection, agency: str, rows: Sequence[CallRow]) -> None:
        self._connection, self._agency = connection, agency
        self._by_id: dict[str, CallRow] = {}
        self._by_sent_id: dict[str, list[CallRow]] = defaultdict(list)
        self._by_time: dict[datetime, list[CallRow]] = defaultdict(list)
        self._by_text: dict[str, list[CallRow]] = defaultdict(list)
        self._sent_ids = {row["id"] for row in rows}
        self._load(calls.c.id, self._sent_ids)
        self._load(calls.c.reused_id, self._sent_ids, _near(rows))
        nameless = [row for row in rows if row["id"].startswith(AUTO_ID) and row["id"] not in self._by_id]
        self._load(calls.c.dated_at, {row["dated_at"] for row in nameless if row["received_at"]})
        self._load(calls.c.fingerprint, {one for row in nameless for one in _texts(row)})

    def find(self, row: CallRow, taken: Collection[str] = (), reread: Collection[str] = ()) -> CallRow | None:
        """The stored call that the row is, if any. Raises SharedIdError if it could be one of several.

        `taken` holds the ids of calls that earlier rows of the same file were. `reread` holds those that this
        same file stored when it was read with other columns: for them the id is enough.
        """
        if row["id"].startswith(AUTO_ID):
            return self._by_id.get(row["id"]) or self._without_id(row, taken)
        sharing = self._by_sent_id.get(row["id"], [])
        same = [known for known in sharing if same_with_id(known, row)]
        same = same or [known for known in sharing if known["id"] in reread and known["id"] not in taken]
        if len(same) < 2:
            return same[0] if same else None
        if row["narrative"] is not None:
            return max(same, key=lambda known: likeness(known, row))
        if found := meant(same, row):
            return found
        raise SharedIdError(
            f"{len(same):,} stored calls have this id. Add the call's received_at, or use the id it is "
            f"stored under: the first one's is the id followed by {FIRST}."
        )

    def free_id(self, row: CallRow) -> str:
        """The id to store a new call under: its own, unless another call has or had that."""
        call_id: str = row["id"]
        if call_id not in self._by_sent_id:
            return call_id
        suffix = digest(row["fingerprint"], str(row["received_at"]))
        while (longer := f"{call_id}~{suffix[:10]}") in self._by_id or (
            not row["received_at"] and any(stored_rows(self._connection, self._agency, calls.c.id, [longer]))
        ):
            suffix = digest(suffix)
        return longer

    def add(self, call: CallRow) -> None:
        self._by_id[call["id"]] = call
        for sent_id in filter(None, (call["id"], call["reused_id"])):
            self._by_sent_id[sent_id].append(call)

    def _load(
        self, column: ColumnElement[object], values: Collection[object], *conditions: ColumnElement[bool]
    ) -> None:
        for call in stored_rows(self._connection, self._agency, column, values, *conditions):
            if call["id"] not in self._by_id:
                self.add(call)
                self._by_time[call["dated_at"]].append(call)
                self._by_text[call["fingerprint"]].append(call)

    def _without_id(self, row: CallRow, taken: Collection[str]) -> CallRow | None:
        nearby = [known for text in _texts(row) for known in self._by_text.get(text, ())]
        nearby += self._by_time.get(row["dated_at"], ()) if row["received_at"] else ()
        free = (known for known in nearby if known["id"] not in taken and known["id"] not in self._sent_ids)
        same = (known for known in free if same_without_id(known, row))
        return max(same, key=lambda known: likeness(known, row), default=None)


def stored_call(connection: Connection, agency: str, call_id: str) -> CallRow:
    """The call stored under this id, or else the only one that was sent with it."""
    for column in (calls.c.id, calls.c.reused_id):
        if len(found := list(stored_rows(connection, agency, column, [call_id.removesuffix(FIRST)]))) == 1:
            return found[0]
    raise _unknown(agency, call_id)


def call_to_correct(
    connection: Connection, agency: str, call_id: str, received_at: datetime | None
) -> CallRow:
    """The call that a correction means. Of calls numbered in different years, that is the latest."""
    if call_id.endswith(FIRST) or len(call_id) > MAX_ID_LENGTH:
        return stored_call(connection, agency, call_id)
    row = call_row(agency, call_id, "closed", {"received_at": received_at})
    if found := CallFinder(connection, agency, [row]).find(row):
        return found
    raise _unknown(agency, call_id)


def _texts(row: CallRow) -> list[str]:
    if row["kind"] != "closed" or row["narrative"] is None:
        return []
    return [row["fingerprint"], *earlier_fingerprints(row["narrative"])]


def _near(rows: Sequence[CallRow]) -> ColumnElement[bool]:
    """Leaves out calls too far in time to be one of the rows: daily numbering gives an id hundreds."""
    if not rows or not all(row["received_at"] or row["kind"] == "live" for row in rows):
        return true()
    times = [row["dated_at"] for row in rows]
    first = max(min(times), datetime.min.replace(tzinfo=UTC) + _MARGIN) - _MARGIN
    last = min(max(times), datetime.max.replace(tzinfo=UTC) - _MARGIN) + _MARGIN
    if all(row["received_at"] for row in rows):
        return calls.c.dated_at.between(first, last) | calls.c.received_at.is_(None)
    return (calls.c.dated_at >= first) | (calls.c.stored_at >= first)


def _unknown(agency: str, call_id: str) -> NotFoundError:
    return NotFoundError(f"{agency} has no stored call with the id {call_id[:MAX_ID_LENGTH]!r}.")
