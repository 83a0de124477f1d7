"""The worked examples of docs/companions/components.md, in kgf, to one unit in the last digit."""

import random

import pytest
from pytest import approx

from app.methods.companions.component_force import TYPES
from app.services.assessments.calculation_requests import calculate_companion
from tests.support.companions import refused

INFILL = {"sxs": 0.9625, "ap": 1, "rp": 2.5, "ip": 1.4, "weight": 245, "x": 40.5, "h": 45}
CHILLER = INFILL | {"sxs": 1.54, "weight": 1400, "x": 0}
ON_SITE = {
    "hazard_zone": "very_high",
    "soil_type": "III",
    "performance": "IO",
    "weight": 245,
    "x": 40.5,
    "h": 45,
}
LIFT_CASES = (
    {"sxs": 1.163, "ip": 1.4, "rp": 2.5, "method": "standard_2800"},
    {"sxs": 1.163, "ip": 1.4, "rp": 3},
    {"sxs": 1.93, "ip": 1, "rp": 3},
)


def force(body, **changes):
    return calculate_companion("component-force", body | changes, "en")


def forces(body, **changes):
    result = force(body, **changes)
    return [result[name] for name in ("fp", "fp_min", "fp_max", "fpv")]


def near(expected):
    return approx(expected, abs=0.1)


def test_the_infill_wall():
    assert forces(INFILL) == near([147.9, 99.0, 528.2, 66.0])
    assert forces(INFILL, rp=1.5) == near([246.5, 99.0, 528.2, 66.0])
    assert force(INFILL)["governs"] == "formula"


@pytest.mark.parametrize(
    ("level", "ratio", "verdict"),
    [
        (1, 0.0125, "non_compliant"),
        (2, 0.02, "non_compliant"),
        (1, 0.004, "compliant"),
        (2, 0.008, "compliant"),
    ],
)
def test_infill_may_touch_its_frame_only_at_a_small_drift(level, ratio, verdict):
    wall = INFILL | {"type": "masonry-infill", "hazard_level": level, "drift_ratio": ratio}
    assert force(wall)["verdicts"] == {"drift": verdict}
    assert force(wall, separated=True)["verdicts"] == {}


def test_the_infill_panel_fails_out_of_its_plane():
    result = force(INFILL, panel_length=400, panel_height=275, panel_thickness=10, horizontal_share=0.18)
    stresses = [result[name] for name in ("tension_horizontal", "tension_vertical", "compression")]
    assert stresses == approx([2.24, 4.57, 5.24], abs=0.01)
    assert result["verdicts"] == {"wall": "non_compliant"}


def test_the_chiller_with_its_bolts_and_without():
    assert forces(CHILLER) == near([905.5, 905.5, 4829.4, 603.7])
    result = force(CHILLER, a=1960, b=875, hcg=705, d=437.5)
    assert (result["governs"], result["fp_formula"]) == ("minimum", near(482.9))
    assert result["bolt_tension_asd"] == near(150.9)
    assert [result["bolt_angle"], result["overturning_factor"]] == approx([65.94, 0.55], abs=0.01)
    assert result["verdicts"] == {"overturning": "non_compliant"}


def test_the_chiller_follows_from_its_type_site_and_floor():
    described = {
        "type": "chiller",
        "anchorage": "deep",
        "hazard_level": 2,
        "hazard_ratio": 1.6,
        "weight": 1400,
    }
    result = force(ON_SITE | described, x=None, floor=-1, storeys=12)
    assert [result["sxs"], result["fp"], result["fpv"]] == [approx(1.54), near(905.5), near(603.7)]
    assert (result["indicative"], result["remedies"]) == (False, ["fixing", "general"])


@pytest.mark.parametrize(
    ("weight", "x", "expected"),
    [
        (2100, 5.475, [638.5, 1025.8, 532.1, 1025.8, 630.7, 1215.9]),
        (2100, 20.52, [889.7, 1025.8, 741.4, 1025.8, 878.8, 1215.9]),
        (2100, 44.32, [1287.1, 1287.1, 1072.6, 1072.6, 1271.4, 1271.4]),
        (2100, 63.3, [1604.0, 1604.0, 1336.7, 1336.7, 1584.4, 1584.4]),
        (1042, 8.19, [339.3, 509.0, 282.8, 509.0, 335.2, 603.3]),
        (1042, 24.57, [475.0, 509.0, 395.8, 509.0, 469.2, 603.3]),
        (1042, 40.95, [610.7, 610.7, 508.9, 509.0, 603.3, 603.3]),
        (1042, 57.34, [746.5, 746.5, 622.1, 622.1, 737.4, 737.4]),
    ],
)
def test_the_lift(weight, x, expected):
    results = [force(case, ap=1, h=65.53, weight=weight, x=x) for case in LIFT_CASES]
    assert [one[name] for one in results for name in ("fp_formula", "fp")] == near(expected)
    bounds_and_vertical = {
        2100: [1025.8, 5470.8, 683.8, 1025.8, 5470.8, 683.8, 1215.9, 6484.8, 810.6],
        1042: [509.0, 2714.5, 339.3, 509.0, 2714.5, 339.3, 603.3, 3217.7, 402.2],
    }
    assert [one[name] for one in results for name in ("fp_min", "fp_max", "fpv")] == near(
        bounds_and_vertical[weight]
    )


