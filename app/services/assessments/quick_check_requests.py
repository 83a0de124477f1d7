"""The demand and the quick checks as stand-alone calculations. Nothing is stored."""

from collections.abc import Iterable
from dataclasses import asdict

from app.fields.calculators import CALCULATORS
from app.fields.declaration import WORDING, Values
from app.fields.values import is_blank
from app.i18n.messages import Text
from app.methods.pub364.demand import Demand, third_edition_excess
from app.methods.pub364.quick_checks import Case, run_check
from app.methods.pub364.unit_slips import Slip, check_slips, floor_slips
from app.problems import invalid
from app.services.assessments.calculation_requests import (
    CHECK_INPUTS,
    DEMAND_INPUTS,
    STOREY,
    assumed_strengths,
    demand_of,
    read_inputs,
    steps_document,
    third_edition_notes,
)
from app.services.assessments.unit_warnings import doubts_of


def _floor_areas(given: Values) -> list[float | None]:
    storeys = len(given["storey_heights_m"])
    areas: list[float | None] = given["floor_areas_m2"] or [None] * storeys
    if len(areas) != storeys:
        raise invalid("floor_areas_m2", "one_per_storey", count=storeys)
    return areas


def _remarks(
    given: Values, demand: Demand, notes: list[Text], slips: Iterable[Slip], language: str
) -> Values:
    doubts = doubts_of([*floor_slips(given["floor_weights_kn"], _floor_areas(given)), *slips], {})
    return {
        "notes": [note(language) for note in (*notes, *third_edition_notes(demand))],
        "third_edition_excess_percent": third_edition_excess(demand),
        "warnings": [
            {"code": doubt.code, "field": doubt.field, "message": doubt.text(language)} for doubt in doubts
        ],
    }


def calculate_demand(body: Values, language: str = "en") -> Values:
    given = read_inputs(DEMAND_INPUTS, body, ["inputs", *(one.name for one in CHECK_INPUTS)])
    demand = demand_of(given)
    return {
        **{name: getattr(demand, name) for name in ("period_s", "sa", "base_shear_kn", "storey_shears_kn")},
        **demand.structure.site._asdict(),
        "steps": steps_document(demand.steps),
        **_remarks(given, demand, [], [], language),
    }


def calculate_check(body: Values, language: str) -> Values:
    given = read_inputs([*DEMAND_INPUTS, *CHECK_INPUTS], body, ["inputs"])
    if not isinstance(body.get("inputs"), dict):
        raise invalid("inputs", "required")
    name, calculator = given["check"], CALCULATORS[given["check"]]
    inputs = read_inputs([*calculator.inputs, *[STOREY] * calculator.by_storey], body["inputs"], ["storey"])
    assumed = assumed_strengths(lambda strength: not is_blank(body.get(strength)))
    case = Case(demand_of(given), given["performance"], given["fc_mpa"], given["fy_mpa"], assumed)
    result = run_check(name, case, inputs)
    slips = check_slips(name, inputs, result, _floor_areas(given)[inputs.get("storey", 1) - 1])
    notes = [WORDING["calculation_note"][note] for note in result.notes]
    return asdict(result) | {
        "steps": steps_document(result.steps),
        "edition": given["edition"],
        **_remarks(given, case.demand, notes, slips, language),
    }
