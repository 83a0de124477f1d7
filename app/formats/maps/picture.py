"""A piece of the street map as SVG, with buildings on it, for a report."""

import math
import zlib
from base64 import b64encode
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import pairwise, product
from typing import NamedTuple
from xml.sax.saxutils import escape

from app.fields.values import printable
from app.formats.maps.tile_files import VECTOR, Description, TileFile, unzipped
from app.formats.maps.vector_tiles import LINE, POINT, POLYGON, Feature, Point, features
from app.formats.pdf.documents import in_print
from app.i18n.display import isolated

_FILLS = {"earth": "#f1efe9", "water": "#b7d7ea", "buildings": "#dcd8d0"}
_ROAD_WIDTHS = {"highway": 3.5, "major_road": 2.6, "minor_road": 1.3}
_TILE_PIXELS, _CLOSEST_ZOOM, _MARGIN = 512, 15, 0.85
_FONT_SIZE, _MOST_LABELS = 13, 40
_FARTHEST_LATITUDE = 85.05


class Dot(NamedTuple):
    latitude: float
    longitude: float
    colour: str
    radius: float


def on_the_globe(latitude: float, longitude: float) -> Point:
    """Web Mercator, from 0 to 1 eastwards and southwards."""
    north = math.radians(min(max(latitude, -_FARTHEST_LATITUDE), _FARTHEST_LATITUDE))
    return (longitude + 180) / 360, (1 - math.asinh(math.tan(north)) / math.pi) / 2


def _shape(feature: Feature) -> str:
    path = "".join("M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in run) for run in feature.runs)
    if feature.kind == POLYGON and feature.layer in _FILLS:
        return f'<path d="{path}" fill="{_FILLS[feature.layer]}"/>'
    width = feature.kind == LINE and _ROAD_WIDTHS.get(feature.properties.get("kind", ""))
    return f'<path d="{path}" stroke="#a3a9ad" stroke-width="{width}"/>' if width else ""


def _anchor(feature: Feature, length: float) -> tuple[float, float, float] | None:
    """Where its name can stand, and the slant."""
    if feature.kind == POINT and feature.runs:
        return *feature.runs[0][0], 0
    sides = [side for run in feature.runs for side in pairwise(run)] if feature.layer == "roads" else []
    if not sides or math.dist(*(longest := max(sides, key=lambda side: math.dist(*side)))) < length / 2:
        return None
    (x1, y1), (x2, y2) = longest
    return (x1 + x2) / 2, (y1 + y2) / 2, (math.degrees(math.atan2(y2 - y1, x2 - x1)) + 90) % 180 - 90


def _labels(found: Sequence[Feature], width: int, height: int) -> Iterator[str]:
    taken: dict[str, tuple[float, float, float, float]] = {}
    for feature in sorted(found, key=lambda one: one.layer != "places"):
        name = in_print(printable(feature.properties.get("name:fa") or feature.properties.get("name", "")))
        length = len(name) * _FONT_SIZE * 0.55
        if not name or name in taken or not (anchor := _anchor(feature, length)):
            continue
        x, y, slant = anchor
        across, down = (
            abs(part(math.radians(slant))) * length / 2 + _FONT_SIZE for part in (math.cos, math.sin)
        )
        is_clear = all(abs(x - a) > across + c or abs(y - b) > down + d for a, b, c, d in taken.values())
        if (
            is_clear
            and across < x < width - across
            and down < y < height - down
            and len(taken) < _MOST_LABELS
        ):
            taken[name] = x, y, across, down
            placed = f"translate({x:.1f} {y:.1f}) rotate({slant:.1f})"
            yield f'<text transform="{placed}">{escape(isolated(name))}</text>'


def map_svg(
    tiles: TileFile, described: Description, dots: Sequence[Dot], width: int, height: int
) -> str | None:
    """As close as shows every dot. None where the file has nothing there."""
    points = [on_the_globe(dot.latitude, dot.longitude) for dot in dots]
    ends = [(min(axis), max(axis)) for axis in zip(*points, strict=True)]
    fitting = [
        side * _MARGIN / (high - low)
        for side, (low, high) in zip((width, height), ends, strict=True)
        if high > low
    ]
    scale = min([_TILE_PIXELS * 2.0 ** min(_CLOSEST_ZOOM, described.max_zoom + 2), *fitting])
    left, top = (sum(end) / 2 * scale - side / 2 for side, end in zip((width, height), ends, strict=True))
    zoom = min(max(round(math.log2(scale / _TILE_PIXELS)), 0), described.max_zoom)
    side, drawn, found = scale / 2**zoom, [], list[Feature]()
    columns, rows = (
        range(max(int(start // side), 0), min(int((start + length) // side) + 1, 2**zoom))
        for start, length in ((left, width), (top, height))
    )
    for column, row in product(columns, rows):
        tile, x, y = tiles.tile(zoom, column, row), column * side - left, row * side - top
        if tile and described.media_type != VECTOR:
            address = f"data:{described.media_type};base64,{b64encode(tile).decode()}"
            drawn.append(
                f'<image x="{x:.1f}" y="{y:.1f}" width="{side:.1f}" height="{side:.1f}" href="{address}"/>'
            )
            continue
        # A damaged tile must not cost the report.
        with suppress(ValueError, LookupError, TypeError, AttributeError, ArithmeticError, zlib.error):
            for one in features(unzipped(tile), [*_FILLS, "roads", "places"]):
                found.append(
                    one._replace(runs=[[(x + a * side, y + b * side) for a, b in run] for run in one.runs])
                )
    drawn += [_shape(one) for layer in (*_FILLS, "roads") for one in found if one.layer == layer]
    if not any(drawn):
        return None
    marks = (
        f'<circle cx="{x * scale - left:.1f}" cy="{y * scale - top:.1f}" '
        f'r="{dot.radius:.1f}" fill="{dot.colour}"/>'
        for dot, (x, y) in zip(dots, points, strict=True)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" fill="none">'
        f'<rect width="100%" height="100%" fill="#e4e7e9"/>{"".join(drawn)}'
        f'<g font-family="Vazirmatn" font-size="{_FONT_SIZE}" text-anchor="middle" fill="#16232e" '
        f'stroke="#fff" stroke-width="3" paint-order="stroke">{"".join(_labels(found, width, height))}</g>'
        f'<g stroke="#fff" stroke-width="1.5">{"".join(marks)}</g></svg>'
    )
