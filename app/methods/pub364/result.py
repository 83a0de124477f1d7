"""The whole result of a visual screening."""

from collections.abc import Sequence
from dataclasses import dataclass

from app.methods.pub364.answers import Answers
from app.methods.pub364.bands import NEXT_STEPS, Bounds, band
from app.methods.pub364.scope import exclusion
from app.methods.pub364.score import Sum, edition_from_years, governing, missing_answers, sums
from app.methods.pub364.uncertainty import score_range, worth_verifying

# In the order in which lists show them.
OUTCOMES = ("scored", "consultant_decision", "out_of_scope", "incomplete", "exempt", "not_surveyed")


@dataclass(frozen=True, slots=True)
class Result:
    """Scores are whole tenths. Only the outcome `scored` has any."""

    outcome: str
    reason: str | None = None
    missing: Sequence[str] = ()
    score: int | None = None
    band: str | None = None
    next_step: str | None = None
    governing_system: str | None = None
    score_min: int | None = None
    score_max: int | None = None
    verify: Sequence[str] = ()
    sums: Sequence[Sum] = ()
    notes: Sequence[str] = ()


def _notes(answers: Answers) -> list[str]:
    by_years = edition_from_years(answers.design_year, answers.construction_year)
    applies = {
        "soil_assumed": answers.soil_unknown,
        "edition_overrides_years": answers.code_edition and by_years and answers.code_edition != by_years,
        "lower_hazard_zone": answers.hazard_zone in ("low", "moderate"),
    }
    return [note for note, applied in applies.items() if applied]


def evaluate(answers: Answers, bounds: Bounds) -> Result:
    if excluded := exclusion(answers):
        missing = ["storeys"] if excluded.outcome == "incomplete" else []
        return Result(excluded.outcome, excluded.reason, missing)
    if missing := missing_answers(answers):
        return Result("incomplete", missing=missing)
    candidates = sums(answers)
    weakest = governing(candidates)
    lowest, highest = score_range(answers)
    official = band(weakest.total, bounds)
    spans_bands = band(lowest, bounds) != band(highest, bounds)
    return Result(
        "scored",
        score=weakest.total,
        band=official,
        next_step=NEXT_STEPS[official],
        governing_system=weakest.system,
        score_min=lowest,
        score_max=highest,
        verify=worth_verifying(answers, bounds) if spans_bands else [],
        sums=candidates,
        notes=_notes(answers),
    )
