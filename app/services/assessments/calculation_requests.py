"""Stand-alone calculations: a JSON body in, the result and its working out. Nothing is stored."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from app.fields.calculators import CALCULATORS, INPUTS, Input, read_input
from app.fields.declaration import FIELDS, WORDING, Choice, Field, Values
from app.fields.values import printable
from app.i18n.messages import Text, in_both
from app.methods.companions.calculations import CALCULATIONS
from app.methods.companions.outcome import refuse
from app.methods.pub364.demand import Demand, Structure, seismic_demand, third_edition_excess
from app.methods.pub364.quick_checks import CHECKS
from app.methods.pub364.score import assumed_soil
from app.methods.pub364.table import SYSTEMS
from app.methods.standard2800 import Site
from app.methods.working import MARKS, Step
from app.problems import BadValue, Fault, Problem, invalid

_UNLABELLED = Text("", "")
_MOST_STOREYS = 200


def _code(name: str, codes: Iterable[str]) -> Input:
    return Input(
        Field(name, "choice", _UNLABELLED, choices={code: Choice(Text(code, code)) for code in codes}), name
    )


STOREY = Input(replace(FIELDS["storeys"], name="storey"), "storey")
DEMAND_INPUTS = [
    _code("system", SYSTEMS),
    Input(FIELDS["hazard_zone"], "hazard_zone"),
    Input(FIELDS["soil_type"], "soil_type", optional=True),
    Input(Field("flexible_diaphragm", "yes_no", _UNLABELLED, default=False), "flexible_diaphragm"),
    *(INPUTS[name] for name in ("edition", "storey_heights_m", "floor_weights_kn", "infill_restrains_frame")),
    *(replace(INPUTS[name], optional=True) for name in ("period_s", "sa", "floor_areas_m2")),
]
CHECK_INPUTS = [
    Input(FIELDS["performance_level"], "performance"),
    INPUTS["fc_mpa"],
    INPUTS["fy_mpa"],
    _code("check", CHECKS),
]


def _read_one(declared: Input, raw: Any) -> Any:
    if not declared.is_list:
        return read_input(declared, raw)
    if raw in (None, []):
        if declared.optional:
            return None
        raise BadValue("required")
    if not isinstance(raw, list) or len(raw) > _MOST_STOREYS:
        raise BadValue("wrong_type")
    return [read_input(replace(declared, optional=False), one) for one in raw]


def read_inputs(declared: Iterable[Input], body: Values, also_known: Iterable[str] = ()) -> Values:
    """A misspelt name is refused, or its default would silently take its place."""
    values, faults = {}, []
    known = {*also_known}
    for one in declared:
        known.add(one.name)
        try:
            values[one.name] = _read_one(one, body.get(one.name))
        except BadValue as error:
            faults.append(error.at(one.name))
    faults += [Fault(printable(name)[:80], "unknown_field") for name in body if name not in known]
    if faults:
        raise Problem("invalid_input", faults)
    return values


def demand_of(given: Values) -> Demand:
    heights, weights = given["storey_heights_m"], given["floor_weights_kn"]
    if len(heights) != len(weights):
        raise invalid("floor_weights_kn", "one_per_storey", count=len(heights))
    soil = (
        given["soil_type"]
        if given["soil_type"] not in (None, "unknown")
        else assumed_soil(len(heights), sum(heights))
    )
    site = Site(given["hazard_zone"], soil, given["edition"])
    flags = given["infill_restrains_frame"], given["flexible_diaphragm"]
    own = given.get("period_s"), given.get("sa")
    return seismic_demand(Structure(given["system"], site, heights, weights, *flags, *own))


def assumed_strengths(is_typed: Callable[[str], bool]) -> list[str]:
    return [symbol for symbol, name in (("fc", "fc_mpa"), ("Fy", "fy_mpa")) if not is_typed(name)]


def third_edition_notes(demand: Demand) -> list[Text]:
    excess = third_edition_excess(demand)
    note = in_both("The 3rd edition of Standard 2800 gives a base shear {percent}% larger.", percent=excess)
    return [note] if excess else []


def steps_document(steps: list[Step]) -> list[Values]:
    shown = ("symbol", "formula", "numbers", "value", "unit", "source", "clause", "text")
    return [{name: getattr(step, name) for name in shown} | {"mark": MARKS[step.source]} for step in steps]


def calculate_companion(name: str, body: Values, language: str) -> Values:
    outcome = CALCULATIONS[name](read_inputs(CALCULATORS[name].request_inputs, body))
    refuse(outcome.faults)
    return outcome.results | {
        "verdicts": outcome.verdicts,
        "steps": steps_document(outcome.work.steps),
        "notes": [WORDING["calculation_note"][note](language) for note in outcome.notes],
    }
