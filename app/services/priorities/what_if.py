"""What other bounds would do to a campaign. Nothing is stored."""

from collections import Counter
from dataclasses import dataclass, field

from app.methods.bands import Bounds, band
from app.methods.priority import PRIORITIES, worst_level
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.filters import Filters
from app.services.buildings.selection import Matches
from app.services.campaigns.bounds import CampaignBounds, bounds_for
from app.services.installation.folder import Installation
from app.services.priorities.counts import counted_groups
from app.store.tables import Campaign


@dataclass
class WhatIf:
    campaign: Campaign
    bounds: Bounds
    # By the priority now and the priority then.
    buildings: Counter[tuple[str, str]] = field(default_factory=Counter)
    occupants: Counter[tuple[str, str]] = field(default_factory=Counter)

    @property
    def moves(self) -> list[tuple[str, str]]:
        return [
            (now, then)
            for now in PRIORITIES
            for then in PRIORITIES
            if now != then and self.buildings[now, then]
        ]

    def moving(self, counts: Counter[tuple[str, str]]) -> int:
        return sum(counts[move] for move in self.moves)


def what_if(
    larzeh: Installation,
    actor: Actor,
    campaign_id: str,
    trial: Bounds | None,
    of_groups: CampaignBounds | None = None,
) -> WhatIf:
    """A group with bounds of its own keeps them, unless `of_groups` gives every group's anew."""
    with larzeh.database.reading(with_cache=True) as session:
        campaign = find_campaign(session, actor, campaign_id)
        groups = counted_groups(Matches(session, {campaign.id: campaign}, Filters()))
    result = WhatIf(campaign, trial or bounds_for(campaign.bounds, None))
    tried = {**(campaign.bounds if of_groups is None else of_groups)} | {"all": list(result.bounds)}
    for one in (group for group in groups if group.priority != "closed"):
        now = then = one.priority
        if one.priority_floor and one.priority_score is not None:
            then = worst_level(
                one.priority_floor, band(one.priority_score, bounds_for(tried, one.importance_group))
            )
        result.buildings[now, then] += one.buildings
        result.occupants[now, then] += one.occupants
    return result
