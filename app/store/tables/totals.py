"""Running totals of the buildings. Triggers keep them: see `app.store.totals`."""

from sqlalchemy import BigInteger
from sqlmodel import Field, SQLModel

# What the filters with a few choices can ask, and what only the counts and the what-if need.
FILTERABLE = (
    "importance_group",
    "outcome",
    "last_visit_result",
    "band",
    "system",
    "priority",
    "decision",
    "vulnerability_class",
)
GROUPED = (*FILTERABLE, "score", "priority_score", "priority_floor")
VISIT_COUNTS = ("pending_visits", "held_visits", "returned_visits", "approved_visits")


class Total(SQLModel):
    """A group can have several rows, whose sum is its total."""

    # 0, unless an import is still writing these buildings.
    staging_id: int = Field(sa_type=BigInteger, primary_key=True)
    key: str = Field(primary_key=True)
    # On PostgreSQL a writer that finds a group's row locked adds another, in place of waiting.
    lane: int = Field(default=0, sa_type=BigInteger, primary_key=True)
    campaign_id: str
    band: str | None
    priority: str
    buildings: int


class _Filterable(Total):
    """Grouped by all that the filters with a few choices can ask."""

    importance_group: int | None
    outcome: str
    last_visit_result: str | None
    system: str | None
    stage: str | None
    decision: str | None
    vulnerability_class: str | None


class _Placed(Total):
    x: int
    y: int
    # Sums. With one building, `numbers` is its number.
    latitudes: float
    longitudes: float
    numbers: int = Field(sa_type=BigInteger)


class Tally(_Filterable, table=True):
    __tablename__ = "tallies"

    score: int | None
    priority_score: int | None
    priority_floor: str | None
    occupants: int = Field(sa_type=BigInteger)
    spanning_bands: int = 0
    pending_visits: int = 0
    held_visits: int = 0
    returned_visits: int = 0
    approved_visits: int = 0


class MapCell(_Placed, table=True):
    __tablename__ = "map_cells"


class RegionCell(_Placed, _Filterable, table=True):
    """Larger than a `MapCell`, and so few enough to be kept apart for the filters."""

    __tablename__ = "region_cells"


class _Covered(Total):
    """With the sums that a breakdown shows beside the buildings."""

    occupants: int = Field(default=0, sa_type=BigInteger)
    surveyed: int = Field(default=0, sa_type=BigInteger)
    approved: int = Field(default=0, sa_type=BigInteger)


class CityTotal(_Covered, table=True):
    __tablename__ = "city_totals"

    province: str | None
    county: str | None
    city: str | None


class TraitTotal(_Covered, table=True):
    __tablename__ = "trait_totals"

    importance_group: int | None
    use: str | None
    era: str | None
    hazards: str | None
