"""The one list: a row for each building, with all that is filtered, sorted or counted.

It follows from the other tables, so backups leave it out. `services/buildings/list_row.py` works a row out.
"""

from datetime import date

from sqlalchemy import BigInteger, Index
from sqlmodel import Field, SQLModel

from app.store.tables.common import sparse_index

# The three groupings that have an index: the dashboard's counts, the places, and the other breakdowns.
GROUPED = (
    *("score", "system", "importance_group", "priority", "band", "outcome", "last_visit_result"),
    *("decision", "vulnerability_class", "priority_score", "priority_floor", "campaign_number"),
)
BY_PLACE = ("county", "city", "province", "priority")
BY_TRAIT = ("use", "era", "hazards", "importance_group", "priority")
_SHOWN = ("campaign_number", "hidden", "staging_id")
_SUMMED = ("occupants", "is_surveyed", "is_approved")


class ListRow(SQLModel, table=True):
    """SQLite reads a row from its start, so what filters often ask for comes first."""

    __tablename__ = "list_rows"
    __table_args__ = (
        # Each holds all that its view reads of a whole campaign.
        Index("ix_list_rows_rank", "rank", "number", *_SHOWN),
        Index("ix_list_rows_priority_rank", "priority_rank", "number", *_SHOWN),
        Index("ix_list_rows_counts", *GROUPED, *_SHOWN[1:], *_SUMMED),
        Index("ix_list_rows_places", *BY_PLACE, *_SHOWN, *_SUMMED),
        Index("ix_list_rows_traits", *BY_TRAIT, *_SHOWN, *_SUMMED),
        sparse_index("list_rows", "follow_up"),
        sparse_index("list_rows", "findings"),
        sparse_index("list_rows", "deficient_items"),
    )

    # Its building's. The database gives that out, so a new row is inserted with the building's id here.
    number: int | None = Field(
        default=None,
        primary_key=True,
        sa_column_kwargs={
            "autoincrement": False,
            # A row that damage has left behind must not keep a tablet from saving.
            "sqlite_on_conflict_primary_key": "REPLACE",
            "info": {"inserted_as": "(SELECT number FROM buildings WHERE id = {})"},
        },
    )
    campaign_number: int = 0
    # It is archived or merged, or has neither a listing nor a visit.
    hidden: bool = False
    staging_id: int = Field(default=0, sa_type=BigInteger)
    # Its place in each of the two orders: see `ranking.py`.
    rank: int = Field(default=0, sa_type=BigInteger)
    priority_rank: int = Field(default=0, sa_type=BigInteger)
    priority: str = "undetermined"
    # The values of its own fields: see `app.store.own_values`.
    own: str | None = None
    county: str | None = None
    system: str | None = None
    band: str | None = None
    latitude: float | None = None
    longitude: float | None = None
    # See `app.i18n.folding.search_key` and `sort_key`.
    search_text: str = ""
    name_key: str | None = None
    assignee_id: str | None = None
    # Its estimates could put it in another band.
    spans_bands: bool = False
    review: str | None = None
    visited_on: date | None = None
    city: str | None = None
    province: str | None = None
    occupants: int | None = None
    is_surveyed: bool = False
    is_approved: bool = False
    importance_group: int | None = None
    use: str | None = None
    era: str | None = None
    hazards: str | None = None
    # How many of its visits are in each state of review.
    pending_visits: int = 0
    held_visits: int = 0
    returned_visits: int = 0
    approved_visits: int = 0
    last_visit_result: str | None = None
    stage: str | None = None
    ref: str | None = None
    name: str | None = None
    storeys: int | None = None
    year: int | None = None
    floor_area_m2: float | None = None
    due_on: date | None = None
    is_wanted_again: bool = False

    # Its `Result`. Here and below, lists are joined with "|".
    outcome: str = "not_surveyed"
    score: int | None = None
    score_min: int | None = None
    score_max: int | None = None
    governing_system: str | None = None
    # None where its band gives it.
    next_step: str | None = None
    verify: str | None = None
    missing: str | None = None
    reason: str | None = None
    # The rest of its `Priority`.
    priority_basis: str = "none"
    priority_reason: str = "not_visited"
    priority_score: int | None = None
    priority_floor: str | None = None
    vulnerability_class: str | None = None
    masonry_score: int | None = None
    major_items: str | None = None
    # Buildings that share it move alike under any bounds.
    working: int = Field(default=0, sa_type=BigInteger)

    decision: str | None = None
    deficiencies: int | None = None
    deficient_items: str | None = None
    hazard_items: str | None = None
    # For each companion that was begun, such as "hospital:3|components:0".
    findings: str | None = None
    follow_up: str | None = None
    follow_up_result: str | None = None
    # When it was retrofitted, replaced or vacated, and how many occupants were at risk in it then.
    resolved_on: date | None = None
    occupants_resolved: int | None = None

    # Its current visit, and whether that was returned for more evidence.
    screening_id: str | None = None
    revision: int | None = None
    is_provisional: bool = False
    # With no current visit, the latest of those that do not count, which can still name it.
    named_by: str | None = None
