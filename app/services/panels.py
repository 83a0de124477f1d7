"""A calculation's result as the tablet and the report show it, in both languages."""

from dataclasses import dataclass, field

from app.fields.calculators import Input, read_input
from app.fields.declaration import Values
from app.i18n.messages import Text, translate
from app.methods.working import Step
from app.problems import BadValue, Fault


@dataclass
class Panel:
    calculator: str
    title: Text
    direction: str | None = None
    # A verdict, "incomplete", or None where there is no limit to judge by.
    state: str | None = "incomplete"
    # The checklist item whose answer it proposes.
    slot: str | None = None
    headline: str = ""
    governing_storey: int | None = None
    # What was entered, with its units.
    given: list[tuple[Text, str]] = field(default_factory=list)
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


class StoredInputs:
    """Reads a screening's calculation inputs for one direction, and collects what is wrong with them."""

    def __init__(self, answers: Values, direction: str) -> None:
        self._answers, self._direction = answers, direction
        self.faults: list[Fault] = []

    def _entry(self, declared: Input) -> Values:
        suffix = "" if declared.whole else f"@{self._direction}"
        entry: Values = self._answers.get(f"input:{declared.field.name}{suffix}", {})
        return entry

    def read(self, declared: Input, storey: int | None = None) -> object:
        entry = self._entry(declared)
        raw = entry.get("value")
        if declared.per_storey and storey:
            raw = raw[storey - 1] if raw and len(raw) >= storey else None
        try:
            return read_input(declared, raw, entry.get("unit"))
        except BadValue as error:
            self.faults.append(
                error.at(declared.field.name, declared.field.label, storey if declared.per_storey else None)
            )
            return None

    def as_entered(self, inputs: list[Input], storeys: int) -> list[tuple[Text, str]]:
        shown = []
        for declared in inputs:
            entry = self._entry(declared)
            if declared.field.kind in ("decimal", "integer") and "value" in entry:
                values = entry["value"][:storeys] if declared.per_storey else [entry["value"]]
                listed = ", ".join(
                    "—" if value is None else f"{value:g}" if isinstance(value, float) else str(value)
                    for value in values
                )
                shown.append((declared.field.label, f"{listed} {entry.get('unit', declared.unit)}".strip()))
        return shown
