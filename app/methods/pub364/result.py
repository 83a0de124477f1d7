"""The whole result of a visual screening under Publication 364."""

from app.methods.answers import Answers
from app.methods.bands import Bounds
from app.methods.pub364.scope import against_exemption, earlier_year, exclusion
from app.methods.pub364.score import edition_from_years, governing, missing_answers, sums
from app.methods.pub364.uncertainty import alternatives, score_range
from app.methods.result import Result


def notes_on(answers: Answers) -> list[str]:
    by_years = edition_from_years(answers.design_year, answers.construction_year)
    applies = {
        "soil_assumed": answers.soil_unknown,
        "edition_overrides_years": answers.code_edition and by_years and answers.code_edition != by_years,
        "lower_hazard_zone": answers.hazard_zone in ("low", "moderate"),
    }
    return against_exemption(answers) + [note for note, applied in applies.items() if applied]


def evaluate(answers: Answers, bounds: Bounds) -> Result:
    if excluded := exclusion(answers):
        missing = ["storeys"] if excluded.outcome == "incomplete" else []
        is_undated = excluded.outcome == "exempt" and earlier_year(answers) is None
        return Result(excluded.outcome, excluded.reason, missing, notes=["exempt_undated"] * is_undated)
    if missing := missing_answers(answers):
        return Result("incomplete", missing=missing, notes=against_exemption(answers))
    candidates = sums(answers)
    weakest = governing(candidates)
    is_certain = not (answers.estimated or answers.soil_unknown) and len(candidates) == 1
    lowest, highest = (weakest.total,) * 2 if is_certain else score_range(answers)
    return Result(
        "scored",
        score=weakest.total,
        governing_system=weakest.system,
        score_min=lowest,
        score_max=highest,
        alternatives=alternatives(answers) if lowest != highest else (),
        sums=candidates,
        notes=notes_on(answers),
    ).under(bounds)
