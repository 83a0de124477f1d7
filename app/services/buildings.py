"""One building with its visits and their history."""

from dataclasses import dataclass
from datetime import datetime
from itertools import zip_longest
from typing import Any, NamedTuple

from sqlmodel import Session, select

from app.fields.declaration import Values
from app.problems import Problem
from app.services.access import Actor, find_building, may_see
from app.services.assigning import surveyors_of
from app.services.documents import ScreeningView, view_of
from app.services.flags import flags_of
from app.services.installation import Installation
from app.services.list_columns import visit_order
from app.services.merging import applied
from app.services.placement import building_by_id
from app.services.regrouping import likely_duplicates
from app.services.revisions import revisions_of
from app.services.users import names_by_id
from app.store.tables import Building, Campaign, Event, Screening, User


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


@dataclass(frozen=True)
class BuildingView:
    building: Building
    campaign: Campaign
    visits: list[Screening]
    shown: ScreeningView | None
    history: list[HistoryEntry | EventEntry]
    assignable: list[User]
    flags: list[str]
    duplicates: list[Building]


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


def _events(session: Session, screening_id: str) -> list[EventEntry]:
    events = session.exec(select(Event).filter_by(screening_id=screening_id)).all()
    names = names_by_id(session, {event.author_id for event in events})
    return [
        EventEntry(event.kind, names.get(event.author_id), event.created_at, event.comment)
        for event in events
    ]


def get_building(
    larzeh: Installation, actor: Actor, building_id: str, screening_id: str | None
) -> BuildingView:
    """With the named visit shown, or else the current one."""
    with larzeh.database.reading() as session:
        building = find_building(session, actor, building_id)
        building = building_by_id(session, building.merged_into) or building
        finished = session.exec(select(Screening).filter_by(building_id=building.id, status="submitted"))
        visits = [visit for visit in finished if may_see(actor, visit)]
        visits.sort(key=lambda visit: visit_order(visit, larzeh.settings.timezone), reverse=True)
        wanted = screening_id or building.screening_id or (visits[0].id if visits else None)
        shown = next((visit for visit in visits if visit.id == wanted), None)
        if shown is None and (screening_id or building.hidden):
            raise Problem("not_found")
        shown_view = view_of(session, shown) if shown else None
        history: list[HistoryEntry | EventEntry] = (
            [*history_of(session, shown.id), *_events(session, shown.id)] if shown else []
        )
        return BuildingView(
            building,
            session.get_one(Campaign, building.campaign_id),
            visits,
            shown_view,
            sorted(history, key=lambda entry: entry.at, reverse=True),
            surveyors_of(session, [building.campaign_id]) if actor.is_at_least("manager") else [],
            flags_of(session, shown_view, building) if shown_view else [],
            likely_duplicates(session, building),
        )
