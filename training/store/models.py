"""Each agency's models, kept in the database so that several servers serve the same one."""

import hashlib
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, Literal

from sqlalchemy import Connection, Select, delete, insert, select, update

from callcode.rules.errors import InputError, ModelError, NotFoundError
from callcode.training.store.database import Database
from callcode.training.store.errors import ConflictError
from callcode.training.store.examples import last_correction
from callcode.training.store.schema import model_files, models, now

STARTER = "starter"
Status = Literal["current", "previous", "rejected"]


@dataclass(frozen=True)
class NewModel:
    """`corrections_through` comes from the training set; None means every correction so far."""

    version: str
    manifest: dict[str, Any]
    content: bytes = field(repr=False)
    verdict: str = ""
    corrections_through: int | None = None


@dataclass(frozen=True)
class ModelRecord:
    agency: str
    version: str
    manifest: dict[str, Any]
    status: Status
    verdict: str
    replaces: str | None
    corrections_through: int
    created_at: datetime
    has_file: bool


class Models:
    def __init__(self, database: Database) -> None:
        self._database = database

    def promote(self, agency: str, model: NewModel, *, expected: str | None) -> None:
        """Store a model and make it current, if `expected` (None for the starter) still is."""
        with self._database.write(f"models {agency}") as connection:
            current = _current_version(connection, agency)
            if current != expected:
                raise ConflictError(
                    f"The current model of {agency} changed from {expected or STARTER} to "
                    f"{current or STARTER} meanwhile, so this one was not promoted. Run it again."
                )
            replaces = (
                _get(connection, agency, model.version).replaces if current == model.version else current
            )
            _save(connection, agency, model, replaces)
            _make_current(connection, agency, model.version)

    def reject(self, agency: str, model: NewModel) -> None:
        """Keep a candidate and its verdict without serving it. A version that has served keeps its record."""
        served = select(models.c.version).filter_by(agency=agency, version=model.version)
        with self._database.write(f"models {agency}") as connection:
            if not connection.scalar(served.where(models.c.status != "rejected")):
                _save(connection, agency, model, None)

    def roll_back(self, agency: str, to: str | None = None) -> str | None:
        """Go back one step, to a named version or to STARTER. Returns the version now current, or None."""
        with self._database.write(f"models {agency}") as connection:
            if to is None:
                current = _current_version(connection, agency)
                if current is None:
                    raise NotFoundError(f"{agency} has no model of its own in use, so none to roll back.")
                to = _get(connection, agency, current).replaces
            version = None if to == STARTER else to
            if version is not None:
                record = _get(connection, agency, version)
                if record.status == "rejected":
                    raise InputError(f"Model {version} was rejected and never served. Name one that has.")
                if not record.has_file:
                    raise _pruned(version)
            _make_current(connection, agency, version)
            return version

    def current_version(self, agency: str) -> str | None:
        """One indexed look-up, cheap enough to poll. None means the starter model."""
        with self._database.read() as connection:
            return _current_version(connection, agency)

    def get(self, agency: str, version: str) -> ModelRecord:
        with self._database.read() as connection:
            return _get(connection, agency, version)

    def content(self, agency: str, version: str) -> bytes:
        with self._database.read() as connection:
            _get(connection, agency, version)
            file = connection.execute(select(model_files).filter_by(agency=agency, version=version)).first()
        if file is None:
            raise _pruned(version)
        if hashlib.sha256(file.content).hexdigest() != file.sha256:
            raise ModelError(f"Model {version} of {agency} is damaged in the database. Roll back or retrain.")
        return bytes(file.content)

    def versions(self, agency: str) -> list[ModelRecord]:
        """Newest first."""
        with self._database.read() as connection:
            return [ModelRecord(*row) for row in connection.execute(_records(agency))]

    def agencies(self) -> list[str]:
        """The agencies with a model that serves or has served."""
        with self._database.read() as connection:
            return sorted(
                connection.scalars(select(models.c.agency).where(models.c.status != "rejected").distinct())
            )

    def prune(self, agency: str, keep: int = 5) -> int:
        """Delete all files but the current model's and `keep` to roll back to. Records stay."""
        with self._database.write(f"models {agency}") as connection:
            records = [ModelRecord(*row) for row in connection.execute(_records(agency))]
            current = [record for record in records if record.status == "current"]
            previous = [
                record.version for record in records if record.status == "previous" and record.has_file
            ]
            previous.sort(key=lambda version: not any(version == record.replaces for record in current))
            kept = [record.version for record in current] + previous[: max(0, keep)]
            return connection.execute(
                delete(model_files).where(model_files.c.agency == agency, model_files.c.version.not_in(kept))
            ).rowcount


def _records(agency: str) -> Select[*tuple[Any, ...]]:
    file = select(model_files.c.version).filter_by(agency=models.c.agency, version=models.c.version)
    return select(models, file.exists()).where(models.c.agency == agency).order_by(models.c.created_at.desc())


def _get(connection: Connection, agency: str, version: str) -> ModelRecord:
    if row := connection.execute(_records(agency).where(models.c.version == version)).first():
        return ModelRecord(*row)
    raise NotFoundError(f"{agency} has no model {version!r}. `callcode models` lists them.")


def _current_version(connection: Connection, agency: str) -> str | None:
    return connection.execute(select(models.c.version).filter_by(agency=agency, status="current")).scalar()


def _save(connection: Connection, agency: str, model: NewModel, replaces: str | None) -> None:
    if model.version in ("", STARTER):
        raise InputError(f"A model's version cannot be empty or {STARTER!r}.")
    identity = {"agency": agency, "version": model.version}
    through = model.corrections_through
    for table in (models, model_files):
        connection.execute(delete(table).filter_by(**identity))
    connection.execute(
        insert(models).values(
            **identity,
            manifest=model.manifest,
            status="rejected",
            verdict=model.verdict,
            replaces=replaces,
            corrections_through=last_correction(connection, agency) if through is None else through,
            created_at=now(),
        )
    )
    sha256 = hashlib.sha256(model.content).hexdigest()
    connection.execute(insert(model_files), {**identity, "sha256": sha256, "content": model.content})


def _make_current(connection: Connection, agency: str, version: str | None) -> None:
    connection.execute(update(models).filter_by(agency=agency, status="current").values(status="previous"))
    connection.execute(update(models).filter_by(agency=agency, version=version).values(status="current"))


def _pruned(version: str) -> NotFoundError:
    return NotFoundError(f"The file of model {version} has been pruned. Name another version.")
