"""The numbers by which lists are ordered: one for `sort=score`, and one for `sort=priority`."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import ColumnElement, case
from sqlalchemy.orm import Mapped
from sqlmodel import col

from app.fields.declaration import Values
from app.methods.bands import BANDS, Bounds
from app.methods.priority import PRIORITIES, Priority
from app.methods.result import OUTCOMES, Result, class_place
from app.services.campaigns.bounds import bounds_for
from app.store.tables import Building, Campaign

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


def priority_ranks_of(level: str | None) -> tuple[int, int] | None:
    if level not in PRIORITIES:
        return None
    first = PRIORITIES.index(level) * _LEVEL_STEP
    return first, first + _LEVEL_STEP - 1


def ranks_of(band_or_outcome: str | None) -> tuple[int, int] | None:
    """Its first and last rank. A filter implies them, but they tell the ranking's index where to start."""
    if band_or_outcome not in _CLASSES:
        return None
    first = _CLASSES.index(band_or_outcome) * _CLASS_STEP
    return first, first + _CLASS_STEP - 1


def band_position(score: Mapped[Any], campaigns: Iterable[Campaign]) -> ColumnElement[int]:
    """In SQL, the index in BANDS of a building's score under its own campaign's and group's bounds."""

    def under(bounds: Bounds) -> ColumnElement[int]:
        return case((score < bounds.sl, 0), (score <= bounds.sb, 1), (score <= bounds.su, 2), else_=3)

    rules: list[tuple[ColumnElement[bool], ColumnElement[int]]] = []
    for campaign in campaigns:
        inside = col(Building.campaign_id) == campaign.id
        groups = [int(group) for group in campaign.bounds if group != "all"]
        rules += [
            (inside & (col(Building.importance_group) == group), under(bounds_for(campaign.bounds, group)))
            for group in groups
        ]
        rules.append((inside, under(bounds_for(campaign.bounds, None))))
    return case(*rules)
