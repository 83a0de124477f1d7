"""Long work: how far it has come, cancelling it and undoing it."""

from typing import Annotated

from fastapi import APIRouter, Query, Request
from fastapi.responses import JSONResponse

from app.api.schemas import UUID, array_of, gives, nullable, object_of
from app.fields.declaration import Values
from app.http.caller import Caller, Language, Larzeh
from app.http.filtering import JobId
from app.i18n.digits import without_marks
from app.services.campaigns.job_wording import entry_text
from app.services.jobs.background import start_jobs
from app.services.jobs.log import Logged, read_job, read_log
from app.services.screenings.undoing import begin_undo, can_cancel, can_undo, cancel_job

router = APIRouter(prefix="/jobs", tags=["Jobs"])
_TEXT, _COUNT, _YES_NO = {"type": "string"}, {"type": "integer"}, {"type": "boolean"}
_JOB = object_of(
    {"id": _COUNT, "kind": _TEXT, "state": {"enum": ["running", "done", "failed", "undone"]}},
    {"done": _COUNT, "total": _COUNT, "can_undo": _YES_NO, "can_cancel": _YES_NO},
    {"campaign_id": nullable(UUID), "author": nullable(_TEXT), "created_at": _TEXT, "text": _TEXT},
    {"problem": nullable(object_of({"code": _TEXT, "detail": _TEXT}))},
)
_PAGE = object_of({"items": array_of(_JOB), "total": _COUNT, "next": nullable(_TEXT)})


def _document(logged: Logged, language: str) -> Values:
    job = logged.entry
    problem = {"code": job.failure.get("code", "server_error"), "detail": job.failure.get(language, "")}
    return {
        "id": job.id,
        "kind": job.kind,
        "state": job.state,
        "done": job.done,
        "total": job.total or 0,
        "can_undo": can_undo(job),
        "can_cancel": can_cancel(job),
        "campaign_id": job.campaign_id,
        "author": logged.author,
        "created_at": job.created_at.isoformat(),
        "text": without_marks(entry_text(job, language)),
        "problem": problem if job.failure else None,
    }


@router.get("", responses=gives(_PAGE))
def list_jobs(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    campaign: Annotated[str, Query(description="A campaign's name or id", max_length=200)] = "",
    limit: Annotated[int, Query(ge=1, le=1000)] = 100,
    offset: Annotated[int, Query(ge=0, le=10**9, description="Set by `next`")] = 0,
) -> JSONResponse:
    """The newest first, the commands' too. Only a manager sees more than their own exports and reports."""
    entries, total = read_log(larzeh, caller, campaign, offset, limit)
    following = (
        str(request.url.include_query_params(offset=offset + limit)) if offset + limit < total else None
    )
    return JSONResponse(
        {"items": [_document(one, language) for one in entries], "total": total, "next": following}
    )


@router.get("/{job_id}", responses=gives(_JOB))
def one_job(larzeh: Larzeh, caller: Caller, language: Language, job_id: JobId) -> JSONResponse:
    """Its state, its progress, and the problem if it has failed."""
    return JSONResponse(_document(read_job(larzeh, caller, job_id), language))


@router.post("/{job_id}/undo", status_code=202, responses=gives(_JOB, 202))
def undo_job(larzeh: Larzeh, caller: Caller, language: Language, job_id: JobId) -> JSONResponse:
    """Gives the job that undoes it. What someone has worked on since is left as it is."""
    start_jobs(larzeh, undoing := begin_undo(larzeh, caller, job_id))
    return JSONResponse(_document(read_job(larzeh, caller, undoing.id), language), 202)


@router.post("/{job_id}/cancel", responses=gives(_JOB))
def cancel(larzeh: Larzeh, caller: Caller, language: Language, job_id: JobId) -> JSONResponse:
    """It then counts as failed. What it has already changed stays, and can be undone."""
    start_jobs(larzeh, *cancel_job(larzeh, caller, job_id))
    return JSONResponse(_document(read_job(larzeh, caller, job_id), language))
