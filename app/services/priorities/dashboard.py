"""The dashboard's counts and one page of its list."""

from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.installation.folder import Installation
from app.services.priorities.counts import Summary, summarise
from app.services.priorities.ranked_list import Page, list_buildings

# The counts are also the way to choose one of them, so choosing must not empty the others.
CHOSEN_BY_COUNT = (
    "priority",
    "decision",
    "vulnerability_class",
    "band",
    "outcome",
    "visit_result",
    "findings",
    "to_fix",
    "follow_up",
)


def overview(
    larzeh: Installation, actor: Actor, filters: Filters, *, limit: int, offset: int, sort: str = "score"
) -> tuple[Summary, Page]:
    chosen = {name: value for name, value in filters.chosen.items() if name in CHOSEN_BY_COUNT}
    summary = summarise(larzeh, actor, filters.without(*CHOSEN_BY_COUNT))
    total = None if chosen.keys() & {"findings", "to_fix", "follow_up"} else summary.count_of(chosen)
    return summary, list_buildings(larzeh, actor, filters, limit=limit, offset=offset, total=total, sort=sort)
