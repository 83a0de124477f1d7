"""Checklist items in words, for pages and reports."""

from app.fields.declaration import WORDING, Values
from app.i18n.digits import local_digits
from app.i18n.display import left_to_right, plain_number
from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import Section, Slot, limits_of
from app.methods.expressions import typeset

_UNITS = {"ratio": "", "count": "", "deg": "°", "m2": "m²"}


def _with_direction(title: str, direction: str | None, language: str) -> str:
    return f"{title} ({WORDING['direction'][direction](language)})" if direction else title


def slot_title(slot: Slot, language: str) -> str:
    return _with_direction(slot.item.title(language), slot.direction, language)


def section_title(section: Section, language: str) -> str:
    return _with_direction(catalogue().sheets[section.sheet].title(language), section.direction, language)


def limit_lines(slot: Slot, answers: Values, language: str) -> list[str]:
    lines = []
    for limit, compare, value in limits_of(slot.item, answers):
        bound = typeset(value) if isinstance(value, str) else local_digits(plain_number(value), language)
        rule = f"{bound}\u00a0{_UNITS.get(limit.unit, limit.unit)}".strip()
        condition = f" ({limit.applies_if(language)})" if limit.applies_if else ""
        relation = WORDING["comparison"][compare](language)
        lines.append(f"{limit.quantity(language)}: {relation} {left_to_right(rule)}{condition}")
    return lines
