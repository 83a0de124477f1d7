"""A calculation's result as the tablet and the report show it, in both languages."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from app.fields.calculators import Input, read_input
from app.fields.declaration import FIELDS, Values
from app.fields.showing import entered_value
from app.i18n.display import left_to_right
from app.i18n.messages import Text, translate
from app.methods.working import Step
from app.problems import BadValue, Fault
from app.services.calculations import steps_document


@dataclass(frozen=True)
class Figure:
    label: Text
    value: Text
    state: str | None


@dataclass
class Panel:
    calculator: str
    title: Text
    direction: str | None = None
    # The registered component that it is for.
    component: str | None = None
    # A verdict, "incomplete", or None where there is no limit to judge by.
    state: str | None = "incomplete"
    # The checklist item whose answer it proposes.
    slot: str | None = None
    headline: str = ""
    # It rests on a restored factor.
    indicative: bool = False
    figures: list[Figure] = field(default_factory=list)
    results: Values = field(default_factory=dict)
    verdicts: dict[str, str] = field(default_factory=dict)
    remedies: list[Text] = field(default_factory=list)
    governing_storey: int | None = None
    # What was entered, with its units.
    given: list[tuple[Text, Text]] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    # For each storey: its number, its result and its state.
    storeys: list[tuple[int, str, str | None]] = field(default_factory=list)
    notes: list[Text] = field(default_factory=list)
    missing: list[Text] = field(default_factory=list)
    plots: list[str] = field(default_factory=list)


def _fault_text(fault: Fault, storeys: list[int], language: str) -> str:
    label = fault.label(language) if fault.label else fault.field
    if storeys:
        listed = ", ".join(map(str, storeys))
        label = translate("{label}, storey {storeys}", language, label=label, storeys=listed)
    return f"{label}: {fault.message(language)}"


def fault_texts(faults: list[Fault]) -> list[Text]:
    """One line for each fault, with the storeys (a fault's `row`) at which it occurs."""
    storeys: dict[tuple[str, str], list[int]] = {}
    first: dict[tuple[str, str], Fault] = {}
    for fault in faults:
        same = (fault.field, fault.message("en"))
        first.setdefault(same, fault)
        storeys.setdefault(same, []).extend([fault.row] if fault.row else [])
    return [
        Text(*(_fault_text(first[same], storeys[same], language) for language in ("en", "fa")))
        for same in first
    ]


def label_of(declared: Input) -> Text:
    return FIELDS[declared.answer].label if declared.answer else declared.field.label


def input_key(declared: Input, owner: str) -> str:
    return f"input:{declared.field.name}" + ("" if declared.scope == "building" else f"@{owner}")


class StoredInputs:
    """Reads a screening's inputs for one direction or component, and collects what is wrong with them."""

    def __init__(self, answers: Values, owner: str = "") -> None:
        self._answers, self._owner = answers, owner
        self.faults: list[Fault] = []

    def _entry(self, declared: Input) -> Values:
        if declared.answer:
            return {"value": self._answers[declared.answer]} if declared.answer in self._answers else {}
        entry: Values = self._answers.get(input_key(declared, self._owner), {})
        return entry

    def read(self, declared: Input, position: int | None = None) -> Any:
        """`position` counts the storeys, walls or cells from 1."""
        entry = self._entry(declared)
        raw = entry.get("value")
        if declared.each and position:
            raw = raw[position - 1] if raw and len(raw) >= position else None
        try:
            return read_input(declared, raw, entry.get("unit"))
        except BadValue as error:
            storey = position if declared.each == "storey" else None
            self.faults.append(error.at(declared.field.name, label_of(declared), storey))
            return None

    def read_list(self, declared: Input, count: int) -> list[Any]:
        return [self.read(replace(declared, optional=False), position) for position in range(1, count + 1)]

    def as_entered(self, inputs: list[Input], counts: Mapping[str, int]) -> list[tuple[Text, Text]]:
        """`counts` gives the number of storeys, walls and cells."""
        shown = []
        for declared in inputs:
            entry = self._entry(declared)
            if "value" in entry:
                values = entry["value"][: counts[declared.each]] if declared.each else [entry["value"]]
                texts = (_entered(declared, values, entry.get("unit"), language) for language in ("en", "fa"))
                shown.append((label_of(declared), Text(*texts)))
        return shown


def _entered(declared: Input, values: list[Any], unit: str | None, language: str) -> str:
    listed = ", ".join(entered_value(declared.field, value, language) for value in values)
    is_number = declared.field.kind in ("decimal", "integer")
    return left_to_right(f"{listed} {unit or declared.unit}".strip()) if is_number else listed


def panel_document(panel: Panel) -> Values:
    return asdict(panel) | {"steps": steps_document(panel.steps)}
