"""The process of one heavy job. The server gives it the settings and the job on its standard input."""

import json
import sys
from contextlib import suppress

from app.http.logs import start_logging
from app.interpreter import tune_interpreter
from app.services.jobs.running import restart, run_job
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.tables import Job

if __name__ == "__main__":
    tune_interpreter()
    start_logging("errors")
    settings, job_id, is_restart = json.load(sys.stdin)
    larzeh = open_installation(Settings(**settings))
    # What ends the job is stored with it, and logged if it was unforeseen.
    with suppress(Exception):
        (restart if is_restart else run_job)(larzeh, Job(id=job_id, kind=""))
