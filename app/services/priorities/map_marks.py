"""Buildings on the map, clustered here so that the browser only ever draws a few hundred marks."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import BigInteger, Executable, cast, select
from sqlmodel import col, func

from app.fields.declaration import Values
from app.services.accounts.access import Actor
from app.services.buildings.filters import WORLD, Filters, campaigns_in, conditions
from app.services.installation.folder import Installation
from app.store.rollups import CELL_DEGREES
from app.store.sql import WholePart
from app.store.tables import Building, Campaign, MapCell

# A mark stands for 64 pixels, a quarter of a tile; or for more, if a view would have too many along a side.
_MARKS_PER_TILE = 4
_MOST_ACROSS = 40
_LATITUDE, _LONGITUDE = col(Building.latitude), col(Building.longitude)
_PLACED = (_LATITUDE.is_not(None), _LONGITUDE.is_not(None))
_Campaigns = dict[str, Campaign]


@dataclass
class _Cluster:
    bands: Counter[str] = field(default_factory=Counter)
    latitudes: float = 0
    longitudes: float = 0
    number: int = 0


def _cells_can_answer(filters: Filters) -> bool:
    return not filters.without("campaign", "band").chosen


def map_extent(larzeh: Installation, actor: Actor, filters: Filters) -> tuple[int, list[float] | None]:
    """How many of the buildings have a position, and their west, south, east and north."""
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)

        def measured(count: Any, x: Any, y: Any, *where: Any) -> tuple[int, list[float]]:
            query = select(count, func.min(x), func.min(y), func.max(x), func.max(y)).where(*where)
            total, *edges = session.connection().execute(query).one()
            return total or 0, edges

        if _cells_can_answer(filters):
            cells = conditions(campaigns, filters, table=MapCell)
            count, edges = measured(func.sum(MapCell.buildings), MapCell.x, MapCell.y, *cells)
            # Across a province or more, whole cells are near enough.
            if count and max(edges[2] - edges[0], edges[3] - edges[1]) > 10:
                return count, [
                    (edge + (index > 1)) * CELL_DEGREES + WORLD[index % 2] for index, edge in enumerate(edges)
                ]
        count, edges = measured(
            func.count(), _LONGITUDE, _LATITUDE, *conditions(campaigns, filters), *_PLACED
        )
    return count, edges if count else None


def _from_cells(campaigns: _Campaigns, filters: Filters, view: tuple[float, ...], size: float) -> Executable:
    """A cell that the view's edge cuts counts whole."""
    west, south, east, north = ((edge - WORLD[index % 2]) // CELL_DEGREES for index, edge in enumerate(view))
    step = round(size / CELL_DEGREES)
    grouped = (
        (col(MapCell.x) // step).label("across"),
        (col(MapCell.y) // step).label("up"),
        col(MapCell.band),
    )
    sums = [func.sum(one) for one in (MapCell.buildings, MapCell.latitudes, MapCell.longitudes)]
    inside = (col(MapCell.x).between(int(west), int(east)), col(MapCell.y).between(int(south), int(north)))
    query = select(*grouped, *sums, cast(func.sum(MapCell.numbers), BigInteger))
    return query.where(*conditions(campaigns, filters, table=MapCell), *inside).group_by(*grouped)


def _from_buildings(campaigns: _Campaigns, filters: Filters, size: float) -> Executable:
    grouped = (
        WholePart((_LONGITUDE + 180) / size).label("across"),
        WholePart((_LATITUDE + 90) / size).label("up"),
        col(Building.band),
    )
    sums = (func.count(), func.sum(_LATITUDE), func.sum(_LONGITUDE), func.min(Building.number))
    return select(*grouped, *sums).where(*conditions(campaigns, filters), *_PLACED).group_by(*grouped)


def _mark(place: tuple[int, int], size: float, cluster: _Cluster, alone: Building | None) -> Values:
    (x, y), count = place, cluster.bands.total()
    mark = {
        "latitude": cluster.latitudes / count,
        "longitude": cluster.longitudes / count,
        "count": count,
        "bands": cluster.bands,
        "bbox": [x * size - 180, y * size - 90, (x + 1) * size - 180, (y + 1) * size - 90],
    }
    if alone is None:
        return mark
    score = None if alone.score is None else alone.score / 10
    named = {"building_id": alone.id, "name": alone.answers.get("name") or alone.ref, "score": score}
    return mark | named | {"latitude": alone.latitude, "longitude": alone.longitude}


def map_marks(larzeh: Installation, actor: Actor, filters: Filters, view: str, zoom: int) -> list[Values]:
    """The grid is fixed to the globe, so that panning does not regroup the marks."""
    in_view = filters.within(view)
    box = in_view.chosen.get("bbox", WORLD)
    widest = max(box[2] - box[0], box[3] - box[1], 1e-9) / _MOST_ACROSS
    size = 360 / 2 ** min(zoom + math.log2(_MARKS_PER_TILE), math.floor(math.log2(360 / widest)))
    clusters: dict[tuple[int, int], _Cluster] = defaultdict(_Cluster)
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        if size >= CELL_DEGREES and _cells_can_answer(filters):
            query = _from_cells(campaigns, filters, box, size)
        else:
            query = _from_buildings(campaigns, in_view, size)
        for x, y, band, count, latitudes, longitudes, number in session.connection().execute(query):
            cluster = clusters[x, y]
            cluster.bands[band or "none"] += count
            cluster.latitudes += latitudes
            cluster.longitudes += longitudes
            cluster.number = number
        alone = {one.number: place for place, one in clusters.items() if one.bands.total() == 1}
        singles = {
            alone[one.number or 0]: one
            for one in session.scalars(select(Building).where(col(Building.number).in_(alone)))
        }
    return [_mark(place, size, cluster, singles.get(place)) for place, cluster in clusters.items()]
