"""The log: who did what and when, and how far it has come. Each entry is a job."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, func, select

from app.fields.declaration import FIELDS
from app.fields.inputs import read_one
from app.problems import Problem
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.accounts.users import names_by_id
from app.services.installation.folder import Installation
from app.store.tables import Job

# These change nothing. Each makes a file for whoever asked.
FOR_THEIR_AUTHOR = ("export", "report")


@dataclass(frozen=True)
class Logged:
    entry: Job
    # None for a command.
    author: str | None


def log(session: Session, actor: Actor, campaign_id: str | None, kind: str, **details: Any) -> Job:
    """In the transaction of the change itself."""
    session.add(entry := Job(campaign_id=campaign_id, author_id=actor.id, kind=kind, details=details))
    return entry


def add_job(session: Session, actor: Actor, campaign_id: str | None, kind: str, **details: Any) -> Job:
    """Once this is committed the work will be done, by the caller or else after a restart."""
    job = log(session, actor, campaign_id, kind, **details)
    job.state = "running"
    return job


def read_reason(typed: str) -> str | None:
    reason: str | None = read_one("reason", FIELDS["no_photo_reason"], typed)
    return reason


def read_name(typed: str) -> str:
    """Of a frozen ranking, a programme or a link."""
    return str(read_one("name", FIELDS["name"], typed, is_required=True))


def _visible_to(session: Session, actor: Actor) -> ColumnElement[bool]:
    """A manager sees what changes their campaigns, and anyone the files that they have asked for."""
    campaign_id, is_a_file = col(Job.campaign_id), col(Job.kind).in_(FOR_THEIR_AUTHOR)
    inside = campaign_id.in_(visible_campaigns(session, actor))
    if actor.is_at_least("admin"):
        return inside | campaign_id.is_(None)
    own_files = is_a_file & (col(Job.author_id) == actor.id) & (inside | campaign_id.is_(None))
    return own_files | (inside & ~is_a_file) if actor.is_at_least("manager") else own_files


def find_job(session: Session, actor: Actor, job_id: int) -> Job:
    job = session.exec(select(Job).filter_by(id=job_id).where(_visible_to(session, actor))).first()
    if job is None:
        raise Problem("not_found")
    return job


def _with_authors(session: Session, entries: Sequence[Job]) -> list[Logged]:
    names = names_by_id(session, {entry.author_id for entry in entries})
    return [Logged(entry, names.get(entry.author_id)) for entry in entries]


def entries_of(session: Session, campaign_ids: Collection[str], kind: str) -> list[Logged]:
    """The latest first."""
    found = select(Job).filter_by(kind=kind).where(col(Job.campaign_id).in_(campaign_ids))
    return _with_authors(session, session.exec(found.order_by(col(Job.created_at).desc())).all())


def read_log(
    larzeh: Installation, actor: Actor, campaign: str | None, offset: int, limit: int
) -> tuple[list[Logged], int]:
    """One page of it, the latest first, and its length. Checking a file is no news once it is over."""
    with larzeh.database.reading() as session:
        shown = [_visible_to(session, actor), (col(Job.kind) != "check") | (col(Job.state) == "running")]
        if campaign:
            shown.append(col(Job.campaign_id) == find_campaign(session, actor, campaign).id)
        found = select(Job).where(*shown).order_by(col(Job.created_at).desc(), col(Job.id))
        total = session.exec(select(func.count()).select_from(Job).where(*shown)).one()
        return _with_authors(session, session.exec(found.offset(offset).limit(limit)).all()), total


def read_job(larzeh: Installation, actor: Actor, job_id: int) -> Logged:
    with larzeh.database.reading() as session:
        return _with_authors(session, [find_job(session, actor, job_id)])[0]
