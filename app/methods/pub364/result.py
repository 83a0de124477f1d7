"""The whole result of a visual screening."""

from collections.abc import Sequence
from typing import NamedTuple

from app.methods.pub364.answers import Answers
from app.methods.pub364.bands import NEXT_STEPS, Bounds, band
from app.methods.pub364.scope import exclusion
from app.methods.pub364.score import Sum, edition_from_years, governing, missing_answers, sums
from app.methods.pub364.table import TABLE
from app.methods.pub364.uncertainty import alternatives, score_range

# In the order in which lists show them.
OUTCOMES = ("scored", "consultant_decision", "out_of_scope", "incomplete", "exempt", "not_surveyed")


class Result(NamedTuple):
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
    # Each uncertain input, with the score that changing it alone would give.
    alternatives: Sequence[tuple[str, int]] = ()

    @property
    def needs_qualitative(self) -> bool:
        return self.band in TABLE["qualitative_bands"]

    def spans_bands(self, bounds: Bounds) -> bool:
        """Its estimates could put it in another band."""
        return band(self.score_min or 0, bounds) != band(self.score_max or 0, bounds)

    def under(self, bounds: Bounds) -> "Result":
        """With the band, and the inputs that could change it."""
        if self.score is None:
            return self
        official = band(self.score, bounds)
        spans_bands = self.spans_bands(bounds)
        decisive = (
            name for name, score in self.alternatives if spans_bands and band(score, bounds) != official
        )
        return self._replace(
            band=official, next_step=NEXT_STEPS[official], verify=list(dict.fromkeys(decisive))
        )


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
        notes=_notes(answers),
    ).under(bounds)
