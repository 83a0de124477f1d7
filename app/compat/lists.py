"""Retired ways to filter, count and rank buildings, and to find those that look alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import product
from typing import Any, Generic, Literal, TypeVar
from zoneinfo import ZoneInfo

from sqlalchemy import ColumnElement, case, select
from sqlalchemy.orm import Mapped
from sqlmodel import Session, col

from app.compat.columns import of_a_building
from app.fields.declaration import Values
from app.methods.bands import BANDS, Bounds
from app.methods.result import OUTCOMES
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.buildings.list_row import Rules, with_list_row
from app.services.buildings.lookalikes import can_compare, look_alike
from app.services.buildings.rebanding import RELISTING, relist
from app.services.buildings.selection import LIST, Matches, filter_conditions
from app.services.buildings.visits import Visit
from app.services.campaigns.bounds import CampaignBounds, bounds_for
from app.services.installation.folder import Installation
from app.services.jobs.running import run_job, running_jobs
from app.services.screenings.placement import new_building
from app.settings import Settings
from app.store.rows import new_row
from app.store.tables import GROUPED, Building, Campaign, Screening, Staging

_RELEASED: Any = Building
ORDER = (_RELEASED.rank, col(Building.number))
_DUE = """answers band city deficiencies deficient_items era export_line findings hazards hidden
    importance_group
    last_visit_result latitude longitude occupants outcome rank review score score_max score_min screening_id
    search_text stage system use verdict visited_on"""
CELL_DEGREES = 0.001
_Tag = TypeVar("_Tag")


def conditions(
    campaigns: Mapping[str, Campaign],
    filters: Filters,
    *,
    by: Literal["filter", "order", "one_pass"] = "filter",
    table: Any = Building,
) -> list[ColumnElement[bool]]:
    """`by` was a hint about indexes that no longer exist."""
    shown = LIST.campaign_number.in_([one.number for one in campaigns.values()]), ~LIST.hidden
    matching = [*filter_conditions(filters, None), *shown, LIST.staging_id.not_in(select(col(Staging.id)))]
    if table is Building:
        return [col(Building.number).in_(select(LIST.number).where(*matching))]
    named = {"visit_result": "last_visit_result"}
    chosen = filters.without("campaign").chosen.items()
    alike = (
        getattr(table, named.get(name, name)) == (None if one == "not_visited" else one)
        for name, one in chosen
    )
    return [table.campaign_id.in_(campaigns), table.staging_id == 0, *alike]


def narrowed(larzeh: Installation, actor: Actor, filters: Filters) -> Filters:
    """It gave other filters that left the same buildings."""
    return filters


def grouped_counts(session: Session, campaigns: Mapping[str, Campaign], filters: Filters) -> Sequence[Any]:
    ids = {campaign.number: campaign.id for campaign in campaigns.values()}
    keys = [
        case(ids, value=LIST.campaign_number).label("campaign_id"),
        *(LIST[name] for name in GROUPED[:-1]),
    ]
    return Matches(session, campaigns, filters).sums_by(*keys)


def among_ranks(band_or_outcome: str | None) -> list[ColumnElement[bool]]:
    if band_or_outcome in BANDS:
        return [_RELEASED.band == band_or_outcome]
    return [_RELEASED.outcome == band_or_outcome] if band_or_outcome in OUTCOMES[1:] else []


def band_position(score: Mapped[Any], campaigns: Iterable[Campaign]) -> ColumnElement[int]:
    """In SQL, the index in BANDS of a building's score under its own campaign's and group's bounds."""

    def under(bounds: Bounds) -> ColumnElement[int]:
        return case((score < bounds.sl, 0), (score <= bounds.sb, 1), (score <= bounds.su, 2), else_=3)

    rules = []
    for campaign in campaigns:
        inside = col(Building.campaign_id) == campaign.id
        for group in (int(group) for group in campaign.bounds if group != "all"):
            rules.append(
                (inside & (_RELEASED.importance_group == group), under(bounds_for(campaign.bounds, group)))
            )
        rules.append((inside, under(bounds_for(campaign.bounds, None))))
    return case(*rules)


def reband(session: Session, campaign: Campaign, numbers: range) -> None:
    session.flush()
    own = select(col(Building.number)).filter_by(campaign_id=campaign.id)
    found = session.connection().scalars(own.where(col(Building.number).between(numbers[0], numbers[-1])))
    relist(session, Settings().timezone, list(filter(None, found)))


def finish_rebanding(larzeh: Installation) -> None:
    for job in running_jobs(larzeh):
        if job.details.get("of_kind", job.kind) in RELISTING:
            run_job(larzeh, job)


def due_columns(
    building: Building, screenings: Iterable[Screening], bounds: CampaignBounds, zone: ZoneInfo
) -> Values:
    campaign = Campaign(name="", bounds={group: list(three) for group, three in bounds.items()})
    plain = new_row(Building, **{name: getattr(building, name, None) for name in Building.model_fields})
    worked_out = with_list_row(plain, screenings, Rules(campaign, zone))
    return {name: of_a_building(worked_out, name) for name in _DUE.split()}


def list_columns(
    listed: Values | None, codes: Values, visits: Sequence[Visit], bounds: CampaignBounds, zone: ZoneInfo
) -> Values:
    names = ("id", "answers", "review", "import_digest", "received_at", "updated_at")
    screenings = [
        new_row(Screening, status="submitted", **{name: getattr(visit, name) for name in names})
        for visit in visits
    ]
    return due_columns(new_building("", codes, listed=listed), screenings, bounds, zone)


def cell_of(latitude: float, longitude: float) -> tuple[int, int]:
    return int(latitude // CELL_DEGREES), int(longitude // CELL_DEGREES)


def cells_around(values: Values) -> Iterator[tuple[int, int]]:
    y, x = cell_of(values["latitude"], values["longitude"])
    return product((y - 1, y, y + 1), (x - 1, x, x + 1))


class Neighbourhood(Generic[_Tag]):
    can_place = staticmethod(can_compare)

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[tuple[Values, _Tag]]] = {}

    def add(self, values: Values, tag: _Tag) -> None:
        self._cells.setdefault(cell_of(values["latitude"], values["longitude"]), []).append(
            (dict(values), tag)
        )

    def twins(self, values: Values) -> list[_Tag]:
        around = (entry for cell in cells_around(values) for entry in self._cells.get(cell, []))
        return [tag for other, tag in around if look_alike(values, other)]
