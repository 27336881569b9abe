"""The tables. A change here needs a migration and a new REVISION."""

import re
from datetime import UTC, datetime
from typing import Any

import orjson
from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    Float,
    ForeignKey,
    Index,
    Integer,
    LargeBinary,
    MetaData,
    Table,
    Text,
    TypeDecorator,
    text,
)

REVISION = "0006"
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")


def storable(value: str) -> str:
    """PostgreSQL refuses NUL, and both databases half a surrogate pair. Spaces keep offsets right."""
    return value if value.isascii() and "\0" not in value else _UNSTORABLE.sub(" ", value)


def now() -> datetime:
    return datetime.now(UTC)


class Words(TypeDecorator[str]):
    impl = Text
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: Dialect) -> str | None:
        return value and storable(value)


class Json(TypeDecorator[Any]):
    impl = Text
    cache_ok = True

    def process_bind_param(self, value: Any, dialect: Dialect) -> str | None:
        options = orjson.OPT_SERIALIZE_NUMPY | orjson.OPT_NON_STR_KEYS
        return None if value is None else orjson.dumps(value, option=options).decode()

    def process_result_value(self, value: str | None, dialect: Dialect) -> Any:
        return None if value is None else orjson.loads(value)


class Utc(TypeDecorator[datetime]):
    """A time without a zone is taken as UTC."""

    impl = DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value.astimezone(UTC).replace(tzinfo=None) if value and value.tzinfo else value

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class TimeAsGiven(TypeDecorator[datetime]):
    """Keeps the local hour, on which some codes depend, and whether there was a zone."""

    impl = Text
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> str | None:
        return value.isoformat() if value else None

    def process_result_value(self, value: str | None, dialect: Dialect) -> datetime | None:
        return datetime.fromisoformat(value) if value else None


# SQLite numbers rows only for a key declared INTEGER, which there has 64 bits.
Serial = BigInteger().with_variant(Integer(), "sqlite")
metadata = MetaData()


def _required(name: str, kind: Any = Words) -> Column[Any]:
    return Column(name, kind, nullable=False)


def _call_key(*, primary_key: bool = False) -> Column[Any]:
    return Column("call_key", Serial, ForeignKey("calls.key"), nullable=False, primary_key=primary_key)


def _call_content() -> list[Column[Any]]:
    words = ("narrative", "code", "priority", "call_taker", "disposition")
    suggested = ("suggested_code", "suggested_priority", "model_version")
    return [
        *(Column(name, Words) for name in (*words, *suggested)),
        Column("confidence", Float),
        Column("received_at", TimeAsGiven),
        Column("answers", Json),
    ]


CALL_CONTENT = tuple(column.name for column in _call_content())

