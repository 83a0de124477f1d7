"""Buildings to which Publication 364 gives no score (chapters 1 and 3)."""

from typing import NamedTuple

from app.methods.answers import Answers
from app.methods.pub364.table import TABLE


class Exclusion(NamedTuple):
    outcome: str
    reason: str | None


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
    return Exclusion("exempt", "latest_code") if answers.latest_code else None
