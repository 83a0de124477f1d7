"""An import from the page: checked, previewed and then stored."""

from collections.abc import Callable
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
from app.services.installation.folder import Installation
from app.services.jobs.background import start_jobs
from app.services.jobs.log import add_job
from app.services.screenings.merging import without
from app.store.tables import ImportJob, Job, now

JOBS_LISTED = 10


def _find(session: Session, actor: Actor, job_id: str) -> ImportJob:
    actor.require("manager")
    job = session.get(ImportJob, job_id)
    if job is None or job.campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    return job


def is_running(job: ImportJob) -> bool:
    return job.job.is_running


def _begin(session: Session, actor: Actor, upload: ImportJob, kind: str) -> Job:
    """An earlier check of the same file is of no further use."""
    if upload.entry_id and upload.job.kind == "check":
        session.delete(upload.job)
    job = add_job(session, actor, upload.campaign_id, kind, file_name=upload.file_name, upload=upload.id)
    upload.job, upload.updated_at = job, now()
    return job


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
        check = _begin(session, actor, job, "check")
    start_jobs(larzeh, check)
    return job


def change_mapping(
    larzeh: Installation, actor: Actor, job_id: str, change: Callable[[ImportJob], Values]
) -> None:
    """`change` gives the job's new `TableMapping`, as JSON. The file is then checked again."""
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        choices = TableMapping.read(change(job)).as_json()
        if is_running(job) or job.status == "stored" or not job.file_hash:
            return
        job.choices = choices
        job.findings = without(job.findings, () if choices else ["reused"])
        check = _begin(session, actor, job, "check")
    start_jobs(larzeh, check)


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
        storing = _begin(session, actor, job, "import")
    start_jobs(larzeh, storing)


def record_import(session: Session, job: Job, found: Values) -> None:
    """One that the command is storing, so that the page lists it too."""
    upload = ImportJob(
        campaign_id=str(job.campaign_id),
        author_id=job.author_id,
        file_name=printable(job.details["file_name"])[:200],
        file_hash="",
        findings=found,
        entry_id=job.id,
    )
    session.add(upload)
    job.details = job.details | {"upload": upload.id}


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
