"""A screening's quick checks: every storey and each direction, the worst governing."""

from collections.abc import Iterator

from app.fields.calculators import CALCULATORS, INPUTS, Calculator
from app.fields.declaration import FIELDS, WORDING, Values
from app.formats.plots import spectrum_plot, storey_plot
from app.i18n.messages import in_both
from app.methods.checklists.plan import Section, Slot, slots_of
from app.methods.pub364.quick_checks import CHECKS, Case
from app.methods.standard2800 import spectrum
from app.methods.working import Calculation, figure
from app.problems import Fault, Problem
from app.services.assessments.calculation_requests import demand_of
from app.services.assessments.calculation_results import Panel, fault_texts
from app.services.assessments.stored_inputs import StoredInputs

_NEEDED_ANSWERS = ("hazard_zone", "storeys", "performance_level", "diaphragm")
_PLOTTED_SECONDS = 4


def _systems(answers: Values, direction: str) -> list[str]:
    systems: list[str] = answers.get(f"system_{direction}") or answers.get("system_x") or []
    return systems


def _demand(answers: Values, direction: str) -> tuple[Panel, Case | None]:
    calculator, stored = CALCULATORS["demand"], StoredInputs(answers, direction)
    storeys = answers.get("storeys", 0)
    given: Values = {
        one.name: stored.read_list(one, storeys) if one.each else stored.read(one)
        for one in calculator.inputs
    }
    faults = [
        Fault(name, "required", label=FIELDS[name].label) for name in _NEEDED_ANSWERS if name not in answers
    ]
    if len(systems := _systems(answers, direction)) != 1:
        faults.append(Fault("system_x", "one_system", label=FIELDS["system_x"].label))
    panel = Panel("demand", calculator.title, direction, missing=fault_texts(faults + stored.faults))
    if panel.missing:
        return panel, None
    given |= {name: answers.get(name) for name in ("hazard_zone", "soil_type")}
    demand = demand_of(
        given | {"system": systems[0], "flexible_diaphragm": answers["diaphragm"] == "flexible"}
    )
    site = demand.structure.site
    panel.state, panel.steps, panel.headline = None, demand.steps, f"V = {figure(demand.base_shear_kn)} kN"
    panel.given = stored.as_entered(calculator.inputs, {"storey": storeys})
    panel.notes = [
        in_both(
            "{system} on soil {soil}, under edition {edition} of Standard 2800.",
            system=systems[0],
            soil=site.soil_type,
            edition=site.edition,
        ),
        in_both(
            "Floors share V by weight times height to the power k, a rule restored from the 4th edition."
        ),
    ]
    panel.plots = [
        spectrum_plot(
            spectrum(site, _PLOTTED_SECONDS * (1 + demand.period_s // _PLOTTED_SECONDS)),
            demand.period_s,
            demand.sa,
        ),
        storey_plot(demand.storey_shears_kn, "Vj (kN)"),
    ]
    return panel, Case(demand, answers["performance_level"], given["fc_mpa"], given["fy_mpa"])


def _headline(result: Calculation) -> str:
    if result.value is None:
        return "—"
    text = f"{result.symbol} = {figure(result.value)}"
    if result.limit is not None:
        sign = "<" if result.value < result.limit else ">" if result.value > result.limit else "="
        text += f" {sign} {figure(result.limit)}"
    return f"{text} {result.unit}".strip()


def _results(
    name: str, calculator: Calculator, case: Case, stored: StoredInputs
) -> dict[int | None, Calculation]:
    """For each storey whose inputs are in order; what is wrong with the others goes to `stored.faults`."""
    results: dict[int | None, Calculation] = {}
    fixed = {key: by_system[case.system] for key, by_system in calculator.fixed.items()}
    storeys = range(1, len(case.demand.storey_shears_kn) + 1) if calculator.by_storey else [None]
    for storey in storeys:
        faults_before = len(stored.faults)
        inputs = {one.name: stored.read(one, storey) for one in calculator.inputs if one.name not in fixed}
        try:
            if len(stored.faults) == faults_before:
                results[storey] = CHECKS[name](case, inputs | fixed | {"storey": storey})
        except Problem as problem:
            stored.faults += [
                one._replace(label=INPUTS[one.field].field.label, row=storey) for one in problem.faults
            ]
    return results


def _check(name: str, answers: Values, direction: str, case: Case | None) -> Panel:
    calculator, stored = CALCULATORS[name], StoredInputs(answers, direction)
    panel = Panel(name, calculator.title, direction)
    if case is None:
        panel.missing = [in_both("The base shear has no result yet.")]
        return panel
    results = _results(name, calculator, case, stored)
    panel.missing = fault_texts(stored.faults)
    panel.given = stored.as_entered(calculator.inputs, {"storey": answers["storeys"]})
    if not results:
        return panel
    storey, worst = max(results.items(), key=lambda entry: (entry[1].value or 0) / (entry[1].limit or 1))
    # One failing storey is enough to fail, but a pass needs them all.
    panel.state = worst.verdict if worst.verdict == "non_compliant" or not stored.faults else "incomplete"
    panel.headline, panel.steps, panel.governing_storey = _headline(worst), worst.steps, storey
    panel.storeys = [(number, _headline(one), one.verdict) for number, one in results.items() if number]
    panel.notes = [WORDING["calculation_note"][note] for note in worst.notes]
    return panel


def _wanted(slots: list[Slot], answers: Values, direction: str) -> dict[str, Slot | None]:
    """Each check of a direction, with the item that it answers, if any."""
    asked = [
        one
        for one in slots
        if one.direction in (None, direction) and one.state not in ("aside", "not_applicable")
    ]
    wanted: dict[str, Slot | None] = {
        name: None
        for name, one in CALCULATORS.items()
        if set(one.also_for) & set(_systems(answers, direction))
    }
    wanted |= {slot.item.evidence: None for slot in asked if slot.item.evidence}
    wanted |= {slot.item.check: slot for slot in asked if slot.item.check}
    return {name: wanted[name] for name in CALCULATORS if name in wanted}


def check_panels(answers: Values, sections: list[Section]) -> Iterator[Panel]:
    for direction in ("x", "y") if sections else ():
        demand, case = _demand(answers, direction)
        yield demand
        for name, slot in _wanted(slots_of(sections), answers, direction).items():
            panel = _check(name, answers, direction, case)
            panel.slot = slot.key if slot else None
            yield panel


def proposals(panels: list[Panel]) -> dict[str, str]:
    """The answer that each item's checks propose. One failing direction fails it; a pass needs both."""
    states: dict[str, set[str | None]] = {}
    for panel in panels:
        if panel.slot:
            states.setdefault(panel.slot, set()).add(panel.state)
    decided = {
        slot: found for slot, found in states.items() if "non_compliant" in found or found == {"compliant"}
    }
    return {
        slot: "non_compliant" if "non_compliant" in found else "compliant" for slot, found in decided.items()
    }
