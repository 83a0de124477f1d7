"""The street map. It lies in the data folder and in no backup, since it is large and can be had again."""

import hashlib
import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import product
from pathlib import Path
from typing import IO
from uuid import uuid4

from pydantic import BaseModel, ValidationError

from app.fields.declaration import Values
from app.formats.maps.picture import Dot, map_svg, on_the_globe
from app.formats.maps.tile_files import VECTOR, Description, TileFile, describe, open_tiles
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.store.files import durable_file, write_durably

MAX_BASEMAP_MB = 4096
MOST_SAVED_BYTES, _MOST_SAVED_TILES, _CLOSEST_SAVED_ZOOM = 100_000_000, 6000, 15
# A tablet keeps vector tiles unzipped.
_UNZIPPED = 1.7


class Basemap(BaseModel):
    version: str
    described: Description
    size: int

    def for_the_browser(self) -> Values:
        return {
            "url": f"/tiles/{self.version}/{{z}}/{{x}}/{{y}}",
            "is_vector": self.described.media_type == VECTOR,
            "max_zoom": self.described.max_zoom,
            "credit": self.described.credit,
        }


def _folder(larzeh: Installation) -> Path:
    return larzeh.settings.data / "basemap"


def _file(larzeh: Installation, version: str) -> Path:
    return _folder(larzeh) / f"{version}.tiles"


def basemap_of(larzeh: Installation) -> Basemap | None:
    with suppress(FileNotFoundError, ValidationError):
        loaded = Basemap.model_validate_json((_folder(larzeh) / "loaded.json").read_bytes())
        return loaded if _file(larzeh, loaded.version).exists() else None
    return None


def _drop_others(larzeh: Installation, kept: Path | None) -> None:
    for path in _folder(larzeh).glob("*.tiles"):
        # Windows keeps a file that is being read. It goes with the next map.
        with suppress(PermissionError):
            if path != kept:
                path.unlink()


def load_basemap(larzeh: Installation, actor: Actor, source: IO[bytes]) -> Basemap:
    actor.require("admin")
    _folder(larzeh).mkdir(exist_ok=True)
    copy = _folder(larzeh) / f"{uuid4().hex}.new"
    try:
        with durable_file(copy) as file:
            shutil.copyfileobj(source, file)
        described = describe(copy)
        with copy.open("rb") as written:
            version = hashlib.file_digest(written, "sha256").hexdigest()[:12]
        loaded = Basemap(version=version, described=described, size=copy.stat().st_size)
        if not (kept := _file(larzeh, version)).exists():
            copy.replace(kept)
    finally:
        copy.unlink(missing_ok=True)
    write_durably(_folder(larzeh) / "loaded.json", [loaded.model_dump_json().encode()])
    _drop_others(larzeh, kept)
    return loaded


def remove_basemap(larzeh: Installation, actor: Actor) -> None:
    actor.require("admin")
    (_folder(larzeh) / "loaded.json").unlink(missing_ok=True)
    _drop_others(larzeh, None)


@contextmanager
def _opened(larzeh: Installation, version: str | None = None) -> Iterator[tuple[Basemap, TileFile]]:
    if not (loaded := basemap_of(larzeh)) or version not in (None, loaded.version):
        raise Problem("not_found")
    with open_tiles(_file(larzeh, loaded.version)) as tiles:
        yield loaded, tiles


def read_tile(larzeh: Installation, version: str, z: int, x: int, y: int) -> tuple[bytes, str]:
    """As it is stored, with its media type. Empty where there is none."""
    with _opened(larzeh, version) as (loaded, tiles):
        return tiles.tile(z, x, y) if max(x, y) < 2**z else b"", loaded.described.media_type


def _around(place: tuple[float, float], zoom: int) -> Iterator[tuple[int, int, int]]:
    near = (range(max(int(part * 2**zoom) - 1, 0), min(int(part * 2**zoom) + 2, 2**zoom)) for part in place)
    return ((zoom, x, y) for x, y in product(*near))


def tiles_around(larzeh: Installation, positions: Sequence[tuple[float, float]]) -> Values:
    """For a tablet to keep: nine at each zoom for each position in turn, as far as the cap allows."""
    sizes: dict[tuple[int, int, int], int] = {}
    total, covered = 0, 0
    with _opened(larzeh) as (loaded, tiles):
        growth = _UNZIPPED if loaded.described.media_type == VECTOR else 1
        zooms = range(loaded.described.min_zoom, min(loaded.described.max_zoom, _CLOSEST_SAVED_ZOOM) + 1)
        for place in (on_the_globe(*position) for position in positions):
            wanted = (tile for zoom in zooms for tile in _around(place, zoom) if tile not in sizes)
            more = {tile: int(tiles.size(*tile) * growth) for tile in wanted}
            if total + sum(more.values()) > MOST_SAVED_BYTES or len(sizes) + len(more) > _MOST_SAVED_TILES:
                break
            sizes |= more
            total, covered = total + sum(more.values()), covered + 1
    addresses = [f"/tiles/{loaded.version}/{z}/{x}/{y}" for (z, x, y), size in sizes.items() if size]
    return {"tiles": addresses, "bytes": total, "buildings": covered, "left_out": len(positions) - covered}


def map_picture(larzeh: Installation, dots: Sequence[Dot], width: int, height: int) -> tuple[str, str] | None:
    """The SVG and the map's credit, if a map is loaded and reaches there."""
    if not dots or not basemap_of(larzeh):
        return None
    with _opened(larzeh) as (loaded, tiles):
        svg = map_svg(tiles, loaded.described, dots, width, height)
    return (svg, loaded.described.credit) if svg else None
