"""An import's changes to buildings that were known before it."""

from datetime import datetime

from sqlmodel import Session, SQLModel

from app.fields.declaration import FIELDS, Values
from app.services.accounts.access import Actor
from app.services.buildings.listed_fields import building_fields, listed_fields, needs_review
from app.services.campaigns.hazard_zones import Zones, known_zones, with_zone
from app.services.importing.planning import Progress, RowPlan, has_answers
from app.services.jobs.running import Run
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.merging import applied
from app.services.screenings.placement import with_code, with_listing
from app.services.screenings.reversing import reversal
from app.services.screenings.revisions import relabelled, revised
from app.services.screenings.writing import Edit, write_edits
from app.store.rows import changed, new_row
from app.store.tables import Building, Conflict, Job, Screening, now

CHANGED_AT_ONCE = 50


def pending_change(planned: RowPlan) -> Values:
    """A stored format: a later release may have to finish it."""
    kept = ("building_id", "screening_id", "changes", "adds_screening", "held", "digest")
    seldom = {
        name: value for name in ("revives", "conflicts", "assignee_id") if (value := getattr(planned, name))
    }
    change = {name: getattr(planned, name) for name in kept} | seldom | {"listed": planned.listed}
    return change | {"is_a_list": True} if planned.screening_id and not has_answers(planned.row) else change


def _passed_on(actor: Actor, visit: Screening, before: Values, listed: Values) -> Rows:
    """A correction reaches the visit that took the value from the list and left it as it was.

    The occupants change from year to year, so a new count reaches it in any case, unless it is a guess.
    """
    is_counted = "occupants" not in ((before | listed).get("estimated") or ())
    inherited = {
        name: value
        for name, value in listed_fields(listed).items()
        if name in visit.answers
        and value not in (visit.answers[name], before.get(name))
        and (visit.answers[name] == before.get(name) or (name == "occupants" and is_counted))
    }
    if not inherited:
        return []
    is_a_label = inherited == building_fields(inherited) or not needs_review(inherited)
    return (relabelled if is_a_label else revised)(visit, actor, inherited)


def imported_visit(
    actor: Actor, building: Building, stored: Screening | None, change: Values, at: datetime
) -> Rows:
    """A visit that was approved since the plan goes back to review, unless nothing that matters changes."""
    screening = stored or new_row(
        Screening,
        id=change["screening_id"],
        campaign_id=building.campaign_id,
        building_id=building.id,
        author_id=actor.id,
        received_at=at,
        updated_at=at,
    )
    changes, columns = change["changes"], {"import_digest": change["digest"], "updated_at": at}
    if change["adds_screening"]:
        changes = changes | {"status": "submitted"}
        if stored:  # It was archived, and starts afresh.
            changes = dict.fromkeys(key for key in stored.answers if key in FIELDS) | changes
        columns |= {"review": "held" if change["held"] else "pending", "archived_at": None}
    elif not needs_review(changes):
        columns["review"] = screening.review
    return (
        revised(screening, actor, changes, **columns)
        if changes
        else [changed(screening, import_digest=change["digest"])]
    )


def _relisted(batch: Batch, building: Building, change: Values, zones: Zones) -> Building:
    listed, campaign = change["listed"], batch.every_campaign[building.campaign_id]
    if "ref" in listed and batch.building_with_code(building.campaign_id, listed) is None:
        building = with_code(building, listed)
    if change.get("revives"):
        building = changed(building, archived_at=None, listed=None)
    if listed or change.get("revives"):
        proposed = with_zone(zones, campaign, applied(building.listed or {}, listed)).get("hazard_zone")
        building = with_listing(building, listed | {"hazard_zone": proposed})
    return changed(building, assignee_id=change.get("assignee_id", building.assignee_id))


def edit_for(actor: Actor, change: Values, zones: Zones, entry_id: int) -> Edit:
    screening_id, listed = change["screening_id"], change["listed"]

    def decide(batch: Batch) -> Rows:
        """It was promised, so it must not fail, whatever has happened to the building since."""
        building, rows = batch.building(change["building_id"]), list[SQLModel]()
        if building is None:
            return []
        visit = batch.screenings[screening_id] if screening_id else None
        if building.id == change["building_id"]:
            is_a_list = not screening_id or change.get("is_a_list")
            if is_a_list and (current := batch.screenings.get(building.row.screening_id or "")):
                rows += _passed_on(actor, current, building.listed or building.answers, listed)
                visit = next(
                    (row for row in rows if type(row) is Screening and row.id == screening_id), visit
                )
            building = _relisted(batch, building, change, zones)
        if screening_id:
            rows += imported_visit(actor, building, visit, change, now())
        conflicts = [
            new_row(Conflict, screening_id=screening_id, key=key, value=value, author_id=actor.id)
            for key, value in change.get("conflicts", {}).items()
        ]
        kept = reversal(batch, entry_id, building, rows)
        kept.before["conflicts"] = [conflict.id for conflict in conflicts]
        return [building, *rows, *conflicts, kept]

    return Edit(Needs(actor, [screening_id] if screening_id else [], [change["building_id"]], listed), decide)


def change_the_known(run: Run, progress: Progress = lambda _: None) -> None:
    """Once the import has been published."""
    with run.larzeh.database.reading() as session:
        zones, author = known_zones(session), Actor(run.job.author_id, "manager")

    def take(session: Session, job: Job, step: Values) -> None:
        edits = [edit_for(author, change, zones, job.id) for change in step["changes"]]
        write_edits(session, run.larzeh.settings.timezone, edits)
        progress(len(edits))

    run.work_through(take)
