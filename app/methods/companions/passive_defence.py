"""Passive defence: National Building Regulations, Part 21, chapters 1, 2 and 8."""

import math

from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import with_derived
from app.methods.companions.outcome import Given, Outcome, at_most, missing, refuse
from app.problems import invalid

# From the least population of a row: border and near, border, inland and near, inland.
_ZONES = (
    (1_000_001, ("severe", "medium", "severe", "medium")),
    (500_000, ("severe", "medium", "medium", "low")),
    (100_000, ("medium", "low", "low", "low")),
    (0, ("low", "low", "low", "low")),
)
# For groups 1 to 5: a performance level, and the design load level at which it is due.
_TARGETS = {
    "low": ("LS 2, IO 4", "LS 3", "LS 4", "CP 4", None),
    "medium": ("LS 1, IO 3", "LS 2, IO 4", "LS 3", "CP 4", None),
    "severe": ("LS 1, IO 2", "LS 2, IO 3", "LS 3, IO 4", "LS 4", None),
}
# Safe space and shelter, from those `served` (beds, residents, staff or seats) or from the floor area.
_CAPACITIES: dict[str, tuple[str | None, str]] = {
    "hospital": ("served", "served"),
    "housing": ("served", "served"),
    **dict.fromkeys(("hotel", "office", "ministry"), ("served", "2 * served / 3")),
    "large-shop": ("area / 8", "area / 10"),
    **dict.fromkeys(("mosque", "cinema"), (None, "2 * served / 3")),
    "warehouse": ("area / 100", "area / 150"),
}
_CELL_PEOPLE, _SHELTER_PEOPLE = 50, 150
_AIRLOCKS_M2 = ((50, 1.5), (100, 3.5), (150, 5.0))
_VENTILATION_UNITS = ((13, "VA40"), (25, "VA75"), (50, "VA150"))


def hazard_zone(population: int, border: bool, near_sensitive: bool) -> str:
    zones = next(zones for least, zones in _ZONES if population >= least)
    return zones[2 * (not border) + (not near_sensitive)]


def classification(given: Given) -> Outcome:
    """The building's group, its zone, the performance that a new design must reach, and the setback."""
    wanted = ["storeys"] * (given["defence_use"] == "housing") + ["override_reason"] * bool(
        given["group_override"]
    )
    refuse(missing(given, *wanted))
    derived = catalogue().companions["passive-defence"].derived
    facts = with_derived(derived, given)
    group, zone = (
        facts["building_group"],
        hazard_zone(given["population"], given["border"], given["near_sensitive"]),
    )
    out = Outcome(results={"building_group": group, "zone": zone, "target": _TARGETS[zone][group - 1]})
    out.results["complex_size"] = facts["complex_size"]
    if given["group_override"]:
        out.results["group_by_rule"] = with_derived(derived, {**given, "group_override": None})[
            "building_group"
        ]
    out.work.take("H", given["height_m"], "entered", "m")
    setback = out.results["setback_m"] = out.work.let("setback", "H / 3", "printed", "m")
    if given["route_distance_m"] is not None:
        out.judge("setback", at_most(setback, given["route_distance_m"]))
    out.notes.append("target_is_information" if out.results["target"] else "no_target")
    return out


def _fittings(out: Outcome, people: int) -> None:
    """What a shelter for so many people needs. More than one shelter's worth is shared evenly."""
    work = out.work
    work.symbols["n"] = people
    shelters = work.let("shelters", f"max(ceil(n / {_SHELTER_PEOPLE}), 1)", "printed")
    each = math.ceil(people / shelters)
    out.results |= {
        "airlock_m2": next(area for most, area in _AIRLOCKS_M2 if each <= most),
        "emergency_exits": int(work.let("exits", "shelters * max(ceil(n / shelters / 50), 1)", "printed")),
        "fresh_air_m3h": work.let("air", "6 * n", "printed", "m³/h"),
        "filtered_air_m3h": work.let("filtered", "3 * n", "printed", "m³/h"),
    }


def required_capacity(given: Given) -> Outcome:
    out = Outcome()
    if given["defence_use"] not in _CAPACITIES:
        out.notes.append("no_capacity_rule")
        return out
    work, (safe_space, shelter) = out.work, _CAPACITIES[given["defence_use"]]
    by_area = "area" in shelter
    refuse(missing(given, "floor_area_m2" if by_area else "served"))
    work.symbols |= {"area": given["floor_area_m2"], "served": given["served"]}
    if safe_space:
        needed = work.let("safe_space", safe_space, "printed", "m²" if by_area else "")
        out.results["safe_space_m2" if by_area else "safe_space_people"] = needed
        if given["safe_space_provided"] is not None:
            out.judge("safe_space", at_most(needed, given["safe_space_provided"]))
    people = out.results["shelter_people"] = int(work.let("n", f"ceil({shelter})", "printed"))
    _fittings(out, people)
    out.results |= {
        "shelters": int(work.symbols["shelters"]),
        "cells": int(work.let("cells", f"ceil(n / {_CELL_PEOPLE})", "printed")),
        "net_area_m2": work.let("net_area", "1 * n", "printed", "m²"),
        "volume_m3": work.let("volume", "2.5 * n", "printed", "m³"),
    }
    return out


def shelter_capacity(given: Given) -> Outcome:
    """Of one existing shelter. Net areas leave out the ventilation units."""
    areas, volumes = given["cell_areas_m2"], given["cell_volumes_m3"]
    if len(areas) != len(volumes):
        raise invalid("cell_volumes_m3", "one_per_entry", count=len(areas))
    out, cells = Outcome(), []
    for number, (area, volume) in enumerate(zip(areas, volumes, strict=True), 1):
        out.work.symbols |= {"area": area, "volume": volume}
        formula = f"floor(min(area / 1, volume / 2.5, {_CELL_PEOPLE}))"
        cells.append(int(out.work.let(f"cell_{number}", formula, "printed")))
    capacity = min(sum(cells), _SHELTER_PEOPLE)
    if capacity < sum(cells):
        out.notes.append("shelter_limit")
    units = [next(unit for most, unit in _VENTILATION_UNITS if people <= most) for people in cells]
    out.results |= {"capacity": capacity, "cell_capacities": cells, "ventilation_units": units}
    _fittings(out, capacity)
    if given["shelter_people"] is not None:
        out.judge("shelter", capacity >= given["shelter_people"])
    return out
