"""GeoJSON and KML, a feature at a time."""

import json
from collections.abc import Iterable, Iterator, Sequence
from xml.sax.saxutils import escape, quoteattr

from app.fields.declaration import Values
from app.formats.tables_out.csv_files import cell_text, typed_cell

# KML writes a colour as alpha, blue, green, red.
_KML_COLOURS = {
    "very_high": "ff30128f",
    "high": "ff0f48c8",
    "moderate": "ff3abdf0",
    "low": "ff557a1f",
    "undetermined": "ff968b7d",
    "closed": "ffe0d9d9",
}


def position_of(row: Values) -> list[float] | None:
    return (
        None if row["longitude"] is None or row["latitude"] is None else [row["longitude"], row["latitude"]]
    )


def geojson_feature(row: Values, properties: Values) -> Values:
    """A building with no position is a feature with no geometry."""
    point = position_of(row)
    return {
        "type": "Feature",
        "geometry": point and {"type": "Point", "coordinates": point},
        "properties": properties,
    }


def geojson_chunks(columns: Sequence[str], rows: Iterable[Values]) -> Iterator[bytes]:
    yield b'{"type":"FeatureCollection","features":['
    for index, row in enumerate(rows):
        feature = geojson_feature(row, {column: typed_cell(row, column) for column in columns})
        yield f"{',' if index else ''}\n{json.dumps(feature, ensure_ascii=False)}".encode()
    yield b"\n]}\n"


def _placemark(columns: Sequence[str], row: Values) -> str:
    texts = {column: cell_text(row, column) for column in columns}
    data = "".join(
        f"<Data name={quoteattr(name)}><value>{escape(text)}</value></Data>"
        for name, text in texts.items()
        if text
    )
    point = (
        f"<Point><coordinates>{texts['longitude']},{texts['latitude']}</coordinates></Point>"
        if position_of(row)
        else ""
    )
    return (
        f"<Placemark><name>{escape(texts['name'] or texts['ref'])}</name>"
        f"<styleUrl>#{row.get('priority') or row['band'] or 'undetermined'}</styleUrl>"
        f"<ExtendedData>{data}</ExtendedData>{point}</Placemark>\n"
    )


def kml_chunks(columns: Sequence[str], rows: Iterable[Values]) -> Iterator[bytes]:
    styles = "".join(
        f'<Style id="{band}"><IconStyle><color>{colour}</color></IconStyle></Style>'
        for band, colour in _KML_COLOURS.items()
    )
    yield b'<?xml version="1.0" encoding="UTF-8"?>\n<kml xmlns="http://www.opengis.net/kml/2.2">'
    yield f"<Document><name>Larzeh</name>{styles}\n".encode()
    yield from (_placemark(columns, row).encode() for row in rows)
    yield b"</Document></kml>\n"
