"""The finished screenings that await a review, or have had one."""

from dataclasses import dataclass

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor, find_building
from app.services.buildings.filters import Filters, campaigns_in, conditions, narrowed
from app.services.installation.folder import Installation
from app.services.review.flags import flags_of
from app.services.screenings.views import ScreeningView, view_of
from app.store.tables import Building, Campaign, Screening, Staging

REVIEW_STATES = ("pending", "held", "returned", "approved")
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
