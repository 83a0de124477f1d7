"""Finding a building by its id or by its owner's code."""

from sqlmodel import Session, select

from app.fields.declaration import Values
from app.store.tables import Building


def building_by_id(session: Session, building_id: str | None) -> Building | None:
    """A building that was merged leads to the one that took its place."""
    found = session.exec(select(Building).where(Building.id == building_id)).first() if building_id else None
    return building_by_id(session, found.merged_into) if found and found.merged_into else found


def building_by_ref(session: Session, campaign_id: str, answers: Values) -> Building | None:
    if not answers.get("ref"):
        return None
    query = select(Building).filter_by(
        campaign_id=campaign_id, ref=answers["ref"], block=answers.get("block") or ""
    )
    found = session.exec(query).first()
    return building_by_id(session, found.merged_into) if found and found.merged_into else found
