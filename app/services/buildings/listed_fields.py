"""What is known of a building apart from any visit."""

from app.fields.declaration import BUILDING_FIELDS, Values
from app.store.tables import Building

# What an owner's list can say of a building without anyone having visited it.
_KNOWN_TO_OWNERS = (
    "occupants",
    "importance_group",
    "design_use",
    "current_use",
    "floor_area_m2",
    "added_area_m2",
)
LISTED_FIELDS = frozenset([*BUILDING_FIELDS, *_KNOWN_TO_OWNERS])


def building_fields(answers: Values) -> Values:
    return {name: answers[name] for name in BUILDING_FIELDS if name in answers}


def listed_fields(answers: Values) -> Values:
    return {name: value for name, value in answers.items() if name in LISTED_FIELDS}


def known_before_a_visit(building: Building) -> Values:
    return listed_fields(building.listed or {}) | building_fields(building.answers)
