"""The first tables."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None

SERIAL = sa.BigInteger().with_variant(sa.Integer(), "sqlite")


def upgrade() -> None:
    op.create_table(
        "api_keys",
        sa.Column("sha256", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("role", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.Column("revoked_at", sa.DateTime),
        sa.PrimaryKeyConstraint("sha256"),
    )
    op.create_table(
        "audit_log",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("time", sa.DateTime, nullable=False),
        sa.Column("who", sa.Text, nullable=False),
        sa.Column("action", sa.Text, nullable=False),
        sa.Column("agency", sa.Text),
        sa.Column("target", sa.Text),
        sa.Column("outcome", sa.Text, nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "calls",
        sa.Column("key", SERIAL, nullable=False),
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("narrative", sa.Text),
        sa.Column("code", sa.Text),
        sa.Column("priority", sa.Text),
        sa.Column("call_taker", sa.Text),
        sa.Column("disposition", sa.Text),
        sa.Column("suggested_code", sa.Text),
        sa.Column("suggested_priority", sa.Text),
        sa.Column("model_version", sa.Text),
        sa.Column("confidence", sa.Float),
        sa.Column("received_at", sa.Text),
        sa.Column("source", sa.Text, nullable=False),
        sa.Column("in_history", sa.Boolean, nullable=False),
        sa.Column("fingerprint", sa.Text, nullable=False),
        sa.Column("stored_at", sa.DateTime, nullable=False),
        sa.Column("dated_at", sa.DateTime, nullable=False),
        sa.Column("correction_id", SERIAL),
        sa.PrimaryKeyConstraint("key"),
    )
    op.create_index("calls_by_date", "calls", ["agency", "dated_at"])
    op.create_index("calls_by_id", "calls", ["agency", "id"], unique=True)
    op.create_table(
        "jobs",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("kind", sa.Text, nullable=False),
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("state", sa.Text, nullable=False),
        sa.Column("progress", sa.Float, nullable=False),
        sa.Column("message", sa.Text, nullable=False),
        sa.Column("result", sa.Text),
        sa.Column("started_at", sa.DateTime, nullable=False),
        sa.Column("heartbeat_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("jobs_by_agency", "jobs", ["agency", "kind"])
    op.create_table(
        "model_files",
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("sha256", sa.Text, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.PrimaryKeyConstraint("agency", "version"),
    )
    op.create_table(
        "models",
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("version", sa.Text, nullable=False),
        sa.Column("manifest", sa.Text, nullable=False),
        sa.Column("status", sa.Text, nullable=False),
        sa.Column("verdict", sa.Text, nullable=False),
        sa.Column("replaces", sa.Text),
        sa.Column("corrections_through", SERIAL, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("agency", "version"),
    )
    op.create_index(
        "one_current_model",
        "models",
        ["agency"],
        unique=True,
        sqlite_where=sa.text("status = 'current'"),
        postgresql_where=sa.text("status = 'current'"),
    )
    op.create_table(
        "review_runs",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_table(
        "call_versions",
        sa.Column("call_key", SERIAL, nullable=False),
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("narrative", sa.Text),
        sa.Column("code", sa.Text),
        sa.Column("priority", sa.Text),
        sa.Column("call_taker", sa.Text),
        sa.Column("disposition", sa.Text),
        sa.Column("suggested_code", sa.Text),
        sa.Column("suggested_priority", sa.Text),
        sa.Column("model_version", sa.Text),
        sa.Column("confidence", sa.Float),
        sa.Column("received_at", sa.Text),
        sa.Column("stored_at", sa.DateTime, nullable=False),
        sa.ForeignKeyConstraint(["call_key"], ["calls.key"]),
        sa.PrimaryKeyConstraint("call_key", "digest"),
    )
    op.create_table(
        "corrections",
        sa.Column("id", SERIAL, nullable=False),
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("call_key", SERIAL, nullable=False),
        sa.Column("final_code", sa.Text),
        sa.Column("who", sa.Text, nullable=False),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("disposition", sa.Text),
        sa.Column("selected_by", sa.Text),
        sa.Column("retracts", SERIAL),
        sa.Column("created_at", sa.DateTime, nullable=False),
        sa.ForeignKeyConstraint(["call_key"], ["calls.key"]),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("corrections_by_agency", "corrections", ["agency", "id"])
    op.create_index("corrections_by_call", "corrections", ["call_key"])
    op.create_table(
        "review_items",
        sa.Column("run_id", SERIAL, nullable=False),
        sa.Column("rank", SERIAL, nullable=False),
        sa.Column("call_key", SERIAL, nullable=False),
        sa.Column("suggested_code", sa.Text),
        sa.Column("reason", sa.Text, nullable=False),
        sa.Column("evidence", sa.Text),
        sa.Column("selected_by", sa.Text, nullable=False),
        sa.Column("skipped", sa.Boolean, nullable=False),
        sa.Column("correction_id", SERIAL),
        sa.ForeignKeyConstraint(["call_key"], ["calls.key"]),
        sa.ForeignKeyConstraint(["correction_id"], ["corrections.id"]),
        sa.ForeignKeyConstraint(["run_id"], ["review_runs.id"]),
        sa.PrimaryKeyConstraint("run_id", "rank"),
    )
    op.create_index("review_items_by_call", "review_items", ["call_key"])
