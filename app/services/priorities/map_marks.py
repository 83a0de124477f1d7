"""Buildings on the map, clustered here so that the browser only ever draws a few hundred marks."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field

from sqlmodel import func

from app.fields.declaration import Values
from app.fields.results import priority_sentence
from app.services.accounts.access import Actor
from app.services.buildings.entries import building_priority
from app.services.buildings.filters import WORLD, Filters
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.selection import LIST, matches_of
from app.services.installation.folder import Installation
from app.store.sql import WholePart
from app.store.tables import Building

# A mark stands for 64 pixels, a quarter of a tile; or for more, if a view would have too many along a side.
_MARKS_PER_TILE = 4
_MOST_ACROSS = 40
_PLACED = (LIST.latitude.is_not(None), LIST.longitude.is_not(None))


@dataclass
class _Cluster:
    bands: Counter[str] = field(default_factory=Counter)
    priorities: Counter[str] = field(default_factory=Counter)
    latitudes: float = 0
    longitudes: float = 0
    number: int = 0


def map_extent(larzeh: Installation, actor: Actor, filters: Filters) -> tuple[int, list[float] | None]:
    """How many of the buildings have a position, and their west, south, east and north."""
    ends = (end(side) for end in (func.min, func.max) for side in (LIST.longitude, LIST.latitude))
    with matches_of(larzeh, actor, filters) as matches:
        [(count, *edges)] = matches.rows(matches.select(func.count(), *ends, by_index=False).where(*_PLACED))
    return count, edges if count else None


def _mark(
    place: tuple[int, int], size: float, cluster: _Cluster, alone: Building | None, language: str
) -> Values:
    (x, y), count = place, cluster.bands.total()
    mark = {
        "latitude": cluster.latitudes / count,
        "longitude": cluster.longitudes / count,
        "count": count,
        "bands": cluster.bands,
        "priorities": cluster.priorities,
        "bbox": [x * size - 180, y * size - 90, (x + 1) * size - 180, (y + 1) * size - 90],
    }
    if alone is None:
        return mark
    row = alone.row
    return mark | {
        "building_id": alone.id,
        "name": row.name or row.ref,
        "score": None if row.score is None else row.score / 10,
        "vulnerability_class": row.vulnerability_class,
        "priority_reason": priority_sentence(building_priority(alone), language),
        "latitude": row.latitude,
        "longitude": row.longitude,
    }


def map_marks(
    larzeh: Installation, actor: Actor, filters: Filters, view: str, zoom: int, language: str = "en"
) -> list[Values]:
    """The grid is fixed to the globe, so that panning does not regroup the marks."""
    in_view = filters.within(view)
    box = in_view.chosen.get("bbox", WORLD)
    widest = max(box[2] - box[0], box[3] - box[1], 1e-9) / _MOST_ACROSS
    size = 360 / 2 ** min(zoom + math.log2(_MARKS_PER_TILE), math.floor(math.log2(360 / widest)))
    clusters: dict[tuple[int, int], _Cluster] = defaultdict(_Cluster)
    square = (
        WholePart((LIST.longitude + 180) / size).label("across"),
        WholePart((LIST.latitude + 90) / size).label("up"),
    )
    sums = func.count(), func.sum(LIST.latitude), func.sum(LIST.longitude), func.min(LIST.number)
    with matches_of(larzeh, actor, in_view) as matches:
        grouped = (*square, LIST.band, LIST.priority)
        query = matches.select(*grouped, *sums).where(*_PLACED).group_by(*grouped)
        for x, y, band, priority, count, latitudes, longitudes, number in matches.rows(query):
            cluster = clusters[x, y]
            cluster.bands[band or "none"] += count
            cluster.priorities[priority] += count
            cluster.latitudes += latitudes
            cluster.longitudes += longitudes
            cluster.number = number
        alone = {one.number: place for place, one in clusters.items() if one.bands.total() == 1}
        singles = {
            alone[single.number or 0]: single for single in fetch_buildings(matches.session, number=alone)
        }
    return [_mark(place, size, cluster, singles.get(place), language) for place, cluster in clusters.items()]
