"""Handing what a surveyor still holds to another: open buildings, drafts and returned forms."""

from collections.abc import Collection
from dataclasses import dataclass

from sqlalchemy import or_
from sqlmodel import Session, col, select, update

from app.fields.declaration import Values
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.selection import LIST, WITH_BUILDING, Where
from app.services.fieldwork.assignments import (
    ASSIGNED_AT_ONCE,
    IS_SCREENED,
    Assignment,
    alike_assignments,
    store_assignments,
    surveyors_of,
)
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job
from app.services.jobs.running import Run, in_steps, job_kind, store_plan
from app.store.tables import Building, Job, Reversal, Screening, User


@dataclass(frozen=True)
class Holdings:
    user: User
    buildings: list[tuple[str, dict[str, str]]]
    forms: list[Screening]
    successors: list[User]

    def __bool__(self) -> bool:
        return bool(self.buildings or self.forms)


def _open_buildings(user_id: str, campaign_ids: Collection[str]) -> Where:
    is_open = or_(LIST.screening_id.is_(None), ~IS_SCREENED, LIST.review == "returned", LIST.is_wanted_again)
    # The empty text keeps SQLite on the index of the assignees.
    inside = col(Building.campaign_id).concat("").in_(campaign_ids)
    return [col(Building.assignee_id) == user_id, inside, WITH_BUILDING, ~LIST.hidden, is_open]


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
        naming = (LIST.name, col(Building.ref), col(Building.campaign_id))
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


def begin_handover(larzeh: Installation, actor: Actor, user_id: str, successor_id: str) -> list[Job]:
    """A job for each campaign that the successor can see too. Finished visits keep their author."""
    with larzeh.database.writing() as session:
        user, successor = _find_user(session, actor, user_id), session.get(User, successor_id)
        if successor is None or successor.disabled or successor.role == "viewer" or successor.id == user.id:
            raise invalid("to", "not_a_member")
        shared = (
            visible_campaigns(session, actor).keys() & visible_campaigns(session, Actor.of(successor)).keys()
        )
        jobs = [_begin_in(session, actor, campaign_id, user, successor) for campaign_id in sorted(shared)]
        return list(filter(None, jobs))


def _begin_in(session: Session, actor: Actor, campaign_id: str, user: User, successor: User) -> Job | None:
    """The forms change hands at once, and the buildings in steps."""
    numbers = session.exec(select(Building.number).where(*_open_buildings(user.id, [campaign_id]))).all()
    kept = _open_forms(user.id, [campaign_id])
    forms = dict(session.exec(select(Screening.id, Screening.keeper_id).where(*kept)).all())
    if not numbers and not forms:
        return None
    names, ids = {"origin": user.name, "to": successor.name}, {"origin_id": user.id, "to_id": successor.id}
    job = add_job(session, actor, campaign_id, "handover", count=0, forms=len(forms), **names, **ids)
    store_plan(session, job, in_steps("numbers", numbers, ASSIGNED_AT_ONCE))
    if forms:
        session.exec(update(Screening).where(*kept).values(keeper_id=successor.id))
        session.add(Reversal(entry_id=job.id, building_id="", before={"forms": forms, "to": successor.id}))
        job.is_reversible = True
    return job


@job_kind("handover")
def _hand_buildings_over(run: Run) -> None:
    def take(session: Session, job: Job, step: Values) -> None:
        held = {
            Assignment(*columns): alike
            for columns, alike in alike_assignments(session, step["numbers"]).items()
        }
        still_theirs = (was for was in held if was.assignee_id == job.details["origin_id"])
        handed = {(was, was._replace(assignee_id=job.details["to_id"])): held[was] for was in still_theirs}
        store_assignments(session, job, handed)

    run.work_through(take)
