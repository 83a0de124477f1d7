"""What has changed in a campaign: its frozen rankings beside today's, and its log."""

from typing import Annotated, Literal

from fastapi import APIRouter, Path, Query, Request, Response

from app.http.caller import Caller, Larzeh
from app.problems import Problem
from app.services.campaigns.log import read_entry, read_log
from app.services.campaigns.managing import list_campaigns
from app.services.priorities import frozen
from app.services.screenings.undoing import UNDOABLE, undo
from app.web.forms import SignedForm, go_to
from app.web.priorities import PAGE_SIZE, PageNumber
from app.web.remembered import chosen_campaign
from app.web.rendering import link, page

router = APIRouter()
EntryId = Annotated[int, Path(ge=1, lt=2**62)]
# An import is undone from its own page, which shows the progress.
_UNDONE_HERE = [kind for kind in UNDOABLE if kind != "import"]


@router.get("/dashboard/changes")
def changes_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    campaign: str = "",
    since: int | None = None,
    shown: Annotated[Literal["top", "first", "moved", "entered", "left"], Query(alias="list")] = "top",
    page_number: PageNumber = 1,
) -> Response:
    """Beside the latest frozen ranking, unless another is named."""
    found, rankings = frozen.frozen_rankings(
        larzeh, caller, campaign or chosen_campaign(request, larzeh, caller).id
    )
    chosen = next((one for one in rankings if since in (None, one.entry.id)), None)
    return page(
        request,
        "history/changes.html",
        campaign=found,
        campaigns=list_campaigns(larzeh, caller),
        rankings=rankings,
        comparison=chosen
        and frozen.compare(larzeh, caller, chosen, shown, (page_number - 1) * PAGE_SIZE, PAGE_SIZE),
        listed=shown,
        top=frozen.TOP,
        page_number=page_number,
        page_size=PAGE_SIZE,
    )


@router.post("/campaigns/{campaign_id}/frozen")
def freeze(request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm) -> Response:
    entry = frozen.freeze(larzeh, caller, campaign_id, form["name"])
    return go_to(request, link("/dashboard/changes", campaign=entry.campaign_id), "saved")


@router.get("/log")
def log_page(
    request: Request, larzeh: Larzeh, caller: Caller, campaign: str = "", page_number: PageNumber = 1
) -> Response:
    named, offset = campaign or chosen_campaign(request, larzeh, caller).id, (page_number - 1) * PAGE_SIZE
    found, entries, total = read_log(larzeh, caller, named, offset, PAGE_SIZE)
    return page(
        request,
        "history/log.html",
        campaign=found,
        entries=entries,
        total=total,
        undoable=_UNDONE_HERE,
        page_number=page_number,
        page_size=PAGE_SIZE,
    )


@router.get("/log/{entry_id}")
def entry_page(request: Request, larzeh: Larzeh, caller: Caller, entry_id: EntryId) -> Response:
    logged, left = read_entry(larzeh, caller, entry_id)
    return page(request, "history/entry.html", entry=logged.entry, left=left)


@router.post("/log/{entry_id}/undo")
def undo_entry(
    request: Request, larzeh: Larzeh, caller: Caller, entry_id: EntryId, _form: SignedForm
) -> Response:
    if read_entry(larzeh, caller, entry_id)[0].entry.kind not in _UNDONE_HERE:
        raise Problem("already_undone")
    undo(larzeh, caller, entry_id)
    return go_to(request, f"/log/{entry_id}")
