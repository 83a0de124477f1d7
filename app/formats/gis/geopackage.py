"""A GeoPackage 1.2 with one layer of points in WGS 84."""

import errno
import os
import sqlite3
import struct
import tempfile
from collections.abc import Iterable, Iterator, Mapping
from contextlib import closing, contextmanager
from pathlib import Path

from app.fields.declaration import Values
from app.formats.gis.column_types import typed_properties
from app.formats.gis.features import position_of

_SQL_TYPES = {
    "string": "TEXT",
    "number": "REAL",
    "integer": "MEDIUMINT",
    "boolean": "BOOLEAN",
    "date": "DATE",
}
_WGS_84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
_FRAME = f"""
PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF;
PRAGMA application_id = 1196444487; PRAGMA user_version = 10200;
CREATE TABLE gpkg_spatial_ref_sys (
  srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
CREATE TABLE gpkg_contents (
  table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
  description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE,
  srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
CREATE TABLE gpkg_geometry_columns (
  table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
  geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
  z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
INSERT INTO gpkg_spatial_ref_sys VALUES
  ('Undefined Cartesian', -1, 'NONE', -1, 'undefined', NULL),
  ('Undefined geographic', 0, 'NONE', 0, 'undefined', NULL),
  ('WGS 84', 4326, 'EPSG', 4326, '{_WGS_84}', NULL);
INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id)
  VALUES ('buildings', 'features', 'buildings', 4326);
INSERT INTO gpkg_geometry_columns VALUES ('buildings', 'geom', 'POINT', 4326, 0, 0);
"""
_EXTENT = """UPDATE gpkg_contents SET (min_x, min_y, max_x, max_y) =
  (SELECT min(longitude), min(latitude), max(longitude), max(latitude)
   FROM buildings WHERE geom IS NOT NULL)"""
_KEY = "fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL"
_CHUNK_BYTES = 1 << 18


def _point(row: Values) -> bytes | None:
    position = position_of(row)
    return struct.pack("<2sBBiBIdd", b"GP", 0, 1, 4326, 1, 1, *position) if position else None


def _declared(types: Mapping[str, str]) -> Iterator[str]:
    """SQLite takes two campaigns' `own:Level` and `own:level` for one name."""
    taken = set()
    for name, kind in types.items():
        while name.lower() in taken:
            name += "_"
        taken.add(name.lower())
        yield '"{}" {}'.format(name.replace('"', '""'), _SQL_TYPES[kind])


@contextmanager
def _as_a_files_errors() -> Iterator[None]:
    try:
        yield
    except sqlite3.OperationalError as error:
        number = errno.ENOSPC if error.sqlite_errorname == "SQLITE_FULL" else errno.EIO
        raise OSError(number, os.strerror(number)) from error


def geopackage_chunks(types: Mapping[str, str], rows: Iterable[Values]) -> Iterator[bytes]:
    """It is a database, so it is written whole before any of it is sent."""
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "buildings.gpkg")
        with _as_a_files_errors(), closing(sqlite3.connect(path)) as package, package:
            package.executescript(_FRAME)
            columns = ", ".join([_KEY, "geom POINT", *_declared(types)])
            package.execute(f"CREATE TABLE buildings ({columns})")
            records = ((_point(row), *typed_properties(row, types).values()) for row in rows)
            package.executemany(f"INSERT INTO buildings VALUES (NULL, ?{', ?' * len(types)})", records)
            package.execute(_EXTENT)
        with path.open("rb") as file:
            yield from iter(lambda: file.read(_CHUNK_BYTES), b"")
