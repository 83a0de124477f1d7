"""What a plan needs to know of each building, read without the rest of its row."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from sqlmodel import Session, col

from app.methods.follow_up import Record, finding, records_of
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.programme.actions import proposed_action, row_of
from app.problems import Problem
from app.services.buildings.filters import Filters
from app.services.buildings.selection import LIST, WITH_BUILDING, Matches, Query
from app.services.programmes.plans import Item
from app.services.programmes.terms import Terms
from app.store.tables import Building, Campaign

# A plan is held in memory, at about a kilobyte a building.
MOST_BUILDINGS = 200_000
_AT_ONCE = 900
_READ = (
    *(
        col(Building.id),
        col(Building.block),
        col(Building.follow_ups),
        LIST.ref,
        LIST.name,
        LIST.floor_area_m2,
    ),
    *(LIST.priority, LIST.priority_basis, LIST.decision, LIST.band, LIST.occupants, LIST.is_surveyed),
    *(LIST.priority_rank, LIST.number, LIST.priority_score, LIST.masonry_score, LIST.system),
)


class Standing(NamedTuple):
    order: tuple[int, int]
    # With the action that the table proposes, and the row or finding that gave it.
    item: Item
    why: str
    area_m2: float | None
    records: list[Record]


def _standing(row: Any, terms: Terms) -> Standing:
    id_, block, follow_ups, ref, name, area, priority, basis, decision, band, occupants, *rest = row
    is_surveyed, rank, number, score, masonry_score, system, place = rest
    records = records_of(follow_ups)
    table_row = row_of(priority, basis, decision, is_surveyed=is_surveyed)
    action, why = proposed_action(table_row, finding(records) if records else None, terms.actions)
    score = masonry_score if system in MASONRY_SYSTEMS else score
    item = Item(id_, name, ref, block, place, priority, band, score, occupants, action)
    return Standing((rank, number), item, why, area, records)


def _standings(session: Session, terms: Terms, found: Query) -> Iterator[Standing]:
    query = found.add_columns(*_READ, LIST[terms.minimum_by]).where(WITH_BUILDING)
    return (_standing(row, terms) for row in session.connection().execute(query).all())


def standings_of(
    session: Session, campaign: Campaign, terms: Terms, ids: Collection[str]
) -> Iterator[Standing]:
    """Those of these buildings that are still in the campaign's list."""
    listed = sorted(ids)
    for start in range(0, len(listed), _AT_ONCE):
        matches = Matches(session, {campaign.id: campaign}, Filters(), listed[start : start + _AT_ONCE])
        yield from _standings(session, terms, matches.select())


def filtered_standings(
    session: Session, campaign: Campaign, terms: Terms, filters: Filters
) -> Iterator[Standing]:
    matches = Matches(session, {campaign.id: campaign}, filters)
    if matches.count() > MOST_BUILDINGS:
        raise Problem("programme_too_large", limit=MOST_BUILDINGS)
    return _standings(session, terms, matches.select(by_index=False))
