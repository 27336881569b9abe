"""Transcripts of recordings."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.create_table(
        "transcripts",
        sa.Column("key", sa.Text, primary_key=True),
        sa.Column("agency", sa.Text, nullable=False),
        sa.Column("name", sa.Text, nullable=False),
        sa.Column("sha256", sa.Text, nullable=False),
        sa.Column("model", sa.Text, nullable=False),
        sa.Column("purpose", sa.Text, nullable=False),
        sa.Column("content", sa.Text, nullable=False),
        sa.Column("stored_at", sa.DateTime, nullable=False),
        sa.Column("expires_at", sa.DateTime),
        sa.Column("call_id", sa.Text),
        sa.Column("dated_at", sa.DateTime),
    )
    op.create_index("transcripts_by_sha256", "transcripts", ["agency", "sha256"])
    op.create_index("transcripts_by_call", "transcripts", ["agency", "call_id"])
    op.create_index("transcripts_by_expiry", "transcripts", ["expires_at"])
