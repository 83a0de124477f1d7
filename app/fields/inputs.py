"""Reading the typed values of a form or a request, so that every fault among them is reported together."""

from dataclasses import dataclass, field
from typing import Any

from app.fields.declaration import FIELDS, WORDING, Choice, Field
from app.fields.values import read_value
from app.i18n.messages import Text
from app.problems import BadValue, Fault, Problem

_UNNAMED = Text("", "")


def whole(lowest: int, highest: int) -> Field:
    return Field("", "integer", _UNNAMED, range=(lowest, highest))


def one_of(topic: str) -> Field:
    """The codes of a topic in wording.yaml, which may also be given in its words."""
    return Field(
        "", "choice", _UNNAMED, choices={code: Choice(text) for code, text in WORDING[topic].items()}
    )


# In millions of rials. Fifteen years of the most stay within a browser's exact integers.
MONEY = whole(0, 10**13)
NOTE = FIELDS["no_photo_reason"]


@dataclass
class Inputs:
    faults: list[Fault] = field(default_factory=list)

    def refuse(self, name: str, code: str, **values: object) -> None:
        if all(fault.field != name for fault in self.faults):
            self.faults.append(Fault(name, code, values))

    def read(self, name: str, declared: Field, raw: Any, *, is_required: bool = False) -> Any:
        try:
            value = read_value(declared, raw)
        except BadValue as error:
            self.faults.append(error.at(name))
            return None
        if value is None and is_required:
            self.refuse(name, "required")
        return value

    def part(self, name: str, raw: Any, known: tuple[str, ...]) -> dict[str, Any]:
        """A JSON object with only these keys. A misspelt one must not pass for blank."""
        if not isinstance(raw, dict | None):
            self.refuse(name, "wrong_type")
            return {}
        for key in (raw or {}).keys() - known:
            self.refuse(f"{name}.{key[:80]}".lstrip("."), "unknown_field")
        return raw or {}

    def check(self) -> None:
        if self.faults:
            raise Problem("invalid_input", self.faults)


def read_one(name: str, declared: Field, raw: Any, *, is_required: bool = False) -> Any:
    """A form's only box."""
    inputs = Inputs()
    value = inputs.read(name, declared, raw, is_required=is_required)
    inputs.check()
    return value
