"""Likely duplicates: a similar name within 30 m."""

import math
from collections import defaultdict
from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import product
from typing import Generic, TypeVar

from sqlmodel import Session, select

from app.fields.declaration import Values
from app.i18n.folding import fold
from app.i18n.messages import translate
from app.store.tables import Building

NEAR_METRES = 30
# Over 30 m wide at any latitude up to 70 degrees.
CELL_DEGREES = 0.001
_METRES_PER_DEGREE = 111_195
_SIMILAR = 0.85
_MOST_PER_CELL = 50
_COMPARED = ("name", "latitude", "longitude", "block")
_Tag = TypeVar("_Tag")
_Cell = tuple[int, int]


def distance_m(one: Values, other: Values) -> float:
    """Flat-earth distance, which is close enough between neighbours."""
    north = one["latitude"] - other["latitude"]
    east = (one["longitude"] - other["longitude"]) * math.cos(math.radians(one["latitude"]))
    return math.hypot(north, east) * _METRES_PER_DEGREE


def _look_alike(one: Values, other: Values) -> bool:
    """Blocks of one site are meant to look alike."""
    if one.get("block") != other.get("block") or distance_m(one, other) > NEAR_METRES:
        return False
    return SequenceMatcher(None, fold(one["name"]), fold(other["name"])).ratio() >= _SIMILAR


def cell_of(latitude: float, longitude: float) -> _Cell:
    return int(latitude // CELL_DEGREES), int(longitude // CELL_DEGREES)


def cells_around(values: Values) -> Iterator[_Cell]:
    y, x = cell_of(values["latitude"], values["longitude"])
    return product((y - 1, y, y + 1), (x - 1, x, x + 1))


class Neighbourhood(Generic[_Tag]):
    def __init__(self) -> None:
        self._cells: dict[_Cell, list[tuple[Values, _Tag]]] = defaultdict(list)

    @staticmethod
    def can_place(values: Values) -> bool:
        return "name" in values and "latitude" in values and "longitude" in values

    def add(self, values: Values, tag: _Tag) -> None:
        cell = cell_of(values["latitude"], values["longitude"])
        self._cells[cell].append(({name: values.get(name) for name in _COMPARED}, tag))

    def twins(self, values: Values) -> list[_Tag]:
        around = (self._cells[cell][-_MOST_PER_CELL:] for cell in cells_around(values) if cell in self._cells)
        return [tag for cell in around for other, tag in cell if _look_alike(values, other)]


def lookalike_text(row: int, twin: int | str, language: str) -> str:
    """`twin` is an earlier row, or a stored building's name."""
    if isinstance(twin, int):
        return translate(
            "Rows {first} and {second} may be duplicates: a similar name within 30 m.",
            language,
            first=twin,
            second=row,
        )
    return translate(
        "Row {row} may duplicate the stored building “{name}”, within 30 m.", language, row=row, name=twin
    )


def likely_duplicates(session: Session, building: Building) -> list[Building]:
    if building.hidden or not Neighbourhood.can_place(building.answers):
        return []
    near = (
        select(Building)
        .filter_by(campaign_id=building.campaign_id, hidden=False)
        .where(Building.id != building.id)
    )
    for name in ("latitude", "longitude"):
        column, here = getattr(Building, name), building.answers[name]
        near = near.where(column.between(here - CELL_DEGREES, here + CELL_DEGREES))
    around: Neighbourhood[Building] = Neighbourhood()
    for other in session.exec(near.limit(200)):
        if Neighbourhood.can_place(other.answers):
            around.add(other.answers, other)
    return around.twins(building.answers)
