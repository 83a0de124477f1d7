"""Buildings on the street map, where one is loaded."""

import math
from collections.abc import Iterator

from app.fields.declaration import Values
from app.formats.maps.picture import Dot
from app.formats.pdf.documents import Block, Pdf, figures, typed
from app.methods.priority import PRIORITIES
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.installation.folder import Installation
from app.services.maps.basemap import basemap_of, map_picture
from app.services.priorities.map_marks import map_extent, map_marks

_COLOURS = dict(
    zip(("very_high", "high", "moderate", "low"), ("#8f1230", "#c8480f", "#f0bd3a", "#1f7a55"), strict=True)
)
_WIDTH, _WIDTH_MM, _FINEST_ZOOM = 900, 180, 20


def _figure(larzeh: Installation, pdf: Pdf, dots: list[Dot], height_mm: int, caption: str) -> Iterator[Block]:
    if picture := map_picture(larzeh, dots, _WIDTH, height_mm * _WIDTH // _WIDTH_MM):
        svg, credit = picture
        yield figures([pdf.drawing(svg, f"{caption}  {typed(credit)}".strip())], 1, height_mm)


def _dot(place: Values, level: str, radius: float) -> Dot:
    return Dot(place["latitude"], place["longitude"], _COLOURS.get(level, "#66747f"), radius)


def place_map(larzeh: Installation, pdf: Pdf, answers: Values, level: str) -> Iterator[Block]:
    dots = [_dot(answers, level, 9)] if answers.keys() >= {"latitude", "longitude"} else []
    return _figure(larzeh, pdf, dots, 48, "")


def campaign_map(
    larzeh: Installation, actor: Actor, filters: Filters, pdf: Pdf, caption: str
) -> Iterator[Block]:
    """Neighbours share a dot, in the colour of the worst. The worst are drawn last."""
    if not basemap_of(larzeh) or not (extent := map_extent(larzeh, actor, filters)[1]):
        return iter(())
    marks = map_marks(larzeh, actor, filters, ",".join(map(str, extent)), _FINEST_ZOOM)
    worst = [(min(map(PRIORITIES.index, mark["priorities"])), mark) for mark in marks]
    dots = [
        _dot(mark, PRIORITIES[place], 5 + math.log2(mark["count"]))
        for place, mark in sorted(worst, key=lambda pair: -pair[0])
    ]
    return _figure(larzeh, pdf, dots, 110, caption)
