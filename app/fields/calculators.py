"""The calculators of `calculators.yaml` and `companion_calculators.yaml`, and reading an input."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from app.fields.declaration import FIELDS, Field, declare
from app.fields.values import is_blank, read_value
from app.i18n.digits import latin_digits, without_marks
from app.i18n.messages import Text
from app.methods.companions.component_force import TYPES
from app.methods.companions.lateral_force import SYSTEMS
from app.methods.data import load_data
from app.methods.steel_sections import section_named
from app.problems import BadValue

_QUICK_CHECKS, _COMPANIONS = (
    load_data(Path(__file__).with_name(name)) for name in ("calculators.yaml", "companion_calculators.yaml")
)
_ANY_SIZE = (-1e18, 1e18)
_LISTS = {"components": TYPES, "ubc_systems": SYSTEMS}


@dataclass(frozen=True)
class Input:
    field: Field
    name: str
    unit: str = ""
    shown: str = ""
    each: str | None = None
    counts: str | None = None
    scope: Literal["direction", "building", "component"] = "direction"
    answer: str | None = None
    carried: bool = False
    optional: bool = False
    or_else: str | None = None
    takes_zero: bool = False
    when: dict[str, Any] | None = None
    fold: str | None = None
    in_table: bool = False

    @property
    def is_list(self) -> bool:
        """In a request. A direction's check is for one storey at a time."""
        return self.each is not None and self.scope == "building"

    @property
    def units(self) -> dict[str, float]:
        """Each unit that it can be typed in, and its size in the input's own unit."""
        sizes: dict[str, float] = next(
            (sizes for sizes in _QUICK_CHECKS["units"].values() if self.unit in sizes), {}
        )
        return {unit: size / sizes[self.unit] for unit, size in sizes.items()}


@dataclass(frozen=True)
class ShownResult:
    field: Field
    unit: str = ""
    check: str | None = None


@dataclass(frozen=True)
class Calculator:
    title: Text
    inputs: list[Input]
    also_for: list[str] = field(default_factory=list)
    fixed: dict[str, dict[str, str]] = field(default_factory=dict)
    when: dict[str, Any] = field(default_factory=dict)
    unit: str = ""
    example: dict[str, Any] = field(default_factory=dict)
    headline: dict[str, str] = field(default_factory=dict)
    results: list[ShownResult] = field(default_factory=list)
    by_storey_results: dict[str, str] = field(default_factory=dict)
    is_for_masonry: bool = False
    readings: dict[str, list[str]] = field(default_factory=dict)

    @property
    def by_storey(self) -> bool:
        return any(one.each == "storey" for one in self.inputs)

    @property
    def request_inputs(self) -> list[Input]:
        """A request's lists have their own length."""
        return [one for one in self.inputs if not one.counts]


def _input(input_id: str, entry: dict[str, Any]) -> Input:
    own = {key: value for key, value in entry.items() if key in Input.__annotations__}
    plain = {key: value for key, value in entry.items() if key not in own}
    if isinstance(plain.get("choices"), str):
        plain["choices"] = {code: {"label": row["label"]} for code, row in _LISTS[plain["choices"]].items()}
    declared = (
        declare(input_id, {"kind": "decimal", "range": [0, 1e15], "decimals": 8} | plain)
        if plain
        else replace(FIELDS[own["answer"]], name=input_id)
    )
    defaults = {
        "name": own.get("answer", input_id),
        "shown": own.get("unit", ""),
        "optional": "or_else" in own,
    }
    return Input(declared, **defaults | own)


def _result(name: str, entry: dict[str, Any]) -> ShownResult:
    described = {key: entry[key] for key in ("label", "choices") if key in entry}
    return ShownResult(
        declare(name, {"kind": "result"} | described), entry.get("unit", ""), entry.get("check")
    )


def _calculator(entry: dict[str, Any]) -> Calculator:
    read: dict[str, Any] = {
        "title": Text(*entry["title"]),
        "inputs": [INPUTS[one] for one in entry["inputs"]],
        "results": [_result(*one) for one in entry.get("results", {}).items()],
    }
    return Calculator(**entry | read)


INPUTS = {name: _input(name, one) for name, one in (_QUICK_CHECKS["inputs"] | _COMPANIONS["inputs"]).items()}
CALCULATORS = {
    name: _calculator(one)
    for name, one in (_QUICK_CHECKS["calculators"] | _COMPANIONS["calculators"]).items()
}

# By input, the rules by which it follows from the storey table: conditions and a formula.
DERIVED: dict[str, list[tuple[dict[str, Any], str]]] = _QUICK_CHECKS["derived"]


def _size(declared: Input, raw: Any, unit: str) -> float:
    scale = declared.units.get(unit, 1)
    low, high = (bound / scale for bound in declared.field.range)
    # A comma marks thousands only in a unit where the value can reach them.
    reach = _ANY_SIZE if high >= 1000 else (-999, 999)
    try:
        typed: float = read_value(replace(declared.field, range=reach, default=None), raw)
    except BadValue as error:
        if error.code != "out_of_range":
            raise
        typed = reach[1] + high
    if typed <= 0 and not declared.takes_zero:
        raise BadValue("not_positive", value=str(raw))
    if not low <= typed <= high:
        raise BadValue("out_of_range", value=f"{raw} {unit}".strip(), low=round(low, 2), high=round(high, 2))
    return typed * scale


def read_input(declared: Input, raw: Any, unit: str | None = None) -> Any:
    """In the input's own unit. A blank is its default, None if it is optional, and otherwise a fault."""
    if is_blank(raw):
        if declared.field.default is None and not declared.optional:
            raise BadValue("required")
        return declared.field.default
    if declared.field.kind == "section":
        if section := section_named(latin_digits(without_marks(str(raw)))):
            return section
        raise BadValue("not_a_section", value=str(raw)[:40])
    if declared.field.kind == "decimal":
        return _size(declared, raw, unit or declared.unit)
    return read_value(declared.field.without_default, raw)
