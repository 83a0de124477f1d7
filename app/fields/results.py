"""A result under its public names."""

from typing import Any

from app.fields.declaration import WORDING, Values
from app.fields.item_wording import item_titles
from app.i18n.display import left_to_right, tenths
from app.i18n.messages import translate
from app.methods.priority import Priority
from app.methods.result import Result

RESULT_FIELDS = (
    "outcome",
    "score",
    "band",
    "next_step",
    "governing_system",
    "score_min",
    "score_max",
    "verify",
    "problem",
    "reason",
)
STAGE_FIELDS = ("stage", "deficiencies", "last_visit_result", "review")
PRIORITY_FIELDS = ("priority", "priority_basis", "vulnerability_class", "masonry_score")
FOLLOW_UP_FIELDS = ("follow_up", "follow_up_result")
RESULT_DETAILS = ("missing", "sums", "notes", "bounds", "other_methods", "priority_reason", "provisional")


def _points(score: int | None) -> float | None:
    return None if score is None else score / 10


def _problem(result: Result, language: str) -> str | None:
    if not result.missing:
        return None
    either_year = translate("construction_year (or design_year, or code_edition)", language)
    names = [either_year if name == "construction_year" else name for name in result.missing]
    return translate("Missing: {names}", language, names=", ".join(names))


def result_fields(result: Result, language: str) -> Values:
    return {
        "outcome": result.outcome,
        "score": _points(result.score),
        "band": result.band,
        "next_step": result.next_step,
        "governing_system": result.governing_system,
        "score_min": _points(result.score_min),
        "score_max": _points(result.score_max),
        "verify": list(result.verify),
        "problem": _problem(result, language),
        "reason": result.reason,
    }


def result_details(result: Result) -> dict[str, Any]:
    """What JSON adds to the table columns: each candidate's sum, term by term."""
    return {
        "missing": list(result.missing),
        "notes": list(result.notes),
        "sums": [
            {
                "system": candidate.system,
                "terms": {row: value / 10 for row, value in candidate.terms.items()},
                "total": candidate.total / 10,
            }
            for candidate in result.sums
        ],
    }


def priority_sentence(priority: Priority, language: str) -> str:
    """Why the building stands where it does."""
    sentence = WORDING["priority_reason"][priority.reason](language)
    if "{" not in sentence:
        return sentence
    score = priority.masonry_score if priority.reason == "masonry" else priority.score
    return sentence.format(
        vulnerability_class=priority.vulnerability_class,
        score=left_to_right(f"S\u00a0=\u00a0{tenths(score or 0, language)}"),
        band=WORDING["band"][priority.level](language).lower() if "{band}" in sentence else "",
        items=item_titles(priority.majors, language),
    )


def priority_columns(priority: Priority) -> Values:
    return {
        "priority": priority.level,
        "priority_basis": priority.basis,
        "vulnerability_class": priority.vulnerability_class,
        "masonry_score": _points(priority.masonry_score),
    }


def priority_fields(priority: Priority, language: str) -> Values:
    return priority_columns(priority) | {"priority_reason": priority_sentence(priority, language)}


def vulnerability(band: str, language: str) -> str:
    """A band is never shown as a bare "high", which would read as a high score."""
    return translate("{band} vulnerability", language, band=WORDING["band"][band])
