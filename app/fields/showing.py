"""Stored values in words, for pages and reports."""

from datetime import date
from typing import Any

from app.fields.calculators import INPUTS
from app.fields.declaration import FIELDS, WORDING, Field
from app.fields.own import is_own
from app.fields.parts import ITEM_TEXTS, item_of
from app.fields.values import read_value
from app.i18n import display
from app.i18n.digits import local_digits
from app.i18n.messages import translate
from app.methods.checklists.catalogue import catalogue
from app.problems import BadValue


def key_label(key: str, language: str) -> str:
    if key in FIELDS:
        return FIELDS[key].label(language)
    family, _, name = key.partition(":")
    if is_own(key):
        return name
    name, _, direction = name.partition("@")
    item = item_of(key)
    subject = item.title if item else INPUTS[name].field.label if family == "input" else None
    if family == "companion":
        subject = catalogue().companions[name].title
    if family == "confirmed":
        subject = INPUTS[name.partition(".")[2]].field.label
    parts = (subject, WORDING["direction"].get(direction), WORDING["part"].get(family))
    return " – ".join(part(language) for part in parts if part) or key


def column_label(name: str, language: str) -> str:
    """Of any column of a list or an export."""
    return WORDING["column"][name](language) if name in WORDING["column"] else key_label(name, language)


def _choice(field: Field, code: Any, language: str) -> str:
    if code not in field.choices:
        return str(code)
    label = field.choices[code].label(language)
    # Masonry's codes are words, which the label already says.
    return f"{label} ({code})" if field.name.startswith("system_") and len(code) <= 3 else label


def estimate_notes(text: str | None) -> list[tuple[str | None, str]]:
    """Each line as the field that it speaks of, if it names one, and the remark."""
    lines = [(line, *line.partition(":")[::2]) for line in (text or "").splitlines()]
    return [(name, note.strip()) if name in FIELDS else (None, line) for line, name, note in lines]


def _field_value(field: Field, value: Any, language: str) -> str:
    match field.kind:
        case "yes_no":
            return translate("Yes", language) if value else translate("No", language)
        case "choice":
            return _choice(field, value, language)
        case "choices":
            return display.listed((_choice(field, code, language) for code in value), language)
        case "date":
            return display.day(date.fromisoformat(value), language)
        case "year":
            return local_digits(str(value), language)
        case "integer" | "decimal":
            return display.number(value, language)
    if field.name == "estimate_notes":
        notes = estimate_notes(value)
        return "\n".join(f"{key_label(name, language)}: {note}" if name else note for name, note in notes)
    return display.with_signs_on_the_left(value)


def entered_value(field: Field, value: Any, language: str) -> str:
    """An input is kept as it was entered, readable or not."""
    try:
        read = read_value(field.without_default, value) if field.kind in ("choice", "yes_no") else None
    except BadValue:
        read = None
    if read is not None:
        return _field_value(field, read, language)
    return "—" if value is None else display.plain_number(value) if isinstance(value, float) else str(value)


def _part_value(key: str, value: Any, language: str) -> str:
    family, _, name = key.partition(":")
    match family:
        case "answer":
            return WORDING["state"][value["value"]](language)
        case "input":
            entered = value.get("value")
            listed = entered if isinstance(entered, list) else [entered]
            field = INPUTS[name.partition("@")[0]].field
            return (
                f"{', '.join(entered_value(field, one, language) for one in listed)} {value.get('unit', '')}"
            )
        case "component":
            return translate("Removed", language) if "removed" in value else translate("Yes", language)
        case _ if family in ITEM_TEXTS or is_own(key):
            return display.with_signs_on_the_left(value)
        case "probe" | "major" | "include" | "companion" | "confirmed":
            return translate("Yes", language)
    return translate("A drawing", language)


def shown_value(key: str, value: Any, language: str) -> str:
    if key in FIELDS:
        value = FIELDS[key].default if value is None else value
        if value is None or value == []:
            return "—"
        try:
            read_value(FIELDS[key], value)
        except BadValue:  # A draft keeps what was typed.
            return str(value)
        return _field_value(FIELDS[key], value, language)
    if value is None:
        return "—"
    if key == "status":
        return translate("Draft", language) if value == "draft" else translate("Finished", language)
    if key.startswith("photo:"):
        if value.get("removed"):
            return translate("Removed", language)
        return str(value.get("caption") or translate("No caption", language))
    return _part_value(key, value, language)
