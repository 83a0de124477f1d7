"""Imports under way."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, BigInteger
from sqlmodel import Field, SQLModel

from app.store.tables.common import new_id, new_number, now


class Staging(SQLModel, table=True):
    """An import that is writing its buildings and has not yet published them."""

    __tablename__ = "stagings"

    # Random, since published buildings keep it and a counter could come round again after a restore.
    id: int = Field(
        default_factory=new_number,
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


class ImportJob(SQLModel, table=True):
    """An imported file. Its status runs checking, checked, storing, stored, undoing, undone; or failed."""

    __tablename__ = "import_jobs"

    id: str = Field(default_factory=new_id, primary_key=True)
    campaign_id: str = Field(foreign_key="campaigns.id")
    author_id: str | None = Field(default=None, foreign_key="users.id")
    file_name: str
    # Empty where the command imported it.
    file_hash: str
    # By the column's index, as version 0.1.0 kept it.
    mapping: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    # A `TableMapping`.
    choices: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    # The file of its refused rows, and the `LogEntry` by which it can be undone.
    refused_hash: str | None = None
    entry_id: int | None = Field(default=None, sa_type=BigInteger)
    skip_faulty: bool = False
    status: str = "checking"
    done: int = 0
    total: int = 0
    findings: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    failure: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    updated_at: datetime = Field(default_factory=now)
