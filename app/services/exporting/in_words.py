"""An export in the reader's language: rank first, words in place of codes, and a summary. It imports back."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any

from app.fields.declaration import FIELDS, WORDING, Values
from app.fields.own import is_own
from app.fields.results import FOLLOW_UP_FIELDS, vulnerability
from app.fields.showing import column_label, key_label
from app.fields.values import joined_choices
from app.formats.tables.headings import is_known, is_of_an_export
from app.formats.tables_out.csv_files import ID_COLUMNS, SOLAR_DATE_COLUMN
from app.i18n.messages import translate
from app.methods.priority import PRIORITIES
from app.services.buildings.filters import group_label, group_value
from app.services.priorities.crosstab import Group, sum_of

_LEADING = (
    "rank",
    "name",
    "ref",
    "block",
    "priority",
    "priority_reason",
    "score",
    "band",
    "vulnerability_class",
    "masonry_score",
)
# Out of sight, these let a short list be imported with the same results.
_FOR_IMPORTING = (
    *(name for name, field in FIELDS.items() if field.group == "scoring" and name != "estimate_notes"),
    *(
        "visit_result",
        "height_m",
        "roof_type",
        "importance_group",
        "design_use",
        "current_use",
        "decision",
        "consultant_decision",
    ),
)
_BOOKKEEPING = (*ID_COLUMNS, "revision")
_WORDED = ("priority", "outcome", "next_step", "reason", "stage", "review", *FOLLOW_UP_FIELDS)
_CODED = {*_WORDED, "band", "verify", "last_visit_result", *(name for name in FIELDS if FIELDS[name].choices)}
_WIDTHS = {
    "rank": 7,
    "name": 28,
    "block": 7,
    "priority_reason": 52,
    "band": 22,
    "system_x": 24,
    "address": 40,
    "remarks": 50,
}
_NARROW = (
    "score",
    "vulnerability_class",
    "masonry_score",
    "storeys",
    "occupants",
    "importance_group",
    "construction_year",
)


def worded_columns(every: Sequence[str], in_view: Sequence[str] | None) -> tuple[list[str], list[str]]:
    """The columns, and those of them that a workbook hides. A date is only given in Solar Hijri."""
    shown = [name for name in every if in_view is None or name in in_view]
    leading = [*_LEADING[:2], *(name for name in ("county", "city") if name in shown), *_LEADING[2:]]
    shown = list(
        dict.fromkeys(
            [
                *leading,
                *(name for name in shown if name not in (*_BOOKKEEPING, "priority_basis", SOLAR_DATE_COLUMN)),
            ]
        )
    )
    hidden = [name for name in (*_FOR_IMPORTING, *_BOOKKEEPING) if name not in shown]
    return [SOLAR_DATE_COLUMN if name == "visit_date" else name for name in (*shown, *hidden)], hidden


def heading_of(column: str, language: str) -> str:
    """An own field goes back under the office's heading, unless that would be taken for one of Larzeh's."""
    label = column_label("visit_date" if column == SOLAR_DATE_COLUMN else column, language)
    return column if is_own(column) and (is_known(label) or is_of_an_export(label)) else label


def width_of(column: str) -> int:
    return _WIDTHS.get(column, 10 if column in _NARROW else 15)


def _in_words(name: str, value: Any, language: str) -> Any:
    if name in _WORDED:
        return WORDING[name][value](language)
    if name == "band":
        return vulnerability(value, language)
    if name == "verify":
        return [key_label(one, language) for one in value]
    if isinstance(value, bool):
        return translate("Yes", language) if value else translate("No", language)
    field = FIELDS.get("visit_result" if name == "last_visit_result" else name)
    if field is None or not field.choices:
        return value
    codes = value if isinstance(value, list) else [value]
    labels = [field.choices[code].label(language) if code in field.choices else code for code in codes]
    return joined_choices(labels, " | ") if field.kind == "choices" and field.open else " | ".join(labels)


_remembered = lru_cache(maxsize=4096, typed=True)(_in_words)


def worded_row(row: Values, columns: Sequence[str], language: str) -> Values:
    return row | {
        name: (_in_words if type(value) is list else _remembered)(name, value, language)
        for name in columns
        if (value := row.get(name)) is not None and (name in _CODED or type(value) is bool)
    }


def summary_rows(
    title: Sequence[str], by: str, groups: list[Group], language: str
) -> Iterator[tuple[str, list[Any]]]:
    """Each row with its style: title, text, heading, row or total."""
    total = sum_of(groups)
    levels = [level for level in PRIORITIES if level != "closed" or total.buildings[level]]
    names = [WORDING["priority"][level](language) for level in levels]
    yield from (("text" if number else "title", [line]) for number, line in enumerate(title))
    for counted, caption in (
        ("buildings", translate("Buildings", language)),
        ("occupants", key_label("occupants", language)),
    ):
        last = [translate("Occupants at risk", language)]
        if counted == "buildings":
            last = [translate("Surveyed", language), translate("Approved", language)]
        yield from (("text", []), ("title", [caption]))
        yield "heading", [group_label(by, language), *names, translate("Total", language), *last]
        for group in (*groups, total):
            counts = getattr(group, counted)
            name = translate("Total", language) if group is total else group_value(by, group.key, language)
            ending = [group.surveyed, group.approved] if counted == "buildings" else [group.occupants_at_risk]
            yield (
                "total" if group is total else "row",
                [name, *(counts[level] for level in levels), counts.total(), *ending],
            )
