"""The keys of a screening that are not plain fields: pictures, items, companions and inputs.

Each has a key of its own, so that two people working on different ones never conflict.
"""

import math
from collections.abc import Callable
from functools import partial
from typing import Any

from app.fields.calculators import INPUTS
from app.fields.declaration import WORDING, Choice, Field, Values
from app.fields.own import is_valid_own, read_own
from app.fields.values import printable, read_id, read_value
from app.methods.checklists.catalogue import Item, catalogue
from app.methods.checklists.plan import ANSWERS
from app.problems import BadValue

Reader = Callable[[Any], Any]
SKETCHES = ("sketch_plan", "sketch_elevation")
PICTURE_KEYS = ("photo:", "markup:", *SKETCHES)
# What can be written beside an item's answer.
ITEM_TEXTS = ("note", "override", "minor", "probe_result", "measured")
_LABELS = WORDING["part"]
_SHORT = Field("short", "text", _LABELS["photo"], length=300)
_NOTE = Field("note", "long_text", _LABELS["note"], length=2000)
_FLAG = Field("flag", "yes_no", _LABELS["probe"], default=False)
_FORMER_ANSWERS = {"compliant": ("مطابق",), "non_compliant": ("نامطابق",)}
_ANSWER = Field(
    "answer",
    "choice",
    _LABELS["answer"],
    choices={code: Choice(WORDING["state"][code], aliases=_FORMER_ANSWERS.get(code, ())) for code in ANSWERS},
)
_MOST_STOREYS = 200


def _given(details: Values) -> Values:
    return {key: value for key, value in details.items() if value is not None}


def _photo(raw: Any) -> Values:
    if not isinstance(raw, dict) or not isinstance(raw.get("order", 0), int | None):
        raise BadValue("wrong_type")
    return _given(
        {
            "caption": read_value(_SHORT, raw.get("caption")),
            "order": raw.get("order"),
            "item": read_value(_SHORT, raw.get("item")),
            "is_sketch": raw.get("is_sketch") is True or None,
            "removed": raw.get("removed") is True or None,
        }
    )


def _component(raw: Any) -> Values:
    """An entry of the register. What is known of it is kept as inputs."""
    details = _photo(raw)
    return {key: details[key] for key in ("order", "removed") if key in details}


def _answer(raw: Any) -> Values | None:
    """A bare code has no basis, and so never goes stale."""
    given = raw if isinstance(raw, dict) else {"value": raw}
    value = read_value(_ANSWER, given.get("value"))
    basis = (read_value(_SHORT, given["basis"]) or "") if "basis" in given else None
    return _given({"value": value, "basis": basis}) if value else None


def _as_entered(raw: Any) -> Any:
    if isinstance(raw, str):
        if len(raw) > _NOTE.length:
            raise BadValue("too_long", limit=_NOTE.length)
        return printable(raw)
    if raw is None or isinstance(raw, int) or (isinstance(raw, float) and math.isfinite(raw)):
        return raw
    raise BadValue("wrong_type")


def _input(input_id: str, raw: Any) -> Values:
    """Kept as entered, with its unit. A calculation names what is wrong with it; a save never fails on it."""
    declared = INPUTS[input_id]
    given = raw if isinstance(raw, dict) else {"value": raw}
    value, unit = given.get("value"), given.get("unit")
    if unit is not None and unit not in list(declared.units):
        raise BadValue("not_a_choice", value=printable(str(unit))[:20], allowed=", ".join(declared.units))
    if not declared.each or value is None:
        return _given({"value": _as_entered(value), "unit": unit})
    if not isinstance(value, list):
        raise BadValue("wrong_type")
    if len(value) > _MOST_STOREYS:
        raise BadValue("too_many", limit=_MOST_STOREYS)
    return _given({"value": [_as_entered(one) for one in value], "unit": unit})


_ITEM_READERS: dict[str, Reader] = {
    "answer": _answer,
    **dict.fromkeys(ITEM_TEXTS, partial(read_value, _NOTE)),
    **dict.fromkeys(("probe", "major", "include"), partial(read_value, _FLAG)),
}


def item_of(key: str) -> Item | None:
    family, _, slot = key.partition(":")
    return catalogue().items.get(slot.removesuffix("@y")) if family in _ITEM_READERS else None


def _is_id(text: str) -> bool:
    try:
        return read_id(text) == text
    except BadValue:
        return False


def _is_stored_input(input_id: str, owner: str) -> bool:
    declared = INPUTS.get(input_id)
    if declared is None or declared.answer or declared.carried:
        return False
    return {"building": not owner, "direction": owner in ("x", "y"), "component": _is_id(owner)}[
        declared.scope
    ]


def components_in(answers: Values) -> list[str]:
    """The register's ids, in order."""
    entries = {key.partition(":")[2]: one for key, one in answers.items() if key.startswith("component:")}
    kept = (id_ for id_, one in entries.items() if "removed" not in one)
    return sorted(kept, key=lambda id_: (entries[id_].get("order", 0), id_))


def part_reader(key: str) -> Reader | None:
    """How to read the value under `key`, or None where it names no part."""
    family, _, name = key.partition(":")
    if key in SKETCHES or (family == "markup" and _is_id(name)):
        return read_id
    if is_valid_own(key):
        return read_own
    if family == "photo" and _is_id(name):
        return _photo
    if family == "component" and _is_id(name):
        return _component
    if family == "companion" and name in catalogue().companions:
        return partial(read_value, _FLAG)
    if family == "confirmed":
        code, _, input_id = name.removesuffix("@x").removesuffix("@y").partition(".")
        return partial(read_value, _SHORT) if code in WORDING["warning"] and input_id in INPUTS else None
    if family == "input":
        input_id, _, owner = name.partition("@")
        return partial(_input, input_id) if _is_stored_input(input_id, owner) else None
    return _ITEM_READERS[family] if item_of(key) else None
