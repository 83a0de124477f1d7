"""Where a building stands in the one list. A doubt never lowers a priority. See docs/priority.md.

`static/js/methods/priority.js` repeats this.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from app.methods.answers import Facts
from app.methods.bands import Bounds
from app.methods.masonry.table import MASONRY_SYSTEMS
from app.methods.result import Result
from app.methods.screening import (
    LEADING,
    METHODS,
    candidates_of,
    class_in,
    governing_method,
    other_results,
)

PRIORITIES = ("very_high", "high", "moderate", "undetermined", "low", "closed")
# The occupants of these count as at risk.
AT_RISK = PRIORITIES[:2]
# The engineer's decisions, and the consultant's `continue`.
DECISIONS = ("replacement", "detailed_study", "continue", "supplementary", "drop")


class Priority(NamedTuple):
    level: str
    basis: str
    # Names the sentence that explains it, under `priority_reason` in wording.yaml.
    reason: str
    # In tenths, the lowest S of any candidate.
    score: int | None = None
    # The keys of its major deficiencies.
    majors: Sequence[str] = ()
    # The best level that other bounds could give it; None where an approval has fixed its level.
    floor: str | None = None
    # The candidate that governs.
    system: str | None = None
    # Those of its worst masonry candidate, whichever governs.
    vulnerability_class: str | None = None
    masonry_score: int | None = None

    @property
    def is_masonry(self) -> bool:
        return self.system in MASONRY_SYSTEMS


CLOSED = Priority("closed", "demolished", "demolished")


def undetermined(reason: str) -> Priority:
    return Priority("undetermined", "none", reason, floor="undetermined")


def decision_of(facts: Facts) -> str | None:
    """Where the engineer and the consultant disagree, the stricter decision."""
    given = (facts.get("decision"), facts.get("consultant_decision"))
    return next((decision for decision in DECISIONS if decision in given), None)


def worst_level(*levels: str) -> str:
    return min(levels, key=PRIORITIES.index)


def _fixed(level: str, basis: str, reason: str) -> Priority:
    """A row that the bounds do not move."""
    return Priority(level, basis, reason, floor=level)


def _without_result(facts: Facts, own: Result, results: Mapping[str, Result]) -> str | None:
    """Why one of the candidate systems has no result yet, if that is so."""
    if own.outcome == "not_surveyed":
        return "demolished_unapproved" if own.reason == "demolished" else own.reason
    for result in (own, *results.values()):
        if result.outcome == "incomplete":
            return "incomplete"
        if "exempt_undated" in result.notes:
            return "exempt_undated"
    untaken = candidates_of(facts).difference(*(METHODS[name].systems for name in results))
    return ("awaits_consultant" if untaken == {"NL"} else "no_method") if untaken else None


def _of_other_method(name: str, result: Result, found_band: str) -> Priority:
    if result.score is None:
        return _fixed(found_band, "type", "adobe_or_stone")
    reason, floor = (
        "masonry" if name == "masonry" else "other_method",
        METHODS[name].table.get("best_band", "low"),
    )
    return Priority(found_band, name, reason, floor=floor)


def _rows(facts: Facts, own: Result, results: Mapping[str, Result], has_major: bool) -> Iterator[Priority]:
    """Each row of the table that fits, in the table's order."""
    decision, governing = decision_of(facts), governing_method(results, facts)
    found_band = results[governing].band if governing else None
    is_damaged = own.reason == "earthquake_damaged"
    if decision == "replacement":
        yield _fixed("very_high", "decision", "decided_replacement")
    if found_band and governing == "pub364" and not is_damaged:
        yield Priority(found_band, "score", "score" if own.band else "frame_score", floor="low")
    if "NL" in candidates_of(facts) and (facts.get("storeys") or 0) > LEADING.table["no_lateral_max_storeys"]:
        yield _fixed("very_high", "type", "tall_without_lateral_system")
    for name, result in results.items():
        if result.band and name != "pub364":
            yield _of_other_method(name, result, result.band)
    if decision in ("detailed_study", "continue"):
        yield _fixed("high", "decision", f"decided_{decision}")
    if has_major:
        yield _fixed("high", "deficiency", "deficiency")
    if is_damaged and found_band == "very_high":
        yield Priority("very_high", "damage", "damaged_and_vulnerable", floor="high")
    elif is_damaged:
        yield _fixed("high", "damage", "damaged")
    elif lacking := _without_result(facts, own, results):
        yield undetermined(lacking)
    elif any(result.outcome == "exempt" for result in results.values()):
        yield _fixed("low", "exemption", "exempt")


def reasons_of(facts: Facts, bounds: Bounds, has_major: bool) -> list[str]:
    """Of each row of the table that fits, whichever of them the bounds put first."""
    own = LEADING.evaluate(facts, bounds)
    return [
        row.reason for row in _rows(facts, own, other_results(facts, bounds) or {"pub364": own}, has_major)
    ]


def priority_of(
    facts: Facts, bounds: Bounds, majors: Sequence[str] = (), *, is_approved: bool = False
) -> Priority:
    """Of one screening, with the keys of its major deficiencies. Only an approval can lower it."""
    own = LEADING.evaluate(facts, bounds)
    results = other_results(facts, bounds) or {"pub364": own}
    rows = list(_rows(facts, own, results, bool(majors))) or [undetermined("no_method")]
    found = min(rows, key=lambda row: PRIORITIES.index(row.level))
    floor: str | None = worst_level(*(row.floor or row.level for row in rows))
    if is_approved and facts.get("visit_result") == "demolished":
        found, floor = CLOSED, None
    elif is_approved and decision_of(facts) == "drop":
        found, floor = Priority("low", "decision", "decided_drop"), None
    governing, masonry = governing_method(results, facts), results.get("masonry")
    return Priority(
        found.level,
        found.basis,
        found.reason,
        min((one.total for result in results.values() for one in result.sums), default=None),
        majors,
        floor,
        results[governing].governing_system if governing else None,
        class_in("masonry", masonry, facts) if masonry else None,
        masonry.score if masonry else None,
    )
