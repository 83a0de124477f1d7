"""Features as a sheet, with a column for each property and the position; and those of GeoJSON and KML."""

import io
import json
import re
from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element

from app.formats.sheets.markup import html_sheets
from app.formats.sheets.sheet import Sheet
from app.formats.sheets.unseen_cells import elements_named
from app.i18n.folding import fold
from app.problems import Problem

Feature = tuple[dict[str, Any], list[Sequence[float]]]
# A layer's coordinates are in a northern UTM zone, by its number, or else one of these.
DEGREES, UNDECLARED = None, 0
_IN_DEGREES = re.compile(r'(EPSG:[0-9.:]*(4326|4979)|CRS:?84h?)$|^GEOGC(R)?S\["(GCS_)?WGS[ _]?(19)?84')
_NORTHERN_UTM = re.compile(
    r'EPSG:[0-9.:]*326([0-9]{2})$|^PROJC(?:R)?S\["WGS[ _]?(?:19)?84[ _/]+UTM[ _]zone[ _]([0-9]+)N',
    re.IGNORECASE,
)
_OWN_POSITION = dict.fromkeys(("latitude", "lat", "عرضجغرافیایی"), "latitude")
_OWN_POSITION |= dict.fromkeys(("longitude", "lon", "lng", "long", "طولجغرافیایی"), "longitude")


def _cell(value: Any) -> Any:
    if isinstance(value, list):
        return "|".join(str(_cell(item)) for item in value)
    return (
        json.dumps(value, ensure_ascii=False) if isinstance(value, dict) else "" if value is None else value
    )


def zone_of(*descriptions: str) -> int | None:
    """From a projection's code or its well-known text. The zone is never guessed."""
    for text in map(str.strip, descriptions):
        if utm := _NORTHERN_UTM.search(text):
            return int(utm[1] or utm[2])
        if _IN_DEGREES.search(text):
            return DEGREES
    raise Problem("other_projection")


def _position(x: float, y: float, zone: int | None) -> dict[str, float]:
    if zone is DEGREES:
        return {"latitude": y, "longitude": x}
    return {"easting": x, "northing": y} | ({"utm_zone": zone} if zone else {})


def feature_sheet(features: list[Feature], zone: int | None = DEGREES, name: str = "") -> Sheet:
    """A footprint stands for the middle of its box. The geometry counts before a property that repeats it."""
    records, has_geometry = [], any(points for _, points in features)
    repeats = {*_OWN_POSITION, *(() if zone is DEGREES else ("x", "y", "easting", "northing"))}
    for properties, points in features:
        if points:
            x, y = (
                (min(axis) + max(axis)) / 2 for axis in zip(*(point[:2] for point in points), strict=True)
            )
            properties = {key: one for key, one in properties.items() if fold(key) not in repeats}
            properties |= _position(x, y, zone)
        elif has_geometry:
            properties = {_OWN_POSITION.get(fold(key), key): one for key, one in properties.items()}
        records.append(properties)
    headings = list(dict.fromkeys(key for record in records for key in record))
    return Sheet(
        iter([headings, *([_cell(record.get(key)) for key in headings] for record in records)]), name
    )


def _points_in(coordinates: Any) -> list[Sequence[float]]:
    if coordinates and isinstance(coordinates[0], list):
        return [point for part in coordinates for point in _points_in(part)]
    return [coordinates] if coordinates else []


def geojson_sheets(text: str) -> Iterator[Sheet]:
    document = json.loads(text)
    features = [
        (feature.get("properties") or {}, _points_in((feature.get("geometry") or {}).get("coordinates")))
        for feature in ([document] if document["type"] == "Feature" else document["features"])
    ]
    projection = (document.get("crs") or {}).get("properties", {}).get("name")
    yield feature_sheet(features, zone_of(projection) if projection else DEGREES)


def _described(description: str) -> dict[str, Any]:
    """ArcGIS writes a feature's properties into its description, as a table of two columns."""
    pairs = {row[0]: row[1] for table in html_sheets(description) for row in table.rows if len(row) == 2}
    return pairs or ({"description": description} if description else {})


def _placemark(placemark: Element) -> Feature:
    properties: dict[str, Any] = {
        data.get("name", ""): data.findtext("{*}value") for data in placemark.iterfind(".//{*}Data")
    }
    properties |= {data.get("name", ""): data.text for data in placemark.iterfind(".//{*}SimpleData")}
    properties = _described((placemark.findtext("{*}description") or "").strip()) | properties
    if not {"name", "ref"} & set(map(fold, properties)):
        properties = {"placemark": placemark.findtext("{*}name")} | properties
    listed = " ".join(one.text or "" for one in placemark.iterfind(".//{*}coordinates"))
    return properties, [
        list(map(float, point.split(","))) for point in re.sub(r"\s*,\s*", ",", listed).split()
    ]


def kml_sheets(content: bytes) -> Iterator[Sheet]:
    yield feature_sheet(
        [_placemark(one) for _, one in elements_named(io.BytesIO(content.lstrip()), "Placemark")]
    )
