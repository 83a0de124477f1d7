"""Jobs that make a file for whoever asked. It waits for a day in the data folder, and is in no backup."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from sqlmodel import col, select

from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.jobs.log import FOR_THEIR_AUTHOR, add_job, read_job
from app.services.jobs.running import Run, jobs_folder
from app.store.files import write_durably
from app.store.tables import Job

_MOST_KEPT = 5


def _path_of(larzeh: Installation, job_id: int) -> Path:
    return jobs_folder(larzeh) / f"{job_id}.file"


def begin_file(larzeh: Installation, actor: Actor, campaign_ids: list[str], kind: str, **details: Any) -> Job:
    """`details` give its `file_name` and `media_type`, and whatever makes it."""
    with larzeh.database.writing() as session:
        return add_job(session, actor, campaign_ids[0] if len(campaign_ids) == 1 else None, kind, **details)


def keep_file(run: Run, chunks: Iterable[bytes]) -> None:
    """Its author's oldest files make room, since a full disk would stop the tablets."""
    own = select(Job.id).filter_by(author_id=run.job.author_id).where(col(Job.kind).in_(FOR_THEIR_AUTHOR))
    with run.larzeh.database.reading() as session:
        older = session.exec(
            own.order_by(col(Job.created_at).desc()).offset(_MOST_KEPT).limit(_MOST_KEPT)
        ).all()
    for job_id in older:
        # Windows keeps a file that is being read.
        with suppress(OSError):
            _path_of(run.larzeh, job_id).unlink()
    write_durably(_path_of(run.larzeh, run.job.id), chunks, 0o600)


def has_file(larzeh: Installation, actor: Actor, job: Job) -> bool:
    return job.state == "done" and job.author_id == actor.id and _path_of(larzeh, job.id).is_file()


def made_file(larzeh: Installation, actor: Actor, job_id: int) -> tuple[Job, Path]:
    job = read_job(larzeh, actor, job_id).entry
    if not has_file(larzeh, actor, job):
        raise Problem("file_expired")
    return job, _path_of(larzeh, job.id)
