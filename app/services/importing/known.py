"""An import's changes to buildings that were known before it."""

from datetime import datetime

from sqlmodel import SQLModel, col, delete, select

from app.fields.declaration import Values
from app.services.accounts.access import Actor
from app.services.buildings.listed_fields import building_fields, listed_fields
from app.services.campaigns.hazard_zones import Zones, known_zones, with_zone
from app.services.importing.planning import Progress, RowPlan
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.placement import with_code
from app.services.screenings.revisions import relabelled, revised
from app.services.screenings.writing import Edit, write_edits
from app.store.rows import changed, new_row
from app.store.tables import Building, PendingChange, Screening, Staging, now

# About 200 ms of the write lock.
_BATCH = 100


def pending_change(planned: RowPlan) -> Values:
    """A stored format: a later release may have to finish it."""
    kept = ("building_id", "screening_id", "changes", "adds_screening", "held", "digest")
    return {name: getattr(planned, name) for name in kept} | {"listed": listed_fields(planned.row.values)}


def _passed_on(actor: Actor, visit: Screening, before: Values, listed: Values) -> Rows:
    """A correction reaches the visit that took the value from the list and left it as it was."""
    inherited = {
        name: value
        for name, value in listed.items()
        if name in visit.answers and visit.answers[name] == before.get(name) != value
    }
    if not inherited:
        return []
    # Occupants or importance can move it in the ranking, so those go back to review.
    return (relabelled if inherited == building_fields(inherited) else revised)(visit, actor, inherited)


def imported_visit(
    actor: Actor, building: Building, stored: Screening | None, change: Values, at: datetime
) -> Rows:
    """A visit that was approved since the plan goes back to review, like any that is edited."""
    screening = stored or new_row(
        Screening,
        id=change["screening_id"],
        campaign_id=building.campaign_id,
        building_id=building.id,
        author_id=actor.id,
        received_at=at,
        updated_at=at,
    )
    status = {"status": "submitted"} if change["adds_screening"] else {}
    held = {"review": "held"} if change["held"] else {}
    return revised(
        screening, actor, change["changes"] | status, import_digest=change["digest"], updated_at=at, **held
    )


def _edit_for(pending: PendingChange, zones: Zones) -> Edit:
    actor, change = Actor(pending.author_id, "manager"), pending.change
    screening_id, listed = change["screening_id"], change["listed"]

    def decide(batch: Batch) -> Rows:
        """It was promised, so it must not fail, whatever has happened to the building since."""
        building, visit_rows = batch.building(change["building_id"]), list[SQLModel]()
        if building is None:
            return []
        if building.id == change["building_id"]:
            if "ref" in listed and batch.building_with_code(building.campaign_id, listed) is None:
                building = with_code(building, listed)
            if (
                not screening_id
                and building.screening_id
                and (current := batch.screenings[building.screening_id])
            ):
                visit_rows += _passed_on(actor, current, building.listed or building.answers, listed)
            campaign = batch.every_campaign[building.campaign_id]
            building = changed(building, listed=with_zone(zones, campaign, (building.listed or {}) | listed))
        if screening_id:
            visit_rows += imported_visit(actor, building, batch.screenings[screening_id], change, now())
        return [building, *visit_rows]

    return Edit(Needs(actor, [screening_id] if screening_id else [], [change["building_id"]], listed), decide)


def apply_due_changes(larzeh: Installation, progress: Progress = lambda _: None) -> None:
    """Of every import that was published, also one whose process then died."""
    due = select(PendingChange).where(col(PendingChange.staging_id).not_in(select(Staging.id)))
    with larzeh.database.reading() as session:
        if session.exec(due.limit(1)).first() is None:
            return
        zones = known_zones(session)
    while True:
        with larzeh.database.writing_in_background() as session:
            changes = session.exec(due.order_by(col(PendingChange.id)).limit(_BATCH)).all()
            write_edits(session, larzeh.settings.timezone, [_edit_for(pending, zones) for pending in changes])
            session.exec(
                delete(PendingChange).where(col(PendingChange.id).in_([pending.id for pending in changes]))
            )
        if not changes:
            return
        progress(len(changes))