calls = Table(
    "calls",
    metadata,
    Column("key", Serial, primary_key=True),
    _required("agency"),
    _required("id"),
    *_call_content(),
    _required("source"),
    _required("in_history", Boolean),
    _required("fingerprint"),  # of the narrative, so that a call is still recognised after a purge
    _required("stored_at", Utc),
    _required("dated_at", Utc),  # received_at if known, else stored_at: orders and purges calls
    Column("correction_id", Serial),  # the correction that stands
    Column("reused_id", Words),  # the id it was sent with, where another call already had that
    Index("calls_by_id", "agency", "id", unique=True),
    Index("calls_by_reused_id", "agency", "reused_id"),
    Index("calls_by_fingerprint", "agency", "fingerprint"),
    Index("calls_by_date", "agency", "dated_at"),
)
call_versions = Table(
    "call_versions",
    metadata,
    _call_key(primary_key=True),
    Column("digest", Words, primary_key=True),
    *_call_content(),
    _required("stored_at", Utc),
)
imports = Table(
    "imports",
    metadata,
    Column("id", Serial, primary_key=True),
    _required("agency"),
    _required("kind"),
    _required("name"),
    _required("who"),
    Column("columns", Json),
    Column("digest", Words),  # of the calls as they were read
    Column("file_sha256", Words),
    _required("created_at", Utc),
    Column("removed_at", Utc),
)
# Each time a call was sent, live or in a file. A row of `calls` is its submissions merged in order.
submissions = Table(
    "submissions",
    metadata,
    Column("id", Serial, primary_key=True),
    _call_key(),
    _required("kind"),
    Column("import_id", Serial, ForeignKey("imports.id")),
    Column("position", Serial),  # among the import's calls
    Column("who", Words),  # the key that sent a live call
    Column("digest", Words),  # names its content in call_versions; null while that is the call's own
    Column("correction_id", Serial),  # the entry that its final code made or repeated
    _required("stored_at", Utc),
    Index("submissions_by_call", "call_key"),
    Index("submissions_by_import", "import_id", "position"),
)
# Outlives the call, so that removing an import and making it again brings no purged text back.
purged_calls = Table(
    "purged_calls",
    metadata,
    _required("agency"),
    _required("fingerprint"),
    _required("id"),
    Column("received_at", TimeAsGiven),
    _required("purged_at", Utc),
    Index("purged_calls_by_id", "agency", "id"),
    Index("purged_calls_by_fingerprint", "agency", "fingerprint"),
)
corrections = Table(
    "corrections",
    metadata,
    Column("id", Serial, primary_key=True),
    _required("agency"),
    _call_key(),
    Column("final_code", Words),
    _required("who"),
    _required("reason"),
    Column("disposition", Words),
    Column("selected_by", Words),
    Column("retracts", Serial),
    _required("created_at", Utc),
    Column("import_id", Serial),
    Column("set_aside", Words),  # why it needs a second look
    Column("confirms", Serial),  # the entry, set aside, that this one repeats after that look
    Column("final_priority", Words),  # where a reviewer named one
    Column("comment", Words),  # may quote the narrative, so it is purged with it
    Index("corrections_by_call", "call_key"),
    Index("corrections_by_agency", "agency", "id"),
)
models = Table(
    "models",
    metadata,
    Column("agency", Words, primary_key=True),
    Column("version", Words, primary_key=True),
    _required("manifest", Json),
    _required("status"),
    _required("verdict"),
    Column("replaces", Words),
    _required("corrections_through", Serial),
    _required("created_at", Utc),
    Index(
        "one_current_model",
        "agency",
        unique=True,
        sqlite_where=text("status = 'current'"),
        postgresql_where=text("status = 'current'"),
    ),
)
model_files = Table(
    "model_files",
    metadata,
    Column("agency", Words, primary_key=True),
    Column("version", Words, primary_key=True),
    _required("sha256"),
    _required("content", LargeBinary),
)
review_runs = Table(
    "review_runs",
    metadata,
    Column("id", Serial, primary_key=True),
    _required("agency"),
    _required("name"),
    _required("created_at", Utc),
)
review_items = Table(
    "review_items",
    metadata,
    Column("run_id", Serial, ForeignKey("review_runs.id"), primary_key=True),
    Column("rank", Serial, primary_key=True),
    _call_key(),
    Column("suggested_code", Words),
    _required("reason"),
    Column("evidence", Json),
    _required("selected_by"),
    _required("skipped", Boolean),
    Column("correction_id", Serial, ForeignKey("corrections.id")),
    Column("kinds", Json),  # of finding; null in a queue that an earlier release saved
    Column("suggested_priority", Words),
    Index("review_items_by_call", "call_key"),
    Index("review_items_by_correction", "correction_id"),
)
transcripts = Table(
    "transcripts",
    metadata,
    Column("key", Text, primary_key=True),  # random, so that none is ever used again
    _required("agency"),
    _required("name"),
    _required("sha256"),
    _required("model"),
    _required("purpose"),
    _required("content", Json),
    _required("stored_at", Utc),
    Column("expires_at", Utc),  # null once it belongs to a call
    Column("call_id", Words),
    Column("dated_at", Utc),  # the call's time, where it has one
    Column("fingerprint", Text),  # of the call's narrative, where it has no time
    Index("transcripts_by_sha256", "agency", "sha256"),
    Index("transcripts_by_call", "agency", "call_id"),
    Index("transcripts_by_expiry", "expires_at"),
)
profile_versions = Table(
    "profile_versions",
    metadata,
    Column("id", Serial, primary_key=True),
    _required("agency"),
    Column("content", LargeBinary),  # null where the profile was removed
    Column("sha256", Words),
    _required("set_aside", Boolean),
    _required("who"),
    _required("created_at", Utc),
    Index("profile_versions_by_agency", "agency", "id"),
)
jobs = Table(
    "jobs",
    metadata,
    Column("id", Serial, primary_key=True),
    _required("kind"),
    _required("agency"),
    _required("state"),
    _required("progress", Float),
    _required("message"),
    Column("result", Json),
    _required("started_at", Utc),
    _required("heartbeat_at", Utc),
    Index("jobs_by_agency", "agency", "kind"),
)
api_keys = Table(
    "api_keys",
    metadata,
    Column("sha256", Words, primary_key=True),
    _required("name"),
    _required("role"),
    _required("created_at", Utc),
    Column("revoked_at", Utc),
    Column("agencies", Json),  # null for all
)
audit_log = Table(
    "audit_log",
    metadata,
    Column("id", Serial, primary_key=True),
    _required("time", Utc),
    _required("who"),
    _required("action"),
    Column("agency", Words),
    Column("target", Words),
    _required("outcome"),
)
