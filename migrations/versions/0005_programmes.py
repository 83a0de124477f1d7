"""Add follow-up, programmes, and links to one campaign."""

import sqlalchemy as sa
from alembic import op

revision = "0005"
down_revision = "0004"

INSTANT = sa.DateTime(timezone=True)


def upgrade() -> None:
    op.add_column("credentials", sa.Column("campaign_id", sa.String))
    op.add_column("buildings", sa.Column("follow_ups", sa.JSON))
    op.add_column("buildings", sa.Column("follow_up", sa.String))
    op.add_column("buildings", sa.Column("follow_up_result", sa.String))
    op.add_column("buildings", sa.Column("resolved_on", sa.Date))
    op.add_column("buildings", sa.Column("occupants_resolved", sa.Integer))
    followed = sa.text("follow_up IS NOT NULL")
    op.create_index(
        "ix_buildings_follow_up", "buildings", ["follow_up"], sqlite_where=followed, postgresql_where=followed
    )
    op.create_table(
        "programmes",
        sa.Column("id", sa.String, primary_key=True),
        sa.Column("campaign_id", sa.String, sa.ForeignKey("campaigns.id"), nullable=False),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("filters", sa.JSON, nullable=False),
        sa.Column("terms", sa.JSON, nullable=False),
        sa.Column("overrides", sa.JSON, nullable=False),
        sa.Column("created_at", INSTANT, nullable=False),
        sa.Column("archived_at", INSTANT),
    )
