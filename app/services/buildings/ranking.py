"""The numbers by which lists are ordered: one for `sort=score`, and one for `sort=priority`."""

from app.fields.declaration import Values
from app.methods.bands import BANDS
from app.methods.priority import PRIORITIES, Priority
from app.methods.result import OUTCOMES, Result, class_place

# A rank reads, from the left: band or outcome, score, importance group, occupants.
# A priority's rank begins with its level and then its class: A, B, or the rest.
_CLASSES = (*BANDS, *OUTCOMES[1:])
_CLASS_STEP = 10**10
_SCORE_STEP = 10**7
_GROUP_STEP = 10**6
_SCORE_OFFSET = 500
_NO_GROUP = 5
_LEVEL_STEP = 3 * _CLASS_STEP


def _within_class(score: int, importance_group: int | None, occupants: int | None) -> int:
    return (
        (score + _SCORE_OFFSET) * _SCORE_STEP
        + (importance_group or _NO_GROUP) * _GROUP_STEP
        + (_GROUP_STEP - 1 - (occupants or 0))
    )


def rank(result: Result, importance_group: int | None, occupants: int | None) -> int:
    """Lower comes first: the worse band, the lower S, the more important group, then more occupants."""
    place = _CLASSES.index(result.band or result.outcome)
    return place * _CLASS_STEP + _within_class(result.score or 0, importance_group, occupants)


def priority_rank(priority: Priority, answers: Values) -> int:
    """Within a level: class A, class B and then the rest, by the governing candidate; then as in `rank`."""
    own_class, score = (
        (priority.vulnerability_class, priority.masonry_score)
        if priority.is_masonry
        else (None, priority.score)
    )
    return (
        PRIORITIES.index(priority.level) * _LEVEL_STEP
        + class_place(own_class) * _CLASS_STEP
        + _within_class(
            -_SCORE_OFFSET if score is None else score,
            answers.get("importance_group"),
            answers.get("occupants"),
        )
    )


def like(own: int, other: int) -> int:
    """The rank of a building that differs from the other's only in its occupants."""
    return other - other % _GROUP_STEP + own % _GROUP_STEP
