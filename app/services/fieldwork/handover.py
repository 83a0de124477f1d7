"""Handing what a surveyor still holds to another: open buildings, drafts and returned forms."""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import or_
from sqlmodel import Session, col, select, update

from app.problems import Problem, invalid
from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.list_columns import SETTLING
from app.services.buildings.selection import Where
from app.services.campaigns.log import log
from app.services.fieldwork.assignments import surveyors_of
from app.services.installation.folder import Installation
from app.store.tables import Building, Screening, User


@dataclass(frozen=True)
class Holdings:
    user: User
    buildings: list[tuple[str, dict[str, str]]]
    forms: list[Screening]
    successors: list[User]

    def __bool__(self) -> bool:
        return bool(self.buildings or self.forms)


def _open_buildings(user_id: str, campaign_ids: Collection[str]) -> Where:
    is_open = or_(
        col(Building.last_visit_result).is_(None),
        col(Building.last_visit_result).not_in(SETTLING),
        col(Building.outcome) == "incomplete",
        col(Building.review) == "returned",
        col(Building.revisit_since).is_not(None),
    )
    return [
        col(Building.assignee_id) == user_id,
        col(Building.campaign_id).concat("").in_(campaign_ids),
        ~col(Building.hidden),
        is_open,
    ]


def _open_forms(user_id: str, campaign_ids: Collection[str]) -> Where:
    keeper = col(Screening.keeper_id)
    return [
        or_(keeper == user_id, (col(Screening.author_id) == user_id) & keeper.is_(None)),
        or_(col(Screening.status) == "draft", col(Screening.review) == "returned"),
        col(Screening.archived_at).is_(None),
        col(Screening.campaign_id).in_(campaign_ids),
    ]


def _find_user(session: Session, actor: Actor, user_id: str) -> User:
    actor.require("manager")
    if (user := session.get(User, user_id)) is None:
        raise Problem("not_found")
    return user


def holdings_of(larzeh: Installation, actor: Actor, user_id: str) -> Holdings:
    """Within the actor's campaigns. Each building is its id, and what names it."""
    with larzeh.database.reading() as session:
        user, campaigns = _find_user(session, actor, user_id), visible_campaigns(session, actor)
        naming = (col(Building.answers)["name"].as_string(), col(Building.ref), col(Building.campaign_id))
        buildings = select(Building.id, *naming).where(*_open_buildings(user.id, campaigns))
        rows = session.exec(buildings.order_by(col(Building.number))).all()
        kept = select(Screening).where(*_open_forms(user.id, campaigns))
        forms = list(session.exec(kept.order_by(col(Screening.received_at))))
        held_in = {*(row[3] for row in rows), *(form.campaign_id for form in forms)}
        return Holdings(
            user,
            [(id_, {"name": name or ref or ""}) for id_, name, ref, _ in rows],
            forms,
            [other for other in surveyors_of(session, held_in) if other.id != user.id],
        )


def hand_over(larzeh: Installation, actor: Actor, user_id: str, successor_id: str) -> None:
    """In the campaigns that the successor can see too. Finished visits stay credited to their author."""
    with larzeh.database.writing() as session:
        user, successor = _find_user(session, actor, user_id), session.get(User, successor_id)
        if successor is None or successor.disabled or successor.role == "viewer" or successor.id == user.id:
            raise invalid("to", "not_a_member")
        shared = (
            visible_campaigns(session, actor).keys() & visible_campaigns(session, Actor.of(successor)).keys()
        )
        held, kept = _open_buildings(user.id, shared), _open_forms(user.id, shared)
        buildings = Counter(session.exec(select(Building.campaign_id).where(*held)))
        forms = Counter(session.exec(select(Screening.campaign_id).where(*kept)))
        session.exec(update(Building).where(*held).values(assignee_id=successor.id))
        session.exec(update(Screening).where(*kept).values(keeper_id=successor.id))
        for campaign_id in buildings | forms:
            counts = {"count": buildings[campaign_id], "forms": forms[campaign_id]}
            log(session, actor, campaign_id, "handover", origin=user.name, to=successor.name, **counts)
