"""The tables. A change here needs a migration; a test compares the two."""

import secrets
from datetime import UTC, date, datetime
from typing import Any
from uuid import uuid4

from sqlalchemy import JSON, BigInteger, Index, UniqueConstraint, text
from sqlmodel import Field, SQLModel

SQLModel.metadata.naming_convention = {
    "ix": "ix_%(column_0_label)s",
    "uq": "uq_%(table_name)s_%(column_0_name)s",
    "fk": "fk_%(table_name)s_%(column_0_name)s",
    "pk": "pk_%(table_name)s",
}


def now() -> datetime:
    return datetime.now(UTC)


def new_id() -> str:
    return str(uuid4())


class Fact(SQLModel, table=True):
    """One named value about the installation as a whole."""

    __tablename__ = "facts"

    name: str = Field(primary_key=True)
    value: str


class User(SQLModel, table=True):
    __tablename__ = "users"

    id: str = Field(default_factory=new_id, primary_key=True)
    username: str = Field(unique=True)
    full_name: str = ""
    role: str
    password_hash: str
    disabled: bool = False
    created_at: datetime = Field(default_factory=now)

    @property
    def name(self) -> str:
        return self.full_name or self.username


class Credential(SQLModel, table=True):
    """A login cookie or an API token. Only the secret's hash is kept."""

    __tablename__ = "credentials"

    id: str = Field(default_factory=new_id, primary_key=True)
    secret_hash: str = Field(unique=True)
    user_id: str = Field(foreign_key="users.id", index=True)
    kind: str
    label: str = ""
    created_at: datetime = Field(default_factory=now)
    expires_at: datetime | None = None


class LoginAttempt(SQLModel, table=True):
    __tablename__ = "login_attempts"

    id: int | None = Field(default=None, primary_key=True)
    username: str = Field(index=True)
    address: str = Field(index=True)
    at: datetime = Field(default_factory=now)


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


def _sparse_index(column: str, table: str = "buildings") -> Index:
    filled = text(f"{column} IS NOT NULL")
    return Index(f"ix_{table}_{column}", column, sqlite_where=filled, postgresql_where=filled)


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
        _sparse_index("assignee_id"),
        _sparse_index("findings"),
        _sparse_index("deficient_items"),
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
    # Its result apart from the bounds, and its row of the CSV export: see `app.services.export_line`.
    verdict: str | None = None
    export_line: bytes | None = None
    answers: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)


class Screening(SQLModel, table=True):
    """One visit. `answers` is the sum of its revisions."""

    __tablename__ = "screenings"
    __table_args__ = (
        Index("ix_screenings_queue", "review", "updated_at", "status", "archived_at", "campaign_id"),
        _sparse_index("archived_at", "screenings"),
    )

    id: str = Field(primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id")
    building_id: str | None = Field(default=None, foreign_key="buildings.id", index=True)
    author_id: str | None = Field(default=None, foreign_key="users.id", index=True)
    status: str = "draft"
    revision: int = 0
    # pending, approved, returned, or held: imported over an approved visit, and not counted until approved.
    review: str = "pending"
    review_comment: str | None = None
    # Of the table row last imported into it, so that the same row is not applied twice.
    import_digest: str | None = None
    received_at: datetime = Field(default_factory=now)
    updated_at: datetime = Field(default_factory=now)
    archived_at: datetime | None = None
    answers: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)


class Revision(SQLModel, table=True):
    """An accepted change, never altered. A command has no author."""

    __tablename__ = "revisions"

    screening_id: str = Field(foreign_key="screenings.id", primary_key=True)
    number: int = Field(primary_key=True)
    author_id: str | None = Field(default=None, foreign_key="users.id")
    method_version: str
    created_at: datetime = Field(default_factory=now)
    changes: dict[str, Any] = Field(sa_type=JSON)


class Delivery(SQLModel, table=True):
    """A save that was received, kept to recognise its repeats and the same device's later saves."""

    __tablename__ = "deliveries"

    screening_id: str = Field(foreign_key="screenings.id", primary_key=True)
    fingerprint: str = Field(primary_key=True)
    # The screening's revision once this save was merged.
    revision: int
    device_id: str | None = None
    sequence: int | None = Field(default=None, sa_type=BigInteger)
    sent: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)


class Conflict(SQLModel, table=True):
    """A value that lost to the stored one, kept until a person chooses, and afterwards too."""

    __tablename__ = "conflicts"

    id: str = Field(default_factory=new_id, primary_key=True)
    screening_id: str = Field(foreign_key="screenings.id", index=True)
    key: str
    value: Any = Field(default=None, sa_type=JSON, nullable=True)
    author_id: str | None = Field(default=None, foreign_key="users.id")
    device_id: str | None = None
    created_at: datetime = Field(default_factory=now)
    # "stored" or "other" by a person's choice; "superseded" by the same device's later value.
    settled_as: str | None = None
    settled_by: str | None = Field(default=None, foreign_key="users.id")


class Attachment(SQLModel, table=True):
    """A photo or a drawing. Its content never changes; an edited drawing is a new attachment."""

    __tablename__ = "attachments"

    screening_id: str = Field(foreign_key="screenings.id", primary_key=True)
    id: str = Field(primary_key=True)
    kind: str
    upload_hash: str = Field(index=True)
    file_hash: str
    thumbnail_hash: str | None = None
    width: int
    height: int
    author_id: str | None = Field(default=None, foreign_key="users.id")
    created_at: datetime = Field(default_factory=now)


class Event(SQLModel, table=True):
    """What was done to a screening without changing its answers, such as approving or archiving it."""

    __tablename__ = "events"

    id: int | None = Field(default=None, primary_key=True)
    screening_id: str = Field(foreign_key="screenings.id", index=True)
    kind: str
    comment: str | None = None
    author_id: str | None = Field(default=None, foreign_key="users.id")
    created_at: datetime = Field(default_factory=now)


class HazardZone(SQLModel, table=True):
    """The names are folded."""

    __tablename__ = "hazard_zones"

    city: str = Field(primary_key=True)
    province: str = Field(primary_key=True)
    zone: str


class Staging(SQLModel, table=True):
    """An import that is writing its buildings and has not yet published them."""

    __tablename__ = "stagings"

    # Random, since published buildings keep it and a counter could come round again after a restore.
    id: int = Field(
        default_factory=lambda: secrets.randbits(47) + 1,
        sa_type=BigInteger,
        primary_key=True,
        sa_column_kwargs={"autoincrement": False},
    )
    campaign_id: str = Field(foreign_key="campaigns.id", unique=True)
    alive_at: datetime = Field(default_factory=now)


class PendingChange(SQLModel, table=True):
    """What an import will do to a known building. It is due once its `Staging` is gone."""

    __tablename__ = "pending_changes"

    id: int | None = Field(default=None, primary_key=True)
    staging_id: int = Field(sa_type=BigInteger, index=True)
    author_id: str | None = Field(default=None, foreign_key="users.id")
    change: dict[str, Any] = Field(sa_type=JSON)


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


class ImportJob(SQLModel, table=True):
    """A file uploaded on the import page. Its status runs checking, checked, storing, stored; or failed."""

    __tablename__ = "import_jobs"

    id: str = Field(default_factory=new_id, primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id")
    author_id: str | None = Field(default=None, foreign_key="users.id")
    file_name: str
    file_hash: str
    mapping: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    skip_faulty: bool = False
    status: str = "checking"
    done: int = 0
    total: int = 0
    findings: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    failure: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    updated_at: datetime = Field(default_factory=now)
