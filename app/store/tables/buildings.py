"""Campaigns and their buildings."""

from datetime import date, datetime
from typing import Any

from sqlalchemy import JSON, BigInteger, UniqueConstraint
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
    # The first year that can be exempt, if it is later than the method's own.
    exempt_from: int | None = None
    # For its reports, and the level that its tablets propose.
    client: str | None = None
    consulting_firm: str | None = None
    performance_level: str | None = None
    logo_hash: str | None = None
    # Buildings from this number on may still be listed by earlier rules or bounds.
    reband_from: int | None = None
    # The companion assessments that its tablets offer.
    companions: list[str] = Field(default_factory=list, sa_type=JSON)
    # See `app.fields.own.OwnField`.
    own_fields: list[dict[str, Any]] = Field(default_factory=list, sa_type=JSON)
    created_at: datetime = Field(default_factory=now)
    archived_at: datetime | None = None


class Member(SQLModel, table=True):
    __tablename__ = "members"

    user_id: str = Field(foreign_key="users.id", primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id", primary_key=True)


class Building(SQLModel, table=True):
    __tablename__ = "buildings"
    __table_args__ = (
        UniqueConstraint("campaign_id", "ref", "block"),
        # Lists find buildings through `ListEntry`, whose rows and indexes are far smaller.
        sparse_index("buildings", "assignee_id", "review", "last_visit_result", "due_on", "revisit_since"),
        sparse_index("buildings", "archived_at"),
        sparse_index("buildings", "follow_up"),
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
    due_on: date | None = None
    # A second visit is wanted, until one that began after this instant has been finished.
    revisit_since: datetime | None = None
    revisit_reason: str | None = None
    # What was done about it, the latest last: see `app.methods.follow_up.Record`.
    follow_ups: list[dict[str, Any]] | None = Field(default=None, sa_type=JSON)
    created_at: datetime = Field(default_factory=now)

    merged_into: str | None = None
    # It is out of the lists, until a new visit or a table brings it back.
    archived_at: datetime | None = None
    # The `LogEntry` of the import that made it.
    made_by: int | None = Field(default=None, sa_type=BigInteger)
    # The import that made it, or 0. While a `Staging` of this id exists, no list shows it.
    staging_id: int = Field(default=0, sa_type=BigInteger, index=True)

    # The rest follows from the screenings and the follow-up, and is kept here for lists.
    hidden: bool = False
    screening_id: str | None = None
    revision: int | None = None
    last_visit_result: str | None = None
    visited_on: date | None = None
    outcome: str = "not_surveyed"
    score: int | None = None
    # The ends of its range, by whichever method.
    score_min: int | None = None
    score_max: int | None = None
    band: str | None = None
    # Its estimates could put it in another band.
    spans_bands: bool = False
    review: str | None = None
    # How many of its visits are in each state of review.
    pending_visits: int = 0
    held_visits: int = 0
    returned_visits: int = 0
    approved_visits: int = 0
    latitude: float | None = None
    longitude: float | None = None
    province: str | None = None
    county: str | None = None
    city: str | None = None
    # The values of its own fields: see `app.store.own_values`.
    own: str | None = None
    # See `app.i18n.folding.sort_key`.
    name_key: str | None = None
    storeys: int | None = None
    year: int | None = None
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
    # The parts of its `Priority`. Items are joined with "|".
    priority: str = "undetermined"
    priority_basis: str = "none"
    priority_reason: str = "not_visited"
    priority_score: int | None = None
    priority_floor: str | None = None
    vulnerability_class: str | None = None
    masonry_score: int | None = None
    major_items: str | None = None
    hazard_items: str | None = None
    decision: str | None = None
    follow_up: str | None = None
    follow_up_result: str | None = None
    # When it was retrofitted, replaced or vacated, and how many occupants were at risk in it then.
    resolved_on: date | None = None
    occupants_resolved: int | None = None
    # Its current screening was returned for more evidence.
    is_provisional: bool = False
    # Its place in each of the two orders: see `ranking.py`.
    rank: int = Field(default=0, sa_type=BigInteger)
    priority_rank: int = Field(default=0, sa_type=BigInteger)
    # See `app.i18n.folding.search_key`.
    search_text: str = ""
    # Its result apart from the bounds, and its row of the CSV export: see `export_line.py`.
    # A migration clears `verdict` to have all of these columns worked out afresh.
    verdict: str | None = None
    export_line: bytes | None = None
    answers: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
