"""The files that an agency has imported, and taking one out again."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlalchemy import Connection, delete, func, select, update

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.store.call_rows import calls_lock
from callcode.training.store.call_writes import withdraw
from callcode.training.store.correction_writes import retract, stands
from callcode.training.store.database import Database
from callcode.training.store.schema import (
    call_versions,
    calls,
    corrections,
    imports,
    models,
    now,
    review_items,
    submissions,
)

ImportKind = Literal["history", "closed", "upload"]
_BATCH = 1000


@dataclass(frozen=True)
class Import:
    """`calls` counts the calls that it holds, and `corrections` its final codes that are not retracted."""

    id: int
    kind: ImportKind
    name: str
    who: str
    columns: dict[str, str] | None
    created_at: datetime
    removed_at: datetime | None
    calls: int
    corrections: int


@dataclass
class Removal:
    """`calls_kept` were also sent live or in another file, or have a correction from elsewhere."""

    calls_deleted: int = 0
    calls_kept: int = 0
    corrections_retracted: int = 0


def require_import(
    connection: Connection, agency: str, import_id: int, kind: ImportKind | None = None
) -> None:
    query = select(imports.c.kind, imports.c.removed_at).filter_by(id=import_id, agency=agency)
    found, removed_at = connection.execute(query).first() or (None, None)
    if removed_at:
        raise NotFoundError(f"Import {import_id} of {agency} has been removed or replaced already.")
    if not found:
        raise NotFoundError(f"{agency} has no import {import_id}. `callcode imports` lists them.")
    if kind and found != kind:
        raise InputError(f"Import {import_id} is of the kind {found}, and this file of the kind {kind}.")


class Imports:
    def __init__(self, database: Database) -> None:
        self._database = database

    def all(self, agency: str) -> list[Import]:
        """Removed ones too, newest first."""
        held = select(func.count(submissions.c.call_key.distinct())).filter_by(import_id=imports.c.id)
        standing = select(corrections.c.import_id, func.count()).group_by(corrections.c.import_id)
        query = select(
            *imports.c["id", "kind", "name", "who", "columns", "created_at", "removed_at"],
            held.label("calls"),
        )
        with self._database.read() as connection:
            rows = connection.execute(
                query.where(imports.c.agency == agency).order_by(imports.c.id.desc())
            ).all()
            counted = connection.execute(standing.where(corrections.c.agency == agency, stands(corrections)))
            counts = {row[0]: row[1] for row in counted}
        return [Import(**row._asdict(), corrections=counts.get(row.id, 0)) for row in rows]

    def removed_since(self, agency: str, moment: datetime) -> list[Import]:
        """The imports that a model trained at that moment learned from, and that have been removed since."""
        return [
            one
            for one in self.all(agency)
            if one.kind != "upload" and one.removed_at and one.created_at < moment < one.removed_at
        ]

    def remove(self, agency: str, import_id: int, *, who: str) -> Removal:
        """Take out what only this import gave. A removal that was interrupted can be run again."""
        removal = Removal()
        some = select(submissions.c.call_key).filter_by(import_id=import_id).limit(_BATCH)
        while True:
            with self._database.write(calls_lock(agency)) as connection:
                require_import(connection, agency, import_id)
                if not (keys := list(set(connection.scalars(some)))):
                    connection.execute(update(imports).filter_by(id=import_id).values(removed_at=now()))
                    return removal
                unsent = withdraw(connection, agency, import_id, keys)
                removal.corrections_retracted += _retract_own(connection, import_id, keys, who)
                deleted = _delete_uncorrected(connection, unsent)
            removal.calls_deleted += deleted
            removal.calls_kept += len(keys) - deleted


def _retract_own(connection: Connection, import_id: int, call_keys: Sequence[int], who: str) -> int:
    """A final code that another import repeated passes to that one. The rest are retracted."""
    own = corrections.c.call_key.in_(call_keys) & (corrections.c.import_id == import_id)
    heir = select(func.min(submissions.c.import_id)).where(
        submissions.c.call_key == corrections.c.call_key, submissions.c.correction_id == corrections.c.id
    )
    connection.execute(
        update(corrections).where(own).values(import_id=func.coalesce(heir.scalar_subquery(), import_id))
    )
    return retract(connection, connection.scalars(select(corrections.c.id).where(own)).all(), who)


def _delete_uncorrected(connection: Connection, call_keys: Sequence[int]) -> int:
    uncorrected = select(calls.c.key).where(calls.c.key.in_(call_keys), calls.c.correction_id.is_(None))
    keys = connection.scalars(uncorrected).all()
    for table in (review_items, corrections, call_versions):
        connection.execute(delete(table).where(table.c.call_key.in_(keys)))
    connection.execute(delete(calls).where(calls.c.key.in_(keys)))
    # SQLite gives the highest deleted ids out again, and a new correction must not pass for one already seen.
    highest = connection.scalar(select(func.max(corrections.c.id))) or 0
    connection.execute(
        update(models).where(models.c.corrections_through > highest).values(corrections_through=highest)
    )
    return len(keys)
