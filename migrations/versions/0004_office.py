"""Add own fields, counties, due dates, the campaign's log, and what undoing needs."""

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


def sparse_index(table: str, *names: str) -> None:
    where = sa.text(f"{names[0]} IS NOT NULL")
    op.create_index(f"ix_{table}_{names[0]}", table, list(names), sqlite_where=where, postgresql_where=where)


def add_fieldwork() -> None:
    add("campaigns", sa.String, "logo_hash")
    add("users", INSTANT, "last_sync_at")
    add("buildings", sa.Date, "due_on")
    add("buildings", INSTANT, "revisit_since")
    add("buildings", sa.String, "revisit_reason")
    add("screenings", sa.String, "keeper_id")
    add("screenings", sa.Date, "credited_on")
    day = "coalesce(CAST(answers ->> 'visit_date' AS date), CAST(received_at AS date))"
    if op.get_bind().dialect.name == "sqlite":
        day = "coalesce(json_extract(answers, '$.visit_date'), date(received_at))"
    # A screening whose first revision came as a save was made by its author, and not by an import.
    was_saved = "SELECT 1 FROM deliveries WHERE screening_id = screenings.id AND deliveries.revision = 1"
    op.execute(
        f"UPDATE screenings SET credited_on = {day} WHERE status = 'submitted' AND EXISTS ({was_saved})"
    )
    op.drop_index("ix_buildings_assignee_id", "buildings")
    sparse_index("buildings", "assignee_id", "review", "last_visit_result", "due_on", "revisit_since")
    sparse_index("buildings", "archived_at")
    sparse_index("screenings", "keeper_id")
    sparse_index("screenings", "credited_on", "campaign_id", "author_id", "archived_at", "building_id")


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
        sa.Column("file_hash", sa.String),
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
    add_fieldwork()
    op.execute("UPDATE buildings SET verdict = NULL, export_line = NULL")
    op.execute("UPDATE campaigns SET reband_from = 0")
