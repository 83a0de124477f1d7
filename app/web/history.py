"""What has changed in a campaign: its frozen rankings beside today's."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response

from app.http.caller import Caller, Larzeh
from app.http.filtering import PAGE_SIZE, PageNumber
from app.services.campaigns.managing import list_campaigns
from app.services.priorities import frozen
from app.web.forms import SignedForm, go_to
from app.web.remembered import chosen_campaign
from app.web.rendering import link, page

router = APIRouter()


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
