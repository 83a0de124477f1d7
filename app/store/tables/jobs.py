"""What was done to a campaign or is being done, and what it takes to finish or undo that."""

from datetime import datetime
from typing import Any

from sqlalchemy import JSON, BigInteger, Index, text
from sqlmodel import Field, SQLModel

from app.store.tables.common import new_number, now

_RUNNING = text("state = 'running'")


class Job(SQLModel, table=True):
    """An entry of the log. A small change, such as a new member, is done as soon as it is written."""

    __tablename__ = "jobs"
    __table_args__ = (Index("ix_jobs_running", "state", sqlite_where=_RUNNING, postgresql_where=_RUNNING),)

    id: int = Field(
        default_factory=new_number,
        sa_type=BigInteger,
        primary_key=True,
        sa_column_kwargs={"autoincrement": False},
    )
    # Work on the whole installation has no campaign, and a command has no author.
    campaign_id: str | None = Field(default=None, foreign_key="campaigns.id", index=True)
    author_id: str | None = Field(default=None, foreign_key="users.id")
    kind: str
    details: dict[str, Any] = Field(default_factory=dict, sa_type=JSON)
    # Of a frozen ranking, or of a programme's adopted version.
    file_hash: str | None = None
    created_at: datetime = Field(default_factory=now)
    # running, done, failed or undone.
    state: str = "done"
    done: int = 0
    # None until the work has been planned.
    total: int | None = None
    # The problem that ended it: its `code`, and its message in each language.
    failure: dict[str, str] = Field(default_factory=dict, sa_type=JSON)
    # How often it was taken up again after its process had died.
    restarts: int = 0
    # It has changed something that can be put back.
    is_reversible: bool = False
    # The job that is undoing it, or has.
    undo_id: int | None = Field(default=None, sa_type=BigInteger)

    @property
    def is_running(self) -> bool:
        return self.state == "running"


class Step(SQLModel, table=True):
    """A part of a job that is still to do. The transaction that does it deletes it. It is a stored format."""

    __tablename__ = "job_steps"

    id: int | None = Field(default=None, primary_key=True)
    job_id: int = Field(sa_type=BigInteger, index=True)
    # What it adds to the job's `done`.
    size: int
    content: dict[str, Any] = Field(sa_type=JSON)


class Reversal(SQLModel, table=True):
    """How things stood before a job changed them. It is deleted once they have been put back."""

    __tablename__ = "reversals"

    id: int | None = Field(default=None, primary_key=True)
    # The job's.
    entry_id: int = Field(sa_type=BigInteger, index=True)
    # Empty where `before` names a whole set of buildings or forms.
    building_id: str = Field(index=True)
    before: dict[str, Any] = Field(sa_type=JSON)
