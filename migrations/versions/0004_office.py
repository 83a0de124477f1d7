"""Add own fields, counties, the campaign's log, and what undoing an import needs."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"

INSTANT = sa.DateTime(timezone=True)


def add(table: str, kind: Any, *names: str) -> None:
    for name in names:
        op.add_column(table, sa.Column(name, kind))


def create(table: str, *columns: sa.Column[Any], indexed: tuple[str, ...] = ()) -> None:
    op.create_table(table, *columns)
    for name in indexed:
        op.create_index(f"ix_{table}_{name}", table, [name])


def required(name: str, *kind: Any) -> sa.Column[Any]:
    return sa.Column(name, *kind, nullable=False)


def upgrade() -> None:
    op.add_column("campaigns", sa.Column("own_fields", sa.JSON, server_default="[]", nullable=False))
    add("buildings", INSTANT, "archived_at")
    add("buildings", sa.BigInteger, "made_by")
    add("buildings", sa.Integer, "revision")
    for table in ("buildings", "list_details"):
        add(table, sa.String, "province", "county", "own", "name_key")
        add(table, sa.Integer, "storeys", "year")
    add("list_details", sa.String, "ref", "review", "assignee_id")
    add("city_totals", sa.String, "province", "county")
    for table in ("city_totals", "trait_totals"):
        for name in ("occupants", "surveyed", "approved"):
            op.add_column(table, sa.Column(name, sa.BigInteger, server_default="0", nullable=False))
    op.add_column("import_jobs", sa.Column("choices", sa.JSON, server_default="{}", nullable=False))
    add("import_jobs", sa.String, "refused_hash")
    add("import_jobs", sa.BigInteger, "entry_id")
    create(
        "log_entries",
        sa.Column("id", sa.BigInteger, primary_key=True, autoincrement=False),
        required("campaign_id", sa.String, sa.ForeignKey("campaigns.id")),
        sa.Column("author_id", sa.String, sa.ForeignKey("users.id")),
        required("kind", sa.String),
        required("details", sa.JSON),
        required("created_at", INSTANT),
        sa.Column("undone_at", INSTANT),
        indexed=("campaign_id",),
    )
    create(
        "reversals",
        sa.Column("id", sa.Integer, primary_key=True),
        required("entry_id", sa.BigInteger),
        required("building_id", sa.String),
        required("before", sa.JSON),
        indexed=("entry_id", "building_id"),
    )
    op.execute("UPDATE buildings SET verdict = NULL, export_line = NULL")
    op.execute("UPDATE campaigns SET reband_from = 0")
