"""The features of a GeoJSON or KML file as one sheet, with a column for each property and the position."""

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

Feature = tuple[dict[str, Any], list[Sequence[float]]]
_NORTHERN_UTM = re.compile(r"EPSG:+326([0-9]{2})$")
_OWN_POSITION = dict.fromkeys(("latitude", "lat", "عرضجغرافیایی"), "latitude")
_OWN_POSITION |= dict.fromkeys(("longitude", "lon", "lng", "long", "طولجغرافیایی"), "longitude")


def _cell(value: Any) -> Any:
    if isinstance(value, list):
        return "|".join(str(_cell(item)) for item in value)
    return (
        json.dumps(value, ensure_ascii=False) if isinstance(value, dict) else "" if value is None else value
    )


def _sheet(features: list[Feature], zone: int | None = None) -> Sheet:
    """A footprint stands for the middle of its box. The geometry counts before a property that repeats it."""
    records, has_geometry = [], any(points for _, points in features)
    for properties, points in features:
        if points:
            x, y = (
                (min(axis) + max(axis)) / 2 for axis in zip(*(point[:2] for point in points), strict=True)
            )
            position = (
                {"easting": x, "northing": y, "utm_zone": zone} if zone else {"latitude": y, "longitude": x}
            )
            properties = {
                key: one for key, one in properties.items() if fold(key) not in _OWN_POSITION
            } | position
        elif has_geometry:
            properties = {_OWN_POSITION.get(fold(key), key): one for key, one in properties.items()}
        records.append(properties)
    headings = list(dict.fromkeys(key for record in records for key in record))
    return Sheet(iter([headings, *([_cell(record.get(key)) for key in headings] for record in records)]))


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
    utm = _NORTHERN_UTM.search((document.get("crs") or {}).get("properties", {}).get("name", ""))
    yield _sheet(features, int(utm[1]) if utm else None)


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
    yield _sheet([_placemark(one) for _, one in elements_named(io.BytesIO(content.lstrip()), "Placemark")])
