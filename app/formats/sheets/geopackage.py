"""Each layer of a GeoPackage as a sheet."""

import io
import math
import sqlite3
import struct
from collections.abc import Iterator, Sequence
from contextlib import closing
from typing import Any

from app.formats.sheets.points import UNDECLARED, Feature, feature_sheet, zone_of
from app.formats.sheets.sheet import Sheet

_ENVELOPE_BYTES = (0, 32, 48, 48, 64)
_POINT, _POLYGON, _LINES = 1, 3, (2, 8)
_LAYERS = """
SELECT layer.table_name, shape.column_name, srs.organization, srs.organization_coordsys_id, srs.definition
FROM gpkg_contents AS layer LEFT JOIN gpkg_geometry_columns AS shape USING (table_name)
LEFT JOIN gpkg_spatial_ref_sys AS srs ON srs.srs_id = shape.srs_id
WHERE layer.data_type IN ('features', 'attributes') AND layer.table_name != 'layer_styles'
ORDER BY layer.rowid"""


def _corners(wkb: io.BytesIO) -> Iterator[Sequence[float]]:
    """Of one geometry in well-known binary. Heights and measures are read past."""
    order = "<" if wkb.read(1) == b"\1" else ">"

    def read(layout: str) -> Any:
        return struct.unpack(order + layout, wkb.read(struct.calcsize(order + layout)))

    [code] = read("I")
    extra, kind = divmod(code & 0xFFFF, 1000)
    point = "d" * (2 + (extra + 1) // 2 + (code >> 30).bit_count())
    if kind == _POINT:
        yield read(point)
    elif kind == _POLYGON or kind in _LINES:
        for _ in range(read("I")[0] if kind == _POLYGON else 1):
            yield from (read(point) for _ in range(read("I")[0]))
    else:
        for _ in range(read("I")[0]):
            yield from _corners(wkb)


def _points(blob: bytes | None) -> list[Sequence[float]]:
    if not blob:
        return []
    corners = _corners(io.BytesIO(blob[8 + _ENVELOPE_BYTES[blob[3] >> 1 & 7] :]))
    return [corner for corner in corners if not math.isnan(corner[0])]


def _features(package: sqlite3.Connection, table: str, geometry: str | None) -> Iterator[Feature]:
    """The key that GIS programs add is no column of the office's."""
    keys = package.execute("SELECT name FROM pragma_table_info(?) WHERE pk", [table]).fetchall()
    added = {name for [name] in keys if name.lower() in ("fid", "objectid", "ogc_fid")}
    rows = package.execute('SELECT * FROM "{}"'.format(table.replace('"', '""')))
    names = [described[0] for described in rows.description]
    shape = next((name for name in names if name.lower() == (geometry or "").lower()), "")
    for row in rows:
        cells = dict(zip(names, row, strict=True))
        points = _points(cells.pop(shape, None))
        yield (
            {
                name: None if isinstance(one, bytes) else one
                for name, one in cells.items()
                if name not in added
            },
            points,
        )


def geopackage_sheets(content: bytes) -> Iterator[Sheet]:
    with closing(sqlite3.connect(":memory:")) as package:
        # QGIS leaves the header saying that there is a write-ahead log, which a copy in memory cannot have.
        package.deserialize(content[:18] + b"\1\1" + content[20:])
        package.executescript("PRAGMA trusted_schema = OFF; PRAGMA query_only = ON")
        for table, geometry, authority, code, definition in package.execute(_LAYERS).fetchall():
            is_declared = (
                geometry and (definition or "undefined") != "undefined" and "Undefined" not in definition[:30]
            )
            zone = zone_of(f"{authority.upper()}:{code}", definition) if is_declared else UNDECLARED
            yield feature_sheet(list(_features(package, table, geometry)), zone, table)
