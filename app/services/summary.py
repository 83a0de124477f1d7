"""The counts behind the dashboard."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from sqlmodel import col, func, select

from app.methods.pub364.bands import Bounds
from app.services.access import Actor
from app.services.filters import Filters, campaigns_in, conditions
from app.services.installation import Installation
from app.services.ranking import bounds_for
from app.store.tables import Building


@dataclass
class Summary:
    total: int = 0
    bands: Counter[str] = field(default_factory=Counter)
    occupants: Counter[str] = field(default_factory=Counter)
    outcomes: Counter[str] = field(default_factory=Counter)
    visits: Counter[str] = field(default_factory=Counter)
    # Buildings per band, for each score in tenths and for each governing system.
    scores: dict[int, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    systems: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    # How many scored buildings each set of bounds applies to.
    bounds: Counter[Bounds] = field(default_factory=Counter)


_GROUPED_BY = (
    col(Building.campaign_id),
    col(Building.importance_group),
    col(Building.outcome),
    col(Building.last_visit_result),
    col(Building.band),
    col(Building.score),
    col(Building.system),
)


def summarise(larzeh: Installation, actor: Actor, filters: Filters) -> Summary:
    summary = Summary()
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        counted = select(func.count(), func.sum(Building.occupants)).add_columns(*_GROUPED_BY)
        groups = session.connection().execute(
            counted.where(*conditions(campaigns, filters)).group_by(*_GROUPED_BY)
        )
        for count, occupants, campaign_id, group, outcome, visit, band, score, system in groups:
            summary.total += count
            summary.outcomes[outcome] += count
            summary.visits[visit or "not_visited"] += count
            if band:
                summary.bands[band] += count
                summary.occupants[band] += occupants or 0
                summary.scores[score][band] += count
                summary.systems[system][band] += count
                summary.bounds[bounds_for(campaigns[campaign_id].bounds, group)] += count
    return summary
