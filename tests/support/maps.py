"""A small street map and two counties, invented, around a point in Tehran."""

import gzip
import io
import json
import sqlite3
from contextlib import closing

from pmtiles.tile import Compression, TileType, zxy_to_tileid
from pmtiles.writer import Writer

from app.services.accounts.access import COMMAND_LINE
from app.services.maps.basemap import load_basemap

HERE = {"latitude": 35.7019, "longitude": 51.405}
# The tile of zoom 14 that holds it.
COLUMN, ROW = 10531, 6450
STREET = "خیابان ۱۵ خرداد"
METADATA = {
    "vector_layers": [{"id": "earth"}, {"id": "roads"}],
    "attribution": "<a href=x>© Invented</a> &lt;b&gt;",
}


def _number(value):
    return bytes([value & 127 | 128]) + _number(value >> 7) if value > 127 else bytes([value])


def _field(number, value):
    if isinstance(value, int):
        return _number(number << 3) + _number(value)
    return _number(number << 3 | 2) + _number(len(value)) + value


def _layer(name, kind, geometry, /, **properties):
    tags = bytes(index for index in range(len(properties)) for _ in "kv")
    feature = _field(2, tags) + _field(3, kind) + _field(4, b"".join(map(_number, geometry)))
    words = [
        _field(3, key.encode()) + _field(4, _field(1, text.encode())) for key, text in properties.items()
    ]
    return _field(
        3, _field(15, 2) + _field(1, name.encode()) + _field(2, feature) + b"".join(words) + _field(5, 4096)
    )


def street_tile():
    """Land, with one street across its middle."""
    land = _layer("earth", 3, [9, 0, 0, 26, 8192, 0, 0, 8192, 8191, 0, 15])
    return gzip.compress(
        land + _layer("roads", 2, [9, 0, 4096, 10, 8192, 0], kind="major_road", name=STREET), mtime=0
    )


def tile_places():
    return [(14, COLUMN + across, ROW + down) for across in (-1, 0, 1) for down in (-1, 0, 1)]


def pmtiles(metadata=METADATA):
    writer = Writer(file := io.BytesIO())
    for tile_id in sorted(zxy_to_tileid(*place) for place in tile_places()):
        writer.write_tile(tile_id, street_tile())
    writer.finalize({"tile_type": TileType.MVT, "tile_compression": Compression.GZIP}, metadata)
    return file.getvalue()


def mbtiles(tile=None, kind="pbf"):
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript(
            "CREATE TABLE metadata (name, value);"
            "CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)"
        )
        database.executemany(
            "INSERT INTO metadata VALUES (?, ?)", [("format", kind), ("json", json.dumps(METADATA))]
        )
        rows = [(z, x, 2**z - 1 - y, tile or street_tile()) for z, x, y in tile_places()]
        database.executemany("INSERT INTO tiles VALUES (?, ?, ?, ?)", rows)
        database.commit()
        return database.serialize()


def with_streets(site):
    return load_basemap(site.larzeh, COMMAND_LINE, io.BytesIO(pmtiles()))


def _square(west, south, side):
    return [
        [west, south],
        [west + side, south],
        [west + side, south + side],
        [west, south + side],
        [west, south],
    ]


def counties():
    """The first has a hole, which the second fills, and an island."""
    shapes = {
        "شهرستان نائین": [[_square(51, 35, 1), _square(51.1, 35.1, 0.2)], [_square(54, 26, 0.1)]],
        "شهرستان ویژه میان‌کوه": [[_square(51.1, 35.1, 0.2)]],
    }
    features = [
        {
            "properties": {"NAME_2": name, "NAME_1": "استان البرز"},
            "geometry": {"type": "MultiPolygon", "coordinates": rings},
        }
        for name, rings in shapes.items()
    ]
    features.append(
        {"properties": {"NAME_2": "A town"}, "geometry": {"type": "Point", "coordinates": [51, 35]}}
    )
    return json.dumps({"type": "FeatureCollection", "features": features}).encode()
