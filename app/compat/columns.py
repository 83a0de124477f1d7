"""The columns of version 0.1.0 that are no longer stored, for a row or for a query."""

from typing import Any

from sqlalchemy import JSON, case, func, null, select, type_coerce
from sqlmodel import col

from app.compat.export_lines import export_line, verdict_of
from app.fields.results import FOLLOW_UP_FIELDS, STAGE_FIELDS, priority_columns
from app.methods.bands import Bounds
from app.methods.screening import screen
from app.services.buildings.entries import building_priority
from app.services.buildings.list_row import NOT_VISITED
from app.services.buildings.selection import LIST
from app.store.tables import Building, ListRow, Screening


def of_a_building(building: Building, name: str) -> Any:
    row, answers = vars(building).get("row", ListRow()), vars(building).get("answers", {})
    if name == "verdict":
        return verdict_of(screen(answers, Bounds()) if row.screening_id else NOT_VISITED)
    if name == "export_line":
        progress = {one: getattr(row, one) for one in (*STAGE_FIELDS, "revision", *FOLLOW_UP_FIELDS)}
        values = answers | progress | priority_columns(building_priority(building))
        return export_line(values, is_visited=row.screening_id is not None)
    return answers if name == "answers" else getattr(row, name)


def _in_a_query(name: str) -> Any:
    own_row = LIST.number == Building.number
    if name == "answers":
        current = select(col(Screening.answers)).where(own_row, col(Screening.id) == LIST.screening_id)
        return type_coerce(
            func.coalesce(current.correlate(Building).scalar_subquery(), Building.listed), JSON
        )
    if name in ("verdict", "export_line"):
        return null()
    found = select(LIST[name]).where(own_row).correlate(Building).scalar_subquery()
    # Naming the building's own number puts its table into a query that selects nothing else of it.
    return case((col(Building.number).is_not(None), found))


def released_column(table: type, name: str, row: Any) -> Any:
    """`Campaign.reband_from` was set while new bounds were being applied, which a job now says."""
    if table is not Building:
        return null() if row is None else None
    return _in_a_query(name).label(name) if row is None else of_a_building(row, name)
