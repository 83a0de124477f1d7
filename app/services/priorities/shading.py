"""For each county on the map, how many of its surveyed buildings are of the two worst priorities."""

from collections import Counter

from app.fields.declaration import Values
from app.formats.maps.boundaries import area_key
from app.i18n import display
from app.methods.priority import AT_RISK
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.installation.folder import Installation
from app.services.maps.areas import areas_of
from app.services.priorities.crosstab import crosstab


def shading(larzeh: Installation, actor: Actor, filters: Filters, language: str) -> Values | None:
    """`unmatched` counts the surveyed buildings whose county is blank, or is not among the outlines."""
    if not (areas := areas_of(larzeh)):
        return None
    surveyed, at_risk = Counter[str](), Counter[str]()
    for group in crosstab(larzeh, actor, filters, "county"):
        key = area_key(group.key or "")
        surveyed[key] += group.surveyed
        at_risk[key] += sum(group.buildings[level] for level in AT_RISK)
    keys = [area_key(area.properties["county"]) for area in areas.outlines]
    return {
        "url": f"/areas/{areas.about.version}",
        "credit": areas.about.credit,
        "loaded_on": display.day(areas.about.loaded_at.date(), language),
        "counties": [
            [area.properties["county"], surveyed[key], at_risk[key]]
            for area, key in zip(areas.outlines, keys, strict=True)
        ],
        "unmatched": surveyed.total() - sum(surveyed[key] for key in set(keys)),
    }
