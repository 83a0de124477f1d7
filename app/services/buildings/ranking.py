"""The one number by which lists are ordered."""

from collections.abc import Iterable
from typing import Any

from sqlalchemy import BigInteger, ColumnElement, case, cast
from sqlalchemy.orm import Mapped
from sqlmodel import Session, col, update

from app.methods.bands import BANDS, Bounds
from app.methods.result import OUTCOMES, Result
from app.services.campaigns.bounds import bounds_for
from app.store.tables import Building, Campaign

# A rank reads, from the left: band or outcome, score, importance group, occupants.
_CLASSES = (*BANDS, *OUTCOMES[1:])
_CLASS_STEP = 10**10
_SCORE_STEP = 10**7
_GROUP_STEP = 10**6
_SCORE_OFFSET = 500
_NO_GROUP = 5


def rank(result: Result, importance_group: int | None, occupants: int | None) -> int:
    """Lower comes first: the worse band, the lower S, the more important group, then more occupants."""
    return (
        _CLASSES.index(result.band or result.outcome) * _CLASS_STEP
        + ((result.score or 0) + _SCORE_OFFSET) * _SCORE_STEP
        + (importance_group or _NO_GROUP) * _GROUP_STEP
        + (_GROUP_STEP - 1 - (occupants or 0))
    )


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


def reband(session: Session, campaign: Campaign, numbers: range) -> None:
    """Bring these buildings' bands and ranks into line with the campaign's bounds."""
    position, lowest, highest = (
        band_position(col(score), [campaign])
        for score in (Building.score, Building.score_min, Building.score_max)
    )
    new_band, spans_bands = case(dict(enumerate(BANDS)), value=position), lowest != highest
    session.exec(
        update(Building)
        .where(col(Building.number).between(numbers[0], numbers[-1]), col(Building.band).is_not(None))
        .where((col(Building.band) != new_band) | (col(Building.spans_bands) != spans_bands))
        .where(col(Building.campaign_id).concat("") == campaign.id)
        .values(
            band=new_band,
            spans_bands=spans_bands,
            rank=cast(position, BigInteger) * _CLASS_STEP + col(Building.rank) % _CLASS_STEP,
        )
    )
