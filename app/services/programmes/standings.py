"""What a plan needs to know of each building, read without the rest of its row."""

from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlmodel import Session, col, func

from app.methods.follow_up import Record, finding, records_of
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.programme.actions import proposed_action, row_of
from app.problems import Problem
from app.services.buildings.filters import Filters
from app.services.buildings.selection import entries_matching
from app.services.programmes.plans import Item
from app.services.programmes.terms import Terms
from app.store.tables import Building, Campaign, ListEntry

# A plan is held in memory, at about a kilobyte a building.
MOST_BUILDINGS = 200_000
_AT_ONCE = 900
_AS_THEY_ARE = (
    "id",
    "ref",
    "block",
    "priority",
    "priority_basis",
    "decision",
    "band",
    "occupants",
    "outcome",
)
_FOR_THE_ORDER = ("priority_rank", "number", "priority_score", "masonry_score", "system", "follow_ups")


class Standing(NamedTuple):
    order: tuple[int, int]
    # With the action that the table proposes, and the row or finding that gave it.
    item: Item
    why: str
    area_m2: float | None
    records: list[Record]


def _standing(row: Any, terms: Terms) -> Standing:
    id_, ref, block, priority, basis, decision, band, occupants, outcome, *rest = row
    rank, number, score, masonry_score, system, follow_ups, place, name, area = rest
    records = records_of(follow_ups)
    table_row = row_of(priority, basis, decision, is_surveyed=outcome != "not_surveyed")
    action, why = proposed_action(table_row, finding(records) if records else None, terms.actions)
    score = masonry_score if system in MASONRY_SYSTEMS else score
    item = Item(id_, name, ref, block, place, priority, band, score, occupants, action)
    return Standing((rank, number), item, why, area, records)


def _standings(session: Session, terms: Terms, *conditions: Any) -> Iterator[Standing]:
    answers = col(Building.answers)
    columns = [getattr(Building, name) for name in (*_AS_THEY_ARE, *_FOR_THE_ORDER, terms.minimum_by)]
    query = select(*columns, answers["name"].as_string(), answers["floor_area_m2"].as_float()).where(
        *conditions
    )
    return (_standing(row, terms) for row in session.connection().execute(query))


def standings_of(
    session: Session, campaign: Campaign, terms: Terms, ids: Collection[str]
) -> Iterator[Standing]:
    """Those of these buildings that are still in the campaign's list."""
    listed = sorted(ids)
    for start in range(0, len(listed), _AT_ONCE):
        named = col(Building.id).in_(listed[start : start + _AT_ONCE])
        # The empty text keeps SQLite on the index of the ids.
        inside = col(Building.campaign_id).concat("") == campaign.id
        yield from _standings(session, terms, named, inside, ~col(Building.hidden))


def filtered_standings(
    session: Session, campaign: Campaign, terms: Terms, filters: Filters
) -> Iterator[Standing]:
    matching = entries_matching(session, {campaign.id: campaign}, filters)
    if (session.scalar(select(func.count(col(ListEntry.number))).where(*matching)) or 0) > MOST_BUILDINGS:
        raise Problem("programme_too_large", limit=MOST_BUILDINGS)
    return _standings(
        session, terms, col(Building.number).in_(select(col(ListEntry.number)).where(*matching))
    )
