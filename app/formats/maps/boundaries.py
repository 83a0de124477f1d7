"""Counties' outlines from GeoJSON, and the county in which a position lies."""

import io
import json
import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

from app.fields.values import printable
from app.formats.sheets.text_files import TextFile
from app.i18n.folding import fold, persian_letters
from app.problems import Problem

Ring = list[tuple[float, float]]
_Edge = tuple[float, float, float, float]
_TITLES = re.compile(r"^((شهرستان|ویژه|استان)\s+)+|\s+(county|province)$", re.IGNORECASE)
_BANDS_IN_A_DEGREE = 100


def bare_name(name: str) -> str:
    return _TITLES.sub("", persian_letters(" ".join(printable(name).split())))[:200]


def area_key(name: str) -> str:
    """The same for every way in which offices write one place."""
    return fold(bare_name(name).replace("ئ", "ی"))


@dataclass(frozen=True)
class Area:
    properties: dict[str, str]
    # Outer rings and holes alike, as longitude and latitude.
    rings: list[Ring]

    @cached_property
    def box(self) -> tuple[float, float, float, float]:
        longitudes, latitudes = zip(*(point for ring in self.rings for point in ring), strict=True)
        return min(longitudes), min(latitudes), max(longitudes), max(latitudes)

    @cached_property
    def _edges_by_band(self) -> dict[int, list[_Edge]]:
        bands = defaultdict(list)
        for start, end in (edge for ring in self.rings for edge in pairwise([*ring, ring[0]])):
            low, high = sorted(self._band(point[1]) for point in (start, end))
            for band in range(low, high + 1):
                bands[band].append((*start, *end))
        return bands

    def _band(self, latitude: float) -> int:
        _, south, _, north = self.box
        return int((latitude - south) * _BANDS_IN_A_DEGREE / max(north - south, 1))

    def holds(self, latitude: float, longitude: float) -> bool:
        """A ray eastwards from inside crosses an odd number of edges."""
        west, south, east, north = self.box
        if not (west <= longitude <= east and south <= latitude <= north):
            return False
        crossings = sum(
            (y1 > latitude) != (y2 > latitude) and longitude < x1 + (latitude - y1) * (x2 - x1) / (y2 - y1)
            for x1, y1, x2, y2 in self._edges_by_band.get(self._band(latitude), ())
        )
        return crossings % 2 == 1


def _area(feature: dict[str, Any]) -> Area | None:
    geometry = feature.get("geometry") or {}
    polygons: dict[str, Any] = {
        "Polygon": [geometry.get("coordinates")],
        "MultiPolygon": geometry.get("coordinates"),
    }
    rings = [
        [(round(float(point[0]), 5), round(float(point[1]), 5)) for point in ring]
        for polygon in polygons.get(geometry.get("type", "")) or []
        for ring in polygon
        if len(ring) > 2
    ]
    if not all(abs(x) <= 180 and abs(y) <= 90 for ring in rings for x, y in ring):
        raise Problem("areas_not_in_degrees")
    named = (feature.get("properties") or {}).items()
    properties = {
        printable(key): bare_name(str(value)) for key, value in named if isinstance(value, str | int)
    }
    return Area(properties, rings) if rings else None


def read_areas(content: bytes) -> tuple[list[Area], int]:
    """Those features that are polygons, and how many are not."""
    try:
        features = json.loads("".join(TextFile.of(io.BytesIO(content)).lines()))["features"]
        areas = list(filter(None, map(_area, features)))
    except (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError):
        areas = []
    if not areas:
        raise Problem("no_areas")
    return areas, len(features) - len(areas)
