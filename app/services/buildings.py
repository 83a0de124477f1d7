"""One building with its visits and their history, and who is to visit it."""

from dataclasses import dataclass
from datetime import datetime
from itertools import zip_longest
from typing import Any, NamedTuple

from sqlmodel import Session, select

from app.fields.declaration import Values
from app.problems import Problem, invalid
from app.services.access import Actor, find_building, may_see, visible_campaigns
from app.services.documents import ScreeningView, view_of
from app.services.installation import Installation
from app.services.merging import applied
from app.services.placement import visit_order
from app.services.revisions import revisions_of
from app.services.users import names_by_id
from app.store.tables import Building, Campaign, Screening, User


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


@dataclass(frozen=True)
class BuildingView:
    building: Building
    campaign: Campaign
    visits: list[Screening]
    shown: ScreeningView | None
    history: list[HistoryEntry]
    assignable: list[User]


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


def _assignable(session: Session, campaign_id: str) -> list[User]:
    users = session.exec(
        select(User).filter_by(disabled=False).where(User.role != "viewer").order_by(User.username)
    )
    return [user for user in users.all() if campaign_id in visible_campaigns(session, Actor.of(user))]


def get_building(
    larzeh: Installation, actor: Actor, building_id: str, screening_id: str | None
) -> BuildingView:
    """With the named visit shown, or else the current one."""
    with larzeh.database.reading() as session:
        building = find_building(session, actor, building_id)
        finished = session.exec(select(Screening).filter_by(building_id=building.id, status="submitted"))
        visits = [visit for visit in finished if may_see(actor, visit)]
        visits.sort(key=lambda visit: visit_order(visit, larzeh.settings.timezone), reverse=True)
        wanted = (
            screening_id or building.screening_id or (visits[0].id if building.hidden and visits else None)
        )
        shown = next((visit for visit in visits if visit.id == wanted), None)
        if shown is None and (screening_id or building.hidden):
            raise Problem("not_found")
        return BuildingView(
            building,
            session.get_one(Campaign, building.campaign_id),
            visits,
            view_of(session, shown) if shown else None,
            history_of(session, shown.id) if shown else [],
            _assignable(session, building.campaign_id) if actor.is_at_least("manager") else [],
        )


def assign_building(larzeh: Installation, actor: Actor, building_id: str, user_id: str | None) -> None:
    actor.require("manager")
    with larzeh.database.writing() as session:
        building = find_building(session, actor, building_id)
        if user_id and user_id not in {user.id for user in _assignable(session, building.campaign_id)}:
            raise invalid("assignee", "not_a_member")
        building.assignee_id = user_id
