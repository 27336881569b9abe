"""Imports, who sent each call, answers, corrections set aside, purged calls and keys limited to agencies."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

SERIAL = sa.BigInteger().with_variant(sa.Integer(), "sqlite")
# Which calls came in each kind of file. Revision 0001 did not record the files themselves.
FROM_FILES = {"upload": "calls.source = 'upload'", "history": "calls.in_history"}


def upgrade() -> None:
    _add_columns()
    _add_tables()
    _describe_stored_calls()


def _add_columns() -> None:
    for table, name, kind in (
        ("api_keys", "agencies", sa.Text()),
        ("calls", "answers", sa.Text()),
        ("calls", "reused_id", sa.Text()),
        ("call_versions", "answers", sa.Text()),
        ("corrections", "import_id", SERIAL),
        ("corrections", "set_aside", sa.Text()),
        ("corrections", "confirms", SERIAL),
    ):
        op.add_column(table, sa.Column(name, kind))
    op.create_index("calls_by_reused_id", "calls", ["agency", "reused_id"])
    op.create_index("calls_by_fingerprint", "calls", ["agency", "fingerprint"])
    op.create_index("review_items_by_correction", "review_items", ["correction_id"])


def _add_tables() -> None:
    op.create_table(
        "imports",
        sa.Column("id", SERIAL, primary_key=True),
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("who", sa.Text, nullable=False),
        sa.Column("columns", sa.Text),
        sa.Column("digest", sa.Text),
        sa.Column("file_sha256", sa.Text),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("removed_at", sa.DateTime),
    )
    op.create_table(
        "submissions",
        sa.Column("id", SERIAL, primary_key=True),
        sa.Column("call_key", SERIAL, sa.ForeignKey("calls.key"), nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("import_id", SERIAL, sa.ForeignKey("imports.id")),
        sa.Column("position", SERIAL),
        sa.Column("who", sa.Text),
        sa.Column("digest", sa.Text),
        sa.Column("correction_id", SERIAL),
        sa.Column("stored_at", sa.DateTime, nullable=False),
    )
    op.create_index("submissions_by_call", "submissions", ["call_key"])
    op.create_index("submissions_by_import", "submissions", ["import_id", "position"])
    op.create_table(
        "purged_calls",
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("fingerprint", sa.Text, nullable=False),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("received_at", sa.Text),
        sa.Column("purged_at", sa.DateTime, nullable=False),
    )
    op.create_index("purged_calls_by_id", "purged_calls", ["agency", "id"])
    op.create_index("purged_calls_by_fingerprint", "purged_calls", ["agency", "fingerprint"])


def _describe_stored_calls() -> None:
    op.execute("UPDATE calls SET reused_id = substr(id, 1, length(id) - 11) WHERE id LIKE '_%~__________'")
    for kind, condition in FROM_FILES.items():
        op.execute(
            "INSERT INTO imports (agency, kind, name, who, created_at) "
            f"SELECT agency, '{kind}', '(stored before the upgrade)', 'unknown', min(stored_at) "
            f"FROM calls WHERE {condition} GROUP BY agency ORDER BY agency"
        )
        op.execute(
            "INSERT INTO submissions (call_key, kind, import_id, stored_at) "
            "SELECT calls.key, imports.kind, imports.id, calls.stored_at FROM calls JOIN imports "
            f"ON imports.agency = calls.agency AND imports.kind = '{kind}' WHERE {condition}"
        )
    # Only a live call has a suggestion, even if a file brought it first.
    op.execute(
        "INSERT INTO submissions (call_key, kind, stored_at) SELECT calls.key, 'live', stored_at FROM calls "
        "WHERE source = 'live' OR suggested_code IS NOT NULL OR model_version IS NOT NULL"
    )
    in_utc = "CURRENT_TIMESTAMP" if op.get_bind().dialect.name == "sqlite" else "now() AT TIME ZONE 'UTC'"
    op.execute(
        "INSERT INTO purged_calls (agency, fingerprint, id, received_at, purged_at) "
        f"SELECT agency, fingerprint, coalesce(reused_id, id), received_at, {in_utc} "
        "FROM calls WHERE narrative IS NULL"
    )
