"""A screening's quick checks: every storey and each direction, the worst governing."""

from collections.abc import Iterator
from dataclasses import replace

from app.fields.calculators import CALCULATORS, INPUTS
from app.fields.declaration import FIELDS, WORDING, Values
from app.formats.pictures.plots import spectrum_plot, storey_plot
from app.i18n.messages import Text, in_both
from app.methods.checklists.plan import Section, Slot, slots_of
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.pub364.demand import Demand
from app.methods.pub364.quick_checks import Case, run_check
from app.methods.pub364.table import SYSTEMS
from app.methods.pub364.unit_slips import Slip, check_slips, floor_slips
from app.methods.standard2800 import spectrum
from app.methods.working import Calculation, figure
from app.problems import Fault, Problem
from app.services.assessments.calculation_requests import assumed_strengths, demand_of, third_edition_notes
from app.services.assessments.calculation_results import Panel, fault_texts, show_results
from app.services.assessments.storey_table import StoreyTable, systems_of
from app.services.assessments.unit_warnings import doubts_of
from app.services.assessments.wall_ratio_results import wall_ratio_panel

_NEEDED_ANSWERS = ("hazard_zone", "storeys", "performance_level", "diaphragm")
_PLOTTED_SECONDS = 4


def _has_tight_infill(slots: list[Slot], direction: str) -> bool:
    own = (slot for slot in slots if slot.direction in (None, direction))
    return any(slot.item.id == "infill-isolation" and slot.is_deficiency for slot in own)


def _demand_notes(demand: Demand, is_infill_implied: bool) -> list[Text]:
    structure, site = demand.structure, demand.structure.site
    applies = {
        "infill_not_isolated": is_infill_implied and structure.system in ("S1", "C1"),
        "own_period": structure.period_s,
        "own_sa": structure.sa,
        "shear_distribution": True,
    }
    setting = in_both(
        "{system} on soil {soil}, under edition {edition} of Standard 2800.",
        system=structure.system,
        soil=site.soil_type,
        edition=site.edition,
    )
    notes = [WORDING["calculation_note"][note] for note, applied in applies.items() if applied]
    return [setting, *third_edition_notes(demand), *notes]


