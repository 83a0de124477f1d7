"""A page of the list, in any order."""

from dataclasses import dataclass

from sqlalchemy import select, tuple_
from sqlmodel import func

from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.ordering import RANKS, order_by
from app.services.buildings.selection import LIST, Matches, matches_of
from app.services.installation.folder import Installation


@dataclass(frozen=True)
class Page:
    entries: list[Entry]
    total: int
    # Where the next page starts, as (rank, number), or as (0, offset) in another order. None on the last.
    next_after: tuple[int, int] | None


def _numbers_and_total(
    matches: Matches, sort: str, after: tuple[int, int] | None, offset: int, limit: int
) -> tuple[list[int], int]:
    """In one reading of the list."""
    found = matches.select(RANKS[sort].label("rank"), LIST.number).cte("found")
    page = select(found.c.number, select(func.count()).select_from(found).scalar_subquery())
    page = page.where(tuple_(*found.c) > after) if after else page
    rows = matches.rows(page.order_by(*found.c).offset(offset).limit(limit))
    return [row[0] for row in rows], rows[0][1] if rows else matches.count() if after or offset else 0


def page_of(
    matches: Matches,
    sort: str,
    *,
    limit: int,
    offset: int = 0,
    after: tuple[int, int] | None = None,
    total: int | None = None,
) -> Page:
    """A `total` that the caller has already counted spares counting again."""
    if after and sort not in RANKS:
        offset, after = after[1], None
    if total is None and sort in RANKS and not matches.is_whole:
        numbers, total = _numbers_and_total(matches, sort, after, offset, limit + 1)
    else:
        order = order_by(sort, matches.campaigns)
        page = matches.select(LIST.number, by_index=sort in RANKS).where(
            *([tuple_(*order) > after] if after else [])
        )
        numbers = [
            number for (number,) in matches.rows(page.order_by(*order).offset(offset).limit(limit + 1))
        ]
        total = matches.count() if total is None else total
    found = {
        building.number: building for building in fetch_buildings(matches.session, number=numbers[:limit])
    }
    buildings = [found[number] for number in numbers[:limit] if number in found]
    entries = [Entry(building, matches.campaigns[building.campaign_id]) for building in buildings]
    if len(numbers) <= limit:
        return Page(entries, total, None)
    if sort not in RANKS:
        return Page(entries, total, (0, offset + limit))
    return Page(entries, total, (getattr(buildings[-1].row, RANKS[sort].name), numbers[limit - 1]))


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
    with matches_of(larzeh, actor, filters) as matches:
        return page_of(matches, sort, limit=limit, offset=offset, after=after, total=total)
