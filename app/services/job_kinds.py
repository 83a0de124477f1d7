"""Every kind of job. Importing a module registers the functions that it marks with `job_kind`."""

from app.services.buildings import rebanding
from app.services.editing import bulk
from app.services.exporting import export_jobs
from app.services.fieldwork import assignments, handover
from app.services.importing import running
from app.services.programmes import follow_up_table
from app.services.reports import report_jobs
from app.services.review import verdicts
from app.services.safekeeping import backups
from app.services.screenings import undoing

__all__ = [
    "assignments",
    "backups",
    "bulk",
    "export_jobs",
    "follow_up_table",
    "handover",
    "rebanding",
    "report_jobs",
    "running",
    "undoing",
    "verdicts",
]
