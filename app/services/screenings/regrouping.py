"""Putting right which building a visit belongs to, by moving the visit or merging two buildings."""

from sqlmodel import Session, select, update

from app.fields.declaration import FIELDS
from app.fields.values import read_id, read_value
from app.problems import BadValue, invalid
from app.services.accounts.access import Actor, find_building, find_screening
from app.services.buildings.placement import building_by_id, building_by_ref, refresh_building
from app.services.installation.folder import Installation
from app.services.screenings.revisions import record_event, relabel
from app.store.tables import Building, Screening


def _target(session: Session, source: Building, typed: str, block: str) -> Building:
    """By site code and block, or by its id, which may be pasted as its page's address."""
    try:
        found = building_by_id(session, read_id(typed.partition("?")[0].strip()[-36:]))
    except BadValue:
        try:
            codes = {"ref": read_value(FIELDS["ref"], typed), "block": read_value(FIELDS["block"], block)}
        except BadValue:
            codes = {}
        found = building_by_ref(session, source.campaign_id, codes)
    if found is None or found.campaign_id != source.campaign_id or found.id == source.id:
        raise invalid("target", "no_other_building")
    return found


def _move(session: Session, actor: Actor, screening: Screening, target: Building) -> None:
    codes = {"ref": target.ref, "block": target.block or None}
    codes["name"] = target.answers.get("name", screening.answers.get("name"))
    if changes := {name: code for name, code in codes.items() if screening.answers.get(name) != code}:
        relabel(session, actor, screening, changes)
    screening.building_id = target.id
    record_event(session, actor, screening, "moved")


def move_screening(larzeh: Installation, actor: Actor, screening_id: str, target: str, block: str) -> str:
    """Returns the id of the building that it now belongs to."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        screening = find_screening(session, actor, screening_id)
        source = find_building(session, actor, screening.building_id or "")
        home = _target(session, source, target, block)
        _move(session, actor, screening, home)
        for building in (source, home):
            refresh_building(session, building, larzeh.settings.timezone)
        return home.id


def merge_building(larzeh: Installation, actor: Actor, building_id: str, target: str, block: str) -> str:
    """The target takes every visit, and fills its blanks. The old code leads to it from then on."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        source = find_building(session, actor, building_id)
        home = _target(session, source, target, block)
        for screening in session.exec(select(Screening).filter_by(building_id=source.id)).all():
            _move(session, actor, screening, home)
        if source.listed is not None:
            home.listed = source.listed | (home.listed or {})
        home.assignee_id = home.assignee_id or source.assignee_id
        source.merged_into = home.id
        session.exec(update(Building).filter_by(merged_into=source.id).values(merged_into=home.id))
        for building in (source, home):
            refresh_building(session, building, larzeh.settings.timezone)
        return home.id
