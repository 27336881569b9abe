"""Connections, transactions and migrations, the same for SQLite and PostgreSQL."""

import re
import sqlite3
import threading
import time
import zlib
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

from filelock import FileLock
from sqlalchemy import URL, Connection, Engine, create_engine, event, func, inspect, make_url, select
from sqlalchemy.exc import DataError, SQLAlchemyError

from callcode.rules.errors import InputError, StorageError
from callcode.training.store.schema import REVISION

MIGRATIONS = Path(__file__).parent / "migrations"
LOCK_WAIT_SECONDS = 30
_LOG_WAIT_SECONDS = 120
_POSTGRES_TIMEOUTS = {
    "connect_timeout": "3",
    "tcp_user_timeout": "10000",
    "keepalives_idle": "5",
    "keepalives_interval": "2",
    "keepalives_count": "3",
}
_BAD_URL = (
    "The database URL must look like postgresql://USER:PASSWORD@HOST/NAME or sqlite:///PATH, with any "
    "punctuation in the password percent-encoded. Check CALLCODE_DATABASE_URL."
)
_ALEMBIC_IN_USE = threading.Lock()  # Alembic keeps its context in module globals


class Database:
    """Connects on first use and again after an outage."""

    def __init__(self, url: str | URL) -> None:
        self._url = _parsed(url)
        self.is_sqlite = self._url.drivername == "sqlite"
        self.name = str(self._url.database)
        if not self.is_sqlite:
            self.name = f"{self._url.database or 'PostgreSQL'} on {self._url.host or 'this machine'}"
        self._engine = _sqlite_engine(self._url) if self.is_sqlite else _postgres_engine(self._url)
        self._migrated = False

    @contextmanager
    def read(self) -> Iterator[Connection]:
        with self._connect() as connection:
            yield connection

    @contextmanager
    def write(self, lock: str | None = None) -> Iterator[Connection]:
        """A transaction, durable once the block ends. Those that name the same lock run one at a time."""
        with self._connect() as connection:
            self._begin(connection, lock)
            yield connection
            connection.commit()

    def probe_write(self) -> None:
        """Commit a change that changes nothing, which a full or read-only disk still refuses."""
        with self.write("probe") as connection:
            for value in ("version_num || '.'", "rtrim(version_num, '.')"):  # SQLite skips an identical row
                connection.exec_driver_sql(f"UPDATE alembic_version SET version_num = {value}")

    def erase_free_space(self) -> None:
        """Drop the copies of overwritten text that the database's own files still hold."""
        with self._connect() as pooled:
            if not self.is_sqlite:
                pooled.execution_options(isolation_level="AUTOCOMMIT")
                pooled.exec_driver_sql("VACUUM transcripts, calls, call_versions, review_items, corrections")
                return
        # Overwriting is not enough: SQLite leaves stray copies of the rows that it moves between pages.
        connection = sqlite3.connect(self.name, LOCK_WAIT_SECONDS, isolation_level=None)
        try:
            # The rewritten copy goes to a temporary file, which is unlinked as soon as it is open.
            connection.executescript("PRAGMA temp_store = FILE; PRAGMA secure_delete = ON; VACUUM")
            emptied = _empty_log(connection)
        except sqlite3.Error as error:
            raise StorageError(
                f"The narratives are erased, but {self.name} could not be rewritten and may hold traces of "
                f"them: {self._cause(error)}. Purge again."
            ) from None
        finally:
            connection.close()
        if not emptied:
            raise StorageError(
                f"The narratives are erased, but a long read, such as a backup, keeps them in the log of "
                f"{self.name}. Purge again when it has ended."
            )

    def close(self) -> None:
        self._engine.dispose()

    @contextmanager
    def _connect(self) -> Iterator[Connection]:
        try:
            if not self._migrated:
                self._migrate()
                self._migrated = True
            with self._engine.connect() as connection:
                yield connection
        except (OverflowError, DataError):
            raise InputError("A number is outside the range that can be stored.") from None
        except (SQLAlchemyError, sqlite3.Error, OSError) as error:
            # Not chained: a driver's full message can quote a row.
            raise StorageError(f"Cannot use the database {self.name}: {self._cause(error)}.") from None

    def _begin(self, connection: Connection, lock: str | None) -> None:
        if self.is_sqlite:
            connection.exec_driver_sql("BEGIN IMMEDIATE")
        elif lock:
            connection.exec_driver_sql(f"SET LOCAL lock_timeout = '{LOCK_WAIT_SECONDS}s'")
            connection.execute(select(func.pg_advisory_xact_lock(zlib.crc32(ascii(lock).encode()))))

    def _migrate(self) -> None:
        path = Path(self.name)
        if self.is_sqlite and not path.exists():
            path.touch(mode=0o600)  # SQLite gives its log files the same mode
        with self._engine.connect() as connection:
            if _revision(connection) == REVISION:
                return
        from alembic import command
        from alembic.config import Config
        from alembic.script import ScriptDirectory

        config = Config()
        config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
        # Two processes that switch to WAL together do not wait for each other, so they need this lock.
        file_lock = (
            FileLock(f"{path}.lock", LOCK_WAIT_SECONDS, mode=0o600) if self.is_sqlite else nullcontext()
        )
        with _ALEMBIC_IN_USE, file_lock, self._engine.connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("PRAGMA journal_mode = WAL")
            self._begin(connection, "migrations")
            known = {script.revision for script in ScriptDirectory.from_config(config).walk_revisions()}
            if (found := _revision(connection)) and found not in known:
                raise StorageError(
                    f"The database {self.name} was written by a newer release of callcode (schema {found}; "
                    f"this release reads up to {REVISION}). Upgrade callcode."
                )
            config.attributes["connection"] = connection
            command.upgrade(config, "head")
            connection.commit()

    def _cause(self, error: Exception) -> str:
        cause = getattr(error, "orig", None) or error
        if isinstance(cause, OSError):
            return cause.strerror or "it is locked"
        if isinstance(cause, sqlite3.Error) and "decode" not in str(cause):
            return str(cause)
        if type(cause).__name__ == "OperationalError":  # PostgreSQL's failures to connect; they hold no data
            message = str(cause).partition("\n")[0]
            return message.replace(self._url.password, "***") if self._url.password else message
        return re.sub(r"(?<=[a-z])(?=[A-Z])", " ", type(cause).__name__).lower()


