"""Checklist items in words, for pages and reports."""

from collections.abc import Iterable, Sequence

from app.fields.declaration import WORDING, Values
from app.i18n.digits import local_digits
from app.i18n.display import left_to_right, listed, plain_number
from app.i18n.messages import translate
from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import Section, Slot, limits_of
from app.methods.expressions import typeset
from app.methods.pub364.deficiencies import Reason

_MOST_NAMED = 4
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
        if limit.unit == "%":
            rule = bound + ("٪" if language == "fa" else "%")
        condition = f" ({limit.applies_if(language)})" if limit.applies_if else ""
        relation = WORDING["comparison"][compare](language)
        lines.append(f"{limit.quantity(language)}: {relation} {left_to_right(rule)}{condition}")
    return lines


def item_titles(keys: Sequence[str], language: str) -> str:
    """The first few, and then how many more."""
    titles = list(dict.fromkeys(catalogue().items[key.removesuffix("@y")].title(language) for key in keys))
    named = listed(titles[:_MOST_NAMED], language)
    if len(titles) <= _MOST_NAMED:
        return named
    return translate("{items} and {count} more", language, items=named, count=len(titles) - _MOST_NAMED)


def reason_lines(reasons: Iterable[Reason], language: str) -> list[str]:
    """A sentence for each kind of reason, with the items that it concerns."""
    items: dict[str, list[str]] = {}
    for code, key in reasons:
        items.setdefault(code, []).extend([key] if key else [])
    parts = ((WORDING["ground"][code](language), item_titles(keys, language)) for code, keys in items.items())
    return [f"{': '.join(filter(None, sentence))}." for sentence in parts]
