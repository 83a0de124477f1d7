"""How far estimated answers could move a score. This is Larzeh's addition to the publication."""

from collections.abc import Iterator, Sequence
from typing import Any

from app.methods.answers import Answers
from app.methods.pub364.score import edition, score, sums
from app.methods.pub364.table import EDITIONS, SOILS, TABLE


def _neighbours(classes: Sequence[str], value: str) -> tuple[str, str]:
    index = classes.index(value)
    return classes[max(index - 1, 0)], classes[min(index + 1, len(classes) - 1)]


def _extremes(answers: Answers, name: str) -> tuple[Any, Any] | None:
    """The worst and the best alternative of an input, or None where it is certain.

    Every row of the table moves all eight systems the same way, so the two ends stand for all between.
    """
    if name == "soil_type" and answers.soil_unknown:
        return "IV", "I"
    if name not in answers.estimated:
        return None
    value = getattr(answers, name)
    if name == "code_edition" and (stated := edition(answers)):
        return _neighbours(EDITIONS, stated)
    if value is None:
        return None
    if name == "soil_type":
        return _neighbours(SOILS, value)[::-1]
    if name == "storeys":
        return max(value - 1, 1), value + 1
    if name.endswith("_year"):
        return value - TABLE["year_tolerance"], value + TABLE["year_tolerance"]
    return (False, True) if name == "supervised" else (True, False)


# The years come before the edition, which follows from them where it is blank.
_INPUTS = (
    "storeys",
    "design_year",
    "construction_year",
    "code_edition",
    "vertical_irregularity",
    "plan_irregularity",
    "soil_type",
    "supervised",
)


def roof_alternatives(answers: Answers) -> tuple[str, ...]:
    """Not concrete, and concrete; or nothing where the roof is certain. It matters only to masonry."""
    return ("other", "concrete_slab") if answers.roof_type is None or "roof_type" in answers.estimated else ()


def at_extreme(answers: Answers, end: int) -> Answers:
    """With every estimate at its worst (0) or its best (1)."""
    for name in _INPUTS:
        if extremes := _extremes(answers, name):
            answers = answers._replace(**{name: extremes[end]})
    return answers


def score_range(answers: Answers) -> tuple[int, int]:
    """The lowest and highest S over every combination of alternatives, in tenths."""
    best = {candidate.system: candidate.total for candidate in sums(at_extreme(answers, 1))}
    directions = (answers.system_x, answers.system_y or answers.system_x)
    highest = min(max(best[system] for system in direction) for direction in directions)
    return score(at_extreme(answers, 0)), highest


def single_changes(answers: Answers) -> Iterator[tuple[str, Any]]:
    for name in ("system_x", "system_y"):
        if len(candidates := getattr(answers, name)) > 1:
            yield from ((name, [system]) for system in candidates)
    for name in _INPUTS:
        yield from ((name, value) for value in _extremes(answers, name) or ())


def alternatives(answers: Answers) -> list[tuple[str, int]]:
    """Each uncertain input, with the score that changing it alone would give."""
    return [(name, score(answers._replace(**{name: value}))) for name, value in single_changes(answers)]
