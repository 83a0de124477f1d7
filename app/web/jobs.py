"""The page of all jobs, one job's progress and outcome, and the jobs that make a file."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import FileResponse

from app.http.caller import Caller, Language, Larzeh
from app.http.filtering import PAGE_SIZE, Filtered, JobId, PageNumber, Sort
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.campaigns.managing import list_campaigns
from app.services.exporting.export_files import FORMATS
from app.services.exporting.export_jobs import begin_export
from app.services.installation.folder import Installation
from app.services.jobs.background import start_jobs
from app.services.jobs.files import has_file, made_file
from app.services.jobs.log import FOR_THEIR_AUTHOR, read_job, read_log
from app.services.jobs.running import present_state
from app.services.reports.report_jobs import begin_report
from app.services.screenings.undoing import begin_undo, cancel_job, left_by_undoing
from app.store.tables import Campaign, Job
from app.web.forms import SignedForm, go_to, local_path
from app.web.notices import notice_of
from app.web.remembered import PageCampaign
from app.web.rendering import link, page

router = APIRouter()
IMMEDIATE_SECONDS = 0.5
Wording = Literal["fa", "en"]


def start_and_wait(request: Request, larzeh: Installation, jobs: list[Job]) -> list[Job]:
    """A person waits for a moment, and is then shown the progress. A script waits to the end."""
    is_a_browser = "hx-request" in request.headers or "sec-fetch-mode" in request.headers
    start_jobs(larzeh, *jobs).join(IMMEDIATE_SECONDS if is_a_browser else None)
    return [present_state(larzeh, job) for job in jobs]


def follow(
    request: Request, larzeh: Installation, jobs: list[Job], back: str, *, part: bool = False
) -> Response:
    """Goes `back` if they are done at once, and otherwise to their own page."""
    jobs = start_and_wait(request, larzeh, jobs)
    if any(job.state != "done" for job in jobs):
        return go_to(request, link(f"/jobs/{jobs[0].id}", back=back) if len(jobs) == 1 else "/jobs")
    if jobs and jobs[0].kind in FOR_THEIR_AUTHOR:
        return go_to(request, f"/jobs/{jobs[0].id}/file")
    return go_to(request, back, notice_of(jobs) if jobs and not part else "saved", part=part)


def _list_page(
    request: Request, larzeh: Installation, actor: Actor, campaign: Campaign | None, number: int
) -> Response:
    entries, total = read_log(
        larzeh, actor, campaign.id if campaign else None, (number - 1) * PAGE_SIZE, PAGE_SIZE
    )
    return page(
        request,
        "jobs/jobs.html",
        campaign=campaign,
        campaigns={one.id: one for one in list_campaigns(larzeh, actor)},
        entries=entries,
        with_a_file=[one.entry.id for one in entries if has_file(larzeh, actor, one.entry)],
        is_busy=any(one.entry.is_running for one in entries),
        total=total,
        page_number=number,
        page_size=PAGE_SIZE,
    )


@router.get("/jobs")
def jobs_page(request: Request, larzeh: Larzeh, caller: Caller, page_number: PageNumber = 1) -> Response:
    return _list_page(request, larzeh, caller, None, page_number)


@router.get("/log")
def log_page(
    request: Request, larzeh: Larzeh, caller: Caller, campaign: PageCampaign, page_number: PageNumber = 1
) -> Response:
    """The same, for one campaign."""
    caller.require("manager")
    return _list_page(request, larzeh, caller, campaign, page_number)


@router.get("/jobs/{job_id}")
def job_page(request: Request, larzeh: Larzeh, caller: Caller, job_id: JobId, back: str = "") -> Response:
    logged = read_job(larzeh, caller, job_id)
    job = logged.entry
    return page(
        request,
        "jobs/job.html",
        logged=logged,
        outcome=job.details if job.kind == "undo" and not job.is_running else job.details.get("undone"),
        left=left_by_undoing(larzeh, caller, job),
        is_file_here=has_file(larzeh, caller, job),
        was_awaited="hx-request" in request.headers,
        back=local_path(back, link("/dashboard", campaign=job.campaign_id)),
    )


@router.get("/log/{job_id}")
def entry_page(request: Request, larzeh: Larzeh, caller: Caller, job_id: JobId) -> Response:
    caller.require("manager")
    return job_page(request, larzeh, caller, job_id)


@router.post("/jobs/{job_id}/undo")
@router.post("/log/{job_id}/undo")
def undo(request: Request, larzeh: Larzeh, caller: Caller, job_id: JobId, _form: SignedForm) -> Response:
    [undoing] = start_and_wait(request, larzeh, [begin_undo(larzeh, caller, job_id)])
    return go_to(request, f"/jobs/{undoing.id}")


@router.post("/jobs/{job_id}/cancel")
def cancel(request: Request, larzeh: Larzeh, caller: Caller, job_id: JobId, form: SignedForm) -> Response:
    undoing = start_and_wait(request, larzeh, cancel_job(larzeh, caller, job_id))
    return go_to(request, local_path(form["then"], f"/jobs/{undoing[0].id if undoing else job_id}"))


@router.get("/jobs/{job_id}/file")
def download(larzeh: Larzeh, caller: Caller, job_id: JobId) -> Response:
    job, path = made_file(larzeh, caller, job_id)
    return FileResponse(path, media_type=job.details["media_type"], filename=job.details["file_name"])


def _back_to_the_list(request: Request, filters: Filtered) -> str:
    return link("/dashboard", filters.as_query(), sort=request.query_params.get("sort"))


@router.post("/jobs/export.{file_format}")
def export_file(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    filters: Filtered,
    _form: SignedForm,
    file_format: str,
    sort: Sort = "score",
    labels: Wording | None = None,
    show: Annotated[list[str] | None, Query()] = None,
) -> Response:
    """As the API's route of the same name."""
    if file_format not in FORMATS:
        raise Problem("not_found")
    job = begin_export(
        larzeh, caller, file_format, filters, language=language, sort=sort, labels=labels, in_view=show
    )
    return follow(request, larzeh, [job], _back_to_the_list(request, filters))


@router.post("/jobs/{name}.pdf")
def report(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    filters: Filtered,
    _form: SignedForm,
    name: Literal["report", "brief"],
    sort: Sort = "priority",
) -> Response:
    job = begin_report(larzeh, caller, filters, language, sort if name == "report" else None)
    return follow(request, larzeh, [job], _back_to_the_list(request, filters))
