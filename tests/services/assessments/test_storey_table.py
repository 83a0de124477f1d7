import pytest

from app.fields.calculators import INPUTS
from app.fields.reading import read_complete
from app.methods.checklists.plan import plan
from app.services.assessments.quick_check_results import check_panels, proposals
from app.services.assessments.storey_table import StoreyTable
from tests.support.assessed import each_storey
from tests.support.frames import CONCRETE_FRAME, GRID, STEEL_FRAME, WALLS, WORKED_OUT


def checked(answers):
    answers = read_complete(answers).valid_values()
    panels = list(check_panels(answers, plan(answers)))
    return {(panel.calculator, panel.direction): panel for panel in panels}, proposals(panels)


def result(panel):
    return next(step.value for step in panel.steps if step.clause)


@pytest.mark.parametrize(("answers", "name", "direction", "expected"), WORKED_OUT)
def test_what_is_worked_out_from_the_table(answers, name, direction, expected):
    assert StoreyTable(answers, direction).read(INPUTS[name], 1) == (
        expected and pytest.approx(expected, rel=0.003)
    )


@pytest.mark.parametrize(
    ("answers", "check", "expected"),
    [
        (CONCRETE_FRAME, "demand", 6520),
        (CONCRETE_FRAME, "column_shear", 0.815),
        (CONCRETE_FRAME, "overturning", 1.83),
        (STEEL_FRAME, "overturning", 24.2),
        (WALLS, "wall_shear", 0.503),
        (WALLS | {"input:aw_mm2@x": {"value": [2], "unit": "m²"}}, "wall_shear", 1.006),
    ],
)
def test_the_table_gives_the_worked_results_and_a_typed_value_wins(answers, check, expected):
    assert result(checked(answers)[0][check, "x"]) == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize(
    ("answers", "check", "lacking"),
    [
        (
            GRID | {"system_x": ["C2"]},
            "wall_shear",
            [
                "Wall length (Direction X), storey 1, 2, 3, 4, 5",
                "Wall thickness (Direction X), storey 1, 2, 3, 4, 5",
            ],
        ),
        (CONCRETE_FRAME | {"input:floor_load": {"value": [7] * 4}}, "demand", ["Floor load, storey 5"]),
        (
            CONCRETE_FRAME | {"input:floor_load": {"value": [7] * 4}},
            "column_shear",
            ["The base shear has no result yet.", "Floor load, storey 5"],
        ),
        (CONCRETE_FRAME | {"input:bays@y": None}, "demand", ["Floor area, storey 1, 2, 3, 4, 5"]),
        (CONCRETE_FRAME | {"input:bays@y": "many"}, "demand", ["Bays (Direction Y)"]),
        (
            STEEL_FRAME | {"input:beam_section": {"value": ["IPE185", *["IPE400"] * 4]}},
            "drift",
            ["Beam section, storey 1"],
        ),
    ],
)
def test_a_calculation_names_the_input_that_it_lacks(answers, check, lacking):
    panel = checked(answers)[0][check, "x"]
    assert (panel.state, [text.en.partition(":")[0] for text in panel.missing]) == ("incomplete", lacking)


EIGHT_STOREYS = CONCRETE_FRAME | {
    "storeys": 8,
    "input:storey_heights_m": {"value": [3.2] * 8},
    "input:floor_load": {"value": [6] * 8},
    "input:column_side@x": {"value": [65] * 8, "unit": "cm"},
    "input:column_side@y": {"value": [65] * 8, "unit": "cm"},
}


@pytest.mark.parametrize(
    ("change", "period", "state"),
    [
        ({}, 0.925, "compliant"),
        ({"answer:infill-isolation": "non_compliant"}, 0.740, "non_compliant"),
        (
            {"answer:infill-isolation": "non_compliant", "input:infill_restrains_frame@x": False},
            0.925,
            "compliant",
        ),
    ],
)
def test_infill_that_is_not_isolated_restrains_the_frame_unless_the_engineer_says_otherwise(
    change, period, state
):
    """T = 0.05 × 25.6^0.9, or 0.8 of that. V is then 7390 or 8920 kN, and v is 0.547 or 0.660 MPa."""
    panels, _ = checked(EIGHT_STOREYS | change)
    found = next(step.value for step in panels["demand", "x"].steps if step.symbol == "T")
    assert (found, panels["column_shear", "x"].state) == (pytest.approx(period, abs=0.001), state)


STOUT = CONCRETE_FRAME | {"input:column_side@x": each_storey(80, "cm")}


def test_a_pass_with_a_warning_proposes_nothing_until_these_very_numbers_are_confirmed():
    assert checked(STOUT)[1]["column-shear-stress"] == "compliant"
    light = STOUT | {"input:floor_load": each_storey(2)}
    panels, proposed = checked(light)
    [doubt] = panels["demand", "x"].warnings
    assert (doubt.field, panels["column_shear", "x"].state, proposed) == ("floor_weights_kn", "compliant", {})
    assert checked(light | {doubt.key: doubt.token})[1]["column-shear-stress"] == "compliant"
    assert checked(light | {doubt.key: doubt.token, "input:floor_load": each_storey(1)})[1] == {}


def test_a_failure_is_proposed_whatever_the_warnings():
    panels, proposed = checked(STOUT | {"input:floor_load": each_storey(70)})
    assert panels["demand", "x"].warnings and proposed["column-shear-stress"] == "non_compliant"


def test_the_forms_own_floor_area_serves_where_the_table_has_none():
    """200 kN on a fifth of 1500 m² is tonnes typed as kilonewtons."""
    typed = {key: value for key, value in STOUT.items() if "bay" not in key} | {
        "input:floor_weights_kn": each_storey(200)
    }
    assert checked(typed)[0]["demand", "x"].warnings == []
    [doubt] = checked(typed | {"floor_area_m2": 1500})[0]["demand", "x"].warnings
    assert doubt.text.en.startswith("Floor weight, storey 1, 2, 3, 4, 5: This is 0.667 kN/m²")


def test_assumed_strengths_and_the_engineers_own_numbers_are_marked_so():
    def sources(check, answers):
        return {step.symbol: step.source for step in checked(answers)[0][check, "x"].steps}

    assert sources("column_shear", STOUT)["fc"] == "assumed"
    assert sources("column_shear", STOUT | {"input:fc_mpa": 14})["fc"] == "entered"
    own = sources("demand", STOUT | {"input:period_s@x": 0.5, "input:sa@x": 0.9})
    assert [own[symbol] for symbol in ("H", "T", "Sa", "W", "Ce")] == [*["entered"] * 4, "printed"]
