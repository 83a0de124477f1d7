"""Buildings to which Publication 364 gives no score (chapters 1 and 3)."""

from typing import NamedTuple

from app.i18n.folding import fold
from app.methods.answers import Answers
from app.methods.pub364.table import TABLE


class Exclusion(NamedTuple):
    outcome: str
    reason: str | None


def earlier_year(answers: Answers) -> int | None:
    return min(filter(None, (answers.design_year, answers.construction_year)), default=None)


def against_exemption(answers: Answers) -> list[str]:
    """The notes that say what contradicts a tick on `latest_code`."""
    if not answers.latest_code:
        return []
    year, uses = earlier_year(answers), filter(None, (answers.design_use, answers.current_use))
    contradicts = {
        "too_old_to_exempt": year and year < max(TABLE["exempt_from"], answers.exempt_from or 0),
        "edition_not_exempt": answers.code_edition in ("none", "first"),
        "use_not_exempt": len(set(map(fold, uses))) > 1,
    }
    return [note for note, applies in contradicts.items() if applies]


def exclusion(answers: Answers) -> Exclusion | None:
    """Why there is no score, if so. One excluded candidate in either direction is enough."""
    if answers.visit_result != "surveyed":
        return Exclusion("not_surveyed", answers.visit_result)
    if answers.earthquake_damaged:
        return Exclusion("out_of_scope", "earthquake_damaged")
    systems = answers.systems
    for system, reason in TABLE["excluded_systems"].items():
        if system in systems:
            return Exclusion("out_of_scope", reason)
    if "NL" in systems:
        if answers.storeys is None:
            return Exclusion("incomplete", None)
        if answers.storeys > TABLE["no_lateral_max_storeys"]:
            return Exclusion("out_of_scope", "very_vulnerable")
        return Exclusion("consultant_decision", "no_lateral_system")
    is_exempt = answers.latest_code and not against_exemption(answers)
    return Exclusion("exempt", "latest_code") if is_exempt else None
