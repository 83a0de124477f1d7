"""The breakdowns behind a manager's decisions."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in, conditions
from app.services.buildings.ranking import band_position
from app.services.fieldwork.assignments import surveyor_progress
from app.services.installation.folder import Installation
from app.services.priorities.ranked_list import ORDER, Entry
from app.store.tables import Building, User

BREAKDOWNS = ("city", "use", "era", "importance_group")
MOST_SHOWN = 12
_MOST_UNSURE = 25
_FEW = 5000
Bands = Counter[str]


@dataclass(frozen=True)
class Insights:
    # For each breakdown, and for "hazards": buildings per band under each value, the largest first.
    breakdowns: dict[str, list[tuple[Any, Bands]]]
    deficiencies: list[tuple[str, int]]
    unsure: list[Entry]
    unsure_count: int
    progress: list[tuple[User, Counter[str]]]


def _bands_by(session: Session, matching: list[ColumnElement[bool]]) -> dict[str, dict[Any, Bands]]:
    """For each breakdown and for "hazards", in one pass."""
    names = (*BREAKDOWNS, "hazards")
    grouped = [getattr(Building, name) for name in ("band", *names)]
    query = select(func.count()).add_columns(*grouped).where(*matching, col(Building.band).is_not(None))
    found: dict[str, dict[Any, Bands]] = {name: defaultdict(Counter) for name in names}
    for count, band, *values in session.connection().execute(query.group_by(*grouped)):
        for name, value in zip(names, values, strict=True):
            found[name][value][band] += count
    return found


def _largest(found: dict[Any, Bands]) -> list[tuple[Any, Bands]]:
    return sorted(found.items(), key=lambda entry: (-entry[1].total(), str(entry[0])))[:MOST_SHOWN]


def _each_hazard(combinations: dict[Any, Bands]) -> dict[Any, Bands]:
    found: dict[Any, Bands] = defaultdict(Counter)
    for combination, bands in combinations.items():
        for hazard in combination.split("|") if combination else ():
            found[hazard] += bands
    return found


def get_insights(larzeh: Installation, actor: Actor, filters: Filters) -> Insights:
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        matching = conditions(campaigns, filters)
        ranked, bands = conditions(campaigns, filters, by="order"), _bands_by(session, matching)
        breakdowns = {name: _largest(bands[name]) for name in BREAKDOWNS}
        for name in ("era", "importance_group"):  # Their codes sort in their natural order.
            breakdowns[name].sort(key=lambda entry: (entry[0] is None, entry[0] != "none", entry[0]))
        breakdowns["hazards"] = _largest(_each_hazard(bands["hazards"]))
        deficient = session.exec(
            select(Building.deficient_items).where(*ranked, col(Building.deficient_items) > "")
        )
        deficiencies = Counter(item for items in deficient for item in str(items).split("|"))
        lowest, highest = (
            band_position(col(end), campaigns.values()) for end in (Building.score_min, Building.score_max)
        )
        unsure = [col(Building.score_min) < col(Building.score_max), lowest != highest]
        count = session.exec(select(func.count()).select_from(Building).where(*matching, *unsure)).one()
        # Many are soon met in the order of rank; a few are better found and then sorted.
        found = select(Building).where(*(ranked if count > _FEW else matching), *unsure)
        first = session.exec(found.order_by(*ORDER).limit(_MOST_UNSURE))
        return Insights(
            breakdowns,
            deficiencies.most_common(MOST_SHOWN),
            [Entry(building, campaigns[building.campaign_id]) for building in first],
            count,
            surveyor_progress(session, actor, filters),
        )
