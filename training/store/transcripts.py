"""Transcripts of recordings, kept so that none is transcribed twice. The audio itself is never stored.

One that belongs to a call is purged with it. Any other also expires by itself.
"""

import secrets
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from typing import Literal, NamedTuple

from sqlalchemy import ColumnElement, delete, func, insert, select, update

from callcode.rules.errors import NotFoundError
from callcode.training.exports.records import Call
from callcode.training.recordings.transcript import Recording, Transcript
from callcode.training.store.call_rows import batches, dated_at, fingerprint
from callcode.training.store.database import Database
from callcode.training.store.schema import now, transcripts

# Why a recording was transcribed: for one suggestion, in a command's folder, or for the server's next review.
Purpose = Literal["suggestion", "folder", "review"]
LIFETIMES = {"suggestion": timedelta(hours=1), "folder": timedelta(days=7), "review": timedelta(days=7)}


def _unexpired() -> ColumnElement[bool]:
    return transcripts.c.expires_at.is_(None) | (transcripts.c.expires_at > now())


class Transcripts:
    def __init__(self, database: Database) -> None:
        self._database = database

    def find(self, agency: str, sha256: str, model: str) -> Transcript | None:
        """What this model heard in the file with this hash."""
        query = select(transcripts.c.content).filter_by(agency=agency, sha256=sha256, model=model)
        with self._database.read() as connection:
            content = connection.scalar(query.where(_unexpired()).limit(1))
        return Transcript.from_json(content) if content else None

    def save(self, agency: str, name: str, sha256: str, transcript: Transcript, purpose: Purpose) -> str:
        """Returns its key. The same file under the same name is kept once, unless a call has it already."""
        same = {"agency": agency, "name": name, "sha256": sha256, "purpose": purpose, "call_id": None}
        values = {
            "model": transcript.model,
            "content": transcript.to_json(),
            "expires_at": now() + LIFETIMES[purpose],
        }
        with self._database.write(f"transcripts {agency}") as connection:
            key: str | None = connection.scalar(select(transcripts.c.key).filter_by(**same))
            if key:
                connection.execute(update(transcripts).filter_by(key=key).values(**values))
                return key
            key = secrets.token_hex(16)
            connection.execute(insert(transcripts).values(key=key, stored_at=now(), **same, **values))
        return key

    def get(self, key: str) -> Transcript:
        with self._database.read() as connection:
            if content := connection.scalar(
                select(transcripts.c.content).filter_by(key=key).where(_unexpired())
            ):
                return Transcript.from_json(content)
        raise NotFoundError("The transcript has expired or was purged. Send the recording again.")

    def awaiting_review(self, agency: str) -> list[Recording]:
        """The recordings sent for review that no call has claimed."""
        query = select(*transcripts.c["name", "content", "key"]).where(_unexpired())
        query = query.filter_by(agency=agency, purpose="review", call_id=None).order_by(transcripts.c.name)
        with self._database.read() as connection:
            rows = connection.execute(query).all()
        return [Recording(name, Transcript.from_json(content), key=key) for name, content, key in rows]

    def of_calls(self, agency: str, calls: Sequence[Call]) -> dict[int, list[Recording]]:
        """The recordings that were attached to each call, by its place in `calls`."""
        places = {_owner(call): at for at, call in enumerate(calls)}
        query = select(transcripts).filter_by(agency=agency).order_by(transcripts.c.name)
        found: dict[int, list[Recording]] = {}
        with self._database.read() as connection:
            for ids in batches({call.id for call in calls}):
                for row in connection.execute(query.where(transcripts.c.call_id.in_(ids))):
                    if (at := places.get(_Owner(row.call_id, row.dated_at, row.fingerprint))) is not None:
                        recording = Recording(row.name, Transcript.from_json(row.content), key=row.key)
                        found.setdefault(at, []).append(recording)
        return found

    def attach(self, agency: str, pairs: Iterable[tuple[Recording, Call]]) -> None:
        """Keep each recording's transcript as long as its call, in place of any of the same name."""
        for batch in batches(pairs):
            with self._database.write(f"transcripts {agency}") as connection:
                for recording, call in batch:
                    owner = _owner(call)._asdict()
                    earlier = delete(transcripts).filter_by(agency=agency, name=recording.name, **owner)
                    connection.execute(earlier.where(transcripts.c.key != recording.key))
                    chosen = update(transcripts).filter_by(key=recording.key)
                    connection.execute(chosen.values(**owner, expires_at=None))

    def count(self, agency: str | None = None) -> int:
        query = select(func.count()).select_from(transcripts)
        with self._database.read() as connection:
            return connection.scalar(query.filter_by(agency=agency) if agency else query) or 0

    def discard(self, keys: Iterable[str]) -> None:
        for batch in batches(keys):
            with self._database.write() as connection:
                connection.execute(delete(transcripts).where(transcripts.c.key.in_(batch)))

    def remove_expired(self) -> None:
        with self._database.read() as connection:
            keys = connection.scalars(
                select(transcripts.c.key).where(transcripts.c.expires_at <= now())
            ).all()
        self.discard(keys)


class _Owner(NamedTuple):
    """Agencies reuse ids, so a call is known by its time too or, with none, by its narrative."""

    call_id: str | None
    dated_at: datetime | None
    fingerprint: str | None


def _owner(call: Call) -> _Owner:
    if call.received_at:
        return _Owner(call.id, dated_at(call.received_at, now()), None)
    return _Owner(call.id, None, fingerprint(call.narrative))
