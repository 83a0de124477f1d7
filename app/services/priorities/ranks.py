"""A building's true rank: its place by priority in its own campaign, whatever a list's filters and order."""

from collections.abc import Collection
from itertools import groupby
from operator import attrgetter

from sqlalchemy import select, tuple_
from sqlmodel import Session, func

from app.services.buildings.filters import Filters
from app.services.buildings.selection import LIST, Matches
from app.services.installation.folder import Installation
from app.store.tables import Building, Campaign

_ORDER = (LIST.priority_rank, LIST.number)
_place_of = attrgetter("row.priority_rank", "number")


def _whole(session: Session, campaign: Campaign) -> Matches:
    return Matches(session, {campaign.id: campaign}, Filters())


def _within(matches: Matches, buildings: list[Building]) -> dict[str, int]:
    """Each counts on from the one before it, so the order's index is read once."""
    ranks, rank, reached = {}, 0, (-1, -1)
    for start in range(0, len(buildings), 100):
        part, counts = buildings[start : start + 100], []
        for place in map(_place_of, part):
            between = matches.select(func.count()).where(tuple_(*_ORDER) > reached, tuple_(*_ORDER) <= place)
            counts.append(between.scalar_subquery())
            reached = place
        for building, count in zip(part, matches.rows(select(*counts))[0], strict=True):
            ranks[building.id] = rank = rank + count
    return ranks


def true_ranks(session: Session, buildings: Collection[Building]) -> dict[str, int]:
    """By id. A closed or archived building has none."""
    ranked = [one for one in buildings if not one.row.hidden and one.row.priority != "closed"]
    ranked.sort(key=lambda building: (building.campaign_id, _place_of(building)))
    ranks: dict[str, int] = {}
    for campaign_id, own in groupby(ranked, key=attrgetter("campaign_id")):
        ranks |= _within(_whole(session, session.get_one(Campaign, campaign_id)), list(own))
    return ranks


def ranks_of(larzeh: Installation, buildings: Collection[Building]) -> dict[str, int]:
    with larzeh.database.reading(with_cache=True) as session:
        return true_ranks(session, buildings)


def ranks_from(first: int, buildings: Collection[Building]) -> dict[str, int]:
    """For a page of a whole campaign's list by priority, which needs no counting."""
    return {one.id: rank for rank, one in enumerate(buildings, first) if one.row.priority != "closed"}


def every_rank(session: Session, campaigns: Collection[Campaign]) -> dict[int, int]:
    """By number, for a long list. Closed buildings come last, and have none."""
    ranks: dict[int, int] = {}
    for campaign in campaigns:
        standing = _whole(session, campaign).select(LIST.number).where(LIST.priority != "closed")
        numbers = session.connection().scalars(standing.order_by(*_ORDER))
        ranks |= {number: rank for rank, number in enumerate(numbers, 1)}
    return ranks
