"""Retired ways to filter buildings, and to find those that look alike."""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, Generic, Literal, TypeVar

from sqlalchemy import ColumnElement
from sqlmodel import col

from app.fields.declaration import Values
from app.services.buildings.filters import Filters
from app.services.buildings.lookalikes import can_compare, look_alike
from app.services.buildings.ranking import ranks_of
from app.services.buildings.selection import buildings_matching, totals_matching
from app.store.tables import Building, Campaign

ORDER = (col(Building.rank), col(Building.number))
CELL_DEGREES = 0.001
_Tag = TypeVar("_Tag")


def conditions(
    campaigns: Mapping[str, Campaign],
    filters: Filters,
    *,
    by: Literal["filter", "order", "one_pass"] = "filter",
    table: Any = Building,
) -> list[ColumnElement[bool]]:
    """`by` was a hint about indexes that no longer exist."""
    if table is Building:
        return buildings_matching(campaigns, filters)
    return [*totals_matching(table, campaigns, filters), table.buildings != 0]


def among_ranks(band_or_outcome: str | None) -> list[ColumnElement[bool]]:
    ranks = ranks_of(band_or_outcome)
    return [col(Building.rank).between(*ranks)] if ranks else []


def cell_of(latitude: float, longitude: float) -> tuple[int, int]:
    return int(latitude // CELL_DEGREES), int(longitude // CELL_DEGREES)


def cells_around(values: Values) -> Iterator[tuple[int, int]]:
    y, x = cell_of(values["latitude"], values["longitude"])
    return product((y - 1, y, y + 1), (x - 1, x, x + 1))


class Neighbourhood(Generic[_Tag]):
    can_place = staticmethod(can_compare)

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[tuple[Values, _Tag]]] = {}

    def add(self, values: Values, tag: _Tag) -> None:
        self._cells.setdefault(cell_of(values["latitude"], values["longitude"]), []).append(
            (dict(values), tag)
        )

    def twins(self, values: Values) -> list[_Tag]:
        around = (entry for cell in cells_around(values) for entry in self._cells.get(cell, []))
        return [tag for other, tag in around if look_alike(values, other)]
