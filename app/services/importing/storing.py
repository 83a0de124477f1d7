"""Store a plan, all or nothing, without keeping tablets waiting.

New buildings, and what is to change in known ones, are written in short batches that no list shows. One
small transaction publishes them. Before it, a dead import's batches are swept by the next; after it, they
are all due, and whoever comes next finishes the changes.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, delete, select

from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.buildings.list_columns import NewVisit
from app.services.buildings.placement import listed_fields
from app.services.campaigns.hazard_zones import Zones, known_zones, with_zone
from app.services.importing.known import apply_due_changes, pending_change
from app.services.importing.planning import Plan, Progress, RowPlan
from app.services.installation.folder import Installation
from app.services.screenings.new_buildings import NewBuildings
from app.store.driver import Records, Statement, insert_statements
from app.store.tables import Building, Campaign, PendingChange, Revision, Screening, Staging, now

_BATCH = 750
# Batches are made while earlier ones are being written.
_BATCHES_AHEAD = 6
# An import that has written nothing for this long has died.
_SILENCE = timedelta(seconds=30)
_SWEPT = datetime.fromtimestamp(0, UTC)


def _sweep(larzeh: Installation, staging_id: int) -> None:
    while True:
        with larzeh.database.writing_in_background() as session:
            if (staging := session.get(Staging, staging_id)) is None:
                return
            # So that an import which was only asleep cannot go on to publish what is left.
            staging.alive_at = _SWEPT
            buildings = session.exec(select(Building.id).filter_by(staging_id=staging_id).limit(_BATCH)).all()
            if not buildings:
                session.exec(delete(PendingChange).filter_by(staging_id=staging_id))
                session.delete(staging)
                return
            screenings = select(Screening.id).where(col(Screening.building_id).in_(buildings))
            session.exec(delete(Revision).where(col(Revision.screening_id).in_(screenings)))
            session.exec(delete(Screening).where(col(Screening.building_id).in_(buildings)))
            session.exec(delete(Building).where(col(Building.id).in_(buildings)))


def sweep_abandoned(larzeh: Installation, campaign_id: str | None = None) -> None:
    """Refuses while another import into the campaign is alive, whose rows a plan would take for known."""
    with larzeh.database.reading() as session:
        stagings = session.exec(select(Staging)).all()
    for staging in stagings:
        if staging.alive_at < now() - _SILENCE:
            _sweep(larzeh, staging.id)
        elif staging.campaign_id == campaign_id:
            raise Problem("import_running")
    apply_due_changes(larzeh)


@contextmanager
def _staging(larzeh: Installation, campaign_id: str) -> Iterator[int]:
    staging = Staging(campaign_id=campaign_id)
    try:
        with larzeh.database.writing() as session:
            session.add(staging)
        yield staging.id
    except BaseException as error:
        _sweep(larzeh, staging.id)
        if isinstance(error, IntegrityError):
            raise Problem("changed_meanwhile") from error
        raise


def _still_staging(session: Session, staging_id: int) -> Staging:
    staging = session.get(Staging, staging_id)
    if staging is None or staging.alive_at == _SWEPT:
        raise Problem("changed_meanwhile")
    return staging


def _new_records(
    batch: Sequence[RowPlan], new: NewBuildings, actor: Actor, campaign: Campaign, zones: Zones
) -> Records:
    at, changes = new.at, []
    for planned in batch:
        if planned.is_new:
            values = with_zone(zones, campaign, planned.row.values)
            visit = (
                NewVisit(planned.screening_id, values, at, at, planned.digest)
                if planned.screening_id
                else None
            )
            new.add(campaign, planned.building_id, listed_fields(values), visit, actor.id)
        else:
            changes.append(
                {"staging_id": new.staging_id, "author_id": actor.id, "change": pending_change(planned)}
            )
    return new.records | {PendingChange: changes}


def _write_batch(larzeh: Installation, staging_id: int, statements: list[Statement]) -> None:
    with larzeh.database.writing_in_background() as session:
        _still_staging(session, staging_id).alive_at = now()
        for statement in statements:
            session.connection().exec_driver_sql(*statement)


def store_plan(
    larzeh: Installation, actor: Actor, campaign: Campaign, plan: Plan, progress: Progress
) -> None:
    with larzeh.database.reading() as session:
        zones = known_zones(session)
    rows = [planned for planned in plan.rows if planned.does_something]
    progress(len(plan.rows) - len(rows))
    with _staging(larzeh, campaign.id) as staging_id, ThreadPoolExecutor(1) as writer:
        writes: deque[Future[None]] = deque()
        for start in range(0, len(rows), _BATCH):
            new = NewBuildings(larzeh.settings.timezone, staging_id)
            records = _new_records(rows[start : start + _BATCH], new, actor, campaign, zones)
            statements = list(insert_statements(larzeh.database.dialect, records))
            writes.append(writer.submit(_write_batch, larzeh, staging_id, statements))
            if len(writes) > _BATCHES_AHEAD:
                writes.popleft().result()
            progress(len(records[Building]))
        for write in writes:
            write.result()
        with larzeh.database.writing() as session:
            session.delete(_still_staging(session, staging_id))
            if session.get_one(Campaign, campaign.id).bounds != campaign.bounds:
                raise Problem("changed_meanwhile")
    apply_due_changes(larzeh, progress)
