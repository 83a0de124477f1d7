"""Which building a screening belongs to, and keeping that building up to date."""

from collections.abc import Iterable
from zoneinfo import ZoneInfo

from sqlmodel import Session, select

from app.fields.declaration import BUILDING_FIELDS, Values
from app.methods.pub364.result import Result
from app.services.buildings.list_columns import NOT_VISITED, list_columns
from app.services.campaigns.bounds import CampaignBounds, result_of
from app.store.tables import Building, Campaign, Screening

# What an owner's list can say of a building without anyone having visited it.
_KNOWN_TO_OWNERS = (
    "occupants",
    "importance_group",
    "design_use",
    "current_use",
    "floor_area_m2",
    "added_area_m2",
)
LISTED_FIELDS = frozenset([*BUILDING_FIELDS, *_KNOWN_TO_OWNERS])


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


def set_ref(building: Building, answers: Values) -> Building:
    building.ref, building.block = answers.get("ref"), answers.get("block") or ""
    return building


def _new_building(session: Session, campaign_id: str, answers: Values) -> Building:
    building = set_ref(Building(campaign_id=campaign_id), answers)
    session.add(building)
    session.flush()
    return building


def first_building(session: Session, screening: Screening, answers: Values) -> Building:
    """The building that `building_id` names, else the one that `ref` and `block` name, else a new one."""
    by_ref = building_by_ref(session, screening.campaign_id, answers)
    if named := building_by_id(session, screening.building_id):
        return set_ref(named, answers) if named.ref is None and by_ref is None else named
    return by_ref or _new_building(session, screening.campaign_id, answers)


def building_after_new_ref(session: Session, screening: Screening, former: Building) -> Building:
    """A corrected code moves the screening. It renames the building only if nothing else rests on it."""
    if named := building_by_ref(session, screening.campaign_id, screening.answers):
        return named
    others = select(Screening.id).where(Screening.building_id == former.id, Screening.id != screening.id)
    if former.ref is None or (former.listed is None and not session.exec(others).first()):
        return set_ref(former, screening.answers)
    return _new_building(session, screening.campaign_id, screening.answers)


def due_columns(
    building: Building, screenings: Iterable[Screening], bounds: CampaignBounds, zone: ZoneInfo
) -> Values:
    visits = [one for one in screenings if one.status == "submitted" and one.archived_at is None]
    codes = {"ref": building.ref, "block": building.block or None}
    return list_columns(None if building.merged_into else building.listed, codes, visits, bounds, zone)


def refresh_building(session: Session, building: Building, zone: ZoneInfo) -> None:
    screenings = session.exec(select(Screening).filter_by(building_id=building.id)).all()
    bounds = session.get_one(Campaign, building.campaign_id).bounds
    building.sqlmodel_update(due_columns(building, screenings, bounds, zone))
    # Someone's work now rests on it, so an import that fails must not sweep it away.
    building.staging_id = 0


def building_fields(answers: Values) -> Values:
    return {name: answers[name] for name in BUILDING_FIELDS if name in answers}


def listed_fields(answers: Values) -> Values:
    return {name: value for name, value in answers.items() if name in LISTED_FIELDS}


def known_before_a_visit(building: Building) -> Values:
    return listed_fields(building.listed or {}) | building_fields(building.answers)


def building_result(building: Building, bounds: CampaignBounds) -> Result:
    return result_of(building.answers, bounds) if building.screening_id else NOT_VISITED
