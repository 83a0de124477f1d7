"""Jobs that make a file for whoever asked. It waits for a day in the data folder, and is in no backup."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job, read_job
from app.services.jobs.running import Run, jobs_folder
from app.store.files import write_durably
from app.store.tables import Job


def file_path(larzeh: Installation, job: Job) -> Path:
    return jobs_folder(larzeh) / f"{job.id}.file"


def begin_file(larzeh: Installation, actor: Actor, campaign_ids: list[str], kind: str, **details: Any) -> Job:
    """`details` give its `file_name` and `media_type`, and whatever makes it."""
    with larzeh.database.writing() as session:
        return add_job(session, actor, campaign_ids[0] if len(campaign_ids) == 1 else None, kind, **details)


def keep_file(run: Run, chunks: Iterable[bytes]) -> None:
    write_durably(file_path(run.larzeh, run.job), chunks, 0o600)


def has_file(larzeh: Installation, actor: Actor, job: Job) -> bool:
    return job.state == "done" and job.author_id == actor.id and file_path(larzeh, job).is_file()


def made_file(larzeh: Installation, actor: Actor, job_id: int) -> tuple[Job, Path]:
    job = read_job(larzeh, actor, job_id).entry
    if not has_file(larzeh, actor, job):
        raise Problem("file_expired")
    return job, file_path(larzeh, job)
