"""Saved review queues, whose verdicts are corrections."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import ColumnElement, Connection, Row, Select, case, func, insert, select, update

from callcode.rules.errors import NotFoundError
from callcode.training.store.call_rows import batches, calls_lock, stored_rows
from callcode.training.store.calls import STORED_CALL_COLUMNS, WITH_CORRECTION, StoredCall
from callcode.training.store.correction_writes import (
    Reason,
    Verdict,
    append,
    likely_reason,
    retract,
    stands,
)
from callcode.training.store.corrections import Correction, get_correction, select_corrections
from callcode.training.store.database import Database
from callcode.training.store.schema import calls, corrections, now, review_items, review_runs

State = Literal["open", "skipped", "decided"]
_STATE = case(
    (review_items.c.correction_id.is_not(None), "decided"), (review_items.c.skipped, "skipped"), else_="open"
)


@dataclass(frozen=True)
class NewItem:
    """`selected_by` is model, rule or sample; "rule+sample" also counts as sampled.

    `kinds` name its findings. `correction_id` is the verdict that the call has already, if any.
    """

    call_id: str
    suggested_code: str | None
    reason: str = field(repr=False)
    evidence: Any = field(repr=False)
    selected_by: str
    kinds: Sequence[str] | None = None
    suggested_priority: str | None = None
    correction_id: int | None = None


@dataclass(frozen=True)
class ReviewItem:
    rank: int
    suggested_code: str | None
    suggested_priority: str | None
    reason: str = field(repr=False)
    evidence: Any = field(repr=False)
    selected_by: str
    kinds: Sequence[str] | None
    state: State
    correction: Correction | None
    call: StoredCall


@dataclass(frozen=True)
class ReviewRun:
    id: int
    agency: str
    name: str
    created_at: datetime
    open: int
    skipped: int
    decided: int


class Reviews:
    def __init__(self, database: Database) -> None:
        self._database = database

    def save(self, agency: str, name: str, items: Iterable[NewItem]) -> ReviewRun:
        """Save a queue of stored calls, ranked from 1 in the order given.

        The findings on a call that has been purged meanwhile are left out, since they quote it.
        """
        with self._database.write(calls_lock(agency)) as connection:
            new_run = insert(review_runs).values(agency=agency, name=name, created_at=now())
            run_id = connection.execute(new_run.returning(review_runs.c.id)).scalar_one()
            for batch in batches(enumerate(items, 1)):
                ids = [item.call_id for _, item in batch]
                stored = {call["id"]: call for call in stored_rows(connection, agency, calls.c.id, ids)}
                given = corrections.c.id.in_({item.correction_id for _, item in batch} - {None})
                standing = set(connection.scalars(select(corrections.c.id).where(given, stands(corrections))))
                rows = []
                for rank, item in batch:
                    if item.call_id not in stored:
                        raise NotFoundError(f"Item {rank} of the review is not a stored call of {agency}.")
                    place = {"run_id": run_id, "rank": rank, "call_key": stored[item.call_id]["key"]}
                    erased = {} if stored[item.call_id]["narrative"] else {"reason": "", "evidence": None}
                    verdict = item.correction_id if item.correction_id in standing else None
                    rows.append({**vars(item), **place, **erased, "skipped": False, "correction_id": verdict})
                connection.execute(insert(review_items), rows)
        return self.get(run_id)

    def get(self, run_id: int) -> ReviewRun:
        with self._database.read() as connection:
            if row := connection.execute(_runs().where(review_runs.c.id == run_id)).first():
                return ReviewRun(*row)
        raise NotFoundError(f"There is no review {run_id}.")

    def runs(self, agency: str, limit: int = 50) -> list[ReviewRun]:
        """Newest first."""
        query = _runs().where(review_runs.c.agency == agency).order_by(review_runs.c.id.desc()).limit(limit)
        with self._database.read() as connection:
            return [ReviewRun(*row) for row in connection.execute(query)]

    def items(
        self, run_id: int, *, state: State | None = None, limit: int | None = None, offset: int = 0
    ) -> list[ReviewItem]:
        query = _items(review_items.c.run_id == run_id).limit(limit).offset(offset)
        with self._database.read() as connection:
            _agency(connection, run_id)
            rows = connection.execute(query.where(_STATE.in_([state])) if state else query).all()
            decided = select(review_items.c.correction_id).filter_by(run_id=run_id)
            verdicts = connection.execute(select_corrections().where(corrections.c.id.in_(decided)))
            by_id = {verdict.id: verdict for verdict in (Correction(*row) for row in verdicts)}
        return [_review_item(row, by_id.get(row.correction_id)) for row in rows]

    def entered_code(self, run_id: int, rank: int) -> str | None:
        """The code that an item's call was entered with."""
        with self._database.read() as connection:
            code: str | None = _item(connection, run_id, rank).code
        return code

    def decide(
        self,
        run_id: int,
        rank: int,
        final_code: str,
        *,
        who: str,
        reason: Reason | None = None,
        final_priority: str | None = None,
        comment: str | None = None,
    ) -> ReviewItem:
        """Record the verdict as a correction, in place of any earlier verdict on this item."""

        def verdict(item: Row[*tuple[Any, ...]]) -> Verdict:
            return Verdict(
                item.call_key,
                final_code,
                who,
                reason or likely_reason(item.code, final_code, None),
                selected_by=item.selected_by,
                final_priority=final_priority or None,
                comment=(comment or "").strip() or None,
            )

        return self._settle(run_id, rank, who, verdict)

    def skip(self, run_id: int, rank: int, *, who: str) -> ReviewItem:
        return self._settle(run_id, rank, who, skipped=True)

    def undo(self, run_id: int, rank: int, *, who: str) -> ReviewItem:
        """Open the item again and retract its correction."""
        return self._settle(run_id, rank, who)

    def _settle(
        self,
        run_id: int,
        rank: int,
        who: str,
        verdict_on: Callable[[Row[*tuple[Any, ...]]], Verdict] | None = None,
        *,
        skipped: bool = False,
    ) -> ReviewItem:
        with self._database.read() as connection:
            agency = _agency(connection, run_id)
        this_item = (review_items.c.run_id == run_id) & (review_items.c.rank == rank)
        with self._database.write(calls_lock(agency)) as connection:
            item = _item(connection, run_id, rank)
            correction_id = None
            if verdict_on:
                verdict = verdict_on(item)
                if item.correction_id:
                    old = get_correction(connection, item.correction_id)
                    # `append` would take a verdict that only drops the comment for a repeat.
                    if (old.final_priority, old.comment) != (verdict.final_priority, verdict.comment):
                        retract(connection, [old.id], who)
                correction_id = append(connection, agency, [verdict])[0].id
            if item.correction_id not in (None, correction_id):
                retract(connection, [item.correction_id], who)
            connection.execute(
                update(review_items).where(this_item).values(correction_id=correction_id, skipped=skipped)
            )
            correction = get_correction(connection, correction_id) if correction_id else None
            return _review_item(_item(connection, run_id, rank), correction)


