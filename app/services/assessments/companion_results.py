"""A companion's calculation on a screening: its stored inputs in, a panel out."""

from collections.abc import Mapping
from typing import Any

from app.fields.calculators import CALCULATORS, INPUTS, Calculator, Input, ShownResult
from app.fields.declaration import FIELDS, WORDING, Values
from app.formats.pictures.plots import storey_plot
from app.i18n.display import left_to_right
from app.i18n.messages import Text
from app.methods.checklists.plan import holds
from app.methods.companions.calculations import CALCULATIONS
from app.methods.companions.component_force import TYPES
from app.methods.companions.outcome import Outcome, missing
from app.methods.working import figure
from app.problems import Fault, Problem
from app.services.assessments.calculation_results import Figure, Panel, fault_texts
from app.services.assessments.stored_inputs import StoredInputs, input_key, label_of


def read_facts(inputs: list[Input], stored: StoredInputs) -> Values:
    """Single inputs by id. One that the form hides counts as blank, whatever was typed in it earlier."""
    facts: Values = {}
    for one in inputs:
        if not one.each and not one.carried:
            facts[one.field.name] = stored.read(one) if holds(one.when or {}, facts) else one.field.default
    return facts


def _figure_text(value: Any) -> str:
    if isinstance(value, list):
        return ", ".join(map(_figure_text, value))
    return figure(value) if isinstance(value, float) else str(value)


def _figure(result: ShownResult, outcome: Outcome, force_unit: str) -> Figure | None:
    value, state = outcome.results.get(result.field.name), outcome.verdicts.get(result.check or "")
    if value is None:
        # A check with no figure of its own still shows its verdict, or that it has none yet.
        is_shown = state and (state == "incomplete" or result.check == result.field.name)
        return Figure(result.field.label, Text("", ""), state) if is_shown else None
    if value in list(result.field.choices):
        return Figure(result.field.label, result.field.choices[value].label, state)
    text = left_to_right(f"{_figure_text(value)} {result.unit.replace('force', force_unit)}".strip())
    return Figure(result.field.label, Text(text, text), state)


def _named(faults: list[Fault], calculator: Calculator, facts: Values) -> list[Fault]:
    """A value that would follow from another input is asked for as that input, as the form shows it."""
    by_name = {one.name: one for one in calculator.inputs}
    named = []
    for fault in faults:
        one = by_name[fault.field]
        if one.or_else and fault.code == "required" and facts[one.or_else] is None:
            one = INPUTS[one.or_else]
        named.append(fault._replace(field=one.field.name, label=label_of(one)))
    return named


def _show(panel: Panel, calculator: Calculator, outcome: Outcome) -> None:
    results, unit = outcome.results, calculator.unit
    panel.results = results
    states = set(outcome.verdicts.values())
    # Forces alone pass nothing, so the panel as a whole is never compliant.
    panel.state = next((state for state in ("non_compliant", "incomplete") if state in states), None)
    panel.headline = ",  ".join(
        f"{symbol} = {figure(results[name])} {unit}" for name, symbol in calculator.headline.items()
    )
    panel.figures = list(filter(None, (_figure(result, outcome, unit) for result in calculator.results)))
    panel.steps, panel.verdicts, panel.indicative = (
        outcome.work.steps,
        outcome.verdicts,
        results.get("indicative", False),
    )
    panel.notes += [WORDING["calculation_note"][note] for note in outcome.notes]
    panel.remedies = [WORDING["remedy"][remedy] for remedy in results.get("remedies", [])]
    if calculator.by_storey_results:
        columns = [
            [f"{symbol} = {figure(one)}" for one in results[name]]
            for name, symbol in calculator.by_storey_results.items()
        ]
        panel.storeys = [
            (number, ",  ".join(row), None) for number, row in enumerate(zip(*columns, strict=True), 1)
        ]
        panel.plots = [storey_plot(results["storey_shears"], f"Vx ({unit})")]


def companion_panel(
    name: str, answers: Values, carried: Values, component: str | None = None, faults: tuple[Fault, ...] = ()
) -> Panel:
    calculator, stored = CALCULATORS[name], StoredInputs(answers, component or "")
    stored.faults += faults
    facts = read_facts(calculator.inputs, stored)
    counts = {one.counts: facts[one.field.name] or 0 for one in calculator.inputs if one.counts}
    counts["storey"] = answers.get("storeys", 0)
    if calculator.by_storey and not counts["storey"]:
        stored.faults.append(Fault("storeys", "required", label=FIELDS["storeys"].label))
    given: Values = {
        one.name: stored.read_list(one, counts[one.each])
        if one.each
        else (carried if one.carried else facts).get(one.field.name)
        for one in calculator.inputs
    }
    panel = Panel(name, calculator.title, component=component)
    panel.given = stored.as_entered(
        [one for one in calculator.inputs if holds(one.when or {}, facts)], counts
    )
    if entry := TYPES.get(given.get("type") or ""):
        panel.title, panel.notes = Text(*entry["label"]), [Text(*entry["note"])] if "note" in entry else []
    outcome = Outcome()
    if not stored.faults:
        try:
            outcome = CALCULATIONS[name](given | {"unit": calculator.unit})
        except Problem as problem:
            outcome.faults = problem.faults
        else:
            _show(panel, calculator, outcome)
    if given.get("anchorage") == "none":
        outcome.faults += missing(given, "d", "hcg", "friction")
        if component:
            panel.state = "non_compliant"
            panel.notes.insert(0, WORDING["calculation_note"]["no_anchorage"])
    panel.missing = fault_texts(stored.faults + _named(outcome.faults, calculator, facts))
    return panel


def try_component(typed: Mapping[str, str]) -> tuple[list[Input], Panel]:
    """From inputs typed by id, each in its shown unit. Also gives those that the answers so far call for."""
    inputs = [one for one in CALCULATORS["component-force"].inputs if one.field.name != "room"]
    answers: Values = {}
    for one in inputs:
        if text := typed.get(one.field.name):
            key = one.answer or input_key(one, "")
            answers[key] = text if one.answer else {"value": text, "unit": one.shown}
    facts = read_facts(inputs, StoredInputs(answers))
    return [one for one in inputs if holds(one.when or {}, facts)], companion_panel(
        "component-force", answers, {}
    )
