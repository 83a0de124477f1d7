"""Add the priority, the class and score of masonry, and what a signed report needs."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"

TOTALS = ("tallies", "map_cells", "region_cells", "city_totals", "trait_totals")
FILTERED = ["visited_on", "staging_id", "is_assigned", "latitude", "longitude"]


def add(table: str, kind: Any, *names: str, default: Any = None) -> None:
    for name in names:
        op.add_column(table, sa.Column(name, kind, nullable=default is None, server_default=default))


def upgrade() -> None:
    add("users", sa.String, "licence_number")
    add("campaigns", sa.Integer, "exempt_from")
    add("campaigns", sa.String, "client", "consulting_firm", "performance_level")
    for table in ("screenings", "buildings"):
        add(table, sa.Boolean, "is_provisional", default=sa.false())
    for table in ("buildings", "kinds", *TOTALS):
        add(table, sa.String, "priority", default="undetermined")
    for table in ("buildings", "kinds", "tallies", "region_cells"):
        add(table, sa.String, "decision", "vulnerability_class")
    for table in ("buildings", "kinds", "tallies"):
        add(table, sa.Integer, "priority_score")
        add(table, sa.String, "priority_floor")
    for table in ("buildings", "list_entries"):
        add(table, sa.BigInteger, "priority_rank", default="0")
    add("buildings", sa.String, "priority_basis", default="none")
    add("buildings", sa.String, "priority_reason", default="not_visited")
    add("buildings", sa.Integer, "masonry_score")
    add("buildings", sa.String, "major_items", "hazard_items")
    op.create_index(
        "ix_list_entries_priority_rank", "list_entries", ["priority_rank", "number", "kind_id", *FILTERED]
    )
    # Opening the data folder then works out each building's columns by that release's own rules.
    op.execute("UPDATE buildings SET verdict = NULL, export_line = NULL")
    op.execute("UPDATE campaigns SET reband_from = 0")
