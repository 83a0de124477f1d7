"""A building's true rank: its place by priority in its own campaign, whatever a list's filters and order."""

from collections import Counter
from collections.abc import Collection
from itertools import groupby

from sqlalchemy import tuple_
from sqlmodel import Session, col, func, select

from app.methods.priority import PRIORITIES
from app.services.buildings.filters import Filters
from app.services.buildings.ranking import priority_ranks_of
from app.services.buildings.selection import ORDERS, entries_matching, totals_matching
from app.services.installation.folder import Installation
from app.store.tables import Building, Campaign, ListEntry, Tally

_PLACE = tuple_(*ORDERS["priority"])


def _count_by_priority(session: Session, campaign: Campaign) -> Counter[str]:
    counted = select(Tally.priority, func.sum(Tally.buildings)).group_by(col(Tally.priority))
    rows = session.exec(counted.where(*totals_matching(Tally, {campaign.id: campaign}, Filters())))
    return Counter({level: int(count) for level, count in rows})


def _within(session: Session, campaign: Campaign, buildings: list[Building]) -> dict[str, int]:
    """The totals give where each priority starts, so only the entries between the buildings are counted."""
    counts, ranks = _count_by_priority(session, campaign), {}
    between = select(func.count()).select_from(ListEntry)
    between = between.where(*entries_matching(session, {campaign.id: campaign}, Filters(), lead=False))
    for level, alike in groupby(buildings, key=lambda building: building.priority):
        rank = sum(counts[worse] for worse in PRIORITIES[: PRIORITIES.index(level)])
        reached: tuple[int, int | None] = ((priority_ranks_of(level) or (0, 0))[0], -1)
        for building in alike:
            place = building.priority_rank, building.number
            ranks[building.id] = rank = (
                rank + session.exec(between.where(reached < _PLACE, place >= _PLACE)).one()
            )
            reached = place
    return ranks


def true_ranks(session: Session, buildings: Collection[Building]) -> dict[str, int]:
    """By id. A closed or archived building has none."""
    ranked = [building for building in buildings if not building.hidden and building.priority != "closed"]
    ranked.sort(key=lambda building: (building.campaign_id, building.priority_rank, building.number))
    return {
        building_id: rank
        for campaign_id, own in groupby(ranked, key=lambda building: building.campaign_id)
        for building_id, rank in _within(session, session.get_one(Campaign, campaign_id), list(own)).items()
    }


def ranks_of(larzeh: Installation, buildings: Collection[Building]) -> dict[str, int]:
    with larzeh.database.reading() as session:
        return true_ranks(session, buildings)


def ranks_from(first: int, buildings: Collection[Building]) -> dict[str, int]:
    """For a page of a whole campaign's list by priority, which needs no counting."""
    return {one.id: rank for rank, one in enumerate(buildings, first) if one.priority != "closed"}


def every_rank(session: Session, campaigns: Collection[Campaign]) -> dict[int, int]:
    """By number, for a long list. Closed buildings come last, and have none."""
    ranks: dict[int, int] = {}
    for campaign in campaigns:
        matching = entries_matching(session, {campaign.id: campaign}, Filters(), lead=False)
        standing = col(ListEntry.priority_rank) < (priority_ranks_of("closed") or (0, 0))[0]
        numbers = session.exec(
            select(ListEntry.number).where(*matching, standing).order_by(*ORDERS["priority"])
        )
        ranks |= {number: rank for rank, number in enumerate(numbers, 1)}
    return ranks
