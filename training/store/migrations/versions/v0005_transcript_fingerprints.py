"""The hash of a transcript's call's narrative, which tells apart undated calls that share an id."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"


def upgrade() -> None:
    op.add_column("transcripts", sa.Column("fingerprint", sa.Text()))
