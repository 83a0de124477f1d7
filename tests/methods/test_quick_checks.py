import pytest

from app.methods.expressions import compute
from app.methods.standard2800 import Site, spectral_acceleration
from app.methods.working import Working
from app.problems import Problem
from app.services.assessments.quick_check_requests import calculate_check, calculate_demand
from tests.support.assessed import WORKED_BUILDING

FRAMES = {"storey": 1, "nc": 20, "nf": 4}
DRIFT = FRAMES | {"l_mm": 5000, "ib_mm4": 2.31e8, "ic_mm4": 4.32e8}
BRACE = {"storey": 1, "kind": "box", "d_over_t": 20, "nbr": 8, "s_mm": 5000, "lbr_mm": 6400, "abr_mm2": 4860}
OVERTURNING = {"nf": 4, "l_mm": 20_000, "gravity_load_kn": 450}
INFILL = {"storey": 1, "wall": "masonry", "aw_mm2": 9e6}


def three_figures(value):
    return float(f"{value:.3g}")


def steps(result):
    return {step["symbol"]: three_figures(step["value"]) for step in result["steps"]}


def check(system, name, inputs, **more):
    return calculate_check(WORKED_BUILDING | {"system": system, "check": name, "inputs": inputs} | more, "en")


@pytest.mark.parametrize(
    ("system", "edition", "infill", "t", "b", "sa", "k", "shears"),
    [
        ("S1", 4, False, 0.664, 1.94, 0.681, 1.08, [6260, 5760, 4870, 3540, 1760]),
        ("S1", 3, False, 0.664, 2.07, 0.724, 1.08, [6660, 6130, 5180, 3770, 1880]),
        ("C1", 4, False, 0.634, 2.03, 0.709, 1.07, [6520, 6000, 5060, 3670, 1830]),
        ("C1", 3, True, 0.465, 2.50, 0.875, 1.00, [8050, 7350, 6160, 4440, 2190]),
        *(
            (system, edition, True, 0.415, 2.50, 0.875, 1.00, [8050, 7350, 6160, 4440, 2190])
            for system in ("S2", "S3", "S4", "C2", "C3", "PC")
            for edition in (3, 4)
        ),
    ],
)
def test_worked_demands(system, edition, infill, t, b, sa, k, shears):
    result = calculate_demand(
        WORKED_BUILDING | {"system": system, "edition": edition, "infill_restrains_frame": infill}
    )
    assert [three_figures(result[name]) for name in ("period_s", "sa", "base_shear_kn")] == [t, sa, shears[0]]
    assert (steps(result)["B"], steps(result)["k"]) == (b, k)
    assert list(map(three_figures, result["storey_shears_kn"])) == shears


@pytest.mark.parametrize(
    ("system", "name", "inputs", "value", "limit", "verdict", "on_the_way"),
    [
        ("S1", "drift", DRIFT, 0.0202, 0.025, "compliant", {"Vc": 391e3, "kb": 46_200, "kc": 108_000}),
        ("C1", "column_shear", FRAMES | {"ac_mm2": 5e6}, 0.815, 0.621, "non_compliant", {"m": 2}),
        (
            "C2",
            "wall_shear",
            {"storey": 1, "wall": "concrete", "aw_mm2": 4e6},
            0.503,
            0.621,
            "compliant",
            {"m": 4},
        ),
        ("C3", "wall_shear", INFILL, 0.596, 0.5, "non_compliant", {"m": 1.5}),
        ("S2", "brace", BRACE, 55.0, 115, "compliant", {"Fye": 288, "r1": 13.9, "r2": 29.5, "m": 4.82}),
        ("PC", "precast", FRAMES | {"connection_strength_knm": 400}, 503, 400, "non_compliant", {"m": 2}),
        (
            "S1",
            "overturning",
            OVERTURNING | {"acol_mm2": 18_100},
            24.2,
            69,
            "compliant",
            {"pg": 24.9, "pg_max": 23},
        ),
        (
            "C1",
            "overturning",
            OVERTURNING | {"acol_mm2": 250_000},
            1.83,
            4.2,
            "compliant",
            {"pg": 1.8, "pg_max": 1.4},
        ),
        ("C1", "prestress", {"np": 4, "ap_mm2": 240_000}, 1.83, 2.33, "compliant", {}),
    ],
)
def test_worked_checks(system, name, inputs, value, limit, verdict, on_the_way):
    result = check(system, name, inputs)
    assert (three_figures(result["value"]), three_figures(result["limit"]), result["verdict"]) == (
        value,
        limit,
        verdict,
    )
    assert steps(result).items() >= on_the_way.items()
    assert check(system, name, inputs, performance="CP") == result


@pytest.mark.parametrize(
    ("site", "t", "expected"),
    [
        (Site("low", "IV", 4), 0, 0.20 * 1.3),
        (Site("moderate", "IV", 4), 1, 0.25 * 3.25),
        (Site("high", "IV", 4), 1, 0.30 * 2.75),
        (Site("high", "III", 4), 0.075, 0.30 * (1.1 + 1.65 / 2)),
        (Site("high", "III", 3), 0.075, 0.30 * (1 + 1.75 / 2)),
        (Site("low", "I", 4), 5, 0.20 * 2.5 * 0.4 / 5 * 1.4),
        (Site("very_high", "I", 3), 3.2, 0.35 * 2.5 / 4),
    ],
)
def test_each_branch_of_the_spectrum(site, t, expected):
    assert spectral_acceleration(Working(T=t), site) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("system", "flexible", "factors"),
    [
        ("S1", False, [1.3, 1.1, 1, 1]),
        ("C1", False, [1.3, 1.1, 1, 1]),
        ("C3", False, [1.4, 1.2, 1.1, 1]),
        ("S2", True, [1] * 4),
    ],
)
def test_table_4_1(system, flexible, factors):
    for storeys, factor in enumerate(factors, 1):
        low = {
            "storey_heights_m": [3] * storeys,
            "floor_weights_kn": [100] * storeys,
            "flexible_diaphragm": flexible,
        }
        assert steps(calculate_demand(WORKED_BUILDING | low | {"system": system}))["Ce"] == factor