def _agency(connection: Connection, run_id: int) -> str:
    if agency := connection.scalar(select(review_runs.c.agency).filter_by(id=run_id)):
        return str(agency)
    raise NotFoundError(f"There is no review {run_id}.")


def _runs() -> Select[*tuple[Any, ...]]:
    counts = (
        select(func.count())
        .where(review_items.c.run_id == review_runs.c.id, _STATE.in_([state]))
        .scalar_subquery()
        for state in ("open", "skipped", "decided")
    )
    return select(review_runs, *counts)


def _items(condition: ColumnElement[bool]) -> Select[*tuple[Any, ...]]:
    own = review_items.c["rank", "reason", "evidence", "selected_by", "kinds", "correction_id", "call_key"]
    finding = (
        review_items.c.suggested_code.label("proposed_code"),
        review_items.c.suggested_priority.label("proposed_priority"),
        _STATE.label("state"),
    )
    joined = WITH_CORRECTION.join(review_items, review_items.c.call_key == calls.c.key)
    query = select(*STORED_CALL_COLUMNS, *own, *finding).select_from(joined)
    return query.where(condition).order_by(review_items.c.rank)


def _item(connection: Connection, run_id: int, rank: int) -> Row[*tuple[Any, ...]]:
    if item := connection.execute(
        _items((review_items.c.run_id == run_id) & (review_items.c.rank == rank))
    ).first():
        return item
    raise NotFoundError(f"Review {run_id} has no item {rank}.")


def _review_item(row: Row[*tuple[Any, ...]], correction: Correction | None) -> ReviewItem:
    call = StoredCall(*row[: len(STORED_CALL_COLUMNS)])
    finding = (row.proposed_code, row.proposed_priority, row.reason, row.evidence, row.selected_by, row.kinds)
    return ReviewItem(row.rank, *finding, row.state, correction, call)
