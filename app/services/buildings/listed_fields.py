"""What is known of a building apart from any visit."""

from collections.abc import Iterable

from app.fields.declaration import BUILDING_FIELDS, Values
from app.fields.own import OWN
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
# A list may give these too, but they only wait in the surveyor's form, and count once a visit confirms them.
TO_CONFIRM = frozenset(
    [
        *("storeys", "basement_storeys", "height_m", "design_year", "construction_year", "soil_type"),
        *("roof_type", "drawings", "location_accuracy_m", "remarks", "estimated", "estimate_notes"),
    ]
)
# The group chooses the bounds, the zone the checklist items, and a change of use ends an exemption.
_NEEDING_NO_REVIEW = (LISTED_FIELDS | {"remarks"}) - {
    "importance_group",
    "hazard_zone",
    "design_use",
    "current_use",
}


def building_fields(answers: Values) -> Values:
    return {name: answers[name] for name in BUILDING_FIELDS if name in answers}


def listed_fields(answers: Values) -> Values:
    return {name: value for name, value in answers.items() if name in LISTED_FIELDS or name.startswith(OWN)}


def is_only_listed(answers: Values) -> bool:
    return all(name in LISTED_FIELDS or name in TO_CONFIRM or name.startswith(OWN) for name in answers)


def needs_review(changes: Iterable[str]) -> bool:
    """Whether a manager's own change to these could move the priority."""
    return not all(name in _NEEDING_NO_REVIEW or name.startswith(OWN) for name in changes)


def known_before_a_visit(building: Building) -> Values:
    """What a visit takes over where it leaves a blank."""
    listed = {name: value for name, value in (building.listed or {}).items() if name in LISTED_FIELDS}
    return listed | building_fields(building.answers)


def waiting_in_the_form(building: Building, own_keys: Iterable[str]) -> Values:
    """What a surveyor's form starts from."""
    unconfirmed = {name: value for name, value in (building.listed or {}).items() if name in TO_CONFIRM}
    own = {key: building.answers[key] for key in own_keys if key in building.answers}
    return unconfirmed | own | known_before_a_visit(building)