def _empty_log(connection: sqlite3.Connection) -> bool:
    """Truncate the write-ahead log. An attempt holds up writers, so each is brief and there are many."""
    connection.execute("PRAGMA busy_timeout = 200")
    deadline = time.monotonic() + _LOG_WAIT_SECONDS
    while connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchone()[0]:
        if time.monotonic() > deadline:
            return False
        time.sleep(0.25)
    return True


def _revision(connection: Connection) -> str | None:
    if not inspect(connection).has_table("alembic_version"):
        return None
    return connection.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()


def _parsed(text: str | URL) -> URL:
    try:
        url = make_url(text)
    except (SQLAlchemyError, ValueError):
        raise StorageError(_BAD_URL) from None
    backend = url.get_backend_name()
    if backend == "sqlite" and url.database and url.database != ":memory:":
        return URL.create("sqlite", database=url.database)
    # An "@" left in the host or the name is the tail of a password, which a message must not show.
    if backend in ("postgres", "postgresql") and "@" not in f"{url.host}{url.database}":
        return url.set(drivername="postgresql+psycopg", query={**_POSTGRES_TIMEOUTS, **url.query})
    raise StorageError(_BAD_URL)


def _sqlite_engine(url: URL) -> Engine:
    options = {"timeout": LOCK_WAIT_SECONDS, "isolation_level": None}
    engine = create_engine(
        url, hide_parameters=True, pool_pre_ping=True, max_overflow=-1, connect_args=options
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _: Any) -> None:
        for pragma in (
            "synchronous = FULL",
            "foreign_keys = ON",
            "secure_delete = ON",
            "temp_store = MEMORY",
        ):
            connection.execute(f"PRAGMA {pragma}")

    return engine


def _postgres_engine(url: URL) -> Engine:
    try:
        return create_engine(url, hide_parameters=True, pool_pre_ping=True, pool_timeout=10)
    except ImportError:
        raise StorageError("PostgreSQL needs its driver: pip install '.[postgres]'.") from None
    except SQLAlchemyError:
        raise StorageError(_BAD_URL) from None
