"""Store a plan, all or nothing, without keeping tablets waiting.

New buildings, and what is to change in known ones, are written in short batches that no list shows. One
small transaction publishes them. Before it, a dead import's batches are swept by the next; after it, they
are all due, and whoever comes next finishes the changes.
"""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

from sqlalchemy.exc import IntegrityError
from sqlmodel import Session, col, delete, select

from app.fields.declaration import Values
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.campaigns.hazard_zones import known_zones, with_zone
from app.services.campaigns.own_fields import keep_own_fields, own_fields
from app.services.importing.corrections import without_own
from app.services.importing.known import apply_due_changes, imported_visit, pending_change
from app.services.importing.own_columns import OwnSample, with_columns
from app.services.importing.planning import Plan, Progress
from app.services.installation.folder import Installation
from app.services.maps.areas import loaded_areas
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.placement import with_code
from app.store.driver import Statement, run_statements
from app.store.rows import new_row
from app.store.tables import Building, Campaign, LogEntry, PendingChange, Revision, Screening, Staging, now

ROWS_AT_ONCE = 512
# Batches are made while earlier ones are being written.
_BATCHES_AHEAD = 3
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
            buildings = session.exec(
                select(Building.id).filter_by(staging_id=staging_id).limit(ROWS_AT_ONCE)
            ).all()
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


def changes_to_store(plan: Plan) -> list[tuple[bool, Values]]:
    """Whether each change makes a building, and the change as plain values."""
    return [(planned.is_new, pending_change(planned)) for planned in plan.rows if planned.does_something]


def _staged_rows(
    batch: Batch, actor: Actor, campaign: Campaign, is_new: bool, change: Values, at: datetime
) -> Rows:
    if not is_new:
        return [new_row(PendingChange, staging_id=batch.staging_id, author_id=actor.id, change=change)]
    listed = with_zone(batch.hazard_zones, campaign, change["listed"])
    origin = {"created_at": at, "made_by": batch.staging_id, "assignee_id": change.get("assignee_id")}
    building = with_code(
        new_row(Building, id=change["building_id"], campaign_id=campaign.id, listed=listed, **origin), listed
    )
    if not change["screening_id"]:
        return [building]
    zoned = change | {"changes": without_own(listed) | change["changes"]}
    return [building, *imported_visit(actor, building, None, zoned, at)]


def _write_batch(larzeh: Installation, staging_id: int, statements: list[Statement]) -> None:
    with larzeh.database.writing_in_background(side_by_side=True) as session:
        _still_staging(session, staging_id).alive_at = now()
        run_statements(session, statements)


def store_changes(
    larzeh: Installation,
    actor: Actor,
    campaign: Campaign,
    parts: Iterable[list[tuple[bool, Values]]],
    progress: Progress,
    details: Values | None = None,
    own_columns: Mapping[str, OwnSample] | None = None,
) -> int:
    """Returns the id of the entry in the campaign's log, which gets `details`.

    A new building has nothing to load, so each batch is decided before it takes the write lock.
    """
    with larzeh.database.reading() as session:
        zones, areas = known_zones(session), loaded_areas(session)
    with _staging(larzeh, campaign.id) as staging_id, ThreadPoolExecutor(1) as writer:
        writes: deque[Future[None]] = deque()
        for changes in parts:
            batch = Batch(
                larzeh.settings.timezone,
                every_campaign={campaign.id: campaign},
                hazard_zones=zones,
                areas=areas,
                staging_id=staging_id,
            )
            at = now()
            batch.put(
                [row for change in changes for row in _staged_rows(batch, actor, campaign, *change, at)]
            )
            statements = list(batch.statements(larzeh.database.dialect))
            writes.append(writer.submit(_write_batch, larzeh, staging_id, statements))
            if len(writes) > _BATCHES_AHEAD:
                writes.popleft().result()
            progress(sum(is_new for is_new, _ in changes))
        for write in writes:
            write.result()
        with larzeh.database.writing() as session:
            session.delete(_still_staging(session, staging_id))
            present = session.get_one(Campaign, campaign.id)
            if (present.bounds, present.exempt_from) != (campaign.bounds, campaign.exempt_from):
                raise Problem("changed_meanwhile")
            known = own_fields(present)
            keep_own_fields(present, fields := with_columns(known, own_columns or {}))
            details = (details or {}) | {"own_fields": [field.heading for field in fields[len(known) :]]}
            session.add(
                LogEntry(
                    id=staging_id, campaign_id=campaign.id, author_id=actor.id, kind="import", details=details
                )
            )
    apply_due_changes(larzeh, progress)
    return staging_id
