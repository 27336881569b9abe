"""The right code for a stored call, who says so and why. Entries are only ever added."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, fields
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Connection, Select, func, select, update

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.exports.records import Call, Problems
from callcode.training.store.call_writes import (
    MAX_ID_LENGTH,
    batches,
    calls_lock,
    file_row,
    rows_by_id,
    save_calls,
)
from callcode.training.store.calls import ID_TOO_LONG, find_call
from callcode.training.store.correction_writes import (
    REASONS,
    Reason,
    Verdict,
    append,
    likely_reason,
    retract,
    standing_id,
    stands,
)
from callcode.training.store.database import Database
from callcode.training.store.schema import calls, corrections, models


@dataclass(frozen=True)
class Correction:
    """An entry in a call's history. A retraction has no final_code, and names the entry it `retracts`."""

    call_id: str
    id: int
    final_code: str | None
    who: str
    reason: Reason | Literal["retracted"]
    disposition: str | None
    selected_by: str | None
    retracts: int | None
    created_at: datetime


@dataclass
class CorrectionImport:
    recorded: int = 0
    unchanged: int = 0
    without_final_code: int = 0
    calls_added: int = 0
    problems: Problems = field(default_factory=Problems)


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
    ) -> tuple[Correction, bool]:
        """The correction that now stands, and whether it is new. A missing reason is worked out."""
        with self._database.write(calls_lock(agency)) as connection:
            call = find_call(connection, agency, call_id)
            reason = reason or likely_reason(call.code, final_code, disposition)
            added = append(
                connection, agency, [Verdict(call.key, final_code, who, reason, disposition or None)]
            )
            return get_correction(connection, standing_id(connection, call.key)), bool(added)

    def undo(self, agency: str, correction_id: int, *, who: str) -> None:
        query = select(corrections.c.id).where(
            corrections.c.agency == agency, corrections.c.retracts.is_(None)
        )
        with self._database.write(calls_lock(agency)) as connection:
            if not connection.execute(query.where(corrections.c.id == correction_id)).first():
                raise NotFoundError(f"{agency} has no correction {correction_id}.")
            retract(connection, correction_id, who)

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
            query = select_corrections().where(calls.c.key == find_call(connection, agency, call_id).key)
            return [Correction(*row) for row in connection.execute(query)]

    def import_closed(self, agency: str, closed: Iterable[Call], *, who: str) -> CorrectionImport:
        """Record a file of closed or reviewed calls. `who` stands in where a row names no reviewer."""
        report = CorrectionImport()
        seen: Counter[str] = Counter()
        for batch in batches(closed):
            with self._database.write(calls_lock(agency)) as connection:
                _import_batch(connection, agency, batch, who, seen, report)
        return report

    def waiting(self, agency: str) -> int:
        """How many calls have a standing correction other than the one the current model saw."""
        current = select(models.c.corrections_through).filter_by(agency=agency, status="current")
        through = func.coalesce(current.scalar_subquery(), 0)
        query = (
            select(func.count(corrections.c.call_key.distinct()))
            .join_from(corrections, calls)
            .where(corrections.c.agency == agency, corrections.c.id > through)
            .where(corrections.c.set_aside.is_(None))
            .where((calls.c.correction_id == corrections.c.id) | (corrections.c.retracts <= through))
        )
        with self._database.read() as connection:
            return connection.execute(query).scalar_one()


def _import_batch(
    connection: Connection,
    agency: str,
    batch: Sequence[Call],
    who: str,
    seen: Counter[str],
    report: CorrectionImport,
) -> None:
    known = rows_by_id(connection, agency, (call.id for call in batch if call.id))
    usable = []
    for call in batch:
        if len(call.id or "") > MAX_ID_LENGTH:
            report.problems.add(ID_TOO_LONG, call.row)
            continue
        row = file_row(agency, call, "upload", seen)
        if not call.final_code:
            report.without_final_code += 1
            if call.disposition and call.id in known:  # it may mark a test call
                usable.append((call, row))
        elif call.narrative or call.id in known:
            usable.append((call, row))
        else:
            report.problems.add(
                "unknown id and no narrative" if call.id else "no id and no narrative", call.row
            )
    outcomes = save_calls(connection, agency, [row for _, row in usable], overwrite=False)
    stored = rows_by_id(connection, agency, (row["id"] for _, row in usable))
    verdicts = [
        _verdict(call, call.final_code, stored[row["id"]], who) for call, row in usable if call.final_code
    ]
    recorded = append(connection, agency, verdicts)
    report.calls_added += outcomes.count("added")
    report.recorded += recorded
    report.unchanged += len(verdicts) - recorded


def _verdict(call: Call, final_code: str, stored: dict[str, Any], who: str) -> Verdict:
    # In a review file handed back, the reason column still holds the finding, which is none of these.
    stated = "_".join(re.findall(r"[a-z]+", (call.reason or "").casefold()))
    likely = likely_reason(stored["code"], final_code, call.disposition)
    reason = next((reason for reason in REASONS if reason == stated), likely)
    selected_by = call.selected_by and call.selected_by.casefold()
    return Verdict(stored["key"], final_code, call.reviewer or who, reason, call.disposition, selected_by)
