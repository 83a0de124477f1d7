"""The campaign's report and its brief, as a job that a page can follow."""

from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.buildings.selection import matches_of
from app.services.installation.folder import Installation
from app.services.jobs.files import begin_file, keep_file
from app.services.jobs.running import Run, job_kind
from app.services.reports.brief import brief
from app.services.reports.campaign import campaign_report
from app.store.tables import Job


def report_name(language: str, *, is_brief: bool) -> str:
    return f"larzeh-{'brief' if is_brief else 'priorities'}-{language}.pdf"


def begin_report(
    larzeh: Installation, actor: Actor, filters: Filters, language: str, sort: str | None
) -> Job:
    """With no `sort` it is the brief."""
    with matches_of(larzeh, actor, filters) as matches:
        campaign_ids = list(matches.campaigns)
    file = {"file_name": report_name(language, is_brief=sort is None), "media_type": "application/pdf"}
    return begin_file(
        larzeh, actor, campaign_ids, "report", filters=filters.chosen, language=language, sort=sort, **file
    )


@job_kind("report", must_finish=False)
def _lay_out(run: Run) -> None:
    asked = run.job.details
    given = run.larzeh, run.actor, Filters(asked["filters"]), asked["language"]
    keep_file(run, [campaign_report(*given, asked["sort"]) if asked["sort"] else brief(*given)])
