"""Visits, with their history and pictures."""

from datetime import date, datetime
from typing import Any

from sqlalchemy import JSON, BigInteger, Index
from sqlmodel import Field, SQLModel

from app.store.tables.common import new_id, now, sparse_index


class Screening(SQLModel, table=True):
    """One visit. `answers` is the sum of its revisions."""

    __tablename__ = "screenings"
    __table_args__ = (
        Index("ix_screenings_queue", "review", "updated_at"),
        sparse_index("screenings", "archived_at"),
        sparse_index("screenings", "keeper_id"),
        sparse_index("screenings", "credited_on", "campaign_id", "author_id", "archived_at", "building_id"),
    )

    id: str = Field(primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id")
    building_id: str | None = Field(default=None, foreign_key="buildings.id", index=True)
    author_id: str | None = Field(default=None, foreign_key="users.id", index=True)
    # A surveyor to whom it was handed over, and who may edit it too.
    keeper_id: str | None = None
    # The day on which it counts as its author's visit. A draft and a row of a table have none.
    credited_on: date | None = None
    status: str = "draft"
    revision: int = 0
    # pending, approved, returned, or held: imported over an approved visit, and not counted until approved.
    review: str = "pending"
    review_comment: str | None = None
    # It was returned only for more evidence, and goes on counting.
    is_provisional: bool = False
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
    # An imported visit's first revision would be a second copy of its answers. Until there is another
    # revision, it holds only their checksum: see `services/screenings/revisions.py`.
    checksum: int | None = Field(default=None, sa_type=BigInteger)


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
