"""An import from the page: checked, previewed and then stored."""

from datetime import timedelta
from typing import IO

from sqlmodel import Session, col, select

from app.fields.declaration import FIELDS
from app.fields.values import printable
from app.formats.cells import read_limited
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.importing.running import RUNNING, start_job
from app.services.installation.folder import Installation
from app.store.tables import ImportJob, now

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


def check_again(larzeh: Installation, actor: Actor, job_id: str, mapping: dict[str, str]) -> None:
    """`mapping` gives a field, or "" to leave it out, for each column by its index."""
    chosen = [name for name in mapping.values() if name]
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        for index, name in mapping.items():
            if name and (name not in FIELDS or chosen.count(name) > 1):
                raise invalid(f"column_{index}", "mapped_twice" if name in FIELDS else "unknown_field")
        if is_running(job) or job.status == "stored":
            return
        job.sqlmodel_update(
            {
                "mapping": job.mapping | mapping,
                "status": "checking",
                "done": 0,
                "total": 0,
                "updated_at": now(),
            }
        )
    start_job(larzeh, actor, job)


def confirm_import(larzeh: Installation, actor: Actor, job_id: str, *, skip_faulty: bool) -> None:
    with larzeh.database.writing() as session:
        job = _find(session, actor, job_id)
        if job.status != "checked":
            return
        if job.findings["faulty_rows"] and not skip_faulty:
            raise Problem("invalid_rows")
        job.sqlmodel_update(
            {"skip_faulty": skip_faulty, "status": "storing", "done": 0, "total": 0, "updated_at": now()}
        )
    start_job(larzeh, actor, job)


def get_import(larzeh: Installation, actor: Actor, job_id: str) -> ImportJob:
    with larzeh.database.reading() as session:
        return _find(session, actor, job_id)


def recent_imports(larzeh: Installation, actor: Actor) -> list[ImportJob]:
    actor.require("manager")
    with larzeh.database.reading() as session:
        visible = select(ImportJob).where(col(ImportJob.campaign_id).in_(visible_campaigns(session, actor)))
        return list(session.exec(visible.order_by(col(ImportJob.updated_at).desc()).limit(10)))
