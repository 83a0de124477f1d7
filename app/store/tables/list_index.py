"""A small copy of what lists filter and sort by. Triggers keep it: see `app.store.list_index`.

A building's own row takes some 2 kB, so a million of them cannot be read while a manager waits.
"""

from datetime import date

from sqlalchemy import BigInteger, Index
from sqlmodel import Field, SQLModel

_GIVEN = {"autoincrement": False}
_FILTERED = ("visited_on", "staging_id", "is_assigned", "latitude", "longitude")


class Kind(SQLModel, table=True):
    """A combination of the values that many buildings share. Two rows may describe the same one."""

    __tablename__ = "kinds"

    id: int | None = Field(default=None, primary_key=True)
    key: str = Field(index=True)
    campaign_id: str
    importance_group: int | None
    outcome: str
    last_visit_result: str | None
    band: str | None
    score: int | None
    system: str | None
    stage: str | None
    priority: str
    decision: str | None
    vulnerability_class: str | None
    priority_score: int | None
    priority_floor: str | None
    spans_bands: bool


class ListEntry(SQLModel, table=True):
    """One for each building that is not hidden."""

    __tablename__ = "list_entries"
    __table_args__ = (
        # Each holds all that its view reads.
        Index("ix_list_entries_rank", "rank", "number", "kind_id", *_FILTERED),
        Index("ix_list_entries_priority_rank", "priority_rank", "number", "kind_id", *_FILTERED),
        Index("ix_list_entries_kind", "kind_id", *_FILTERED, "occupants"),
        Index("ix_list_entries_position", "latitude", "longitude", "kind_id", "staging_id"),
    )

    number: int = Field(primary_key=True, sa_column_kwargs=_GIVEN)
    kind_id: int
    staging_id: int = Field(sa_type=BigInteger)
    rank: int = Field(sa_type=BigInteger)
    priority_rank: int = Field(sa_type=BigInteger)
    visited_on: date | None
    is_assigned: bool
    occupants: int | None
    latitude: float | None
    longitude: float | None


class ListDetail(SQLModel, table=True):
    """The rest of an entry, which only a search, an exact filter, a sorted column or a breakdown reads."""

    __tablename__ = "list_details"

    number: int = Field(primary_key=True, sa_column_kwargs=_GIVEN)
    search_text: str
    province: str | None
    county: str | None
    city: str | None
    own: str | None
    review: str | None
    ref: str | None
    name_key: str | None
    storeys: int | None
    year: int | None
    assignee_id: str | None
    use: str | None
    era: str | None
    hazards: str | None
    pending_visits: int
    held_visits: int
    returned_visits: int
    approved_visits: int
