"""An import from the page: checked, previewed and then stored."""

from collections.abc import Callable
from datetime import timedelta
from functools import partial
from typing import IO

from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.fields.values import printable
from app.formats.sheets.opening import read_limited
from app.formats.tables.mapping import TableMapping
from app.problems import Problem
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.importing.choices import with_columns_placed
from app.services.importing.running import RUNNING, start_job
from app.services.installation.folder import Installation
from app.services.screenings.merging import without
from app.store.rows import fetch_rows
from app.store.tables import Building, ImportJob, LogEntry, now

JOBS_LISTED = 10
_SILENCE = timedelta(minutes=2)


def _find(session: Session, actor: Actor, job_id: str) -> ImportJob:
    actor.require("manager")
    job = session.get(ImportJob, job_id)
    if job is None or job.campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    return job


def is_running(job: ImportJob) -> bool:
    """One that has been silent for long died with its server."""
    return job.status in RUNNING and job.updated_at > now() - _SILENCE


def upload_table(
    larzeh: Installation, actor: Actor, campaign: str, file_name: str, file: IO[bytes]
) -> ImportJob:
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign_id = find_campaign(session, actor, campaign).id
    file_hash = larzeh.files.put(read_limited(file))
    job = ImportJob(
        campaign_id=campaign_id, author_id=actor.id, file_name=printable(file_name)[:200], file_hash=file_hash
    )
    with larzeh.database.writing() as session:
        session.add(job)
    start_job(larzeh, actor, job)
    return job


def _restarted(job: ImportJob, status: str, total: int = 0) -> None:
    job.sqlmodel_update({"status": status, "done": 0, "total": total, "failure": {}, "updated_at": now()})


def change_mapping(
    larzeh: Installation, actor: Actor, job_id: str, change: Callable[[ImportJob], Values]
) -> None:
    """`change` gives the job's new `TableMapping`, as JSON. The file is then checked again."""
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        choices = TableMapping.read(change(job)).as_json()
        if is_running(job) or job.status in ("stored", "undoing") or not job.file_hash:
            return
        job.choices, job.entry_id = choices, None
        job.findings = without(job.findings, () if choices else ["reused"])
        _restarted(job, "checking")
    start_job(larzeh, actor, job)


def check_again(larzeh: Installation, actor: Actor, job_id: str, mapping: dict[str, str]) -> None:
    """`mapping` gives a field, "own" to keep it, or "" to leave it out, for each column by its index."""
    change_mapping(larzeh, actor, job_id, partial(with_columns_placed, mapping))


def confirm_import(larzeh: Installation, actor: Actor, job_id: str, *, skip_faulty: bool) -> None:
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        if job.status != "checked":
            return
        if job.findings["faulty_rows"] and not skip_faulty:
            raise Problem("invalid_rows")
        job.skip_faulty = skip_faulty
        _restarted(job, "storing")
    start_job(larzeh, actor, job)


def undo_import(larzeh: Installation, actor: Actor, job_id: str) -> None:
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        if is_running(job):
            return
        if not can_be_undone(job):
            raise Problem("already_undone")
        _restarted(job, "undoing", sum(job.findings[name] for name in ("new_buildings", "updated", "held")))
    start_job(larzeh, actor, job)


def can_be_undone(job: ImportJob) -> bool:
    """Version 0.1.0 kept no record of what an import had changed."""
    return job.entry_id is not None and job.status in ("stored", "undoing") and not is_running(job)


def record_import(
    larzeh: Installation, actor: Actor, file_name: str, found: Values, entry_id: int | None
) -> None:
    """One that the command has stored, so that the page lists it and can undo it."""
    with larzeh.database.writing() as session:
        campaign_id = session.get_one(LogEntry, entry_id).campaign_id
        job = ImportJob(
            campaign_id=campaign_id, author_id=actor.id, file_name=printable(file_name)[:200], file_hash=""
        )
        session.add(job.sqlmodel_update({"status": "stored", "findings": found, "entry_id": entry_id}))


def left_by_undoing(larzeh: Installation, job: ImportJob) -> tuple[Values, list[Building]]:
    """What undoing it came to, and the buildings that were left as they are."""
    with larzeh.database.reading() as session:
        entry = session.get(LogEntry, job.entry_id) if job.entry_id else None
        outcome = entry.details.get("undone", {}) if entry else {}
        return outcome, fetch_rows(session, Building, id=outcome.get("kept", ()))


def get_import(larzeh: Installation, actor: Actor, job_id: str) -> ImportJob:
    with larzeh.database.reading() as session:
        return _find(session, actor, job_id)


def recent_imports(larzeh: Installation, actor: Actor, offset: int = 0) -> list[ImportJob]:
    actor.require("manager")
    with larzeh.database.reading() as session:
        visible = select(ImportJob).where(col(ImportJob.campaign_id).in_(visible_campaigns(session, actor)))
        return list(
            session.exec(visible.order_by(col(ImportJob.updated_at).desc()).offset(offset).limit(JOBS_LISTED))
        )
