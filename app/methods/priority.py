"""Where a building stands in the one list. A doubt never lowers a priority. See docs/priority.md.

`static/js/methods/priority.js` repeats this.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from app.methods.answers import Facts
from app.methods.bands import Bounds
from app.methods.result import Result
from app.methods.screening import LEADING, METHODS, candidates_of, other_results, screen

PRIORITIES = ("very_high", "high", "moderate", "undetermined", "low", "closed")
# The engineer's decisions, and the consultant's `continue`.
DECISIONS = ("replacement", "detailed_study", "continue", "supplementary", "drop")
CLASS_A_SYSTEMS = frozenset({"ADOBE", "STONE"})


class Priority(NamedTuple):
    level: str
    basis: str
    # Names the sentence that explains it, under `priority_reason` in wording.yaml.
    reason: str
    # In tenths, the lowest S that any method gives. It orders the buildings of one level.
    score: int | None = None
    # The keys of its major deficiencies.
    majors: Sequence[str] = ()


CLOSED = Priority("closed", "demolished", "demolished")


def undetermined(reason: str) -> Priority:
    return Priority("undetermined", "none", reason)


def decision_of(facts: Facts) -> str | None:
    """Where the engineer and the consultant disagree, the stricter decision."""
    given = (facts.get("decision"), facts.get("consultant_decision"))
    return next((decision for decision in DECISIONS if decision in given), None)


def _without_result(facts: Facts, own: Result, others: Mapping[str, Result]) -> str | None:
    """Why one of the candidate systems has no result yet, if that is so."""
    if own.outcome == "not_surveyed":
        return "demolished_unapproved" if own.reason == "demolished" else own.reason
    for result in (own, *others.values()):
        if result.outcome == "incomplete":
            return "incomplete"
        if "exempt_undated" in result.notes:
            return "exempt_undated"
    if own.outcome in ("scored", "exempt"):
        return None
    untaken = candidates_of(facts).difference(*(METHODS[name].systems for name in others))
    return ("awaits_consultant" if untaken == {"NL"} else "no_method") if untaken else None


def _rows(facts: Facts, bounds: Bounds, majors: Sequence[str]) -> Iterator[Priority]:
    """Each row of the table that fits, in the table's order."""
    own, candidates, decision = screen(facts, bounds), candidates_of(facts), decision_of(facts)
    is_damaged = own.reason == "earthquake_damaged"
    others = {} if is_damaged else other_results(facts, bounds)
    if decision == "replacement":
        yield Priority("very_high", "decision", "decided_replacement")
    frames = others.get("pub364", own)
    if frames.band:
        yield Priority(frames.band, "score", "score" if own.band else "frame_score", frames.score)
    if candidates & CLASS_A_SYSTEMS:
        yield Priority("very_high", "type", "adobe_or_stone")
    if "NL" in candidates and (facts.get("storeys") or 0) > LEADING.table["no_lateral_max_storeys"]:
        yield Priority("very_high", "type", "tall_without_lateral_system")
    for name, result in others.items():
        if result.band and result is not frames:
            yield Priority(result.band, name, "other_method", result.score)
    if decision in ("detailed_study", "continue"):
        yield Priority("high", "decision", f"decided_{decision}")
    if majors:
        yield Priority("high", "deficiency", "deficiency")
    if is_damaged:
        undamaged = priority_of({**facts, "earthquake_damaged": False}, bounds)
        is_worse = undamaged.level == "very_high"
        reason = "damaged_and_vulnerable" if is_worse else "damaged"
        yield Priority("very_high" if is_worse else "high", "damage", reason, undamaged.score)
    elif lacking := _without_result(facts, own, others):
        yield undetermined(lacking)
    elif any(result.outcome == "exempt" for result in (own, *others.values())):
        yield Priority("low", "exemption", "exempt")


def priority_of(
    facts: Facts, bounds: Bounds, majors: Sequence[str] = (), *, is_approved: bool = False
) -> Priority:
    """Of one screening, with the keys of its major deficiencies. Only an approval can lower it."""
    rows = list(_rows(facts, bounds, majors)) or [undetermined("no_method")]
    found = min(rows, key=lambda row: PRIORITIES.index(row.level))
    if is_approved and facts.get("visit_result") == "demolished":
        found = CLOSED
    elif is_approved and decision_of(facts) == "drop":
        found = Priority("low", "decision", "decided_drop")
    score = min((row.score for row in rows if row.score is not None), default=None)
    return Priority(found.level, found.basis, found.reason, score, majors)
