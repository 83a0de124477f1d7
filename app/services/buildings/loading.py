"""Reading buildings, each with its `row` of the list and the `answers` that it shows. Storing that row."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from sqlalchemy import Dialect, event
from sqlmodel import Session

from app.fields.declaration import Values
from app.services.buildings.visits import shown_answers
from app.store.driver import Statement
from app.store.rows import changed, fetch_rows, new_row, new_row_statements, update_statements
from app.store.tables import Building, ListRow, Screening


def answers_of(
    listed: Values | None,
    ref: str | None,
    block: str,
    visit: Values | None,
    current_id: str | None,
    county: str | None,
    province: str | None,
) -> Values:
    """As `with_list_row` gave them. The last two are the row's, which outlines may have filled."""
    answers = shown_answers(listed or {}, ref, block, visit or {}, is_current=current_id is not None)
    if county and "county" not in answers:
        answers["county"] = county
    if province and "province" not in answers:
        answers["province"] = province
    return answers


def attach_rows(
    session: Session, buildings: Sequence[Building], visits: Mapping[str, Screening] | None = None
) -> None:
    """`visits` are all of theirs by id, if at hand. A row that was lost comes blank, with no number."""
    rows = {row.number: row for row in fetch_rows(session, ListRow, number=[one.number for one in buildings])}
    if visits is None:
        shown = {row.screening_id or row.named_by for row in rows.values()} - {None}
        visits = {visit.id: visit for visit in fetch_rows(session, Screening, id=shown)}
    for building in buildings:
        row = rows.get(building.number) or new_row(ListRow, number=None)
        visit = visits.get(row.screening_id or row.named_by or "")
        listing = None if building.merged_into else building.listed, building.ref, building.block
        answers = answers_of(
            *listing, visit.answers if visit else None, row.screening_id, row.county, row.province
        )
        vars(building).update(row=row, answers=answers)


def fetch_buildings(session: Session, **among: Collection[Any]) -> list[Building]:
    attach_rows(session, buildings := fetch_rows(session, Building, lock=False, **among))
    return buildings


def fetch_with_visits(session: Session, **among: Collection[Any]) -> list[tuple[Building, list[Screening]]]:
    buildings, visits = fetch_rows(session, Building, lock=False, **among), defaultdict(list)
    screenings = fetch_rows(session, Screening, building_id=[building.id for building in buildings])
    attach_rows(session, buildings, {screening.id: screening for screening in screenings})
    for screening in screenings:
        visits[screening.building_id].append(screening)
    return [(building, visits[building.id]) for building in buildings]


@event.listens_for(Building, "load")
@event.listens_for(Building, "refresh")
def _attach_to_a_sessions_own(building: Building, context: Any, *_: object) -> None:
    if "number" in vars(building) and "listed" in vars(building):
        attach_rows(context.session, [building])


def row_statements(
    dialect: Dialect, versions: Iterable[tuple[Building | None, Building]]
) -> Iterator[Statement]:
    """The one writer of the list. Each building is given as it is stored, if it is, and as it should be."""
    updates, new = [], []
    for stored, wanted in versions:
        if stored and stored.row.number:
            updates.append((stored.row, wanted.row))
        else:
            new.append(changed(wanted.row, number=wanted.id))
    yield from update_statements(dialect, updates)
    yield from new_row_statements(dialect, new)
