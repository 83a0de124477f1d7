"""Which items a building is asked, and where each stands. `static/js/assessments/plan.js` repeats this."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from app.methods.answers import Answers, Facts
from app.methods.checklists.catalogue import Caution, Conditions, Derived, Item, Limit, catalogue
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.pub364.scope import exclusion
from app.methods.screening import candidates_of

ANSWERS = ("compliant", "non_compliant", "not_applicable")


@dataclass(frozen=True)
class Slot:
    """An item as one building is asked it."""

    # Names its answer, note and flags among the screening's answers.
    key: str
    item: Item
    sheet: str
    # "x" or "y" where the directions' systems differ and the item depends on them.
    direction: str | None
    # The answer that rules it out, even if the engineer has brought it back.
    ruled_out_by: str | None
    # What the answer depends on. One given on another basis needs another look.
    basis: str
    answer: str | None
    # An answer, or else "open", "stale" or "aside".
    state: str

    @property
    def is_deficiency(self) -> bool:
        """A doubt never clears a deficiency, nor counts as compliant."""
        return self.answer == "non_compliant" and self.state != "aside"

    @property
    def is_open(self) -> bool:
        return self.state in ("open", "stale")

    @property
    def is_structural(self) -> bool:
        """It is on the geologic sheet or on a system's."""
        sheet = catalogue().sheets.get(self.sheet)
        return sheet is not None and sheet.is_structural


class Section(NamedTuple):
    sheet: str
    direction: str | None
    slots: list[Slot]


def unmet(conditions: Conditions, facts: Facts) -> str | None:
    """The first answer that fails its condition. An unanswered one rules nothing out."""
    for name, wanted in conditions.items():
        value = facts.get(name.removeprefix("min_"))
        if value is not None and (value not in wanted if isinstance(wanted, list) else value < wanted):
            return name.removeprefix("min_")
    return None


def holds(conditions: Conditions, facts: Facts) -> bool:
    return all(facts.get(name.removeprefix("min_")) is not None for name in conditions) and not unmet(
        conditions, facts
    )


def performance_of(facts: Facts) -> str:
    """The sheets have limits for LS and IO only; CP takes those of LS."""
    return "IO" if facts.get("performance_level") == "IO" else "LS"


def directions_of(facts: Facts) -> dict[str | None, list[str]]:
    x, y = list(facts.get("system_x") or []), list(facts.get("system_y") or [])
    return {"x": x, "y": y} if y and set(x) != set(y) else {None: x}


def limits_of(item: Item, facts: Facts) -> Iterator[tuple[Limit, str, float | str]]:
    """Each limit that counts, with its comparison and value at the chosen levels."""
    for limit in item.limits:
        is_stricter = facts.get("assessment_level") == "supplementary" and limit.supplementary is not None
        value = limit.supplementary if is_stricter else getattr(limit, performance_of(facts))
        if not is_stricter and value is None and performance_of(facts) not in item.performance:
            value = limit.IO
        if value is not None and not unmet(limit.when, facts):
            yield limit, (is_stricter and limit.supplementary_compare) or limit.compare, value


def _basis(item: Item, direction: str | None, facts: Facts) -> str:
    parts = [
        "performance" in item.varies_with and performance_of(facts),
        "level" in item.varies_with and facts.get("assessment_level"),
        item.directional and "+".join([*directions_of(facts)[direction], *filter(None, [direction])]),
        *(facts.get(name) for name in sorted({name for limit in item.limits for name in limit.when})),
    ]
    return " ".join(str(part) for part in parts if part)


def _slot(item: Item, sheet: str, direction: str | None, facts: Facts) -> Slot:
    direction = direction if item.directional else None
    # X shares its keys with "both directions", so adding a second system keeps the first one's answers.
    key = item.key + ("@y" if direction == "y" else "")
    wrong_level = facts.get("performance_level") and performance_of(facts) not in item.performance
    ruled_out_by = "performance_level" if wrong_level else unmet(item.when, facts)
    basis = _basis(item, direction, facts)
    given = facts.get(f"answer:{key}") or {}
    if ruled_out_by and not facts.get(f"include:{key}"):
        state = "aside"
    else:
        state = "stale" if given.get("basis", basis) != basis else given.get("value", "open")
    return Slot(key, item, sheet, direction, ruled_out_by, basis, given.get("value"), state)


