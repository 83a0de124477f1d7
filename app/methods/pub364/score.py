"""The visual score S of Publication 364 (chapter 3 and appendix 1), in whole tenths."""

from functools import cache

from app.methods.answers import Answers
from app.methods.pub364.table import SYSTEMS, TABLE
from app.methods.result import Sum


def edition_from_years(design_year: int | None, construction_year: int | None) -> str | None:
    """The edition of Standard 2800 in force in the earlier of the two Solar Hijri years."""
    years = [year for year in (design_year, construction_year) if year is not None]
    if not years:
        return None
    if min(years) >= TABLE["second_edition_from"]:
        return "second_or_later"
    return "first" if min(years) >= TABLE["first_edition_from"] else "none"


def edition(answers: Answers) -> str | None:
    """A documented edition overrides the years."""
    return answers.code_edition or edition_from_years(answers.design_year, answers.construction_year)


def assumed_soil(storeys: int, height_m: float | None) -> str:
    """The soil type to take where it is unknown."""
    tall = storeys >= TABLE["soft_soil_from_storeys"] or (height_m or 0) > TABLE["soft_soil_above_m"]
    return "IV" if tall else "III"


def soil(answers: Answers) -> str:
    if answers.soil_unknown:
        return assumed_soil(answers.storeys or 0, answers.height_m)
    return str(answers.soil_type)


def missing_answers(answers: Answers) -> list[str]:
    """What a score still needs. `construction_year` stands for either year or the edition."""
    needed = {
        "system_x": answers.system_x or None,
        "storeys": answers.storeys,
        "construction_year": edition(answers),
        "vertical_irregularity": answers.vertical_irregularity,
        "plan_irregularity": answers.plan_irregularity,
        "supervised": answers.supervised,
    }
    return [name for name, value in needed.items() if value is None]


def applied_rows(answers: Answers) -> list[str]:
    """The rows of the table that apply to a fully answered building, in printed order."""
    storeys = answers.storeys or 0
    soil_type = soil(answers)
    applies = {
        "base": True,
        "mid_rise": TABLE["mid_rise_from"] <= storeys < TABLE["high_rise_from"],
        "high_rise": storeys >= TABLE["high_rise_from"],
        "vertical": answers.vertical_irregularity,
        "plan": answers.plan_irregularity,
        f"code_{edition(answers)}": True,
        f"soil_{soil_type}": soil_type != "I",
        "unsupervised": not answers.supervised,
    }
    return [row for row, applied in applies.items() if applied]


@cache
def _column(system: str, rows: tuple[str, ...]) -> Sum:
    return Sum(system, {row: TABLE["terms"][row][SYSTEMS.index(system)] for row in rows})


def sums(answers: Answers) -> list[Sum]:
    """The sum of every candidate system, in the table's order."""
    rows, candidates = tuple(applied_rows(answers)), answers.systems
    return [_column(system, rows) for system in SYSTEMS if system in candidates]


def governing(candidates: list[Sum]) -> Sum:
    """The lowest sum; on a tie, the first in the table."""
    return min(candidates, key=lambda candidate: candidate.total)


def score(answers: Answers) -> int:
    return governing(sums(answers)).total
