"""The fields of `form.yaml`, and the words of `wording.yaml`."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from app.i18n.folding import fold
from app.i18n.messages import Text
from app.methods.data import load_data
from app.methods.screening import METHOD_FOLDERS

# A screening's answers by field name, in their JSON form. An unanswered field is absent or None.
Values = dict[str, Any]
Code = str | int


@dataclass(frozen=True)
class Choice:
    label: Text
    hint: Text | None = None
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True)
class Field:
    name: str
    kind: str
    label: Text
    group: str = ""
    hint: Text | None = None
    aliases: tuple[str, ...] = ()
    choices: dict[Code, Choice] = field(default_factory=dict)
    open: bool = False
    default: Any = None
    exact: bool = False
    length: int = 200
    range: tuple[float, float] = (0, 0)
    decimals: int = 2
    formerly: tuple[str, ...] = ()

    @cached_property
    def spellings(self) -> dict[str, Code]:
        """Each choice's code, under every folded way to write it."""
        return {
            fold(spelling): code
            for code, choice in self.choices.items()
            for spelling in (str(code), choice.label.en, choice.label.fa, *choice.aliases)
        }

    @cached_property
    def without_default(self) -> "Field":
        return replace(self, default=None)


def _described(entry: dict[str, Any]) -> dict[str, Any]:
    texts = {key: Text(*entry[key]) for key in ("label", "hint") if key in entry}
    return (
        entry | texts | {key: tuple(entry[key]) for key in ("aliases", "formerly", "range") if key in entry}
    )


def declare(name: str, entry: dict[str, Any], group: str = "") -> Field:
    choices = {code: Choice(**_described(choice)) for code, choice in entry.get("choices", {}).items()}
    return replace(Field(name=name, group=group, **_described(entry)), choices=choices)


def _load_fields() -> dict[str, Field]:
    fields = {
        name: declare(name, entry, group)
        for group, entries in load_data(Path(__file__).with_name("form.yaml")).items()
        for name, entry in entries.items()
    }
    estimable: dict[Code, Choice] = {name: Choice(f.label) for name, f in fields.items() if not f.exact}
    return fields | {"estimated": replace(fields["estimated"], choices=estimable)}


def _load_wording() -> dict[str, dict[str, Text]]:
    """A method's folder may add the words for its own terms, notes and next steps."""
    wording: dict[str, dict[str, Text]] = {}
    for folder in (Path(__file__).parent, *METHOD_FOLDERS):
        for file in folder.glob("wording.yaml"):
            for topic, entries in load_data(file).items():
                wording.setdefault(topic, {}).update({code: Text(*words) for code, words in entries.items()})
    return wording


FIELDS = _load_fields()
BUILDING_FIELDS = [name for name, declared in FIELDS.items() if declared.group == "building"]
WORDING = _load_wording()


def with_defaults(values: Values) -> Values:
    """Every field, as output shows it: an unanswered one is its default, an empty list or None."""
    return {
        name: values.get(name, [] if declared.kind == "choices" else declared.default)
        for name, declared in FIELDS.items()
    }