def _sheets_of_its_systems(facts: Facts) -> Iterator[tuple[str, str | None]]:
    """Of both levels: the site's, then all of X's and of Y's, and then the non-structural ones."""
    sheets = catalogue().sheets
    general = [name for name, sheet in sheets.items() if sheet.system is None]
    yield from ((name, None) for name in general if sheets[name].is_structural)
    for direction, systems in directions_of(facts).items():
        for name, sheet in sheets.items():
            if sheet.system in systems or any(system in systems for system in sheet.also_for):
                yield name, direction
    yield from ((name, None) for name in general if not sheets[name].is_structural)


def _is_begun(facts: Facts) -> bool:
    """A companion's keys hold a dot."""
    return any(key.startswith("answer:") and "." not in key and facts[key] for key in facts)


def _calls_for_sheets(facts: Facts) -> bool:
    if not facts.get("assessment_level"):
        return False
    is_masonry = candidates_of(facts).intersection(MASONRY_SYSTEMS)
    return bool(is_masonry) or not exclusion(Answers.of(facts)._replace(latest_code=False))


def _at_its_level(facts: Facts) -> Facts:
    """Masonry alone has no supplementary level."""
    candidates = candidates_of(facts)
    is_basic_only = facts.get("assessment_level") and candidates and candidates.issubset(MASONRY_SYSTEMS)
    return {**facts, "assessment_level": "basic"} if is_basic_only else facts


def plan(facts: Facts) -> list[Section]:
    """A shared item is asked once, on the first sheet where it applies.

    Sheets that were begun stay whatever is ticked later, and so does a deficiency on a level that was left.
    """
    if not (_calls_for_sheets(facts) or _is_begun(facts)):
        return []
    known, facts = catalogue(), _at_its_level(facts)
    sections = [
        Section(
            name,
            direction,
            [_slot(known.items[item], name, direction, facts) for item in known.sheets[name].items],
        )
        for name, direction in _sheets_of_its_systems(facts)
    ]
    chosen = [section for section in sections if holds(known.sheets[section.sheet].when, facts)]
    asked: dict[str, Slot] = {}
    for slot in (*slots_of(chosen), *(slot for slot in slots_of(sections) if slot.is_deficiency)):
        if slot.key not in asked or (asked[slot.key].ruled_out_by and not slot.ruled_out_by):
            asked[slot.key] = slot
    sections = [
        section._replace(slots=[slot for slot in section.slots if asked.get(slot.key) is slot])
        for section in sections
    ]
    return [section for section in sections if section.slots]


def with_derived(derived: Mapping[str, Derived], facts: Facts) -> dict[str, Any]:
    """A fact is unknown until all that it needs is known, unless the surveyor has set it."""
    found = dict(facts)
    for name, one in derived.items():
        is_ready = all(facts.get(need) is not None for need in one.needs)
        by_rule = (
            next(value for value, conditions in one.rules if holds(conditions, facts)) if is_ready else None
        )
        found[name] = facts.get(one.override or "") or by_rule
    return found


def companion_section(name: str, facts: Facts) -> Section:
    """Whatever the building's score: a companion also serves those that Publication 364 leaves out."""
    known = catalogue()
    return Section(
        name, None, [_slot(known.items[key], name, None, facts) for key in known.companions[name].items]
    )


def slots_of(sections: list[Section]) -> list[Slot]:
    return [slot for section in sections for slot in section.slots]


def cautions_for(sections: list[Section], facts: Facts) -> list[Caution]:
    asked = [slot for slot in slots_of(sections) if slot.state != "aside"]
    passed = {slot.item.id for slot in asked if slot.answer == "compliant"}
    return [
        caution
        for caution in (catalogue().cautions if sections else [])
        if holds(caution.when, facts)
        and caution.sheet in (None, *(section.sheet for section in sections))
        and all(slot.key not in caution.not_asked for slot in asked)
        and (not caution.compliant or passed.intersection(caution.compliant))
    ]
