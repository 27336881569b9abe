"""What the stored calls and their corrections teach."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any

from sqlalchemy import Connection, Row, func, select

from callcode.training.exports.leaks import strip_answer_leaks
from callcode.training.store.call_rows import is_in_future
from callcode.training.store.correction_writes import Reason, taught
from callcode.training.store.database import Database
from callcode.training.store.dispositions import disposition_kind
from callcode.training.store.schema import calls, corrections, submissions
from callcode.training.word_lists import word_list


@dataclass(frozen=True, slots=True)
class TrainingCall:
    """`reason` and `corrected_at` are None where the label is the history's own.

    `answers` are the call taker's, as `Engine.suggest` takes them. `second_look` marks a correction that was
    set aside and then confirmed by a supervisor; it cannot be set aside again. `import_id` is the import that
    gave the code, if one did.
    """

    id: str
    narrative: str = field(repr=False)
    received_at: datetime | None
    code: str
    priority: str | None
    weight: float
    entered_code: str | None
    reason: Reason | None
    corrected_at: datetime | None
    correction_id: int | None
    answers: Mapping[str, str] = field(default_factory=dict, hash=False)
    second_look: bool = False
    import_id: int | None = None

    @property
    def corrected(self) -> bool:
        return self.reason is not None


@dataclass(frozen=True)
class TrainingSet:
    """Examples, oldest first. A model fitted on them is saved with `corrections_through`.

    Calls dated in the future come before all others. `purged_calls` counts the calls that would be
    examples but for their erased narratives.
    """

    examples: list[TrainingCall]
    corrections_through: int
    test_calls: int
    purged_calls: int = 0


def last_correction(connection: Connection, agency: str) -> int:
    return connection.scalar(select(func.max(corrections.c.id)).where(corrections.c.agency == agency)) or 0


def training_set(database: Database, agency: str) -> TrainingSet:
    """History and corrected calls. An unchecked live call is left out: its code may be the model's own.

    A call whose correction is set aside teaches what it did before that correction.
    """
    history_import = select(func.max(submissions.c.import_id)).filter_by(call_key=calls.c.key, kind="history")
    query = (
        select(
            *calls.c["id", "narrative", "received_at", "code", "priority", "in_history", "answers"],
            *corrections.c["final_code", "reason", "created_at", "confirms"],
            corrections.c.id.label("correction_id"),
            corrections.c.import_id,
            history_import.scalar_subquery().label("history_import"),
            func.coalesce(corrections.c.disposition, calls.c.disposition).label("disposition"),
        )
        .select_from(calls.outerjoin(corrections, corrections.c.id == taught()))
        .where(calls.c.agency == agency, calls.c.narrative.is_not(None))
        .where(calls.c.in_history | calls.c.correction_id.is_not(None))
        .order_by(calls.c.dated_at, calls.c.key)
    )
    with database.read() as connection:
        # Read first, so that a correction arriving meanwhile still counts as waiting.
        through = last_correction(connection, agency)
        entered_codes = set(connection.scalars(select(calls.c.code).filter_by(agency=agency).distinct()))
        rows = connection.execute(query).all()
        purged = select(func.count()).select_from(calls).filter_by(agency=agency, narrative=None)
        purged = purged.where(calls.c.in_history | calls.c.correction_id.is_not(None))
        purged_calls = connection.execute(purged).scalar_one()
    examples, test_calls = [], 0
    for row in rows:
        # Some systems close a call under an outcome, such as GOA, that no call taker ever enters.
        outcome = None if row.final_code in entered_codes else disposition_kind(row.final_code, whole=True)
        if "test" in (outcome, disposition_kind(row.disposition)):
            test_calls += 1
        elif example := _example(row, corrected=bool(row.final_code) and outcome is None):
            examples.append(example)
    examples.sort(key=lambda example: not is_in_future(example.received_at))
    return TrainingSet(examples, through, test_calls, purged_calls)


def _example(row: Row[*tuple[Any, ...]], *, corrected: bool) -> TrainingCall | None:
    code = row.final_code if corrected else row.code if row.in_history else None
    narrative = strip_answer_leaks(row.narrative)
    if not code or narrative.isspace():
        return None
    return TrainingCall(
        id=row.id,
        narrative=narrative,
        received_at=row.received_at,
        code=code,
        priority=row.priority if code == row.code else None,  # it went with the entered code
        weight=word_list("dispositions")["weights"][row.reason if corrected else "history"],
        entered_code=row.code,
        reason=row.reason if corrected else None,
        corrected_at=row.created_at if corrected else None,
        correction_id=row.correction_id if corrected else None,
        answers=row.answers or {},
        second_look=corrected and row.confirms is not None,
        import_id=row.import_id if corrected else row.history_import,
    )
