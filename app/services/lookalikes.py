"""Likely duplicates: a similar name within 30 m."""

import math
from collections import defaultdict
from collections.abc import Iterable
from difflib import SequenceMatcher
from itertools import product

from app.fields.declaration import Values
from app.formats.table_in import Row
from app.i18n.folding import fold

NEAR_METRES = 30
_METRES_PER_DEGREE = 111_195
# Over 30 m wide at any latitude up to 70 degrees.
_CELL_DEGREES = 0.001
_SIMILAR = 0.85
_MOST_PER_CELL = 50


def distance_m(one: Values, other: Values) -> float:
    """Flat-earth distance, which is close enough between neighbours."""
    north = one["latitude"] - other["latitude"]
    east = (one["longitude"] - other["longitude"]) * math.cos(math.radians(one["latitude"]))
    return math.hypot(north, east) * _METRES_PER_DEGREE


def look_alike(one: Values, other: Values) -> bool:
    if one.get("block") != other.get("block") or distance_m(one, other) > NEAR_METRES:
        return False
    return SequenceMatcher(None, fold(one["name"]), fold(other["name"])).ratio() >= _SIMILAR


def lookalike_rows(rows: Iterable[Row]) -> list[tuple[int, int]]:
    """Pairs of row numbers, the earlier first."""
    cells: dict[tuple[int, int], list[Row]] = defaultdict(list)
    pairs = []
    for row in rows:
        if not {"name", "latitude", "longitude"} <= row.values.keys():
            continue
        y, x = (int(row.values[name] // _CELL_DEGREES) for name in ("latitude", "longitude"))
        around = product((y - 1, y, y + 1), (x - 1, x, x + 1))
        near = (other for cell in around for other in cells.get(cell, [])[-_MOST_PER_CELL:])
        if twin := next((other for other in near if look_alike(row.values, other.values)), None):
            pairs.append((twin.number, row.number))
        cells[y, x].append(row)
    return pairs
