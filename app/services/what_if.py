"""What other bounds would do to a campaign. Nothing is stored."""

from collections import Counter
from dataclasses import dataclass, field

from sqlmodel import col, func, select

from app.methods.pub364.bands import BANDS, Bounds, band
from app.services.access import Actor, find_campaign
from app.services.filters import Filters, conditions
from app.services.installation import Installation
from app.services.ranking import bounds_for
from app.store.tables import Building, Campaign


@dataclass
class WhatIf:
    campaign: Campaign
    bounds: Bounds
    # By the band now and the band then.
    buildings: Counter[tuple[str, str]] = field(default_factory=Counter)
    occupants: Counter[tuple[str, str]] = field(default_factory=Counter)

    @property
    def moves(self) -> list[tuple[str, str]]:
        return [(now, then) for now in BANDS for then in BANDS if now != then and self.buildings[now, then]]

    def moving(self, counts: Counter[tuple[str, str]]) -> int:
        return sum(counts[move] for move in self.moves)


def what_if(larzeh: Installation, actor: Actor, campaign_id: str, trial: Bounds | None) -> WhatIf:
    """A group with bounds of its own keeps them."""
    grouped = (col(Building.importance_group), col(Building.score))
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, campaign_id)
        result = WhatIf(campaign, trial or bounds_for(campaign.bounds, None))
        scored = conditions({campaign.id: campaign}, Filters({"outcome": "scored"}))
        counted = (
            select(*grouped, func.count(), func.sum(Building.occupants)).where(*scored).group_by(*grouped)
        )
        tried = campaign.bounds | {"all": list(result.bounds)}
        for group, score, count, occupants in session.exec(counted):
            now, then = (band(score or 0, bounds_for(bounds, group)) for bounds in (campaign.bounds, tried))
            result.buildings[now, then] += count
            result.occupants[now, then] += occupants or 0
    return result
