"""The keys of a screening that are not plain fields: its photos and drawings.

Each photo has a key of its own, so that two tablets adding photos never conflict.
"""

from collections.abc import Callable
from typing import Any

from app.fields.declaration import WORDING, Field, Values
from app.fields.values import read_id, read_value
from app.problems import BadValue

SKETCHES = ("sketch_plan", "sketch_elevation")
CAPTION = Field("caption", "text", WORDING["part"]["photo"], length=300)


def _photo(raw: Any) -> Values:
    if not isinstance(raw, dict) or not isinstance(raw.get("order", 0), int | None):
        raise BadValue("wrong_type")
    details = {
        "caption": read_value(CAPTION, raw.get("caption")),
        "order": raw.get("order"),
        "is_sketch": raw.get("is_sketch") is True or None,
        "removed": raw.get("removed") is True or None,
    }
    return {key: value for key, value in details.items() if value is not None}


def part_reader(key: str) -> Callable[[Any], Any] | None:
    """How to read the value under `key`, or None where it names no part."""
    if key in SKETCHES:
        return read_id
    family, _, photo_id = key.partition(":")
    try:
        if read_id(photo_id) != photo_id:
            return None
    except BadValue:
        return None
    readers: dict[str, Callable[[Any], Any]] = {"photo": _photo, "markup": read_id}
    return readers.get(family)
