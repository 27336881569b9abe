"""API keys. Only their hashes are stored."""

import hashlib
import secrets
from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from typing import Literal, get_args

from sqlalchemy import insert, select, update

from callcode.rules.errors import InputError, NotFoundError
from callcode.training.store.database import Database
from callcode.training.store.errors import ConflictError, ForbiddenError
from callcode.training.store.schema import api_keys, now

Role = Literal["call_taker", "reviewer", "admin"]
ROLES: tuple[Role, ...] = get_args(Role)  # each may do what those before it may
_LONGEST_NAME = 100
_KEYS = select(*api_keys.c["name", "role", "created_at", "revoked_at", "agencies"]).order_by(
    api_keys.c.created_at
)
_ACTIVE = api_keys.c.revoked_at.is_(None)


@dataclass(frozen=True)
class Key:
    """`agencies` is None for a key that may be used for all of them."""

    name: str
    role: Role
    created_at: datetime
    revoked_at: datetime | None
    agencies: list[str] | None

    def covers(self, agency: str) -> bool:
        return self.agencies is None or agency in self.agencies

    def covers_all(self, agencies: Collection[str] | None) -> bool:
        """None or none at all stands for every agency."""
        return all(map(self.covers, agencies)) if agencies else self.agencies is None

    def allows(self, role: Role) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)


class Keys:
    def __init__(self, database: Database) -> None:
        self._database = database

    def create(self, name: str, role: Role, agencies: Collection[str] = ()) -> str:
        """Returns the secret, which cannot be read again. With no agencies named, the key is for all."""
        if role not in ROLES:
            raise InputError(f"A key's role is one of: {', '.join(ROLES)}.")
        if not (name.strip() and name.isprintable() and len(name) <= _LONGEST_NAME):
            raise InputError(f"A key's name is 1 to {_LONGEST_NAME} printable characters.")
        secret = f"cc_{secrets.token_urlsafe(32)}"
        with self._database.write("keys") as connection:
            if connection.execute(_KEYS.where(_ACTIVE, api_keys.c.name == name)).first():
                raise ConflictError(f"A key named {name!r} exists. Revoke it or choose another name.")
            new = insert(api_keys).values(sha256=_hash(secret), name=name, role=role, created_at=now())
            connection.execute(new.values(agencies=sorted(set(agencies)) or None))
        return secret

    def verify(self, secret: str) -> Key | None:
        with self._database.read() as connection:
            row = connection.execute(_KEYS.where(_ACTIVE, api_keys.c.sha256 == _hash(secret))).first()
        return Key(*row) if row else None

    def revoke(self, name: str) -> None:
        self._change(name, revoked_at=now())

    def revoke_as(self, supervisor: Key, name: str) -> None:
        """Revoke another key, of the supervisor's own agencies. So each of them keeps a supervisor."""
        with self._database.write("keys") as connection:
            active = {row.name: Key(*row) for row in connection.execute(_KEYS.where(_ACTIVE))}
            # Two supervisors may be revoking each other.
            if active.get(supervisor.name) != supervisor:
                raise ForbiddenError("Your own key has just been revoked or changed.")
            if name == supervisor.name:
                raise ConflictError(
                    "You cannot revoke the key that you are using, which might leave no supervisor. "
                    "Sign in with another supervisor's key and revoke it from there."
                )
            if name not in active or not supervisor.covers_all(active[name].agencies):
                raise NotFoundError("No key in use for your agencies has this name.")
            connection.execute(
                update(api_keys).where(_ACTIVE, api_keys.c.name == name).values(revoked_at=now())
            )

    def limit(self, name: str, agencies: Collection[str]) -> None:
        """Limit a key to these agencies, or with none lift its limit."""
        self._change(name, agencies=sorted(set(agencies)) or None)

    def all(self) -> list[Key]:
        """Revoked keys too, oldest first."""
        with self._database.read() as connection:
            return [Key(*row) for row in connection.execute(_KEYS)]

    def _change(self, name: str, **values: object) -> None:
        change = update(api_keys).where(_ACTIVE, api_keys.c.name == name).values(**values)
        with self._database.write("keys") as connection:
            if not connection.execute(change).rowcount:
                raise NotFoundError(f"No key in use is named {name!r}.")


def _hash(secret: str) -> str:
    # 256 random bits cannot be guessed, so a slow password hash would add nothing.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
