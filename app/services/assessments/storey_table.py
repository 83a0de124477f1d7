"""The quick checks' inputs of one direction: as typed, or else worked out from the storey table.

The rules are under `derived` in calculators.yaml. `static/js/assessments/storey-table.js` repeats this.
"""

from dataclasses import replace
from typing import Any

from app.fields.calculators import DERIVED, INPUTS, Input
from app.fields.declaration import WORDING, Values
from app.i18n.messages import Text
from app.methods.checklists.plan import unmet
from app.methods.expressions import compute, symbols_in
from app.services.assessments.stored_inputs import StoredInputs


def systems_of(answers: Values, direction: str) -> list[str]:
    systems: list[str] = answers.get(f"system_{direction}") or answers.get("system_x") or []
    return systems


class StoreyTable(StoredInputs):
    def _across(self) -> "StoreyTable":
        other = StoreyTable(self._answers, "y" if self._owner == "x" else "x")
        other.faults = self.faults
        return other

    def _label(self, declared: Input) -> Text:
        label = super()._label(declared)
        if not declared.in_table or declared.scope == "building":
            return label
        direction = WORDING["direction"][self._owner]
        return Text(f"{label.en} ({direction.en})", f"{label.fa} ({direction.fa})")

    def _formula(self, name: str) -> str | None:
        """None too where a rule turns on an input that is not given."""
        system = {"system": next(iter(systems_of(self._answers, self._owner)), "")}
        for conditions, formula in DERIVED.get(name, ()):
            if not unmet(conditions, system):
                facts = {key: self.read(INPUTS[key]) for key in conditions if key in INPUTS}
                if None in facts.values():
                    return None
                if not unmet(conditions, facts):
                    return formula
        return None

    def _symbol(self, symbol: str, storey: int) -> float | None:
        name, _, aspect = symbol.partition("__")
        if aspect == "total":
            values = self.read_list(INPUTS[name], self._answers["storeys"])
            return None if None in values else sum(values)
        value = (self._across() if aspect == "across" else self).read(INPUTS[name], storey)
        number: float | None = getattr(value, aspect) if value and aspect not in ("", "across") else value
        return number

    def _worked_out(self, declared: Input, storey: int) -> float | None:
        if (formula := self._formula(declared.field.name)) is None:
            return None
        symbols = {symbol: self._symbol(symbol, storey) for symbol in symbols_in(formula)}
        known = {symbol: value for symbol, value in symbols.items() if value is not None}
        return compute(formula, known) if known == symbols else None

    def read(self, declared: Input, position: int | None = None) -> Any:
        """A blank that cannot be worked out names what was being typed: itself, or the table's input."""
        if declared.field.name not in DERIVED or self.is_typed(declared, position):
            return super().read(declared, position)
        known_faults = len(self.faults)
        if (value := self._worked_out(declared, position or 1)) is not None:
            return value
        lacks_only = all(fault.code == "required" for fault in self.faults[known_faults:])
        is_asked = declared.in_table or self.is_typed(declared) or len(self.faults) == known_faults
        if is_asked and lacks_only:
            del self.faults[known_faults:]
            return super().read(replace(declared, optional=False), position)
        return None

    def floor_areas(self) -> list[float | None]:
        """In m²: the table's, or else an equal share of the building's floor area; None where unknown."""
        storeys, total = self._answers["storeys"], self._answers.get("floor_area_m2")
        share = total / (storeys + self._answers.get("basement_storeys", 0)) if total else None
        areas = StoreyTable(self._answers, "x").read_list(INPUTS["floor_areas_m2"], storeys)
        return [area or share for area in areas]
