"""A PMTiles or MBTiles file, read a tile at a time. It is opened for each use, so that it can be replaced."""

import gzip
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing, contextmanager
from functools import lru_cache
from html.parser import HTMLParser
from pathlib import Path
from typing import IO, Any, NamedTuple, Protocol

from pmtiles.tile import deserialize_directory, deserialize_header, find_tile, zxy_to_tileid

from app.fields.values import printable
from app.problems import Problem

VECTOR = "application/vnd.mapbox-vector-tile"
MOST_ZOOM = 22
_MEDIA_TYPES = {"mvt": VECTOR, "pbf": VECTOR, "jpg": "image/jpeg"}
_MEDIA_TYPES |= {name: f"image/{name}" for name in ("png", "jpeg", "webp")}
_NEEDED_LAYERS = {"earth", "roads"}
_LARGEST_PART = 16 * 1024 * 1024
_HEADER_BYTES, _DEEPEST_DIRECTORY = 127, 4


class Description(NamedTuple):
    media_type: str
    min_zoom: int
    max_zoom: int
    credit: str


class TileFile(Protocol):
    def facts(self) -> dict[str, Any]: ...
    def size(self, z: int, x: int, y: int) -> int: ...
    def tile(self, z: int, x: int, y: int) -> bytes: ...


def is_gzipped(content: bytes) -> bool:
    return content.startswith(b"\x1f\x8b")


def unzipped(content: bytes) -> bytes:
    if not is_gzipped(content):
        return content
    return zlib.decompressobj(16 + zlib.MAX_WBITS).decompress(content, _LARGEST_PART)


def _part(file: IO[bytes], offset: int, length: int) -> bytes:
    file.seek(offset)
    return file.read(min(length, _LARGEST_PART))


@lru_cache(maxsize=32)
def _directory(path: Path, offset: int, length: int) -> Any:
    """A loaded file's name is its content's hash, so what is remembered of it stays true."""
    with path.open("rb") as file:
        return deserialize_directory(gzip.compress(unzipped(_part(file, offset, length)), 0))


class _PMTiles:
    def __init__(self, path: Path, file: IO[bytes]) -> None:
        self._path, self._file, self._header = path, file, deserialize_header(_part(file, 0, _HEADER_BYTES))

    def facts(self) -> dict[str, Any]:
        header = self._header
        if header["tile_data_offset"] + header["tile_data_length"] > self._path.stat().st_size:
            raise Problem("map_cut")
        if header["tile_compression"].name not in ("NONE", "GZIP", "UNKNOWN"):
            raise Problem("not_a_map")
        _directory(self._path, header["root_offset"], header["root_length"])
        metadata = _part(self._file, header["metadata_offset"], header["metadata_length"])
        zooms = {"minzoom": header["min_zoom"], "maxzoom": header["max_zoom"]}
        return {**json.loads(unzipped(metadata)), **zooms, "format": header["tile_type"].name.lower()}

    def _entry(self, z: int, x: int, y: int) -> Any:
        place = self._header["root_offset"], self._header["root_length"]
        for _ in range(_DEEPEST_DIRECTORY):
            entry = find_tile(_directory(self._path, *place), zxy_to_tileid(z, x, y))
            if entry is None or entry.run_length:
                return entry
            place = self._header["leaf_directory_offset"] + entry.offset, entry.length
        return None

    def size(self, z: int, x: int, y: int) -> int:
        return getattr(self._entry(z, x, y), "length", 0)

    def tile(self, z: int, x: int, y: int) -> bytes:
        entry = self._entry(z, x, y)
        return (
            _part(self._file, self._header["tile_data_offset"] + entry.offset, entry.length) if entry else b""
        )


class _MBTiles:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection

    def facts(self) -> dict[str, Any]:
        named = dict(self._connection.execute("SELECT name, value FROM metadata"))
        zooms = {
            f"{end}zoom": self._connection.execute(f"SELECT {end}(zoom_level) FROM tiles").fetchone()[0]
            for end in ("min", "max")
        }
        return {**json.loads(named.get("json") or "{}"), **named, **zooms}

    def _selected(self, what: str, z: int, x: int, y: int) -> Any:
        """Its rows count from the south."""
        query = f"SELECT {what} FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?"
        return (self._connection.execute(query, (z, x, 2**z - 1 - y)).fetchone() or [None])[0]

    def size(self, z: int, x: int, y: int) -> int:
        return self._selected("length(tile_data)", z, x, y) or 0

    def tile(self, z: int, x: int, y: int) -> bytes:
        return self._selected("CAST(tile_data AS BLOB)", z, x, y) or b""


@contextmanager
def open_tiles(path: Path) -> Iterator[TileFile]:
    with path.open("rb") as file:
        if file.read(7) == b"PMTiles":
            yield _PMTiles(path, file)
            return
    with closing(sqlite3.connect(f"{path.absolute().as_uri()}?immutable=1", uri=True)) as connection:
        connection.execute("PRAGMA trusted_schema=OFF")
        yield _MBTiles(connection)


class _Words(HTMLParser):
    text = ""

    def handle_data(self, data: str) -> None:
        self.text += data


def describe(path: Path) -> Description:
    """Refuses a file that the map could not draw."""
    try:
        with open_tiles(path) as tiles:
            facts = tiles.facts()
        media_type = _MEDIA_TYPES[facts["format"]]
        layers = {layer["id"] for layer in facts.get("vector_layers", [])}
        zooms = [min(max(int(facts[end]), 0), MOST_ZOOM) for end in ("minzoom", "maxzoom")]
    except Problem:
        raise
    except Exception:  # The readers raise many kinds on foreign bytes.
        raise Problem("not_a_map") from None
    if media_type == VECTOR and not layers >= _NEEDED_LAYERS:
        raise Problem("other_map_layers")
    (credit := _Words()).feed(str(facts.get("attribution") or "")[:2000])
    credit.close()
    return Description(media_type, zooms[0], zooms[1], printable(" ".join(credit.text.split()))[:300])
