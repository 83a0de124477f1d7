"""Likely duplicates: a similar name within 30 m."""

import math
from difflib import SequenceMatcher

from sqlmodel import Session

from app.fields.declaration import Values
from app.i18n.folding import fold
from app.i18n.messages import translate
from app.problems import row_name
from app.services.buildings.filters import Filters
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.selection import LIST, Matches
from app.store.tables import Building, Campaign

NEAR_METRES = 30
# Of latitude and of longitude: over 30 m, at any latitude up to 70 degrees.
NEAR_DEGREES = (0.0003, 0.0008)
_METRES_PER_DEGREE = 111_195
_SIMILAR = 0.85


def distance_m(one: Values, other: Values) -> float:
    """Flat-earth distance, which is close enough between neighbours."""
    north = one["latitude"] - other["latitude"]
    east = (one["longitude"] - other["longitude"]) * math.cos(math.radians(one["latitude"]))
    return math.hypot(north, east) * _METRES_PER_DEGREE


def look_alike(one: Values, other: Values) -> bool:
    """Blocks of one site are meant to look alike."""
    if one.get("block") != other.get("block") or distance_m(one, other) > NEAR_METRES:
        return False
    names = SequenceMatcher(None, fold(one["name"]), fold(other["name"]))
    # Each is an upper bound of the next, and quicker.
    return all(ratio() >= _SIMILAR for ratio in (names.real_quick_ratio, names.quick_ratio, names.ratio))


def can_compare(values: Values) -> bool:
    return "name" in values and "latitude" in values and "longitude" in values


def likely_duplicates(session: Session, building: Building) -> list[Building]:
    here = building.answers
    if building.row.hidden or not can_compare(here):
        return []
    (north, east), campaign = NEAR_DEGREES, session.get_one(Campaign, building.campaign_id)
    box = (
        here["longitude"] - east,
        here["latitude"] - north,
        here["longitude"] + east,
        here["latitude"] + north,
    )
    near = Matches(session, {campaign.id: campaign}, Filters({"bbox": box})).select(LIST.number)
    numbers = set(session.connection().scalars(near.limit(200))) - {building.number}
    others = fetch_buildings(session, number=numbers)
    return [other for other in others if can_compare(other.answers) and look_alike(here, other.answers)]


def lookalike_text(row: int, twin: int | str, language: str) -> str:
    """`twin` is an earlier row, or a stored building's name."""
    if isinstance(twin, int):
        return translate(
            "Rows {first} and {second} may be duplicates: a similar name within 30 m.",
            language,
            first=row_name(twin),
            second=row_name(row),
        )
    return translate(
        "Row {row} may duplicate the stored building “{name}”, within 30 m.",
        language,
        row=row_name(row),
        name=twin,
    )
