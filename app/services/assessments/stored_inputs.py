"""Reading the calculators' inputs from a screening's answers."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from app.fields.calculators import Input, read_input
from app.fields.declaration import FIELDS, Values
from app.fields.showing import entered_value
from app.fields.values import is_blank
from app.i18n.display import left_to_right
from app.i18n.messages import Text
from app.problems import BadValue, Fault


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

    def _label(self, declared: Input) -> Text:
        return label_of(declared)

    def _raw(self, declared: Input, position: int | None) -> Any:
        raw = self._entry(declared).get("value")
        if declared.each and position:
            return raw[position - 1] if raw and len(raw) >= position else None
        return raw

    def is_typed(self, declared: Input, position: int | None = None) -> bool:
        """With no position, at any."""
        raw = self._raw(declared, position)
        return not all(map(is_blank, raw if isinstance(raw, list) else [raw]))

    def read(self, declared: Input, position: int | None = None) -> Any:
        """`position` counts the storeys, walls or cells from 1."""
        try:
            return read_input(declared, self._raw(declared, position), self._entry(declared).get("unit"))
        except BadValue as error:
            storey = position if declared.each == "storey" else None
            self.faults.append(error.at(declared.field.name, self._label(declared), storey))
            return None

    def read_list(self, declared: Input, count: int) -> list[Any]:
        return [self.read(replace(declared, optional=False), position) for position in range(1, count + 1)]

    def as_entered(self, inputs: list[Input], counts: Mapping[str, int]) -> list[tuple[Text, Text]]:
        """`counts` gives the number of storeys, walls and cells."""
        shown = []
        for declared in inputs:
            entry = self._entry(declared)
            if self.is_typed(declared):
                values = entry["value"][: counts[declared.each]] if declared.each else [entry["value"]]
                texts = (_entered(declared, values, entry.get("unit"), language) for language in ("en", "fa"))
                shown.append((self._label(declared), Text(*texts)))
        return shown


def _entered(declared: Input, values: list[Any], unit: str | None, language: str) -> str:
    listed = ", ".join(entered_value(declared.field, value, language) for value in values)
    is_number = declared.field.kind in ("decimal", "integer")
    return left_to_right(f"{listed} {unit or declared.unit}".strip()) if is_number else listed
