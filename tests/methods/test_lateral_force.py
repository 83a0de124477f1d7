"""The textbook's worked examples, and the tables' edges."""

import random

import pytest
from pytest import approx

from app.methods.checklists.catalogue import catalogue
from app.methods.companions.lateral_force import SYSTEMS, near_source_factor
from app.services.assessments.calculation_requests import calculate_companion
from tests.support.companions import refused

FOOT = 0.3048
SITE = {"zone": "4", "soil_profile": "SD", "occupancy_category": 4, "fault_type": "C"}
WALLS = SITE | {
    "system": "frame-concrete-wall",
    "storey_heights_m": [3] * 7,
    "floor_weights": [259.2] * 7,
    "wall_areas_m2": [0.6] * 4,
    "wall_lengths_m": [3] * 4,
}
BOUNDS = ("base_shear_formula", "base_shear_max", "base_shear_min", "base_shear_min_zone_4")


def lateral(body, **changes):
    return calculate_companion("lateral-force", body | changes, "en")


def frame(storeys, height=3, **changes):
    sizes = {"storey_heights_m": [height] * storeys, "floor_weights": [100] * storeys}
    return lateral(SITE | sizes | {"system": "moment-steel-smrf"}, **changes)


def test_the_concrete_walls():
    result = lateral(WALLS)
    assert (result["ca"], result["cv"], result["r"], result["period_s"]) == (
        0.44,
        0.64,
        5.5,
        approx(1.002, abs=0.001),
    )
    assert [result[name] for name in BOUNDS] == approx([210.68, 362.88, 87.82, 105.57], abs=0.01)
    assert [result["base_shear"], result["roof_force"]] == approx([210.68, 14.78], abs=0.01)
    assert result["floor_forces"] == approx([7.00, 13.99, 20.99, 27.99, 34.98, 41.98, 63.75], abs=0.01)
    assert (result["overturning_moment"], result["governs"]) == (approx(3248.8, abs=0.1), "formula")


def test_the_dual_steel_frame():
    sizes = {"storey_heights_m": [15 * FOOT] * 2 + [13 * FOOT] * 10, "floor_weights": [1890] * 12}
    dual = SITE | sizes | {"system": "dual-ebf-smrf", "period_type": "steel_frame"}
    result = lateral(dual, analysed_period_s=2)
    assert [result[name] for name in BOUNDS] == approx([853.84, 2935.06, 1097.71, 853.84], abs=0.01)
    assert [result["base_shear"], result["roof_force"]] == approx([1097.71, 153.68], abs=0.01)
    assert [result["floor_forces"][0], result["floor_forces"][-1]] == approx([13.36, 296.18], abs=0.01)
    assert (result["overturning_moment"] / FOOT, result["governs"]) == (approx(129_759, abs=1), "minimum")
    assert lateral(dual, analysed_period_s=3)["period_s"] == approx(2.05, abs=0.01)


@pytest.mark.parametrize(
    ("fault", "km", "na", "nv"),
    [
        ("A", 0, 1.5, 2.0),
        ("A", 5, 1.2, 1.6),
        ("A", 7.5, 1.1, 1.4),
        ("A", 10, 1, 1.2),
        ("A", 40, 1, 1),
        ("B", 2, 1.3, 1.6),
        ("B", 5, 1, 1.2),
        ("C", 1, 1, 1),
    ],
)
def test_near_source_factors(fault, km, na, nv):
    assert [near_source_factor(symbol, fault, km) for symbol in ("Na", "Nv")] == approx([na, nv])
    result = frame(4, fault_type=fault, fault_distance_km=km)
    assert [result["ca"], result["cv"]] == approx([0.44 * na, 0.64 * nv])


