"""The finished screenings that await a review, or have had one."""

from dataclasses import dataclass

from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.list_columns import REVIEW_STATES
from app.services.buildings.selection import (
    WITH_BUILDING,
    WITH_DETAIL,
    Campaigns,
    Where,
    buildings_matching,
    entries_matching,
    narrowed,
    totals_matching,
)
from app.services.installation.folder import Installation
from app.services.review.flags import flags_of
from app.services.screenings.views import Belongings, ScreeningView
from app.store.rows import fetch_rows
from app.store.tables import Building, ListDetail, Screening, Tally

# With more than so many, a page is soon met among the latest screenings.
_MOST_SORTED = 10_000
_LATEST_FIRST = (col(Screening.updated_at).desc(), col(Screening.id))


@dataclass(frozen=True)
class Queue:
    counts: dict[str, int]
    entries: list[tuple[ScreeningView, list[str]]]


def _counts(session: Session, campaigns: Campaigns, filters: Filters) -> dict[str, int]:
    table: type[Tally | ListDetail]
    if filters.is_tallied:
        table, conditions = Tally, totals_matching(Tally, campaigns, filters)
    else:
        table, conditions = ListDetail, [*entries_matching(session, campaigns, filters), WITH_DETAIL]
    sums = [func.sum(getattr(table, f"{state}_visits")) for state in REVIEW_STATES]
    counts = session.connection().execute(select(*sums).where(*conditions)).one()
    return {state: count for state, count in zip(REVIEW_STATES, counts, strict=True) if count}


def _in_state(session: Session, campaigns: Campaigns, filters: Filters, state: str, count: int) -> Where:
    finished = [col(Screening.status) == "submitted", col(Screening.archived_at).is_(None)]
    if count <= _MOST_SORTED and filters.without("campaign").chosen:
        has_some = getattr(ListDetail, f"{state}_visits") > 0
        matching = [*entries_matching(session, campaigns, filters), WITH_DETAIL, has_some, WITH_BUILDING]
        of_those = col(Screening.building_id).in_(select(Building.id).where(*matching))
        # The empty text keeps SQLite off the queue's index.
        return [*finished, of_those, col(Screening.review).concat("") == state]
    own_building = select(Building.number).where(
        Building.id == Screening.building_id, *buildings_matching(campaigns, filters)
    )
    return [
        *finished,
        col(Screening.review) == state,
        col(Screening.campaign_id).in_(campaigns),
        own_building.exists(),
    ]


def review_queue(
    larzeh: Installation, actor: Actor, filters: Filters, state: str, offset: int, limit: int
) -> Queue:
    """The latest first, each with its flags."""
    actor.require("manager")
    filters = narrowed(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        counts = _counts(session, campaigns, filters)
        found = select(Screening.id).where(
            *_in_state(session, campaigns, filters, state, counts.get(state, 0))
        )
        ids = session.exec(found.order_by(*_LATEST_FIRST).offset(offset).limit(limit)).all()
        page = sorted(fetch_rows(session, Screening, id=ids), key=lambda screening: ids.index(screening.id))
        belongings = Belongings.load(session, page)
        homes = fetch_rows(session, Building, id={screening.building_id for screening in page})
        buildings = {building.id: building for building in homes}
        views = [belongings.view(screening, campaigns[screening.campaign_id]) for screening in page]
        return Queue(
            counts,
            [(view, flags_of(session, view, buildings[view.screening.building_id or ""])) for view in views],
        )
