"""Files to import, and imports that no list shows yet."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, BigInteger
from sqlmodel import Field, Relationship, SQLModel

from app.store.tables.common import new_id, new_number, now
from app.store.tables.jobs import Job


class Staging(SQLModel, table=True):
    """An import that is writing its buildings and has not yet published them. It has its job's id."""

    __tablename__ = "stagings"

    id: int = Field(
        default_factory=new_number,
        sa_type=BigInteger,
        primary_key=True,
        sa_column_kwargs={"autoincrement": False},
    )
    campaign_id: str = Field(foreign_key="campaigns.id", unique=True)
    alive_at: datetime = Field(default_factory=now)


class ImportJob(SQLModel, table=True):
    """An imported file, its mapping and what was found in it. One `Job` checks it, another stores it."""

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
    # The file of its refused rows.
    refused_hash: str | None = None
    # Its latest job.
    entry_id: int | None = Field(default=None, sa_type=BigInteger)
    skip_faulty: bool = False
    findings: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    updated_at: datetime = Field(default_factory=now)

    job: Job = Relationship(
        sa_relationship_kwargs={"primaryjoin": "foreign(ImportJob.entry_id) == Job.id", "lazy": "joined"}
    )

    @property
    def status(self) -> str:
        """checking, checked, storing, stored or undone; or failed, if nothing of it was stored."""
        job = self.job
        if job.kind == "check":
            return {"running": "checking", "done": "checked"}.get(job.state, "failed")
        if job.state == "failed" and job.is_reversible:
            return "stored"
        return {"running": "storing", "done": "stored"}.get(job.state, job.state)

    @property
    def done(self) -> int:
        return self.job.done

    @property
    def total(self) -> int:
        return self.job.total or 0

    @property
    def failure(self) -> dict[str, str]:
        return self.job.failure
