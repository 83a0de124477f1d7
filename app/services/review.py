"""The review queue: approving a screening, or returning it to its surveyor."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, func, select

from app.fields.declaration import FIELDS
from app.fields.values import read_value
from app.problems import BadValue, Problem, invalid
from app.services.access import Actor, find_building, find_screening
from app.services.documents import ScreeningView, view_of
from app.services.filters import Filters, campaigns_in, conditions, narrowed
from app.services.flags import flags_of
from app.services.installation import Installation
from app.services.placement import building_by_id, refresh_building
from app.services.revisions import record_event
from app.store.tables import Building, Campaign, Screening, Staging

REVIEW_STATES = ("pending", "held", "returned", "approved")
_COMMENT = replace(FIELDS["remarks"], length=2000)
_LATEST_FIRST = (col(Screening.updated_at).desc(), col(Screening.id))


@dataclass(frozen=True)
class Queue:
    counts: dict[str, int]
    entries: list[tuple[ScreeningView, list[str]]]


def _shown(session: Session, campaigns: dict[str, Campaign], filters: Filters) -> list[ColumnElement[bool]]:
    finished = [col(Screening.status) == "submitted", col(Screening.archived_at).is_(None)]
    if filters.without("campaign").chosen:
        buildings = select(Building.id).where(*conditions(campaigns, filters))
        return [*finished, col(Screening.building_id).in_(buildings)]
    finished.append(col(Screening.campaign_id).in_(campaigns))
    if stagings := session.exec(select(Staging.id)).all():
        unpublished = select(Building.id).where(col(Building.staging_id).in_(stagings))
        finished.append(col(Screening.building_id).not_in(unpublished))
    return finished


def review_queue(
    larzeh: Installation, actor: Actor, filters: Filters, state: str, offset: int, limit: int
) -> Queue:
    """The latest first, each with its flags."""
    actor.require("manager")
    filters = narrowed(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        shown = _shown(session, campaigns_in(session, actor, filters), filters)
        counted = select(Screening.review, func.count()).where(*shown).group_by(Screening.review)
        counts = dict(session.exec(counted).all())
        found = select(Screening).where(*shown, Screening.review == state)
        page = session.exec(found.order_by(*_LATEST_FIRST).offset(offset).limit(limit)).all()
        views = [
            (view_of(session, one), find_building(session, actor, one.building_id or "")) for one in page
        ]
        return Queue(counts, [(view, flags_of(session, view, building)) for view, building in views])


def _comment(verdict: str, typed: str) -> str | None:
    try:
        comment: str | None = read_value(_COMMENT, typed)
    except BadValue as error:
        raise invalid("comment", error.code, **error.values) from None
    if verdict == "returned" and not comment:
        raise invalid("comment", "required")
    return comment


def review(
    larzeh: Installation, actor: Actor, seen: Mapping[str, int], verdict: str, typed_comment: str = ""
) -> None:
    """`seen` gives each screening's revision as the reviewer saw it; a later one is not theirs to judge."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        screenings = [find_screening(session, actor, screening_id) for screening_id in seen]
        if verdict not in ("approved", "returned"):
            raise invalid("verdict", "not_a_choice", value=verdict[:40], allowed="approved, returned")
        comment = _comment(verdict, typed_comment)
        for screening in screenings:
            building = building_by_id(session, screening.building_id)
            if screening.revision != seen[screening.id] or screening.status == "draft" or building is None:
                raise Problem("changed_meanwhile")
            screening.review, screening.review_comment = verdict, comment if verdict == "returned" else None
            record_event(session, actor, screening, verdict, comment)
            refresh_building(session, building, larzeh.settings.timezone)
