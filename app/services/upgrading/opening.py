"""Opening an installation, ready to be read."""

from sqlmodel import col, func, select

from app.services.buildings import rebanding  # noqa: F401  It has the upgrade's job.
from app.services.installation.folder import Installation, open_stores
from app.services.jobs.running import run_job
from app.settings import Settings
from app.store.migrating import ShowProgress, quietly
from app.store.tables import Building, Job


def _finish_the_list(larzeh: Installation, job: Job, show_progress: ShowProgress) -> None:
    with larzeh.database.writing() as session:
        buildings = session.exec(select(func.count(col(Building.number)))).one()
        if (job := session.get_one(Job, job.id)).state == "failed":
            job.state, job.done, job.total, job.failure = "running", 0, None, {}
    with show_progress("list", buildings) as progress:
        shown = 0

        def watch(done: int, _total: int) -> None:
            nonlocal shown
            progress(done - shown)
            shown = done

        run_job(larzeh, job, watch)
    larzeh.database.study()


def open_installation(settings: Settings, show_progress: ShowProgress = quietly) -> Installation:
    """Create and migrate the data folder as needed. No list is read before it is whole."""
    larzeh = open_stores(settings, show_progress)
    with larzeh.database.reading() as session:
        unfinished = session.exec(select(Job).filter_by(kind="upgrade").where(Job.state != "done")).all()
    for job in unfinished:
        _finish_the_list(larzeh, job, show_progress)
    return larzeh
