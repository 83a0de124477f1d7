"""Which field a heading stands for."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from app.fields.declaration import FIELDS, WORDING, Field, declare
from app.fields.own import is_own, is_valid_own, own_key
from app.fields.results import FOLLOW_UP_FIELDS, PRIORITY_FIELDS, RESULT_FIELDS, STAGE_FIELDS
from app.formats.tables.positions import could_be
from app.formats.tables_out.csv_files import ID_COLUMNS, SOLAR_DATE_COLUMN
from app.i18n.folding import fold
from app.methods.data import load_data

_DATA = load_data(Path(__file__).with_name("headings.yaml"))
INDIRECT: dict[str, Field] = {name: declare(name, entry) for name, entry in _DATA["indirect"].items()}
# What a column can be placed as, apart from an own field.
TARGETS = FIELDS | INDIRECT
# An export has these, and reading works them out again.
RECOMPUTED = (*RESULT_FIELDS, *STAGE_FIELDS, *PRIORITY_FIELDS, *FOLLOW_UP_FIELDS, "rank", "priority_reason")
# They say which stored rows an export came from, and whom a building is assigned to.
BOOKKEEPING = (*ID_COLUMNS, "campaign", "revision", "assignee")
UNITS = set(map(fold, _DATA["units"]))
HEAD_COUNTS = set(map(fold, _DATA["head_counts"]))

# Version 0.1.0 left these columns out, so two of one kind are no reason to refuse a file.
_ADDED = ("county", "contact", "phone", "assignee", *INDIRECT)
_ONLY_IN_EXPORTS = ("rank", "priority_reason", "revision", *FOLLOW_UP_FIELDS)
_NAMED = {
    fold(spelling): name
    for name, declared in TARGETS.items()
    for spelling in (name, declared.label.en, declared.label.fa, *declared.formerly)
    if spelling not in declared.aliases
} | {fold(name): name for name in (*BOOKKEEPING, SOLAR_DATE_COLUMN, *RECOMPUTED)}
_LABELLED = {fold(words): name for name, text in WORDING["column"].items() for words in (text.en, text.fa)}
_NAMED |= {words: name for words, name in _LABELLED.items() if name in (*ID_COLUMNS, "assignee", "refusal")}
_SYNONYMS = {fold(alias): name for name, declared in FIELDS.items() for alias in declared.aliases}
_LIKELY = {fold(heading): name for name, headings in _DATA["likely"].items() for heading in headings}
_ROW_NUMBERS = {fold(heading) or heading for heading in _DATA["row_numbers"]}
_BRACKETS = re.compile(r"(.+?)\s*[(\[]([^()\[\]]*)[)\]][\s*:]*")
_GROUP_MARK = re.compile(r"\s*[/-]\s*")
_GEOPOINT_PART = re.compile(
    r"_.+_(latitude|longitude|altitude|precision)|.+-(Latitude|Longitude|Altitude|Accuracy)"
)
_OF_GEOPOINT = {"latitude": "latitude", "longitude": "longitude"}
# By how sure the heading is, the surest first.
_BY_HAND, _EXACT, _SYNONYM, _GUESS = range(4)


class Placing(NamedTuple):
    """`target` is None for an unknown column, and "" for one that is left out for the reason `why`."""

    target: str | None = None
    why: str = ""
    doubt: int = _GUESS


def _looked_up(heading: str) -> str | None:
    if (bracketed := _BRACKETS.fullmatch(heading)) and fold(bracketed[2]) in UNITS:
        heading = bracketed[1]
    spelling = fold(heading)
    return _NAMED.get(spelling) or _SYNONYMS.get(spelling) or _LIKELY.get(spelling)


def is_known(heading: str) -> bool:
    return _looked_up(heading) is not None


def is_of_an_export(heading: str) -> bool:
    return fold(heading) in _LABELLED


def is_head_count(heading: str) -> bool:
    bracketed = _BRACKETS.fullmatch(heading)
    return fold((bracketed[1] if bracketed else heading).removeprefix("own:")) in HEAD_COUNTS


def _from_a_form_tool(heading: str, headings: Sequence[str]) -> Placing:
    """Such tools put a question's group before its name, and repeat each of its choices as a column."""
    if heading in (*_DATA["form_tool_marks"], *_DATA["form_tool_columns"]):
        return Placing("", "form_tool")
    if part := _GEOPOINT_PART.fullmatch(heading):
        name = _OF_GEOPOINT.get((part[1] or part[2]).lower())
        return Placing(name) if name else Placing("", "form_tool")
    if heading.rpartition("/")[0] in headings and "/" in heading:
        return Placing("", "repeats")
    return Placing("visit_date" if heading == "today" else _looked_up(_GROUP_MARK.split(heading)[-1]))