@pytest.mark.parametrize(
    ("name", "inputs", "life_safety", "immediate_occupancy"),
    [
        ("brace", BRACE | {"d_over_t": 10}, 6, 2.5),
        ("brace", BRACE | {"d_over_t": 40}, 3, 1.5),
        ("brace", BRACE | {"kind": "pipe", "d_over_t": 26_300 / 287.5}, 4.5, 2),
        ("brace", BRACE | {"kind": "tension_only", "d_over_t": None}, 3, 1.5),
        ("brace", BRACE | {"kind": "other", "d_over_t": None}, 6, 2.5),
        ("wall_shear", INFILL | {"wall": "concrete"}, 4, 2),
        ("column_shear", FRAMES | {"ac_mm2": 5e6}, 2, 1.3),
        ("precast", FRAMES | {"connection_strength_knm": 400}, 2, 1.3),
        ("overturning", OVERTURNING | {"acol_mm2": 18_100}, 2, 1.3),
    ],
)
def test_the_m_factors(name, inputs, life_safety, immediate_occupancy):
    found = [steps(check("S2", name, inputs, performance=level))["m"] for level in ("LS", "IO")]
    assert found == [life_safety, immediate_occupancy]


def test_drift_variants():
    def drift(inputs=None, system="S1", **more):
        return check(system, "drift", DRIFT | (inputs or {}), **more)

    assert drift({"pinned_base": True})["value"] == pytest.approx(2 * drift()["value"])
    assert drift({"pinned_base": True, "storey": 2})["value"] == drift({"storey": 2})["value"]
    assert (drift(performance="IO")["limit"], drift(performance="IO")["verdict"]) == (0.015, "non_compliant")
    assert (
        drift(system="C1")["verdict"],
        steps(drift(system="C1"))["kb"],
        steps(drift(system="C1"))["E"],
    ) == (None, 23_100, 17_600)
    half = drift({"frame_share": 0.5, "frame_columns": 5}, flexible_diaphragm=True)
    assert half["value"] == pytest.approx(2 * drift()["value"])


def test_results_that_need_a_word():
    assert (
        check("C3", "wall_shear", INFILL | {"aw_mm2": 18e6}, performance="IO")["verdict"] == "not_computable"
    )
    assert "clay" in check("S4", "wall_shear", INFILL | {"aw_mm2": 18e6})["notes"][0]
    assert "ASCE" in check("C1", "column_shear", FRAMES | {"ac_mm2": 6.2e6})["notes"][0]
    slender = OVERTURNING | {"acol_mm2": 5000}
    assert [
        check("S1", "overturning", slender | {"gravity_load_kn": load})["verdict"] for load in (100, 450)
    ] == ["compliant", "non_compliant"]


def test_unknown_soil_follows_the_visual_rule():
    low = {"storey_heights_m": [4, 4], "floor_weights_kn": [1, 1]}
    assert [
        calculate_demand(WORKED_BUILDING | more | {"soil_type": None})["soil_type"] for more in ({}, low)
    ] == ["IV", "III"]


@pytest.mark.parametrize(
    ("name", "inputs", "more", "field", "code"),
    [
        ("drift", DRIFT | {"nc": 4}, {}, "nc", "too_few_columns"),
        ("drift", DRIFT | {"ib_mm4": 0}, {}, "ib_mm4", "not_positive"),
        ("drift", DRIFT | {"l_mm": -5000}, {}, "l_mm", "not_positive"),
        ("drift", DRIFT | {"l_mm": 5}, {}, "l_mm", "out_of_range"),
        ("drift", DRIFT | {"ic_mm4": None}, {}, "ic_mm4", "required"),
        ("drift", DRIFT | {"storey": 6}, {}, "storey", "out_of_range"),
        ("drift", DRIFT | {"pinned": True}, {}, "pinned", "unknown_field"),
        ("drift", DRIFT, {"flexible_diaphragm": True}, "frame_share", "required"),
        ("drift", DRIFT, {"floor_weights_kn": [1, 2]}, "floor_weights_kn", "one_per_storey"),
        ("drift", DRIFT, {"storey_heights_m": []}, "storey_heights_m", "required"),
        ("drift", DRIFT, {"hazard_zone": None}, "hazard_zone", "required"),
        ("drift", DRIFT, {"edition": 5}, "edition", "not_a_choice"),
        ("brace", BRACE | {"d_over_t": None}, {}, "d_over_t", "required"),
    ],
)
def test_a_missing_or_impossible_input_is_named(name, inputs, more, field, code):
    with pytest.raises(Problem) as refusal:
        check("S1", name, inputs, **more)
    assert [(fault.field, fault.code) for fault in refusal.value.faults] == [(field, code)]


def test_a_step_shows_its_formula_with_the_numbers_put_in():
    [step] = [one for one in check("C3", "wall_shear", INFILL)["steps"] if one["clause"] == "4-4"]
    assert (step["text"], step["source"]) == (
        "v = 1 / m × Vj / Aw = 1 / 1.5 × (8.05×10⁶) / (9×10⁶) = 0.5963 MPa",
        "confirmed",
    )


@pytest.mark.parametrize("formula", ["open('x')", "fc.real", "'a' * 2", "[1][0]", "unknown + 1", "1 +"])
def test_a_formula_can_only_do_arithmetic(formula):
    with pytest.raises(ValueError, match="is not"):
        compute(formula, {"fc": 14})
