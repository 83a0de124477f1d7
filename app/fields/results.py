"""A result under its public names."""

from typing import Any

from app.fields.declaration import Values
from app.i18n.messages import translate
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
RESULT_DETAILS = ("missing", "sums", "notes", "bounds", "other_methods")


def _points(tenths: int | None) -> float | None:
    return None if tenths is None else tenths / 10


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
