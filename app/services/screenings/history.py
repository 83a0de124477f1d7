"""Who changed a screening, and what was done to it."""

from dataclasses import dataclass
from datetime import datetime
from itertools import zip_longest
from typing import Any, NamedTuple

from sqlalchemy import event
from sqlalchemy.orm.attributes import set_committed_value
from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.services.accounts.users import names_by_id
from app.services.screenings.merging import applied
from app.store.rows import fetch_rows
from app.store.tables import Event, Revision, Screening


class Change(NamedTuple):
    key: str
    before: Any
    after: Any


@dataclass(frozen=True)
class HistoryEntry:
    number: int
    author: str | None
    at: datetime
    method_version: str
    changes: list[Change]


class EventEntry(NamedTuple):
    kind: str
    author: str | None
    at: datetime
    comment: str | None


def history_of(session: Session, screening_id: str) -> list[HistoryEntry]:
    """Newest first. One person's saves of a draft, made every few seconds, show as one entry."""
    revisions = revisions_of(session, screening_id)
    names = names_by_id(session, {revision.author_id for revision in revisions})
    entries = []
    answers: Values = {}
    gathered: Values = {}
    for revision, following in zip_longest(revisions, revisions[1:]):
        gathered |= revision.changes
        is_draft = "status" not in answers and "status" not in gathered
        if is_draft and following and following.author_id == revision.author_id:
            continue
        changes = [
            Change(key, answers.get(key), new) for key, new in gathered.items() if new != answers.get(key)
        ]
        author = names.get(revision.author_id)
        entries.append(
            HistoryEntry(revision.number, author, revision.created_at, revision.method_version, changes)
        )
        answers, gathered = applied(answers, gathered), {}
    return entries[::-1]


def events_of(session: Session, screening_id: str) -> list[EventEntry]:
    events = session.exec(select(Event).filter_by(screening_id=screening_id)).all()
    names = names_by_id(session, {one.author_id for one in events})
    return [EventEntry(one.kind, names.get(one.author_id), one.created_at, one.comment) for one in events]


@event.listens_for(Revision, "load")
def _with_its_answers(revision: Revision, context: Any) -> None:
    """See `without_its_copy`."""
    if revision.checksum is not None:
        [screening] = fetch_rows(context.session, Screening, id=[revision.screening_id])
        set_committed_value(revision, "changes", screening.answers | revision.changes)


def revisions_of(session: Session, screening_id: str) -> list[Revision]:
    return list(
        session.exec(select(Revision).filter_by(screening_id=screening_id).order_by(col(Revision.number)))
    )
