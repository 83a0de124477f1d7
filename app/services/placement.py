"""Which building a screening belongs to, and what lists show for that building."""

from collections.abc import Sequence
from datetime import date, datetime
from zoneinfo import ZoneInfo

from sqlmodel import Session, col, select

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values
from app.i18n.folding import fold
from app.methods.checklists.plan import plan, slots_of
from app.methods.pub364.conclusion import stage
from app.methods.pub364.result import Result
from app.services.ranking import CampaignBounds, rank, result_of
from app.store.tables import Building, Campaign, Screening

NOT_VISITED = Result("not_surveyed", "not_visited")
_KNOWN_TO_OWNERS = (
    "occupants",
    "importance_group",
    "design_use",
    "current_use",
    "floor_area_m2",
    "added_area_m2",
)
_SEARCHED = (
    "name",
    "ref",
    "block",
    "operator",
    "province",
    "city",
    "address",
    "postal_code",
    "registration_plate",
)


def building_by_id(session: Session, building_id: str | None) -> Building | None:
    return session.exec(select(Building).where(Building.id == building_id)).first() if building_id else None


def building_by_ref(session: Session, campaign_id: str, answers: Values) -> Building | None:
    if not answers.get("ref"):
        return None
    query = select(Building).filter_by(
        campaign_id=campaign_id, ref=answers["ref"], block=answers.get("block") or ""
    )
    return session.exec(query).first()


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


def visit_order(screening: Screening, zone: ZoneInfo) -> tuple[date, datetime]:
    """An undated visit counts from its arrival, and a date in the future from its last change."""
    stated = screening.answers.get("visit_date")
    arrived, changed = (at.astimezone(zone).date() for at in (screening.received_at, screening.updated_at))
    day = min(date.fromisoformat(stated), changed) if stated else arrived
    return day, screening.received_at


def describe(building: Building, visits: Sequence[Screening], bounds: CampaignBounds, zone: ZoneInfo) -> None:
    """Set the list columns from the current screening: the latest that got in, or else the latest."""
    visits = sorted(visits, key=lambda visit: visit_order(visit, zone))
    got_in = [visit for visit in visits if "visit_result" not in visit.answers]
    current = (got_in or visits)[-1] if visits else None
    answers = dict(building.listed or {})
    if current:
        answers |= {name: value for name, value in current.answers.items() if name in FIELDS}
    answers |= {"ref": building.ref, "block": building.block or None}
    result = result_of(answers, bounds) if current else NOT_VISITED

    building.answers = {name: value for name, value in answers.items() if value is not None}
    building.hidden = building.listed is None and not visits
    building.screening_id = current.id if current else None
    building.visited_on = visit_order(current, zone)[0] if current else None
    building.last_visit_result = visits[-1].answers.get("visit_result", "surveyed") if visits else None
    building.outcome, building.score, building.band = result.outcome, result.score, result.band
    building.system = result.governing_system
    building.importance_group, building.occupants = answers.get("importance_group"), answers.get("occupants")
    building.stage = stage(current.answers) if got_in and current else None
    slots = slots_of(plan(current.answers)) if current else []
    building.deficiencies = sum(slot.is_deficiency for slot in slots) if slots else None
    building.rank = rank(result, building.importance_group, building.occupants)
    building.search_text = " ".join(fold(answers[name]) for name in _SEARCHED if answers.get(name))


def refresh_building(session: Session, building: Building, zone: ZoneInfo) -> None:
    counted = select(Screening).filter_by(building_id=building.id, status="submitted")
    visits = session.exec(counted.where(col(Screening.archived_at).is_(None))).all()
    describe(building, visits, session.get_one(Campaign, building.campaign_id).bounds, zone)


def building_fields(answers: Values) -> Values:
    return {name: answers[name] for name in BUILDING_FIELDS if name in answers}


def listed_fields(answers: Values) -> Values:
    """What an owner's list can say of a building without anyone having visited it."""
    return building_fields(answers) | {name: answers[name] for name in _KNOWN_TO_OWNERS if name in answers}


def known_before_a_visit(building: Building) -> Values:
    return listed_fields(building.listed or {}) | building_fields(building.answers)


def building_result(building: Building, bounds: CampaignBounds) -> Result:
    return result_of(building.answers, bounds) if building.screening_id else NOT_VISITED
