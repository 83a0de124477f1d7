"""Buildings on the map, clustered here so that the browser only ever draws a few hundred marks."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field

from sqlmodel import col, func, select

from app.fields.declaration import Values
from app.services.access import Actor
from app.services.filters import Filters, campaigns_in, conditions
from app.services.installation import Installation
from app.store.rollups import whole_part
from app.store.tables import Building

_CELL_PIXELS = 64
_TILE_PIXELS = 256
# Cells grow if a view would otherwise have more than this many along a side.
_MOST_ACROSS = 40
_LATITUDE, _LONGITUDE = col(Building.latitude), col(Building.longitude)
_PLACED = (_LATITUDE.is_not(None), _LONGITUDE.is_not(None))


@dataclass
class _Cluster:
    bands: Counter[str] = field(default_factory=Counter)
    latitudes: float = 0
    longitudes: float = 0
    number: int = 0


def map_extent(larzeh: Installation, actor: Actor, filters: Filters) -> tuple[int, list[float] | None]:
    """How many of the buildings have a position, and their west, south, east and north."""
    edges = (func.min(_LONGITUDE), func.min(_LATITUDE), func.max(_LONGITUDE), func.max(_LATITUDE))
    with larzeh.database.reading() as session:
        matching = conditions(campaigns_in(session, actor, filters), filters)
        count, *extent = (
            session.connection()
            .execute(select(func.count()).add_columns(*edges).where(*matching, *_PLACED))
            .one()
        )
    return count, extent if count else None


def map_marks(larzeh: Installation, actor: Actor, filters: Filters, zoom: int) -> list[Values]:
    """The grid is fixed to the globe, so that panning does not regroup the marks."""
    west, south, east, north = filters.chosen.get("bbox") or (-180, -90, 180, 90)
    size = max(360 / 2**zoom * _CELL_PIXELS / _TILE_PIXELS, max(east - west, north - south) / _MOST_ACROSS)
    sums = (func.count(), func.sum(_LATITUDE), func.sum(_LONGITUDE), func.min(Building.number))
    clusters: dict[tuple[int, int], _Cluster] = defaultdict(_Cluster)
    with larzeh.database.reading() as session:
        matching = conditions(campaigns_in(session, actor, filters), filters)
        grouped = (
            whole_part(session.connection(), (_LONGITUDE + 180) / size).label("x"),
            whole_part(session.connection(), (_LATITUDE + 90) / size).label("y"),
            col(Building.band),
        )
        query = select(*grouped).add_columns(*sums).where(*matching, *_PLACED).group_by(*grouped)
        for x, y, band, count, latitudes, longitudes, number in session.connection().execute(query):
            cluster = clusters[x, y]
            cluster.bands[band or "none"] += count
            cluster.latitudes += latitudes
            cluster.longitudes += longitudes
            cluster.number = number
        alone = [one.number for one in clusters.values() if one.bands.total() == 1]
        singles = {
            one.number: one for one in session.exec(select(Building).where(col(Building.number).in_(alone)))
        }
    marks = []
    for (x, y), cluster in clusters.items():
        count = cluster.bands.total()
        mark = {
            "latitude": cluster.latitudes / count,
            "longitude": cluster.longitudes / count,
            "count": count,
            "bands": cluster.bands,
        }
        if building := singles.get(cluster.number):
            name = building.answers.get("name") or building.ref
            mark |= {
                "building_id": building.id,
                "name": name,
                "score": None if building.score is None else building.score / 10,
            }
        marks.append(
            mark | {"bbox": [x * size - 180, y * size - 90, (x + 1) * size - 180, (y + 1) * size - 90]}
        )
    return marks
