"""Campaigns, their buildings, and running totals of those."""

from datetime import date, datetime
from typing import Any

from sqlalchemy import JSON, BigInteger, Index, UniqueConstraint
from sqlmodel import Field, SQLModel

from app.store.tables.common import new_id, now, sparse_index


class Campaign(SQLModel, table=True):
    __tablename__ = "campaigns"

    id: str = Field(default_factory=new_id, primary_key=True)
    name: str = Field(unique=True)
    is_default: bool = False
    is_demo: bool = False
    # [SL, SB, SU] in tenths, under "all" and under any importance group that has its own.
    bounds: dict[str, list[int]] = Field(default_factory=dict, sa_type=JSON)
    hazard_zone: str | None = None
    # Buildings from this number on may still be banded by earlier bounds.
    reband_from: int | None = None
    # The companion assessments that its tablets offer.
    companions: list[str] = Field(default_factory=list, sa_type=JSON)
    created_at: datetime = Field(default_factory=now)
    archived_at: datetime | None = None


class Member(SQLModel, table=True):
    __tablename__ = "members"

    user_id: str = Field(foreign_key="users.id", primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id", primary_key=True)


_VISIBILITY = ("campaign_id", "hidden", "staging_id")
# In the order in which the dashboard groups them.
GROUPED = ("importance_group", "outcome", "last_visit_result", "band", "score", "system")
_FILTERED = ("stage", "visited_on", "assignee_id")
_BROKEN_DOWN = ("city", "use", "era", "hazards", "score_min", "score_max")


class Building(SQLModel, table=True):
    __tablename__ = "buildings"
    __table_args__ = (
        UniqueConstraint("campaign_id", "ref", "block"),
        # Each holds all that its view reads, which spares fetching the wide rows.
        Index("ix_buildings_rank", "rank", "number", *_VISIBILITY, *GROUPED, *_FILTERED),
        Index("ix_buildings_position", "latitude", "longitude", *_VISIBILITY, "band"),
        Index(
            "ix_buildings_counts",
            *("campaign_id", "hidden", *GROUPED, "staging_id", "search_text", *_FILTERED),
            *("occupants", "latitude", "longitude", "rank", *_BROKEN_DOWN),
        ),
        sparse_index("buildings", "assignee_id"),
        sparse_index("buildings", "findings"),
        sparse_index("buildings", "deficient_items"),
    )

    # Breaks ties in the ranking, so that pages and exports have one order.
    number: int | None = Field(default=None, primary_key=True)
    id: str = Field(default_factory=new_id, unique=True)
    campaign_id: str = Field(foreign_key="campaigns.id")
    ref: str | None = None
    block: str = ""
    # The building's fields as a list gave them; None where a screening made the building.
    listed: dict[str, Any] | None = Field(default=None, sa_type=JSON)
    assignee_id: str | None = Field(default=None, foreign_key="users.id")
    created_at: datetime = Field(default_factory=now)

    merged_into: str | None = None
    # The import that made it, or 0. While a `Staging` of this id exists, no list shows it.
    staging_id: int = Field(default=0, sa_type=BigInteger, index=True)

    # The rest follows from the screenings, and is kept here for lists.
    hidden: bool = False
    screening_id: str | None = None
    last_visit_result: str | None = None
    visited_on: date | None = None
    outcome: str = "not_surveyed"
    score: int | None = None
    score_min: int | None = None
    score_max: int | None = None
    band: str | None = None
    review: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    city: str | None = None
    use: str | None = None
    era: str | None = None
    hazards: str | None = None
    deficient_items: str | None = None
    system: str | None = None
    importance_group: int | None = None
    occupants: int | None = None
    stage: str | None = None
    deficiencies: int | None = None
    # For each companion that was begun, such as "hospital:3|components:0".
    findings: str | None = None
    rank: int = Field(default=0, sa_type=BigInteger)
    # See `app.i18n.folding.search_key`.
    search_text: str = ""
    # Its result apart from the bounds, and its row of the CSV export: see `export_line.py`.
    verdict: str | None = None
    export_line: bytes | None = None
    answers: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)


class _Total(SQLModel):
    """Kept by the triggers of `rollups.py`. `staging_id` is 0 unless an import is still writing them."""

    staging_id: int = Field(sa_type=BigInteger, primary_key=True)
    key: str = Field(primary_key=True)
    campaign_id: str
    band: str | None
    buildings: int


class Tally(_Total, table=True):
    __tablename__ = "tallies"

    importance_group: int | None
    outcome: str
    last_visit_result: str | None
    score: int | None
    system: str | None
    stage: str | None
    occupants: int = Field(sa_type=BigInteger)


class MapCell(_Total, table=True):
    __tablename__ = "map_cells"

    x: int
    y: int
    # Sums. With one building, `numbers` is its number.
    latitudes: float
    longitudes: float
    numbers: int = Field(sa_type=BigInteger)