@pytest.mark.parametrize(
    ("zone", "soil", "expected"),
    [
        ("1", "SA", [0.075, 0.06, 0.06]),
        ("2A", "SE", [0.15, 0.30, 0.50]),
        ("2B", "SC", [0.20, 0.24, 0.33]),
        ("3", None, [0.30, 0.36, 0.54]),
    ],
)
def test_zone_and_soil_factors(zone, soil, expected):
    result = frame(4, zone=zone, soil_profile=soil, fault_type="A", fault_distance_km=1, occupancy_category=1)
    assert [result[name] for name in ("z", "ca", "cv", "i", "base_shear_min_zone_4")] == [
        *expected,
        1.25,
        None,
    ]


@pytest.mark.parametrize(
    ("storeys", "changes", "verdict"),
    [
        (30, {"zone": "1", "irregular": True}, "compliant"),
        (30, {"zone": "2B", "irregular": True}, "compliant"),
        (30, {"zone": "2B", "occupancy_category": 3}, "non_compliant"),
        (24, {"irregular": False}, "compliant"),
        (25, {"irregular": False}, "non_compliant"),
        (25, {"stiff_base": True}, "compliant"),
        (5, {"irregular": True}, "compliant"),
        (5, {"irregular": True, "height": 4.1}, "non_compliant"),
        (6, {"irregular": True}, "non_compliant"),
        (6, {}, "incomplete"),
        (6, {"irregular": False, "soil_profile": "SF", "ca": 0.4, "cv": 1}, "non_compliant"),
    ],
)
def test_whether_the_static_method_is_valid(storeys, changes, verdict):
    assert frame(storeys, **changes)["verdicts"]["static_method"] == verdict


def test_height_limits_bind_in_zones_3_and_4():
    ordinary = {"system": "moment-steel-omrf", "height": 3.2}
    assert [frame(storeys, **ordinary)["verdicts"]["height_limit"] for storeys in (15, 16)] == [
        "compliant",
        "non_compliant",
    ]
    assert "height_limit" not in frame(16, zone="2B", **ordinary)["verdicts"]
    assert frame(2, system="moment-concrete-imrf")["verdicts"]["system_allowed"] == "non_compliant"


def test_each_limited_system_is_asked_the_item_with_its_own_limit():
    items = [one for one in catalogue().items.values() if one.check == "height_limit"]
    asked = {system: item.limits[0].LS for item in items for system in item.when["ubc_system"]}
    assert asked == {code: row["height_limit"] for code, row in SYSTEMS.items() if row["height_limit"]}


def test_the_short_form_is_for_low_ordinary_buildings():
    assert frame(3, housing=True)["short_form_shear"] == approx(3 * 0.44 * 300 / 8.5)
    assert frame(2, zone="2A", soil_profile=None)["short_form_forces"] == approx([3 * 0.30 * 100 / 8.5] * 2)
    assert "short_form_shear" not in frame(3) | frame(2, occupancy_category=1)


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({"soil_profile": "SF"}, {"ca": "needs_site_study", "cv": "needs_site_study"}),
        ({"fault_type": "A"}, {"fault_distance_km": "required"}),
        ({"system": None}, {"system": "required"}),
        ({"zone": "5"}, {"zone": "not_a_choice"}),
        ({"floor_weights": [1]}, {"floor_weights": "one_per_storey"}),
        ({"wall_lengths_m": None}, {"wall_lengths_m": "one_per_entry"}),
        ({"wall_areas_m2": [None] * 4}, {"wall_areas_m2": "required"}),
    ],
)
def test_impossible_inputs_are_named(changes, faults):
    assert refused("lateral-force", WALLS | changes) == faults


def test_floor_forces_always_add_up_to_the_base_shear():
    rng = random.Random(97)
    for system in SYSTEMS:
        result = frame(
            rng.randint(1, 40), rng.uniform(2.5, 5), system=system, zone=rng.choice(["1", "2A", "3", "4"])
        )
        assert sum(result["floor_forces"]) == approx(result["base_shear"]) == result["storey_shears"][0]
        assert result["base_shear"] >= result["base_shear_min"]
