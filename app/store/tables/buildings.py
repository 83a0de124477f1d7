"""Campaigns and their buildings."""

from datetime import date, datetime
from typing import TYPE_CHECKING, Any

from sqlalchemy import JSON, BigInteger, UniqueConstraint, text
from sqlmodel import Field, SQLModel

from app import keep_released_columns
from app.store.tables.common import new_id, now, sparse_index
from app.store.tables.list_rows import ListRow

_NEXT_NUMBER = text("(SELECT coalesce(max(number), 0) + 1 FROM campaigns AS earlier)")


class Campaign(SQLModel, table=True):
    __tablename__ = "campaigns"
    __mapper_args__ = {"eager_defaults": True}

    id: str = Field(default_factory=new_id, primary_key=True)
    # It stands for the campaign in the list, which would repeat an id six times for each building.
    number: int | None = Field(default=None, sa_column_kwargs={"default": _NEXT_NUMBER})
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
    """Only what a list or the office says of it. Its visits are `Screening`s."""

    __tablename__ = "buildings"
    __table_args__ = (
        UniqueConstraint("campaign_id", "ref", "block"),
        sparse_index("buildings", "assignee_id"),
        sparse_index("buildings", "archived_at"),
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
    # The `Job` of the import that made it.
    made_by: int | None = Field(default=None, sa_type=BigInteger)
    # The import that made it, or 0. While a `Staging` of this id exists, no list shows it.
    staging_id: int = Field(default=0, sa_type=BigInteger)

    if TYPE_CHECKING:
        # No columns: `services/buildings/loading.py` gives each building its row of the list, and what it
        # shows, which is its current visit's answers over its listing.
        row: ListRow = ListRow()
        answers: dict[str, Any] = {}


keep_released_columns(Campaign, "reband_from")
keep_released_columns(
    Building,
    "answers band city deficiencies deficient_items era export_line findings hazards hidden importance_group "
    "last_visit_result latitude longitude occupants outcome rank review score score_max score_min "
    "screening_id search_text stage system use verdict visited_on",
)
