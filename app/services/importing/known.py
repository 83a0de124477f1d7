"""An import's changes to buildings that were known before it."""

from zoneinfo import ZoneInfo

from sqlmodel import Session, col, delete, select

from app.fields.declaration import Values
from app.services.accounts.access import Actor
from app.services.buildings.placement import (
    building_by_id,
    building_by_ref,
    building_fields,
    listed_fields,
    refresh_building,
    set_ref,
)
from app.services.campaigns.hazard_zones import Zones, known_zones, with_zone
from app.services.importing.planning import Progress, RowPlan
from app.services.installation.folder import Installation
from app.services.screenings.revisions import append_revision, relabel
from app.store.tables import Building, Campaign, PendingChange, Screening, Staging

# About 200 ms of the write lock.
_BATCH = 40


def pending_change(planned: RowPlan) -> Values:
    """A stored format: a later release may have to finish it."""
    kept = ("building_id", "screening_id", "changes", "adds_screening", "held", "digest")
    return {name: getattr(planned, name) for name in kept} | {"listed": listed_fields(planned.row.values)}


def _pass_on(session: Session, actor: Actor, visit: Screening, before: Values, listed: Values) -> None:
    """A correction reaches the visit that took the value from the list and left it as it was."""
    inherited = {
        name: value
        for name, value in listed.items()
        if name in visit.answers and visit.answers[name] == before.get(name) != value
    }
    if inherited:
        # Occupants or importance can move it in the ranking, so those go back to review.
        change = relabel if inherited == building_fields(inherited) else append_revision
        change(session, actor, visit, inherited)


def _revise(session: Session, actor: Actor, building: Building, change: Values) -> None:
    """A visit that was approved since the plan goes back to review, like any that is edited."""
    screening = session.get(Screening, change["screening_id"]) or Screening(
        id=change["screening_id"],
        campaign_id=building.campaign_id,
        building_id=building.id,
        author_id=actor.id,
    )
    screening.import_digest = change["digest"]
    finished = {"status": "submitted"} if change["adds_screening"] else {}
    append_revision(session, actor, screening, change["changes"] | finished)
    screening.review = "held" if change["held"] else screening.review


def _apply(session: Session, pending: PendingChange, zones: Zones, zone: ZoneInfo) -> None:
    """It was promised, so it must not fail, whatever has happened to the building since."""
    actor, change = Actor(pending.author_id, "manager"), pending.change
    building, listed = building_by_id(session, change["building_id"]), change["listed"]
    if building is None:
        return
    if building.id == change["building_id"]:
        if "ref" in listed and building_by_ref(session, building.campaign_id, listed) is None:
            set_ref(building, listed)
        before = building.listed or building.answers
        campaign = session.get_one(Campaign, building.campaign_id)
        building.listed = with_zone(zones, campaign, (building.listed or {}) | listed)
        if not change["screening_id"] and building.screening_id:
            _pass_on(session, actor, session.get_one(Screening, building.screening_id), before, listed)
    if change["screening_id"]:
        _revise(session, actor, building, change)
    refresh_building(session, building, zone)


def apply_due_changes(larzeh: Installation, progress: Progress = lambda _: None) -> None:
    """Of every import that was published, also one whose process then died."""
    due = select(PendingChange).where(col(PendingChange.staging_id).not_in(select(Staging.id)))
    with larzeh.database.reading() as session:
        if session.exec(due.limit(1)).first() is None:
            return
        zones = known_zones(session)
    while True:
        with larzeh.database.writing_in_background() as session:
            batch = session.exec(due.order_by(col(PendingChange.id)).limit(_BATCH)).all()
            for pending in batch:
                _apply(session, pending, zones, larzeh.settings.timezone)
            session.exec(delete(PendingChange).where(col(PendingChange.id).in_([one.id for one in batch])))
        if not batch:
            return
        progress(len(batch))
