"""Buildings in priority order."""

from collections.abc import Iterator
from dataclasses import dataclass

from sqlalchemy import tuple_
from sqlmodel import col, func, select

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values, with_defaults
from app.fields.results import RESULT_FIELDS, STAGE_FIELDS, result_fields
from app.formats.table_out import ID_COLUMNS, csv_chunks, with_solar_date
from app.methods.pub364.result import Result
from app.services.access import Actor
from app.services.filters import Filters, campaigns_in, conditions
from app.services.installation import Installation
from app.services.placement import building_result
from app.store.tables import Building, Campaign

# The result stands next to the name, where a manager looks first.
_NAMING = BUILDING_FIELDS[:3]
EXPORT_COLUMNS = with_solar_date(
    [
        *_NAMING,
        *RESULT_FIELDS,
        *STAGE_FIELDS,
        *(name for name in FIELDS if name not in _NAMING),
        "campaign",
        *ID_COLUMNS,
    ]
)
_ORDER = (col(Building.rank), col(Building.number))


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


def list_buildings(
    larzeh: Installation,
    actor: Actor,
    filters: Filters,
    *,
    limit: int,
    offset: int = 0,
    after: tuple[int, int] | None = None,
) -> Page:
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        matching = conditions(campaigns, filters)
        total = session.exec(select(func.count()).select_from(Building).where(*matching)).one()
        query = select(Building).where(*matching).order_by(*_ORDER)
        if after:
            query = query.where(tuple_(*_ORDER) > after)
        found = session.exec(query.offset(offset).limit(limit + 1)).all()
    last = found[limit - 1] if len(found) > limit else None
    entries = [Entry(building, campaigns[building.campaign_id]) for building in found[:limit]]
    return Page(entries, total, (last.rank, last.number or 0) if last else None)


def _every_entry(larzeh: Installation, campaigns: dict[str, Campaign], filters: Filters) -> Iterator[Entry]:
    """One snapshot, read in batches, so that saves meanwhile neither repeat nor drop a row."""
    query = select(Building).where(*conditions(campaigns, filters)).order_by(*_ORDER)
    with larzeh.database.reading() as session:
        for building in session.exec(query.execution_options(yield_per=500)):
            yield Entry(building, campaigns[building.campaign_id])


def export_csv(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> Iterator[bytes]:
    """Checks the caller's rights at once, and reads as it is consumed."""
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
    rows = (entry.row(language) for entry in _every_entry(larzeh, campaigns, filters))
    return csv_chunks(EXPORT_COLUMNS, rows)
