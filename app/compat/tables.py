"""Retired ways to read and import a table, which held all of it in memory."""

import io
from collections.abc import Iterator, Sequence

from sqlmodel import Session

from app.formats.sheets.opening import sheets_in
from app.formats.sheets.sheet import Grid
from app.formats.sheets.text_files import TextFile
from app.formats.tables.reading import Row
from app.services.accounts.access import Actor
from app.services.importing.planning import Plan, Planner, Progress
from app.services.importing.storing import ROWS_AT_ONCE, changes_to_store, store_changes
from app.services.installation.folder import Installation
from app.services.jobs.background import start_jobs
from app.services.jobs.running import attended, run_job, running_jobs
from app.store.scratch import SpillingDict
from app.store.tables import Campaign, ImportJob, Job

RUNNING = ("checking", "storing")


def decode(content: bytes) -> str:
    return "".join(TextFile.of(io.BytesIO(content)).lines())


def candidate_grids(content: bytes) -> Iterator[Grid]:
    return (sheet.rows for sheet in sheets_in(io.BytesIO(content)))


def plan_rows(session: Session, campaign: Campaign, rows: Sequence[Row], progress: Progress) -> Plan:
    with SpillingDict() as earlier_rows:
        plan = Planner(session, campaign, earlier_rows).plan(rows)
    progress(len(rows))
    return plan


def store_plan(
    larzeh: Installation, actor: Actor, campaign: Campaign, plan: Plan, progress: Progress
) -> None:
    changes = changes_to_store(plan)
    progress(len(plan.rows) - len(changes))
    parts = (changes[start : start + ROWS_AT_ONCE] for start in range(0, len(changes), ROWS_AT_ONCE))
    with attended(larzeh, actor, Job(campaign_id=campaign.id, kind="import")) as run:
        store_changes(run, campaign, parts, progress)


def apply_due_changes(larzeh: Installation, progress: Progress = lambda _: None) -> None:
    for job in running_jobs(larzeh):
        if job.kind == "import" and job.is_reversible:
            progress(run_job(larzeh, job).done - job.done)


def start_job(larzeh: Installation, actor: Actor, job: ImportJob) -> None:
    start_jobs(larzeh, job.job)
