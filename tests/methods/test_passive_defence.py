"""Part 21's examples, and each table's edges."""

import pytest

from app.services.assessments.calculation_requests import calculate_companion
from tests.support.companions import refused

OFFICE = {
    "defence_use": "office",
    "occupants": 200,
    "floor_area_m2": 6000,
    "height_m": 18,
    "population": 700_000,
    "border": False,
    "near_sensitive": True,
}
SMALL = OFFICE | {"occupants": 20, "floor_area_m2": 399}


def calculate(name, body, **changes):
    return calculate_companion(name, body | changes, "en")


@pytest.mark.parametrize(
    ("areas", "volumes", "cells", "capacity"),
    [
        ([12], [31], [12], 12),
        ([48, 48, 27.5], [120.3, 120.3, 91.0], [48, 48, 27], 123),
        ([31.3, 29.3, 30.5], [78.3, 78.3, 86.3], [31, 29, 30], 90),
        ([60] * 4, [200, 200, 200, 24], [50, 50, 50, 9], 150),
    ],
)
def test_an_existing_shelters_capacity(areas, volumes, cells, capacity):
    shelter = {"cell_areas_m2": areas, "cell_volumes_m3": volumes}
    result = calculate("shelter-capacity", shelter)
    assert (result["cell_capacities"], result["capacity"], result["verdicts"]) == (cells, capacity, {})
    judged = [
        calculate("shelter-capacity", shelter, shelter_people=capacity + more)["verdicts"] for more in (0, 1)
    ]
    assert judged == [{"shelter": "compliant"}, {"shelter": "non_compliant"}]


def test_ventilation_units_follow_each_cell():
    result = calculate("shelter-capacity", {"cell_areas_m2": [13, 14, 25, 26], "cell_volumes_m3": [99] * 4})
    assert (result["ventilation_units"], result["airlock_m2"]) == (["VA40", "VA75", "VA75", "VA150"], 3.5)


def test_the_office():
    result = calculate("passive-defence", OFFICE, route_distance_m=5.9)
    assert [result[name] for name in ("building_group", "zone", "target", "setback_m")] == [
        3,
        "medium",
        "LS 3",
        6,
    ]
    assert result["verdicts"] == {"setback": "non_compliant"}
    needs = calculate("required-shelter", {"defence_use": "office", "served": 200})
    expected = {
        "safe_space_people": 200,
        "shelter_people": 134,
        "cells": 3,
        "net_area_m2": 134,
        "volume_m3": 335,
        "airlock_m2": 5,
        "emergency_exits": 3,
        "fresh_air_m3h": 804,
    }
    assert {name: needs[name] for name in expected} == expected


@pytest.mark.parametrize(
    ("changes", "group"),
    [
        ({}, 5),
        *[
            ({"occupants": people}, group)
            for people, group in ((21, 4), (150, 4), (151, 3), (450, 3), (451, 2))
        ],
        *[({"floor_area_m2": area}, group) for area, group in ((400, 4), (8000, 3), (15000, 3), (15001, 2))],
        *[
            ({"defence_use": "housing", "storeys": n}, group)
            for n, group in ((2, 5), (3, 4), (6, 3), (10, 3), (11, 2))
        ],
        ({"storeys": 11}, 5),
        ({"defence_use": "school"}, 3),
        ({"function_group": 1}, 1),
        ({"function_group": 3, "occupants": 500}, 2),
        ({"occupants": 500, "group_override": 4, "override_reason": "Half is let"}, 4),
    ],
)
def test_the_most_important_criterion_gives_the_group(changes, group):
    assert calculate("passive-defence", SMALL | changes)["building_group"] == group


@pytest.mark.parametrize(
    ("population", "zones"),
    [
        (1_000_001, "severe medium severe medium"),
        (1_000_000, "severe medium medium low"),
        (500_000, "severe medium medium low"),
        (100_000, "medium low low low"),
        (99_999, "low low low low"),
    ],
)
def test_zones(population, zones):
    places = [
        {"border": border, "near_sensitive": near} for border in (True, False) for near in (True, False)
    ]
    assert [
        calculate("passive-defence", OFFICE | one, population=population)["zone"] for one in places
    ] == zones.split()


@pytest.mark.parametrize(
    ("use", "expected"),
    [
        ("hospital", [90, None, 90]),
        ("hotel", [90, None, 60]),
        ("mosque", [None, None, 60]),
        ("large-shop", [None, 375, 300]),
        ("warehouse", [None, 30, 20]),
        ("school", [None, None, None]),
    ],
)
def test_required_capacity_by_use(use, expected):
    result = calculate("required-shelter", {"defence_use": use, "served": 90, "floor_area_m2": 3000})
    assert [result.get(name) for name in ("safe_space_people", "safe_space_m2", "shelter_people")] == expected


@pytest.mark.parametrize(
    ("name", "body", "faults"),
    [
        (
            "passive-defence",
            OFFICE | {"border": None, "occupants": -1},
            {"border": "required", "occupants": "out_of_range"},
        ),
        ("passive-defence", OFFICE | {"group_override": 5}, {"override_reason": "required"}),
        ("passive-defence", OFFICE | {"defence_use": "housing"}, {"storeys": "required"}),
        ("required-shelter", {"defence_use": "hospital"}, {"served": "required"}),
        (
            "shelter-capacity",
            {"cell_areas_m2": [0], "cell_volumes_m3": []},
            {"cell_areas_m2": "not_positive", "cell_volumes_m3": "required"},
        ),
    ],
)
def test_impossible_inputs_are_named(name, body, faults):
    assert refused(name, body) == faults
