"""A verdict's comment and priority, and the kinds of finding and suggested priority of a queued call."""

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    for table, name in (
        ("corrections", "final_priority"),
        ("corrections", "comment"),
        ("review_items", "kinds"),
        ("review_items", "suggested_priority"),
    ):
        op.add_column(table, sa.Column(name, sa.Text()))
