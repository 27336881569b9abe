"""Every version of the agencies' own profiles. Rows are only ever added."""

import hashlib
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import Connection, func, insert, select

from callcode.training.store.database import Database
from callcode.training.store.schema import now, profile_versions

_ABOUT = profile_versions.c["id", "agency", "sha256", "set_aside", "who", "created_at"]
_LATEST = select(func.max(profile_versions.c.id)).where(~profile_versions.c.set_aside)


@dataclass(frozen=True)
class ProfileVersion:
    """`sha256` is None where the profile was removed. A version that is `set_aside` never served."""

    id: int
    agency: str
    sha256: str | None
    set_aside: bool
    who: str
    created_at: datetime


def digest(content: bytes | None) -> str | None:
    return None if content is None else hashlib.sha256(content).hexdigest()


class Profiles:
    def __init__(self, database: Database) -> None:
        self._database = database

    def current(self) -> dict[str, ProfileVersion]:
        """By agency, removed profiles too."""
        query = select(*_ABOUT).where(profile_versions.c.id.in_(_LATEST.group_by(profile_versions.c.agency)))
        with self._database.read() as connection:
            return {row.agency: ProfileVersion(*row) for row in connection.execute(query)}

    def versions(self, agency: str) -> list[ProfileVersion]:
        """Newest first."""
        query = select(*_ABOUT).filter_by(agency=agency).order_by(profile_versions.c.id.desc())
        with self._database.read() as connection:
            return [ProfileVersion(*row) for row in connection.execute(query)]

    def content(self, agency: str, sha256: str | None) -> bytes | None:
        """None unless a version with this hash has served."""
        query = select(profile_versions.c.content).filter_by(agency=agency, sha256=sha256, set_aside=False)
        with self._database.read() as connection:
            content: bytes | None = connection.scalar(query.limit(1))
        return content

    def publish(self, agency: str, content: bytes | None, who: str, *, after: ProfileVersion | None) -> bool:
        """Make this current; None removes the profile. False, with no change, unless `after` is current."""
        with self._database.write(f"profile {agency}") as connection:
            if connection.scalar(_LATEST.where(profile_versions.c.agency == agency)) != (after and after.id):
                return False
            _add(connection, agency, content, who, set_aside=False)
        return True

    def set_aside(self, agency: str, content: bytes, who: str) -> None:
        """Keep an edit that clashed with the current version."""
        with self._database.write(f"profile {agency}") as connection:
            _add(connection, agency, content, who, set_aside=True)


def _add(connection: Connection, agency: str, content: bytes | None, who: str, *, set_aside: bool) -> None:
    row = {"agency": agency, "content": content, "sha256": digest(content), "set_aside": set_aside}
    connection.execute(insert(profile_versions).values(**row, who=who, created_at=now()))
