"""A calculation's result as the tablet and the report show it, in both languages."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field

from app.fields.declaration import WORDING, Values
from app.i18n.display import listed, number
from app.i18n.messages import Text, translate
from app.methods.working import Calculation, Step, figure
from app.problems import Fault
from app.services.assessments.calculation_requests import steps_document


@dataclass(frozen=True)
class Figure:
    label: Text
    value: Text
    state: str | None


@dataclass(frozen=True)
class Doubt:
    """A warning of a likely slip of units. Storing `token` under `key` confirms these very numbers."""

    code: str
    field: str
    text: Text
    key: str
    token: str
    is_confirmed: bool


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
    warnings: list[Doubt] = field(default_factory=list)
    # The codes of the readings of doubtful printed text on which it rests.
    readings: list[str] = field(default_factory=list)


def _fault_text(fault: Fault, storeys: list[int], language: str) -> str:
    label = fault.label(language) if fault.label else fault.field
    if storeys:
        numbers = listed((number(storey, language) for storey in storeys), language)
        label = translate("{label}, storey {storeys}", language, label=label, storeys=numbers)
    return f"{label}: {fault.message(language)}"


def fault_texts(faults: list[Fault]) -> list[Text]:
    """One line for each fault, with the storeys (a fault's `row`) at which it occurs."""
    storeys: dict[object, set[int]] = {}
    first: dict[object, Fault] = {}
    for fault in faults:
        same = (fault.field, fault.label, fault.message("en"))
        first.setdefault(same, fault)
        storeys.setdefault(same, set()).update([fault.row] if fault.row else [])
    return [
        Text(*(_fault_text(first[same], sorted(storeys[same]), language) for language in ("en", "fa")))
        for same in first
    ]


def panel_document(panel: Panel) -> Values:
    return asdict(panel) | {"steps": steps_document(panel.steps)}


def _headline(result: Calculation) -> str:
    if result.value is None:
        return "—"
    text = f"{result.symbol} = {figure(result.value)}"
    if result.limit is not None:
        sign = "<" if result.value < result.limit else ">" if result.value > result.limit else "="
        text += f" {sign} {figure(result.limit)}"
    return f"{text} {result.unit}".strip()


def show_results(
    panel: Panel, results: Mapping[int | None, Calculation], storey: int | None, *, is_whole: bool
) -> None:
    """`storey` governs. One failing storey is enough to fail, but a pass needs them all."""
    worst = results[storey]
    panel.state = worst.verdict if worst.verdict == "non_compliant" or is_whole else "incomplete"
    panel.headline, panel.steps, panel.governing_storey = _headline(worst), worst.steps, storey
    panel.storeys = [(floor, _headline(one), one.verdict) for floor, one in results.items() if floor]
    panel.notes = [WORDING["calculation_note"][note] for note in worst.notes]
