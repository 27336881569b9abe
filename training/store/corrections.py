"""The right code for a stored call, who says so and why. Undoing an entry adds another."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, Select, func, select, update

from callcode.rules.errors import InputError, LimitError
from callcode.training.exports.records import Call
from callcode.training.store.call_finder import call_to_correct, stored_call
from callcode.training.store.call_rows import batches, calls_lock
from callcode.training.store.correction_writes import (
    Reason,
    Verdict,
    append,
    confirm,
    likely_reason,
    retract,
    stands,
    taught,
)
from callcode.training.store.database import Database
from callcode.training.store.importing import ImportReport, Origin, import_file
from callcode.training.store.imports import require_import
from callcode.training.store.schema import calls, corrections, models, review_items

MAX_IDS = 10_000
_AWAITS_SECOND_LOOK = corrections.c.set_aside.is_not(None) & (calls.c.correction_id == corrections.c.id)


@dataclass(frozen=True)
class Correction:
    """An entry in a call's history. A retraction has no final_code, and names the entry it `retracts`.

    `set_aside` says why it was held for a second look. The entry made after that look names the one it
    `confirms`.
    """

    call_id: str
    id: int
    final_code: str | None
    who: str
    reason: Reason | Literal["retracted"]
    disposition: str | None
    selected_by: str | None
    retracts: int | None
    created_at: datetime
    import_id: int | None
    set_aside: str | None
    confirms: int | None
    final_priority: str | None
    comment: str | None = field(repr=False)


@dataclass(frozen=True)
class Selection:
    """The corrections, not retracted, that meet every condition given. `until` is exclusive."""

    ids: Sequence[int] = ()
    import_id: int | None = None
    review: int | None = None
    who: str | None = None
    since: datetime | None = None
    until: datetime | None = None
    set_aside: bool = False

    def __str__(self) -> str:
        """The conditions given, as the audit log shows them."""
        return ", ".join(f"{name}={value}" for name, value in reversed(vars(self).items()) if value)


def select_corrections() -> Select[*tuple[Any, ...]]:
    columns = (corrections.c[one.name] for one in fields(Correction)[1:])
    return select(calls.c.id, *columns).join_from(corrections, calls).order_by(corrections.c.id)


def get_correction(connection: Connection, correction_id: int) -> Correction:
    return Correction(
        *connection.execute(select_corrections().where(corrections.c.id == correction_id)).one()
    )


class Corrections:
    def __init__(self, database: Database) -> None:
        self._database = database

    def record(
        self,
        agency: str,
        call_id: str,
        final_code: str,
        *,
        who: str,
        reason: Reason | None = None,
        disposition: str | None = None,
        received_at: datetime | None = None,
    ) -> tuple[Correction, bool]:
        """The correction that now stands, and whether it is new. A missing reason is worked out.

        `received_at` tells apart calls that were sent with one id.
        """
        with self._database.write(calls_lock(agency)) as connection:
            call = call_to_correct(connection, agency, call_id, received_at)
            reason = reason or likely_reason(call["code"], final_code, disposition)
            verdict = Verdict(call["key"], final_code, who, reason, disposition or None)
            (result,) = append(connection, agency, [verdict])
            return get_correction(connection, result.id), result.new

    def select(
        self, agency: str, selection: Selection, *, limit: int | None = None, offset: int = 0
    ) -> tuple[int, list[Correction]]:
        """How many corrections are selected, and a page of them, newest first."""
        with self._database.read() as connection:
            query = select_corrections().where(*_conditions(connection, agency, selection)).order_by(None)
            total = connection.execute(query.with_only_columns(func.count())).scalar_one()
            page = query.order_by(corrections.c.id.desc()).limit(limit).offset(offset)
            return total, [Correction(*row) for row in connection.execute(page)]

    def calls_of(self, agency: str, ids: Iterable[int]) -> dict[int, tuple[str | None, str | None]]:
        """For each correction, its call's entered code and its narrative, which is None once purged."""
        query = select(corrections.c.id, calls.c.code, calls.c.narrative).join_from(corrections, calls)
        query = query.where(corrections.c.agency == agency)
        with self._database.read() as connection:
            return {
                row.id: (row.code, row.narrative)
                for batch in batches(ids)
                for row in connection.execute(query.where(corrections.c.id.in_(batch)))
            }

    def retract(self, agency: str, selection: Selection, *, who: str) -> int:
        """Retract the selected corrections, all or none. Returns how many."""
        require_condition(selection)
        with self._database.write(calls_lock(agency)) as connection:
            query = select(corrections.c.id).join(calls).where(*_conditions(connection, agency, selection))
            return retract(connection, connection.scalars(query.order_by(corrections.c.id.desc())).all(), who)

    def confirm(self, agency: str, selection: Selection, *, who: str) -> int:
        """Return to training those of the selected corrections that are set aside. Returns how many."""
        require_condition(selection)
        with self._database.write(calls_lock(agency)) as connection:
            query = select(corrections).join(calls).where(*_conditions(connection, agency, selection))
            query = query.where(_AWAITS_SECOND_LOOK).order_by(corrections.c.id)
            entries = [dict(entry) for entry in connection.execute(query).mappings()]
            confirm(connection, entries, who)
        return len(entries)

    def set_aside(self, agency: str, correction_ids: Iterable[int], why: str) -> int:
        """Leave corrections out of training until a supervisor confirms them. Returns how many.

        `why` is shown to the supervisor and outlives a purge, so it must not quote a narrative. A correction
        that is retracted, set aside already or confirmed after a second look stays as it is.
        """
        if not why.strip():
            raise InputError("Say why the corrections are set aside.")
        change = update(corrections).filter_by(agency=agency, set_aside=None, confirms=None)
        change = change.where(stands(corrections)).values(set_aside=why)
        with self._database.write(calls_lock(agency)) as connection:
            return sum(
                connection.execute(change.where(corrections.c.id.in_(batch))).rowcount
                for batch in batches(map(int, correction_ids))
            )

    def history(self, agency: str, call_id: str) -> list[Correction]:
        with self._database.read() as connection:
            query = select_corrections().where(calls.c.key == stored_call(connection, agency, call_id)["key"])
            return [Correction(*row) for row in connection.execute(query)]

    def import_closed(self, agency: str, closed: Iterable[Call], *, who: str) -> ImportReport:
        """Record closed or reviewed calls. `who` stands in where a row names no reviewer."""
        return import_file(self._database, agency, closed, "closed", Origin(who=who))

    def waiting(self, agency: str) -> int:
        """How many calls teach a correction other than the one the current model saw."""
        current = select(models.c.corrections_through).filter_by(agency=agency, status="current")
        through = func.coalesce(current.scalar_subquery(), 0)
        earlier = corrections.alias()
        learned = select(earlier.c.id).where(
            earlier.c.call_key == calls.c.key, earlier.c.id <= through, earlier.c.set_aside.is_(None)
        )
        query = (
            select(func.count(corrections.c.call_key.distinct()))
            .join_from(corrections, calls)
            .where(corrections.c.agency == agency, corrections.c.id > through)
            .where((corrections.c.id == taught()) | corrections.c.retracts.in_(learned))
        )
        with self._database.read() as connection:
            return connection.execute(query).scalar_one()


def require_condition(selection: Selection) -> None:
    """No change applies to every correction by default."""
    if not any(vars(selection).values()):
        raise InputError("Say which corrections: by id, import, review, person or time, or those set aside.")


def _conditions(connection: Connection, agency: str, selection: Selection) -> list[ColumnElement[bool]]:
    entry = corrections.c
    conditions = [entry.agency == agency, stands(corrections)]
    if len(selection.ids) > MAX_IDS:
        raise LimitError(f"At most {MAX_IDS:,} corrections can be named at once.")
    if selection.ids:
        conditions.append(entry.id.in_(selection.ids))
    if selection.import_id is not None:
        require_import(connection, agency, selection.import_id)
        conditions.append(entry.import_id == selection.import_id)
    if selection.review is not None:
        conditions.append(
            entry.id.in_(select(review_items.c.correction_id).filter_by(run_id=selection.review))
        )
    if selection.who is not None:
        conditions.append(entry.who == selection.who)
    if selection.since:
        conditions.append(entry.created_at >= selection.since)
    if selection.until:
        conditions.append(entry.created_at < selection.until)
    if selection.set_aside:
        conditions.append(_AWAITS_SECOND_LOOK)
    return conditions
