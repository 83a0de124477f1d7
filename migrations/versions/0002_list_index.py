"""Move the lists' indexes into small tables of their own, and add running totals for more of the views."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

REVIEWS = ("pending", "held", "returned", "approved")
VISIT_COUNTS = [f"{review}_visits" for review in REVIEWS]
FILTERED = ["visited_on", "staging_id", "is_assigned", "latitude", "longitude"]


def required(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def optional(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind) for name in names]


def create_total(name: str, *columns: sa.Column[Any]) -> None:
    op.create_table(
        name,
        *required(sa.BigInteger, "staging_id", "lane"),
        *required(sa.String, "key", "campaign_id"),
        *optional(sa.String, "band"),
        *required(sa.Integer, "buildings"),
        *columns,
        sa.PrimaryKeyConstraint("staging_id", "key", "lane", name=f"pk_{name}"),
    )


def filterable() -> list[sa.Column[Any]]:
    return [
        *optional(sa.Integer, "importance_group"),
        *required(sa.String, "outcome"),
        *optional(sa.String, "last_visit_result", "system", "stage"),
    ]


def placed() -> list[sa.Column[Any]]:
    return [
        *required(sa.Integer, "x", "y"),
        *required(sa.Float, "latitudes", "longitudes"),
        *required(sa.BigInteger, "numbers"),
    ]


def create_totals() -> None:
    """They are filled after every upgrade."""
    op.drop_table("tallies")
    op.drop_table("map_cells")
    create_total(
        "tallies",
        *filterable(),
        *optional(sa.Integer, "score"),
        *required(sa.BigInteger, "occupants"),
        *required(sa.Integer, "spanning_bands", *VISIT_COUNTS),
    )
    create_total("map_cells", *placed())
    create_total("region_cells", *placed(), *filterable())
    create_total("city_totals", *optional(sa.String, "city"))
    create_total(
        "trait_totals",
        *optional(sa.Integer, "importance_group"),
        *optional(sa.String, "use", "era", "hazards"),
    )


def create_list_index() -> None:
    op.create_table(
        "kinds",
        *required(sa.Integer, "id"),
        *required(sa.String, "key", "campaign_id"),
        *filterable(),
        *optional(sa.String, "band"),
        *optional(sa.Integer, "score"),
        *required(sa.Boolean, "spans_bands"),
        sa.PrimaryKeyConstraint("id", name="pk_kinds"),
    )
    op.create_index("ix_kinds_key", "kinds", ["key"])
    op.create_table(
        "list_entries",
        sa.Column("number", sa.Integer, nullable=False, autoincrement=False),
        *required(sa.Integer, "kind_id"),
        *required(sa.BigInteger, "staging_id", "rank"),
        *optional(sa.Date, "visited_on"),
        *required(sa.Boolean, "is_assigned"),
        *optional(sa.Integer, "occupants"),
        *optional(sa.Float, "latitude", "longitude"),
        sa.PrimaryKeyConstraint("number", name="pk_list_entries"),
    )
    op.create_index("ix_list_entries_rank", "list_entries", ["rank", "number", "kind_id", *FILTERED])
    op.create_index("ix_list_entries_kind", "list_entries", ["kind_id", *FILTERED, "occupants"])
    op.create_index(
        "ix_list_entries_position", "list_entries", ["latitude", "longitude", "kind_id", "staging_id"]
    )
    op.create_table(
        "list_details",
        sa.Column("number", sa.Integer, nullable=False, autoincrement=False),
        *required(sa.String, "search_text"),
        *optional(sa.String, "city", "use", "era", "hazards"),
        *required(sa.Integer, *VISIT_COUNTS),
        sa.PrimaryKeyConstraint("number", name="pk_list_details"),
    )


def add_building_columns() -> None:
    """The next migration has them filled."""
    op.add_column(
        "buildings", sa.Column("spans_bands", sa.Boolean, nullable=False, server_default=sa.false())
    )
    for name in VISIT_COUNTS:
        op.add_column("buildings", sa.Column(name, sa.Integer, nullable=False, server_default="0"))


def upgrade() -> None:
    for name in ("rank", "position", "counts", "assignee_id"):
        op.drop_index(f"ix_buildings_{name}", "buildings")
    add_building_columns()
    assigned = sa.text("assignee_id IS NOT NULL")
    op.create_index(
        "ix_buildings_assignee_id",
        "buildings",
        ["assignee_id", "review", "last_visit_result"],
        sqlite_where=assigned,
        postgresql_where=assigned,
    )
    create_totals()
    create_list_index()
