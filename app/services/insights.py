"""The breakdowns behind a manager's decisions."""

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

from sqlalchemy import ColumnElement
from sqlmodel import Session, col, func, select

from app.services.access import Actor
from app.services.assigning import surveyor_progress
from app.services.filters import Filters, campaigns_in, conditions
from app.services.installation import Installation
from app.services.listing import Entry
from app.services.ranking import band_position
from app.store.tables import Building, User

BREAKDOWNS = ("city", "use", "era", "importance_group")
MOST_SHOWN = 12
_MOST_UNSURE = 25
Bands = Counter[str]


@dataclass(frozen=True)
class Insights:
    # For each breakdown, and for "hazards": buildings per band under each value, the largest first.
    breakdowns: dict[str, list[tuple[Any, Bands]]]
    deficiencies: list[tuple[str, int]]
    unsure: list[Entry]
    unsure_count: int
    progress: list[tuple[User, Counter[str]]]


def _bands_by(session: Session, name: str, matching: list[ColumnElement[bool]]) -> dict[Any, Bands]:
    grouped = (getattr(Building, name), col(Building.band))
    found: dict[Any, Bands] = defaultdict(Counter)
    for value, band, count in session.exec(
        select(*grouped, func.count()).where(*matching).group_by(*grouped)
    ):
        if band:
            found[value][band] = count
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
        breakdowns = {name: _largest(_bands_by(session, name, matching)) for name in BREAKDOWNS}
        for name in ("era", "importance_group"):  # Their codes sort in their natural order.
            breakdowns[name].sort(key=lambda entry: (entry[0] is None, entry[0] != "none", entry[0]))
        breakdowns["hazards"] = _largest(_each_hazard(_bands_by(session, "hazards", matching)))
        deficient = session.exec(
            select(Building.deficient_items).where(*matching, col(Building.deficient_items).is_not(None))
        )
        deficiencies = Counter(item for items in deficient for item in str(items).split("|"))
        lowest, highest = (
            band_position(col(end), campaigns.values()) for end in (Building.score_min, Building.score_max)
        )
        unsure = [*matching, col(Building.score_min) < col(Building.score_max), lowest != highest]
        first = session.exec(select(Building).where(*unsure).order_by(col(Building.rank)).limit(_MOST_UNSURE))
        return Insights(
            breakdowns,
            deficiencies.most_common(MOST_SHOWN),
            [Entry(building, campaigns[building.campaign_id]) for building in first],
            session.exec(select(func.count()).select_from(Building).where(*unsure)).one(),
            surveyor_progress(session, actor, filters),
        )
