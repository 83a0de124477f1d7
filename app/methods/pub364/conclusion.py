"""Where the qualitative stage stands, and what is suggested next (Publication 364, chapter 2).

`static/js/assessments/conclusion.js` repeats this.
"""

from collections.abc import Sequence
from typing import NamedTuple

from app.methods.answers import Facts
from app.methods.bands import Bounds
from app.methods.checklists.plan import Slot
from app.methods.priority import priority_of
from app.methods.pub364.deficiencies import CONCLUSION_TABLE, Proposals, Reason, unfinished, weight_of


class Conclusion(NamedTuple):
    suggestion: str | None
    reasons: Sequence[Reason] = ()
    # The publication itself says so. Otherwise the suggestion is Larzeh's.
    is_published: bool = False


def stage(facts: Facts) -> str:
    if facts.get("decision") or facts.get("consultant_decision"):
        return "concluded"
    return "checklists" if facts.get("assessment_level") else "visual"


def conclude(
    band: str | None, slots: list[Slot], facts: Facts, proposals: Proposals, bounds: Bounds
) -> Conclusion:
    """The first row that fits. The engineer decides."""
    weights = {slot.key: weight_of(slot, facts, proposals) for slot in slots}
    majors = [Reason("major_deficiency", key) for key, weight in weights.items() if weight == "major"]
    if (priority := priority_of(facts, bounds)).is_masonry:
        why = Reason("adobe_or_stone" if priority.vulnerability_class == "A" else "masonry")
        return Conclusion(
            "replacement" if priority.level == "very_high" else "detailed_study", [why, *majors]
        )
    if band is None:
        return Conclusion(None)
    if band in ("very_high", "high"):
        suggested = "replacement" if band == "very_high" else "detailed_study"
        return Conclusion(suggested, [Reason(f"band_{band}"), *majors], is_published=True)
    if majors:
        return Conclusion("detailed_study", majors, is_published=band == "moderate")
    if band == "low":
        return Conclusion("drop", [Reason("band_low")], is_published=True)
    if facts.get("drawings") != "available":
        return Conclusion("detailed_study", [Reason("no_drawings")], is_published=True)
    if undone := list(unfinished(slots, facts, proposals)):
        return Conclusion("finish_sheets", undone)
    if facts.get("assessment_level") != "supplementary":
        return Conclusion("supplementary", [Reason("basic_only")], is_published=True)
    return Conclusion("drop", [Reason("no_major_deficiency")], is_published=not any(weights.values()))


def suggestion(band: str | None, slots: list[Slot], facts: Facts) -> str | None:
    """Without the quick checks' results, and for masonry under the publication's bounds."""
    return conclude(band, slots, facts, {}, Bounds()).suggestion


def is_more_lenient(decision: str | None, suggested: str | None) -> bool:
    """Where nothing is suggested, only dropping the building is."""
    strictness: dict[str, int] = CONCLUSION_TABLE["strictness"]
    return decision is not None and strictness[decision] < strictness[suggested or "finish_sheets"]
