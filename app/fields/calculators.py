"""The inputs of `calculators.yaml`, and reading one in any of its units."""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from app.fields.declaration import Field, declare
from app.fields.values import is_blank, read_value
from app.i18n.messages import Text
from app.methods.data import load_data
from app.problems import BadValue

_DECLARED = load_data(Path(__file__).with_name("calculators.yaml"))
_ANY_SIZE = (-1e18, 1e18)


@dataclass(frozen=True)
class Input:
    field: Field
    name: str
    unit: str = ""
    shown: str = ""
    per_storey: bool = False
    whole: bool = False
    optional: bool = False
    when: dict[str, Any] | None = None

    @property
    def units(self) -> dict[str, float]:
        """Each unit that it can be typed in, and its size in the input's own unit."""
        sizes: dict[str, float] = next(
            (sizes for sizes in _DECLARED["units"].values() if self.unit in sizes), {}
        )
        return {unit: size / sizes[self.unit] for unit, size in sizes.items()}


@dataclass(frozen=True)
class Calculator:
    title: Text
    inputs: list[Input]
    also_for: list[str] = field(default_factory=list)
    fixed: dict[str, dict[str, str]] = field(default_factory=dict)

    @property
    def by_storey(self) -> bool:
        return any(one.per_storey for one in self.inputs)


def _input(input_id: str, entry: dict[str, Any]) -> Input:
    own = {key: value for key, value in entry.items() if key in Input.__annotations__}
    plain = {key: value for key, value in entry.items() if key not in own}
    declared = declare(input_id, {"kind": "decimal", "range": [0, 1e15], "decimals": 8} | plain)
    return Input(declared, **{"name": input_id, "shown": own.get("unit", "")} | own)


INPUTS = {input_id: _input(input_id, entry) for input_id, entry in _DECLARED["inputs"].items()}
CALCULATORS = {
    name: Calculator(
        **entry | {"title": Text(*entry["title"]), "inputs": [INPUTS[one] for one in entry["inputs"]]}
    )
    for name, entry in _DECLARED["calculators"].items()
}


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
    if typed <= 0:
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
    if declared.field.kind == "decimal":
        return _size(declared, raw, unit or declared.unit)
    return read_value(replace(declared.field, default=None), raw)