def _demand_plots(demand: Demand) -> list[str]:
    """An Sa of the engineer's own lies on no spectrum of ours."""
    shears = storey_plot(demand.storey_shears_kn, "Vj (kN)")
    if demand.structure.sa:
        return [shears]
    points = spectrum(demand.structure.site, _PLOTTED_SECONDS * (1 + demand.period_s // _PLOTTED_SECONDS))
    return [spectrum_plot(points, demand.period_s, demand.sa), shears]


def _demand(answers: Values, direction: str, slots: list[Slot]) -> tuple[Panel, Case | None]:
    calculator, stored = CALCULATORS["demand"], StoreyTable(answers, direction)
    storeys = answers.get("storeys", 0)
    given: Values = {
        one.name: stored.read_list(one, storeys) if one.each else stored.read(one)
        for one in calculator.inputs
    }
    faults = [
        Fault(name, "required", label=FIELDS[name].label) for name in _NEEDED_ANSWERS if name not in answers
    ]
    if len(systems := systems_of(answers, direction)) != 1 or systems[0] not in SYSTEMS:
        faults.append(Fault("system_x", "one_system", label=FIELDS["system_x"].label))
    panel = Panel("demand", calculator.title, direction, missing=fault_texts(faults + stored.faults))
    if panel.missing:
        return panel, None
    is_infill_implied = _has_tight_infill(slots, direction) and not stored.is_typed(
        INPUTS["infill_restrains_frame"]
    )
    given["infill_restrains_frame"] |= is_infill_implied
    given |= {name: answers.get(name) for name in ("hazard_zone", "soil_type")}
    demand = demand_of(
        given | {"system": systems[0], "flexible_diaphragm": answers["diaphragm"] == "flexible"}
    )
    panel.state, panel.steps, panel.headline = None, demand.steps, f"V = {figure(demand.base_shear_kn)} kN"
    panel.given = stored.as_entered(
        [one for one in calculator.inputs if not one.in_table], {"storey": storeys}
    )
    panel.notes, panel.plots = _demand_notes(demand, is_infill_implied), _demand_plots(demand)
    panel.warnings = doubts_of(floor_slips(given["floor_weights_kn"], stored.floor_areas()), answers)
    assumed = assumed_strengths(lambda name: stored.is_typed(INPUTS[name]))
    return panel, Case(demand, answers["performance_level"], given["fc_mpa"], given["fy_mpa"], assumed)


def _results(name: str, case: Case, stored: StoreyTable) -> tuple[dict[int | None, Calculation], list[Slip]]:
    """For each storey whose inputs are in order; what is wrong with the others goes to `stored.faults`."""
    results: dict[int | None, Calculation] = {}
    slips: list[Slip] = []
    calculator, areas = CALCULATORS[name], stored.floor_areas()
    fixed = {key: by_system[case.system] for key, by_system in calculator.fixed.items()}
    for storey in range(1, len(areas) + 1) if calculator.by_storey else [None]:
        faults_before = len(stored.faults)
        inputs = {one.name: stored.read(one, storey) for one in calculator.inputs if one.name not in fixed}
        inputs |= fixed | {"storey": storey}
        try:
            if len(stored.faults) == faults_before:
                results[storey] = run_check(name, case, inputs)
                slips += check_slips(name, inputs, results[storey], areas[(storey or 1) - 1])
        except Problem as problem:
            stored.faults += [
                one._replace(label=INPUTS[one.field].field.label, row=storey) for one in problem.faults
            ]
    return results, slips


def _check(name: str, answers: Values, demand: Panel, case: Case | None) -> Panel:
    calculator, direction = CALCULATORS[name], demand.direction or "x"
    panel, stored = Panel(name, calculator.title, direction), StoreyTable(answers, direction)
    if case is None:
        panel.missing = [in_both("The base shear has no result yet."), *demand.missing]
        return panel
    results, slips = _results(name, case, stored)
    panel.missing = fault_texts(stored.faults)
    panel.given = stored.as_entered(calculator.inputs, {"storey": answers["storeys"]})
    if not results:
        return panel
    storey = max(results, key=lambda storey: (results[storey].value or 0) / (results[storey].limit or 1))
    show_results(panel, results, storey, is_whole=not stored.faults)
    panel.warnings = doubts_of(slips, answers, direction)
    panel.readings = [
        code for code, systems in calculator.readings.items() if case.system in (systems or SYSTEMS)
    ]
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
        if set(one.also_for) & set(systems_of(answers, direction))
    }
    wanted |= {slot.item.evidence: None for slot in asked if slot.item.evidence}
    wanted |= {slot.item.check: slot for slot in asked if slot.item.check}
    return {name: wanted[name] for name in CALCULATORS if name in wanted}


def _panels_of(direction: str, answers: Values, slots: list[Slot]) -> Iterator[Panel]:
    """Publication 364's demand and checks are for frames, so masonry alone gets only its wall ratio."""
    systems, wanted = systems_of(answers, direction), _wanted(slots, answers, direction)
    is_masonry = [system in MASONRY_SYSTEMS for system in systems]
    if "wall_ratio" in wanted and any(is_masonry):
        slot = wanted["wall_ratio"]
        yield replace(
            wall_ratio_panel(answers, direction, is_brick=slot is not None), slot=slot.key if slot else None
        )
    if not (systems and all(is_masonry)):
        demand, case = _demand(answers, direction, slots)
        yield demand
        for name, slot in wanted.items():
            if not CALCULATORS[name].is_for_masonry:
                yield replace(_check(name, answers, demand, case), slot=slot.key if slot else None)


def check_panels(answers: Values, sections: list[Section]) -> Iterator[Panel]:
    for direction in ("x", "y") if sections else ():
        yield from _panels_of(direction, answers, slots_of(sections))


def proposals(panels: list[Panel]) -> dict[str, str]:
    """The answer that each item's checks propose.

    One failing direction fails it. A pass needs both, and every warning on them or on the demand confirmed.
    """
    states: dict[str, set[str | None]] = {}
    of_demand = [doubt for panel in panels if panel.calculator == "demand" for doubt in panel.warnings]
    for panel in panels:
        is_sure = all(doubt.is_confirmed for doubt in (*of_demand, *panel.warnings))
        if panel.slot:
            states.setdefault(panel.slot, set()).add(
                None if panel.state == "compliant" and not is_sure else panel.state
            )
    decided = {
        slot: found for slot, found in states.items() if "non_compliant" in found or found == {"compliant"}
    }
    return {
        slot: "non_compliant" if "non_compliant" in found else "compliant" for slot, found in decided.items()
    }
