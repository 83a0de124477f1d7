"""What managers did to a campaign, and what it takes to undo that."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, BigInteger
from sqlmodel import Field, SQLModel

from app.store.tables.common import new_number, now


class LogEntry(SQLModel, table=True):
    """An import's entry has the id of its `Staging`. A command has no author."""

    __tablename__ = "log_entries"

    id: int = Field(
        default_factory=new_number,
        sa_type=BigInteger,
        primary_key=True,
        sa_column_kwargs={"autoincrement": False},
    )
    campaign_id: str = Field(foreign_key="campaigns.id", index=True)
    author_id: str | None = Field(default=None, foreign_key="users.id")
    kind: str
    details: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    # Of a frozen ranking, or of a programme's adopted version.
    file_hash: str | None = None
    created_at: datetime = Field(default_factory=now)
    undone_at: datetime | None = None


class Reversal(SQLModel, table=True):
    """How one building stood before an entry changed it. It is deleted once it has been put back."""

    __tablename__ = "reversals"

    id: int | None = Field(default=None, primary_key=True)
    entry_id: int = Field(sa_type=BigInteger, index=True)
    building_id: str = Field(index=True)
    before: dict[str, Any] = Field(sa_type=JSON)
