"""The result of a building's masonry candidates. `static/js/methods/masonry/method.js` repeats this.

Storeys, irregularities, the edition and the soil are read as Publication 364 reads them for frames.
"""

from app.methods.answers import Answers
from app.methods.bands import BANDS, Bounds, band
from app.methods.masonry.table import MASONRY_SYSTEMS, MASONRY_TABLE, class_of, column_of
from app.methods.pub364.result import notes_on
from app.methods.pub364.scope import against_exemption, earlier_year
from app.methods.pub364.score import applied_rows, missing_answers
from app.methods.pub364.uncertainty import at_extreme, roof_alternatives
from app.methods.result import Result, Sum, place_in_order

_ROOF_MATTERS = ("URM", "CM", "RM")


def _candidates(answers: Answers) -> list[str]:
    listed = answers.systems
    return [system for system in MASONRY_SYSTEMS if system in listed]


def _is_over_height(answers: Answers) -> bool:
    most_storeys, most_height = MASONRY_TABLE["most_storeys"], MASONRY_TABLE["most_height_m"]
    is_tall = (answers.storeys or 0) > most_storeys or (answers.height_m or 0) > most_height
    return is_tall and _candidates(answers) != ["RM"]


def _can_be_exempt(answers: Answers) -> bool:
    """No edition of Standard 2800 allows the other types, nor confined masonry so tall."""
    return {*_candidates(answers)} <= {"CM", "RM"} and not _is_over_height(answers)


def masonry_band(score: int, bounds: Bounds) -> str:
    return min(band(score, bounds), MASONRY_TABLE["best_band"], key=BANDS.index)


def masonry_sums(answers: Answers) -> list[Sum]:
    """Of every candidate that has a column. Masonry earns no credit, and has no row for supervision."""
    rows = [row for row in applied_rows(answers) if row in MASONRY_TABLE["terms"]]
    places = {
        system: MASONRY_TABLE["columns"].index(column_of(system, answers.roof_type))
        for system in _candidates(answers)
    }
    return [
        Sum(system, {row: MASONRY_TABLE["terms"][row][place] for row in rows})
        for system, place in places.items()
    ]


def _score_range(answers: Answers) -> tuple[int, int]:
    """Over its estimates, and over every masonry candidate."""
    roofs = roof_alternatives(answers) or (answers.roof_type,) * 2
    worst, best = (at_extreme(answers, end)._replace(roof_type=roofs[end]) for end in (0, 1))
    return min(one.total for one in masonry_sums(worst)), max(one.total for one in masonry_sums(best))


def _notes(answers: Answers, *, is_scored: bool) -> list[str]:
    is_never_exempt = answers.latest_code and not _can_be_exempt(answers)
    is_roof_assumed = answers.roof_type is None and any(one in _ROOF_MATTERS for one in answers.systems)
    unticked = answers._replace(latest_code=False) if is_never_exempt else answers
    return [
        *["latest_code_ignored"] * is_never_exempt,
        *["over_masonry_height"] * _is_over_height(answers),
        *(notes_on(unticked) if is_scored else against_exemption(unticked)),
        *["roof_assumed"] * (is_scored and is_roof_assumed),
    ]


def _result(system: str, found_band: str, notes: list[str]) -> Result:
    next_step = MASONRY_TABLE["next_steps"][found_band]
    return Result("scored", band=found_band, next_step=next_step, governing_system=system, notes=notes)


def evaluate(answers: Answers, bounds: Bounds) -> Result:
    """Class A has a band but no score, since no column is published for it."""
    candidates = _candidates(answers)
    if class_of(candidates[0], answers.roof_type) == "A":
        return _result(candidates[0], "very_high", _notes(answers, is_scored=False))
    if answers.latest_code and _can_be_exempt(answers) and not against_exemption(answers):
        return Result("exempt", "latest_code", notes=["exempt_undated"] * (earlier_year(answers) is None))
    if missing := [name for name in missing_answers(answers) if name not in ("system_x", "supervised")]:
        return Result("incomplete", missing=missing, notes=_notes(answers, is_scored=False))
    sums = masonry_sums(answers)
    worst = min(
        sums,
        key=lambda one: place_in_order(
            masonry_band(one.total, bounds), class_of(one.system, answers.roof_type), one.total
        ),
    )
    lowest, highest = _score_range(answers)
    result = _result(worst.system, masonry_band(worst.total, bounds), _notes(answers, is_scored=True))
    return result._replace(score=worst.total, score_min=lowest, score_max=highest, sums=sums)