def _alone(heading: str, headings: Sequence[str], is_export: bool, is_form_tools: bool) -> Placing:
    spelling = fold(heading)
    if is_own(heading):
        return Placing(own_key(heading), doubt=_EXACT) if is_valid_own(own_key(heading)) else Placing()
    name = _NAMED.get(spelling) or (_LABELLED.get(spelling) if is_export else None)
    if name == "refusal":
        return Placing("", "refusal")
    if name and (is_export or name not in _ONLY_IN_EXPORTS):
        return Placing(name, doubt=_GUESS if name in _ADDED else _EXACT)
    if spelling in _SYNONYMS:
        return Placing(_SYNONYMS[spelling], doubt=_SYNONYM)
    if (spelling or heading) in _ROW_NUMBERS:
        return Placing("", "row_numbers")
    if (name := _looked_up(heading)) and name not in _ONLY_IN_EXPORTS:
        return Placing(name)
    return _from_a_form_tool(heading, headings) if is_form_tools else Placing()


def _is_from_a_form_tool(headings: Sequence[str]) -> bool:
    grouped = (_GROUP_MARK.split(heading) for heading in headings if not is_known(heading))
    has_groups = sum(len(parts) > 1 and is_known(parts[-1]) for parts in grouped) >= 3
    return has_groups or any(mark in headings for mark in _DATA["form_tool_marks"])


def is_from_survey123(headings: Sequence[str]) -> bool:
    return "GlobalID" in headings and "CreationDate" in headings


def _with_positions_checked(placings: list[Placing], examples: Sequence[str]) -> list[Placing]:
    """X, "location" and "zone" have other meanings too, so their values decide."""

    def has(*names: str) -> bool:
        return all(any(placing.target == name for placing in placings) for name in names)

    def checked(placing: Placing, example: str) -> Placing:
        name = placing.target or ""
        if placing.doubt == _BY_HAND:
            return placing
        if name in ("position", "easting", "northing") and has("latitude", "longitude"):
            return Placing()
        if name in ("easting", "northing") and not has("easting", "northing"):
            return Placing()
        if name == "hazard_zone" and has("easting", "northing") and could_be("utm_zone", example):
            return Placing("utm_zone")
        is_doubtful = example and name in ("position", "easting", "northing") and not could_be(name, example)
        return Placing() if is_doubtful else placing

    return list(map(checked, placings, examples))


def place(
    headings: Sequence[str], by_hand: Mapping[str, str | None], examples: Sequence[str] = ()
) -> tuple[list[Placing], str | None]:
    """Of several columns for one field the surest has it. Also gives any field where two are as sure."""
    is_export = any(_NAMED.get(fold(heading)) == "building_id" for heading in headings)
    is_form_tools = _is_from_a_form_tool(headings)
    by_spelling = {fold(heading): target for heading, target in by_hand.items() if fold(heading)}
    placings = []
    for heading in headings:
        if heading in by_hand or (
            fold(heading) in by_spelling
            and by_hand.keys().isdisjoint(other for other in headings if fold(other) == fold(heading))
        ):
            target = by_hand[heading] if heading in by_hand else by_spelling[fold(heading)]
            placings.append(Placing(target or "", "" if target else "by_hand", _BY_HAND))
        else:
            placings.append(_alone(heading, headings, is_export, is_form_tools))
    placings = _with_positions_checked(placings, examples or [""] * len(headings))
    holders: dict[str, int] = {}
    repeated = None
    for index in sorted(range(len(placings)), key=lambda index: placings[index].doubt):
        target, _, doubt = placings[index]
        if target and holders.setdefault(target, index) != index and target not in RECOMPUTED:
            if doubt == placings[holders[target]].doubt != _GUESS:
                repeated = repeated or target
            placings[index] = Placing()
    return placings, repeated


def weight_of(placings: Sequence[Placing]) -> int:
    """How much a row looks like a header. A guess counts half, since an answer can look like one."""
    placed = (one for one in placings if one.target in TARGETS or is_own(one.target or ""))
    return sum(1 if placing.doubt == _GUESS else 2 for placing in placed)
