"""Store a plan, all or nothing, without keeping tablets waiting.

New buildings, and the steps that will change known ones, are written in short batches that no list shows.
One small transaction publishes them. Before it, what a dead import wrote is swept; after it, its job goes on.
"""

from collections import deque
from collections.abc import Iterable, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import datetime

from sqlalchemy.exc import IntegrityError
from sqlmodel import col, delete, select

from app.fields.declaration import Values
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.campaigns.hazard_zones import known_zones, with_zone
from app.services.campaigns.own_fields import keep_own_fields, own_fields
from app.services.importing.corrections import without_own
from app.services.importing.known import CHANGED_AT_ONCE, change_the_known, imported_visit, pending_change
from app.services.importing.own_columns import OwnSample, with_columns
from app.services.importing.planning import Plan, Progress
from app.services.installation.folder import Installation
from app.services.jobs.running import Run, in_steps, restart, running_jobs, step_rows
from app.services.maps.areas import Areas, loaded_areas
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.placement import new_building, with_listing
from app.services.screenings.revisions import without_its_copy
from app.store.driver import Statement, run_statements
from app.store.tables import Building, Campaign, Job, ListRow, Revision, Screening, Staging, Step, now

ROWS_AT_ONCE = 512
# Batches are made while earlier ones are being written.
_BATCHES_AHEAD = 3


def sweep(larzeh: Installation, staging_id: int) -> None:
    """Whatever an import has written and not published."""
    with larzeh.database.reading() as session:
        if session.get(Staging, staging_id) is None:
            return
        numbers = session.exec(select(Building.number).filter_by(staging_id=staging_id)).all()
    for _, step in in_steps("numbers", numbers, ROWS_AT_ONCE // 2):
        with larzeh.database.writing_in_background() as session:
            staged = col(Building.number).in_(step["numbers"]), col(Building.staging_id) == staging_id
            its_visits = col(Screening.building_id).in_(select(Building.id).where(*staged))
            session.exec(
                delete(Revision).where(col(Revision.screening_id).in_(select(Screening.id).where(its_visits)))
            )
            session.exec(delete(Screening).where(its_visits))
            session.exec(
                delete(ListRow).where(col(ListRow.number).in_(select(Building.number).where(*staged)))
            )
            session.exec(delete(Building).where(*staged))
    with larzeh.database.writing() as session:
        session.exec(delete(Step).filter_by(job_id=staging_id))
        session.exec(delete(Staging).filter_by(id=staging_id))


def sweep_failed(larzeh: Installation) -> None:
    """After a job that was cancelled while its process was dead, or an import of an earlier release."""
    with larzeh.database.reading() as session:
        running = select(Job.id).filter_by(state="running")
        abandoned = session.exec(select(Staging.id).where(col(Staging.id).not_in(running))).all()
    for staging_id in abandoned:
        sweep(larzeh, staging_id)


def sweep_abandoned(larzeh: Installation, campaign_id: str | None = None, own: Job | None = None) -> None:
    """Refuses while an earlier import into the campaign is alive, whose rows a plan would take for known."""
    for job in running_jobs(larzeh):
        if own and job.id == own.id:
            break
        if (
            job.kind == "import"
            and not restart(larzeh, job)
            and campaign_id
            and job.campaign_id == campaign_id
        ):
            raise Problem("import_running")
    sweep_failed(larzeh)


def changes_to_store(plan: Plan) -> list[tuple[bool, Values]]:
    """Whether each change makes a building, and the change as plain values."""
    return [(planned.is_new, pending_change(planned)) for planned in plan.rows if planned.does_something]


def _new_rows(batch: Batch, actor: Actor, campaign: Campaign, change: Values, at: datetime) -> Rows:
    listed = with_zone(batch.hazard_zones, campaign, change["listed"])
    origin = {"created_at": at, "made_by": batch.staging_id, "staging_id": batch.staging_id}
    building = new_building(
        campaign.id, listed, id=change["building_id"], assignee_id=change.get("assignee_id"), **origin
    )
    building = with_listing(building, listed)
    if not change["screening_id"]:
        return [building]
    zoned = change | {"changes": without_own(listed) | change["changes"]}
    visit, revision = imported_visit(actor, building, None, zoned, at)
    assert type(visit) is Screening and type(revision) is Revision
    return [building, visit, without_its_copy(revision, visit)]


def _write_batch(run: Run, statements: list[Statement], made: int) -> None:
    with run.batch(side_by_side=True) as (session, job):
        run_statements(session, statements)
        job.done += made


def _stage(
    run: Run, campaign: Campaign, parts: Iterable[list[tuple[bool, Values]]], progress: Progress
) -> Areas | None:
    """A new building has nothing to load, so each batch is decided before it takes the write lock."""
    larzeh, job_id = run.larzeh, run.job.id
    with run.batch() as (session, _):
        session.add(Staging(id=job_id, campaign_id=campaign.id))
        zones, areas = known_zones(session), loaded_areas(session)
    with ThreadPoolExecutor(1) as writer:
        writes: deque[Future[None]] = deque()
        for changes in parts:
            batch, at = (
                Batch(larzeh.settings.timezone, hazard_zones=zones, areas=areas, staging_id=job_id),
                now(),
            )
            batch.every_campaign[campaign.id] = campaign
            new = [change for is_new, change in changes if is_new]
            known = [change for is_new, change in changes if not is_new]
            batch.put([row for change in new for row in _new_rows(batch, run.actor, campaign, change, at)])
            batch.put(step_rows(job_id, in_steps("changes", known, CHANGED_AT_ONCE)))
            writes.append(
                writer.submit(_write_batch, run, list(batch.statements(larzeh.database.dialect)), len(new))
            )
            if len(writes) > _BATCHES_AHEAD:
                writes.popleft().result()
            progress(len(new))
        for write in writes:
            write.result()
    return areas


def _publish(run: Run, campaign: Campaign, areas: Areas | None, own_columns: Mapping[str, OwnSample]) -> None:
    with run.batch() as (session, job):
        session.exec(delete(Staging).filter_by(id=job.id))
        present = session.get_one(Campaign, campaign.id)
        if (present.bounds, present.exempt_from, loaded_areas(session)) != (
            campaign.bounds,
            campaign.exempt_from,
            areas,
        ):
            raise Problem("changed_meanwhile")
        known = own_fields(present)
        keep_own_fields(present, fields := with_columns(known, own_columns))
        job.details = job.details | {"own_fields": [field.heading for field in fields[len(known) :]]}
        job.is_reversible = True


def store_changes(
    run: Run,
    campaign: Campaign,
    parts: Iterable[list[tuple[bool, Values]]],
    progress: Progress,
    own_columns: Mapping[str, OwnSample] | None = None,
) -> None:
    try:
        _publish(run, campaign, _stage(run, campaign, parts, progress), own_columns or {})
    except BaseException as error:
        sweep(run.larzeh, run.job.id)
        if isinstance(error, IntegrityError):
            raise Problem("changed_meanwhile") from error
        raise
    change_the_known(run, progress)
