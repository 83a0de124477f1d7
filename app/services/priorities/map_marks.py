"""Buildings on the map, clustered here so that the browser only ever draws a few hundred marks."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import BigInteger, Select, cast, select
from sqlmodel import col, func

from app.fields.declaration import Values
from app.fields.results import priority_sentence
from app.services.accounts.access import Actor
from app.services.buildings.filters import WORLD, Filters, campaigns_in
from app.services.buildings.list_columns import building_priority
from app.services.buildings.selection import WITH_KIND, entries_matching, totals_matching
from app.services.installation.folder import Installation
from app.store.rows import fetch_rows
from app.store.sql import WholePart
from app.store.tables import Building, Kind, ListEntry, MapCell, RegionCell
from app.store.totals import CELL_DEGREES, REGION_DEGREES

# A mark stands for 64 pixels, a quarter of a tile; or for more, if a view would have too many along a side.
_MARKS_PER_TILE = 4
_MOST_ACROSS = 40
_LATITUDE, _LONGITUDE = col(ListEntry.latitude), col(ListEntry.longitude)
_PLACED = (_LATITUDE.is_not(None), _LONGITUDE.is_not(None))


@dataclass
class _Cluster:
    bands: Counter[str] = field(default_factory=Counter)
    priorities: Counter[str] = field(default_factory=Counter)
    latitudes: float = 0
    longitudes: float = 0
    number: int = 0


def _cells_for(filters: Filters, size: float) -> tuple[type[MapCell | RegionCell], float] | None:
    """The running total that can answer the filters in squares of this size, and the side of its cells."""
    if size >= CELL_DEGREES and not filters.without("campaign", "band", "priority").chosen:
        return MapCell, CELL_DEGREES
    return (RegionCell, REGION_DEGREES) if size >= REGION_DEGREES and filters.is_tallied else None


def map_extent(larzeh: Installation, actor: Actor, filters: Filters) -> tuple[int, list[float] | None]:
    """How many of the buildings have a position, and their west, south, east and north."""
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)

        def measured(count: Any, x: Any, y: Any, *where: Any) -> tuple[int, list[float]]:
            query = select(count, func.min(x), func.min(y), func.max(x), func.max(y)).where(*where)
            total, *edges = session.connection().execute(query).one()
            return int(total or 0), edges

        if kept := _cells_for(filters, REGION_DEGREES):
            table, side = kept
            held = func.sum(table.buildings).label("buildings")
            cells = select(col(table.x), col(table.y), held).where(
                *totals_matching(table, campaigns, filters)
            )
            cell = cells.group_by(col(table.x), col(table.y)).having(held > 0).subquery().c
            count, edges = measured(func.sum(cell.buildings), cell.x, cell.y)
            # Across ten cells or more, whole ones are near enough.
            if count and max(edges[2] - edges[0], edges[3] - edges[1]) > 10:
                return count, [
                    (edge + (index > 1)) * side + WORLD[index % 2] for index, edge in enumerate(edges)
                ]
        matching = entries_matching(session, campaigns, filters)
        count, edges = measured(func.count(), _LONGITUDE, _LATITUDE, *matching, *_PLACED)
    return count, edges if count else None


def _from_cells(
    table: type[MapCell | RegionCell], side: float, view: tuple[float, ...], size: float
) -> Select[*tuple[Any, ...]]:
    """A cell that the view's edge cuts counts whole."""
    west, south, east, north = (int((edge - WORLD[index % 2]) // side) for index, edge in enumerate(view))
    step = round(size / side)
    grouped = (
        (col(table.x) // step).label("across"),
        (col(table.y) // step).label("up"),
        col(table.band),
        col(table.priority),
    )
    sums = [func.sum(column) for column in (table.buildings, table.latitudes, table.longitudes)]
    query = select(*grouped, *sums, cast(func.sum(table.numbers), BigInteger))
    inside = col(table.x).between(west, east), col(table.y).between(south, north)
    return query.where(*inside).group_by(*grouped).having(sums[0] > 0)


def _from_entries(size: float) -> Select[*tuple[Any, ...]]:
    grouped = (
        WholePart((_LONGITUDE + 180) / size).label("across"),
        WholePart((_LATITUDE + 90) / size).label("up"),
        col(Kind.band),
        col(Kind.priority),
    )
    sums = (func.count(), func.sum(_LATITUDE), func.sum(_LONGITUDE), func.min(ListEntry.number))
    return select(*grouped, *sums).where(WITH_KIND, *_PLACED).group_by(*grouped)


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
    score = None if alone.score is None else alone.score / 10
    named = {"building_id": alone.id, "name": alone.answers.get("name") or alone.ref, "score": score}
    named["vulnerability_class"] = alone.vulnerability_class
    named["priority_reason"] = priority_sentence(building_priority(alone), language)
    return mark | named | {"latitude": alone.latitude, "longitude": alone.longitude}


def map_marks(
    larzeh: Installation, actor: Actor, filters: Filters, view: str, zoom: int, language: str = "en"
) -> list[Values]:
    """The grid is fixed to the globe, so that panning does not regroup the marks."""
    in_view = filters.within(view)
    box = in_view.chosen.get("bbox", WORLD)
    widest = max(box[2] - box[0], box[3] - box[1], 1e-9) / _MOST_ACROSS
    size = 360 / 2 ** min(zoom + math.log2(_MARKS_PER_TILE), math.floor(math.log2(360 / widest)))
    clusters: dict[tuple[int, int], _Cluster] = defaultdict(_Cluster)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        if kept := _cells_for(filters, size):
            query = _from_cells(*kept, box, size).where(*totals_matching(kept[0], campaigns, filters))
        else:
            query = _from_entries(size).where(*entries_matching(session, campaigns, in_view))
        for x, y, band, priority, count, latitudes, longitudes, number in session.connection().execute(query):
            cluster = clusters[x, y]
            cluster.bands[band or "none"] += count
            cluster.priorities[priority] += count
            cluster.latitudes += latitudes
            cluster.longitudes += longitudes
            cluster.number = number
        alone = {one.number: place for place, one in clusters.items() if one.bands.total() == 1}
        singles = {
            alone[single.number or 0]: single for single in fetch_rows(session, Building, number=alone)
        }
    return [_mark(place, size, cluster, singles.get(place), language) for place, cluster in clusters.items()]
