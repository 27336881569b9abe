"""Whether keys are required, and the keys already verified, which outlast a database outage."""

import hashlib
from contextlib import suppress
from pathlib import Path

from callcode.rules.errors import StorageError
from callcode.training.home import atomic_write, home
from callcode.training.store.keys import Key
from callcode.training.store.store import Store


def _marker() -> Path:
    return home() / "keys-required"


def remember_keys_exist() -> None:
    """Leave word on disk, for a server that starts while the database is down."""
    with suppress(StorageError), atomic_write(_marker()):
        pass


def _digest(secret: str) -> bytes:
    return hashlib.sha256(secret.encode()).digest()


class Keyring:
    def __init__(self, store: Store) -> None:
        self._store, self._marker = store, _marker()
        self._keys_seen = False
        self._verified: dict[bytes, Key] = {}

    @property
    def required(self) -> bool:
        return self._keys_seen or self._marker.exists()

    @property
    def admits_anyone(self) -> bool:
        """Whether some caller could be let in without the database."""
        return bool(self._verified) or not self.required

    def require(self) -> None:
        """From now on, whatever the database and the disk say."""
        self._keys_seen = True
        remember_keys_exist()

    def refresh(self) -> None:
        """Forget revoked keys. They still count as keys, so revoking the last one opens nothing."""
        keys = self._store.keys.all()
        if keys and not self._keys_seen:
            self.require()
        for digest, key in self._verified.copy().items():
            if key not in keys:
                self._verified.pop(digest, None)

    def remembered(self, secret: str) -> Key | None:
        return self._verified.get(_digest(secret))

    def verify(self, secret: str) -> Key | None:
        if key := self._store.keys.verify(secret):
            self._verified[_digest(secret)] = key
        return key
