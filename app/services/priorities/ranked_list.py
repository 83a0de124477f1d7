"""Buildings in the order of score or of priority."""

from collections.abc import Sequence
from dataclasses import dataclass
from operator import attrgetter

from sqlalchemy import tuple_
from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.ordering import order_by
from app.services.buildings.ranking import priority_ranks_of, ranks_of
from app.services.buildings.selection import (
    FEW,
    ORDERS,
    Where,
    entries_matching,
    narrowed,
    totals_matching,
)
from app.services.installation.folder import Installation
from app.store.rows import fetch_rows
from app.store.tables import Building, Campaign, ListEntry, Tally

# Of testing one building's words, in entries of the text index read.
_TEST_COST = 30


@dataclass(frozen=True)
class Page:
    entries: list[Entry]
    total: int
    # Where the next page starts, as (rank, number); None on the last.
    next_after: tuple[int, int] | None


def _count(session: Session, campaigns: dict[str, Campaign], filters: Filters) -> int:
    if filters.is_tallied:
        return (
            session.scalar(
                select(func.sum(Tally.buildings)).where(*totals_matching(Tally, campaigns, filters))
            )
            or 0
        )
    return session.exec(
        select(func.count(col(ListEntry.number))).where(*entries_matching(session, campaigns, filters))
    ).one()


def _numbers_on_page(
    session: Session, conditions: Where, sort: str, total: int, offset: int, size: int
) -> Sequence[int]:
    query, size = select(ListEntry.number).where(*conditions), max(min(size, total - offset), 0)
    if offset > total / 2:  # Nearer to the end of the list.
        query = query.order_by(*(column.desc() for column in ORDERS[sort])).offset(
            max(total - offset - size, 0)
        )
    else:
        query = query.order_by(*ORDERS[sort]).offset(offset)
    return session.exec(query.limit(size)).all() if size else []


def _implied_ranks(filters: Filters, sort: str) -> tuple[int, int] | None:
    if sort == "priority":
        return priority_ranks_of(filters.chosen.get("priority"))
    return ranks_of(filters.chosen.get("band") or filters.chosen.get("outcome"))


def _by_column(
    session: Session,
    campaigns: dict[str, Campaign],
    filters: Filters,
    sort: str,
    total: int,
    offset: int,
    limit: int,
) -> Page:
    """No index has this order, so the next page starts at a count and not at a rank."""
    of_many = total > 5 * FEW
    joins, terms = order_by(sort, campaigns, of_many=of_many)
    matching = entries_matching(session, campaigns, filters, lead=not of_many)
    query = select(ListEntry.number).where(*matching, *joins)
    numbers = session.exec(query.order_by(*terms).offset(offset).limit(limit)).all()
    found = {building.number: building for building in fetch_rows(session, Building, number=numbers)}
    entries = [Entry(found[number], campaigns[found[number].campaign_id]) for number in numbers]
    return Page(entries, total, (0, offset + limit) if offset + limit < total else None)


def list_buildings(
    larzeh: Installation,
    actor: Actor,
    filters: Filters,
    *,
    limit: int,
    offset: int = 0,
    after: tuple[int, int] | None = None,
    total: int | None = None,
    sort: str = "score",
) -> Page:
    """A `total` that the caller has already counted spares a pass."""
    if total is None:
        filters = narrowed(larzeh, actor, filters)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        total = _count(session, campaigns, filters) if total is None else total
        if sort not in ORDERS:
            return _by_column(session, campaigns, filters, sort, total, after[1] if after else offset, limit)
        # Many are soon met in the order of rank; a few are better found and then sorted.
        walk = min(offset, total - offset) + limit
        is_few = total <= FEW or ("q" in filters.chosen and walk * _TEST_COST > total)
        conditions = entries_matching(session, campaigns, filters, lead=is_few)
        if not is_few and (ranks := _implied_ranks(filters, sort)):
            conditions.append(ORDERS[sort][0].between(*ranks))
        if after:
            conditions.append(tuple_(*ORDERS[sort]) > after)
        numbers = _numbers_on_page(session, conditions, sort, total, offset, limit + 1)
        found = fetch_rows(session, Building, number=numbers)
    place_of = attrgetter("priority_rank" if sort == "priority" else "rank", "number")
    found.sort(key=place_of)
    entries = [Entry(building, campaigns[building.campaign_id]) for building in found[:limit]]
    return Page(entries, total, place_of(found[limit - 1]) if len(found) > limit else None)