def test_the_lifts_supports_move_with_the_storeys():
    thousandths = [0.87, 1.73, 2.38, 2.97, 3.47, 4.31, 5.06, 5.72, 6.28, 6.71, 7.06, 7.24, 7.27]
    shaft = {"storey_heights": [595, 493, *[476] * 11], "drift_ratios": [one / 1000 for one in thousandths]}
    result = calculate_companion(
        "support-displacement", shaft | {"upper_support": 6324, "lower_support": 5848}, "en"
    )
    assert [result["storey_displacements"][-1], result["floor_displacements"][-1]] == approx(
        [3.46, 29.20], abs=0.01
    )
    assert result["drift_ratio"] == approx(0.00727)
    across = calculate_companion(
        "support-displacement", shaft | {"upper_support": 6324, "across_joint": True}, "en"
    )
    assert across["relative_displacement"] == approx(29.20 + 0.03 * 6324, abs=0.01)
    assert refused("support-displacement", shaft | {"upper_support": 100, "lower_support": 200}) == {
        "upper_support": "supports_order"
    }


def test_a_roof_unit_on_expansion_anchors_takes_the_cap_and_the_maximum():
    result = force(ON_SITE, type="hvac-isolated", anchorage="expansion", weight=300, x=45)
    assert [result[name] for name in ("ap", "rp", "fp_formula", "fp", "fp_min", "fpv")] == near(
        [2.5, 1.5, 808.5, 646.8, 121.3, 181.9]
    )
    assert (result["governs"], result["indicative"]) == ("maximum", True)


def test_an_unanchored_cabinet_needs_anchors():
    result = force(INFILL, weight=120, x=22.5, d=0.30, hcg=0.90, friction=0.4)
    assert [result["fp"], result["fpv"]] == near([51.7, 32.3])
    assert result["overturning_factor"] == approx(0.56, abs=0.01)
    assert result["sliding_factor"] == approx(0.4 * (120 - 32.3) / 51.7, abs=0.01)
    assert "It needs anchors." in result["notes"]


@pytest.mark.parametrize(
    ("more", "needed", "verdict"),
    [
        ({"drift_ratio": 0.01}, 18.75, "compliant"),
        ({"drift_ratio": 0.02}, 37.5, "non_compliant"),
        ({"drift_ratio": 0.02, "fallout": 40, "performance": "LS"}, 37.5, "compliant"),
        ({"drift_ratio": 0.02, "fallout": 40, "performance": "IO"}, 37.5, "non_compliant"),
    ],
)
def test_a_pane_passes_by_clearance_or_fallout(more, needed, verdict):
    result = force(INFILL | more, hp=1500, bp=1200, c1=6, c2=6)
    assert [result["clearance"], result["clearance_needed"]] == approx([27.0, needed])
    assert result["verdicts"] == {"glazing": verdict}


def test_typed_factors_are_used_as_they_are_and_are_not_indicative():
    rack = ON_SITE | {"type": "rack-medical", "anchorage": "shallow"}
    assert force(rack)["indicative"] and force(rack, ap=1)["indicative"]
    typed = force(rack, ap=1, rp=2.5)
    assert (typed["indicative"], typed["fp"]) == (False, near(147.9))
    assert any("above the cap" in note for note in typed["notes"])


@pytest.mark.parametrize(("performance", "verdict"), [("IO", "non_compliant"), ("LS", "compliant")])
def test_the_drift_limit_is_the_levels_own(performance, verdict):
    result = force(ON_SITE, type="light-partition", performance=performance, drift_ratio=0.015)
    assert result["verdicts"] == {"drift": verdict}


@pytest.mark.parametrize("name", INFILL)
def test_a_missing_input_is_named(name):
    assert refused("component-force", INFILL | {name: None}) == {name: "required"}


@pytest.mark.parametrize(
    ("changes", "faults"),
    [
        ({"ap": 0.9}, {"ap": "out_of_range"}),
        ({"rp": 0, "weight": -5, "h": 0}, dict.fromkeys(("rp", "weight", "h"), "not_positive")),
        ({"d": 400}, {"hcg": "required"}),
        ({"a": 400, "hcg": 700}, {"b": "required"}),
        ({"x": None, "floor": 6, "storeys": 5}, {"floor": "above_the_roof"}),
        ({"sxs": None, "hazard_zone": "high", "hazard_level": 2}, {"hazard_ratio": "required"}),
        ({"type": "light-partition", "drift_ratio": 0.001}, {"performance": "required"}),
        ({"type": "chiller", "method": "standard_2800", "rp": None}, {"rp": "required"}),
        ({"wieght": 1}, {"wieght": "unknown_field"}),
    ],
)
def test_impossible_inputs_are_named(changes, faults):
    assert refused("component-force", INFILL | changes) == faults


def test_every_type_gives_a_force_within_its_bounds_that_never_falls_with_height():
    rng = random.Random(6)
    assert len(TYPES) == 46
    for code in TYPES:
        low, high = (force(ON_SITE, type=code, x=x) for x in sorted(rng.uniform(-10, 60) for _ in range(2)))
        assert low["fp_min"] <= low["fp"] <= high["fp"] <= high["fp_max"]
        assert "compliant" not in low["verdicts"].values()
