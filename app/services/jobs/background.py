"""Jobs behind a server's pages. A heavy one takes a process of its own, which gives its memory back."""

import json
import logging
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from datetime import timedelta

from app.services.installation.folder import Installation
from app.services.jobs.running import is_attended, jobs_folder, kind_of, run_if_free, run_job, running_jobs
from app.store.tables import Job

FILES_KEPT = timedelta(days=1)
_heavy_turn = threading.Lock()
# The ids of the jobs that this process has started, some of which may be waiting for their turn.
_started: set[int] = set()


def _run_apart(larzeh: Installation, job: Job, *, is_restart: bool) -> None:
    """The process writes to this one's log."""
    told = json.dumps([larzeh.settings.model_dump(mode="json"), job.id, is_restart])
    with _heavy_turn:
        done = subprocess.run([sys.executable, "-P", "-m", "app.cli.job_process"], input=told.encode())
    if done.returncode:
        logging.getLogger(__name__).error("A job's process ended with the status %s", done.returncode)


def _run_in_turn(larzeh: Installation, jobs: Sequence[Job], is_restart: bool) -> None:
    for job in jobs:
        # What ends a job has been stored with it, and logged if it was unforeseen.
        with suppress(Exception):
            if kind_of(job).is_heavy(larzeh, job):
                _run_apart(larzeh, job, is_restart=is_restart)
            elif is_restart:
                run_if_free(larzeh, job, is_restart=True)
            else:
                run_job(larzeh, job)
        _started.discard(job.id)


def start_jobs(larzeh: Installation, *jobs: Job, is_restart: bool = False) -> threading.Thread:
    """One after another. Join the thread to wait for them."""
    _started.update(job.id for job in jobs)
    thread = threading.Thread(target=_run_in_turn, args=(larzeh, jobs, is_restart), daemon=True)
    thread.start()
    return thread


def restart_interrupted(larzeh: Installation) -> None:
    """Those of this server before a crash, and those of any other process."""
    for job in running_jobs(larzeh):
        if job.id not in _started and not is_attended(larzeh, job):
            start_jobs(larzeh, job, is_restart=True)


def drop_old_files(larzeh: Installation) -> None:
    running = {str(job.id) for job in running_jobs(larzeh)}
    for path in jobs_folder(larzeh).iterdir():
        # Another process may come first, and Windows keeps a file that is being read.
        with suppress(OSError):
            if path.stem not in running and time.time() - path.stat().st_mtime > FILES_KEPT.total_seconds():
                path.unlink()
