"""Read a whole set of answers, collecting every fault."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any

from app.fields.dates import FIRST_GREGORIAN_YEAR
from app.fields.declaration import FIELDS, Values
from app.fields.parts import part_reader
from app.fields.values import printable, read_value, typed_year
from app.problems import BadValue, Fault, Problem

_LONGEST_DRAFT_TEXT = 20_000
_LONGEST_REMEMBERED = 60


@dataclass
class Reading:
    values: Values = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    # Years that were given in the Gregorian calendar, and so count as estimated.
    converted_years: list[str] = field(default_factory=list)

    def valid_values(self) -> Values:
        if self.faults:
            raise Problem("invalid_input", self.faults)
        return self.values


def with_estimated(values: Values, names: list[str]) -> Values:
    listed = values.get("estimated") or []
    if not names or not isinstance(listed, list):
        return values
    return values | {"estimated": read_value(FIELDS["estimated"], list({*listed, *names}))}


def _read_one(key: str, raw: Any) -> tuple[Any, bool]:
    """The value, and whether it was a Gregorian year."""
    if declared := FIELDS.get(key):
        value = read_value(declared, raw)
        return value, declared.kind == "year" and bool(value) and typed_year(raw) >= FIRST_GREGORIAN_YEAR
    reader = part_reader(key)
    if reader is None:
        raise BadValue("unknown_field")
    return None if raw is None else reader(raw), False


# Most answers recur from one building to the next. So a value that was read must never be altered in place.
_remembered = lru_cache(maxsize=8192, typed=True)(_read_one)


def _as_typed(key: str, raw: Any) -> str | None:
    """What a draft keeps of an unreadable value, so that the surveyor can correct it later."""
    if key not in FIELDS or isinstance(raw, dict):
        return None
    text = printable("|".join(map(str, raw)) if isinstance(raw, list) else str(raw))
    try:
        read_value(FIELDS[key], text)
    except BadValue:
        return text if len(text) <= _LONGEST_DRAFT_TEXT else None
    # Such as [5] for a number: as text it would pass for a valid value.
    return None


def read_answers(raw_values: Mapping[str, Any], *, draft: bool = False, row: int | None = None) -> Reading:
    """Keys that are absent stay absent; a blank becomes None."""
    reading = Reading()
    values = reading.values
    for key, raw in raw_values.items():
        try:
            is_short = (
                len(raw) <= _LONGEST_REMEMBERED if type(raw) is str else type(raw) in (int, bool, float)
            )
            values[key], is_converted = (_remembered if is_short else _read_one)(key, raw)
        except BadValue as error:
            if draft and (typed := _as_typed(key, raw)):
                values[key] = typed
            else:
                label = FIELDS[key].label if key in FIELDS else None
                reading.faults.append(error.at(printable(key)[:80], label, row))
            continue
        if is_converted:
            reading.converted_years.append(key)
    return reading


def read_complete(raw_values: Mapping[str, Any], row: int | None = None) -> Reading:
    """Answers that stand alone, as a table row does: blanks are dropped and converted years marked."""
    reading = read_answers(raw_values, row=row)
    marked = with_estimated(reading.values, reading.converted_years)
    reading.values = {key: value for key, value in marked.items() if value is not None}
    return reading
