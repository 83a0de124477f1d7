"""Screenings that wait for a manager."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import ColumnElement
from sqlmodel import col, select

from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.selection import LIST, WITH_BUILDING
from app.services.installation.folder import Installation
from app.store.tables import Building, Conflict, Screening

MOST_LISTED = 200


@dataclass(frozen=True)
class Attention:
    conflicted: list[Screening]
    edited_after_archiving: list[Screening]
    archived: list[Screening]
    archived_buildings: Sequence[Building] = ()


def needing_attention(larzeh: Installation, actor: Actor) -> Attention:
    """The latest of each kind."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        visible = select(Screening).where(col(Screening.campaign_id).in_(visible_campaigns(session, actor)))

        def latest(*conditions: ColumnElement[bool]) -> list[Screening]:
            query = visible.where(*conditions).order_by(col(Screening.updated_at).desc())
            return list(session.exec(query.limit(MOST_LISTED)))

        archived_at, updated_at = col(Screening.archived_at), col(Screening.updated_at)
        archived = archived_at.is_not(None)
        out_of_the_lists = col(Building.archived_at).is_not(None), WITH_BUILDING, LIST.hidden
        own = col(Building.campaign_id).concat("").in_(visible_campaigns(session, actor))
        buildings = select(Building).where(*out_of_the_lists, own)
        return Attention(
            latest(col(Screening.id).in_(select(Conflict.screening_id).filter_by(settled_as=None))),
            latest(archived, archived_at < updated_at),
            latest(
                archived,
                archived_at >= updated_at,
                col(Screening.status) != "draft",
                ~col(Screening.building_id).in_(select(Building.id).where(*out_of_the_lists)),
            ),
            session.exec(buildings.order_by(col(Building.archived_at).desc()).limit(MOST_LISTED)).all(),
        )
