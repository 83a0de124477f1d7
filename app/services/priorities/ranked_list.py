"""Buildings in priority order."""

from dataclasses import dataclass

from sqlalchemy import tuple_
from sqlmodel import Session, col, func, select

from app.fields.declaration import FIELDS, Values, with_defaults
from app.fields.results import STAGE_FIELDS, result_fields
from app.methods.pub364.result import Result
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in, conditions, narrowed
from app.services.buildings.placement import building_result
from app.services.buildings.ranking import among_ranks
from app.services.installation.folder import Installation
from app.store.tables import Building, Campaign, Tally

ORDER = (col(Building.rank), col(Building.number))
# Of fetching a row, in index entries read.
_FETCH_COST = 30


@dataclass(frozen=True)
class Entry:
    building: Building
    campaign: Campaign

    @property
    def result(self) -> Result:
        return building_result(self.building, self.campaign.bounds)

    def row(self, language: str) -> Values:
        building = self.building
        answers = with_defaults(building.answers)
        if building.screening_id is None:
            answers |= {name: None for name, declared in FIELDS.items() if declared.default is not None}
        identity = {
            "building_id": building.id,
            "screening_id": building.screening_id,
            "campaign": self.campaign.name,
        }
        progress = {name: getattr(building, name) for name in STAGE_FIELDS}
        return identity | answers | result_fields(self.result, language) | progress


@dataclass(frozen=True)
class Page:
    entries: list[Entry]
    total: int
    # Where the next page starts, as (rank, number); None on the last.
    next_after: tuple[int, int] | None


def _count(session: Session, campaigns: dict[str, Campaign], filters: Filters) -> int:
    if filters.is_tallied:
        return (
            session.scalar(
                select(func.sum(Tally.buildings)).where(*conditions(campaigns, filters, table=Tally))
            )
            or 0
        )
    return session.exec(
        select(func.count()).select_from(Building).where(*conditions(campaigns, filters))
    ).one()


def list_buildings(
    larzeh: Installation,
    actor: Actor,
    filters: Filters,
    *,
    limit: int,
    offset: int = 0,
    after: tuple[int, int] | None = None,
    total: int | None = None,
) -> Page:
    """A `total` that the caller has already counted spares a pass."""
    if total is None:
        filters = narrowed(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        total = _count(session, campaigns, filters) if total is None else total
        # The ranking's index lacks the text and the position, so a walk fetches every row on its way.
        walk = min(offset, total - offset) + limit
        is_long = "bbox" in filters.chosen or ("q" in filters.chosen and walk * _FETCH_COST > total)
        query = select(Building.number).where(
            *conditions(campaigns, filters, by="one_pass" if is_long else "order")
        )
        query = query.where(*among_ranks(filters.chosen.get("band") or filters.chosen.get("outcome")))
        if after:
            query = query.where(tuple_(*ORDER) > after)
        wanted = max(min(limit + 1, total - offset), 0)
        if offset > total / 2:  # Nearer to the end of the list.
            query = query.order_by(*(one.desc() for one in ORDER)).offset(max(total - offset - wanted, 0))
        else:
            query = query.order_by(*ORDER).offset(offset)
        numbers = session.exec(query.limit(wanted)).all()
        found = session.exec(select(Building).where(col(Building.number).in_(numbers)).order_by(*ORDER)).all()
    last = found[limit - 1] if len(found) > limit else None
    entries = [Entry(building, campaigns[building.campaign_id]) for building in found[:limit]]
    return Page(entries, total, (last.rank, last.number or 0) if last else None)
