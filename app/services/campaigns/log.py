"""A campaign's log: who changed its bounds, members, assignments and buildings, and when."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any

from sqlmodel import Session, col, func, select

from app.fields.declaration import FIELDS
from app.fields.values import read_input
from app.problems import Problem
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.accounts.users import names_by_id
from app.services.installation.folder import Installation
from app.store.rows import fetch_rows
from app.store.tables import Building, Campaign, LogEntry


@dataclass(frozen=True)
class Logged:
    entry: LogEntry
    # None for a command.
    author: str | None


def log(session: Session, actor: Actor, campaign_id: str, kind: str, **details: Any) -> LogEntry:
    """In the transaction of the change itself, or of its first part."""
    session.add(entry := LogEntry(campaign_id=campaign_id, author_id=actor.id, kind=kind, details=details))
    return entry


def read_reason(typed: str) -> str | None:
    reason: str | None = read_input("reason", FIELDS["no_photo_reason"], typed)
    return reason


def read_name(typed: str) -> str:
    """Of a frozen ranking, a programme or a link."""
    return str(read_input("name", FIELDS["name"], typed, is_required=True))


def find_entry(session: Session, actor: Actor, entry_id: int) -> LogEntry:
    actor.require("manager")
    entry = session.get(LogEntry, entry_id)
    if entry is None or entry.campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    return entry


def _with_authors(session: Session, entries: Sequence[LogEntry]) -> list[Logged]:
    names = names_by_id(session, {entry.author_id for entry in entries})
    return [Logged(entry, names.get(entry.author_id)) for entry in entries]


def entries_of(session: Session, campaign_ids: Collection[str], kind: str) -> list[Logged]:
    """The latest first."""
    found = select(LogEntry).filter_by(kind=kind).where(col(LogEntry.campaign_id).in_(campaign_ids))
    return _with_authors(session, session.exec(found.order_by(col(LogEntry.created_at).desc())).all())


def read_log(
    larzeh: Installation, actor: Actor, campaign_id: str, offset: int, limit: int
) -> tuple[Campaign, list[Logged], int]:
    """One page of it, the latest first, and its length."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, campaign_id)
        own = LogEntry.campaign_id == campaign.id
        found = (
            select(LogEntry).where(own).order_by(col(LogEntry.created_at).desc()).offset(offset).limit(limit)
        )
        total = session.exec(select(func.count()).where(own)).one()
        return campaign, _with_authors(session, session.exec(found).all()), total


def read_entry(larzeh: Installation, actor: Actor, entry_id: int) -> tuple[Logged, list[Building]]:
    """With the buildings that undoing it left as they are."""
    with larzeh.database.reading() as session:
        [logged] = _with_authors(session, [find_entry(session, actor, entry_id)])
        left = logged.entry.details.get("undone", {}).get("kept", ())
        return logged, fetch_rows(session, Building, id=left, campaign_id=visible_campaigns(session, actor))
