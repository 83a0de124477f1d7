import pytest

from tests.support.assessed import WORKED_BUILDING
from tests.support.site import faults

COLUMNS = {"storey": 1, "nc": 20, "nf": 4}
DRIFT = COLUMNS | {"l_mm": 5000, "ib_mm4": 2.31e8, "ic_mm4": 4.32e8}
OVERTURNING = {"nf": 1, "l_mm": 20_000, "acol_mm2": 18_100}


def test_the_engineers_own_period_and_sa_and_what_the_third_edition_would_ask(site):
    def demand(**given):
        return site.api("viewer").post("/calculations/seismic-demand?lang=en", json=WORKED_BUILDING | given)

    # The worked S1 has 6260 kN under the 4th edition, and 6660 under the 3rd.
    plain = demand().json()
    assert (
        plain["third_edition_excess_percent"] == pytest.approx(6.4, abs=0.1)
        and "% larger" in plain["notes"][0]
    )
    assert (demand(edition=3).json()["notes"], plain["warnings"]) == ([], [])
    assert demand(period_s=0.4).json()["sa"] == pytest.approx(0.875)
    own = demand(sa=0.5).json()
    assert (own["base_shear_kn"], own["period_s"]) == (pytest.approx(4600), pytest.approx(0.664, abs=0.001))
    assert own["third_edition_excess_percent"] == pytest.approx(44.8, abs=0.2)
    assert {step["symbol"]: step["mark"] for step in own["steps"]} == dict.fromkeys(
        ("H", "Sa", "W"), "entered"
    ) | {
        "T": "restored",
        "k": "restored",
        "Ce": "printed",
        "V": "printed",
    }
    assert faults(demand(sa=0, floor_areas_m2=[300])) == {"sa": "not_positive"}
    assert faults(demand(floor_areas_m2=[300])) == {"floor_areas_m2": "one_per_storey"}


def test_each_likely_slip_of_units_names_its_input(site):
    cases = [
        ("column_shear", COLUMNS | {"ac_mm2": 5e6}, 300, []),
        ("column_shear", COLUMNS | {"ac_mm2": 5e6}, 700, [("unlikely_floor_load", "floor_weights_kn")]),
        ("column_shear", COLUMNS | {"ac_mm2": 5e6}, 79, [("unlikely_floor_load", "floor_weights_kn")]),
        ("column_shear", COLUMNS | {"ac_mm2": 30e6}, 300, []),
        ("column_shear", COLUMNS | {"ac_mm2": 31e6}, 300, [("columns_too_large", "ac_mm2")]),
        (
            "wall_shear",
            {"storey": 1, "wall": "concrete", "aw_mm2": 61e6},
            300,
            [("walls_too_large", "aw_mm2")],
        ),
        ("column_shear", COLUMNS | {"ac_mm2": 5e8}, None, [("far_below_limit", "ac_mm2")]),
        ("drift", DRIFT, None, []),
        ("drift", DRIFT | {"ic_mm4": 43_200}, None, [("unlikely_drift", "ic_mm4")]),
        ("drift", DRIFT | {"ib_mm4": 2.31e12, "ic_mm4": 4.32e12}, None, [("far_below_limit", "ic_mm4")]),
        (
            "overturning",
            OVERTURNING | {"gravity_load_kn": 4.5},
            None,
            [("far_below_limit", "gravity_load_kn")],
        ),
    ]
    for check, inputs, area, expected in cases:
        body = WORKED_BUILDING | {"check": check, "inputs": inputs, "floor_areas_m2": area and [area] * 5}
        found = site.api("viewer").post("/calculations/quick-check", json=body).json()["warnings"]
        assert [(warning["code"], warning["field"]) for warning in found] == expected, (check, inputs, area)


def test_infill_that_fails_at_life_safety_fails_at_immediate_occupancy(site):
    """8050 kN / 1.5 is 0.596 MPa on 9 m², and 0.447 on 12."""
    for area, verdict in ((9e6, "non_compliant"), (12e6, "not_computable")):
        body = WORKED_BUILDING | {"system": "C3", "performance": "IO", "check": "wall_shear"}
        body["inputs"] = {"storey": 1, "wall": "masonry", "aw_mm2": area}
        assert site.api("viewer").post("/calculations/quick-check", json=body).json()["verdict"] == verdict
