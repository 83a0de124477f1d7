"""Where the qualitative stage stands, and what Publication 364 suggests next (chapter 2)."""

from app.methods.answers import Facts
from app.methods.checklists.plan import Slot


def stage(facts: Facts) -> str:
    if facts.get("decision") or facts.get("consultant_decision"):
        return "concluded"
    return "checklists" if facts.get("assessment_level") else "visual"


def suggestion(band: str | None, slots: list[Slot], facts: Facts) -> str | None:
    """Only a moderate building can leave the study through its sheets. The engineer decides."""
    if band != "moderate":
        return {"very_high": "replacement", "high": "detailed_study", "low": "drop"}.get(band or "")
    deficiencies = [slot for slot in slots if slot.is_deficiency]
    if facts.get("drawings") != "available" or any(facts.get(f"major:{slot.key}") for slot in deficiencies):
        return "detailed_study"
    if not slots or any(slot.is_open for slot in slots):
        return "finish_sheets"
    if facts.get("assessment_level") != "supplementary":
        return "supplementary"
    return "detailed_study" if any(slot.sheet.endswith("-supplementary") for slot in deficiencies) else "drop"
