"""Recording follow-up on a building's page, and from a table."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Depends, Request, Response

from app.formats.sheets.opening import MAX_TABLE_MB, read_limited
from app.http.caller import Caller, Language, Larzeh
from app.problems import row_name
from app.services.editing import bulk
from app.services.importing.wording import account_lines
from app.services.programmes.follow_up import PARTS, record_follow_up
from app.services.programmes.follow_up_table import read_follow_up_table
from app.store.files import content_hash
from app.web.forms import Form, SignedForm, go_to, upload_form
from app.web.jobs import follow
from app.web.remembered import PageCampaign
from app.web.rendering import link, page

router = APIRouter()
Upload = Annotated[Form, Depends(upload_form("manager", MAX_TABLE_MB))]


@router.post("/buildings/{building_id}/follow-up")
def follow_up(
    request: Request, larzeh: Larzeh, caller: Caller, building_id: UUID, form: SignedForm
) -> Response:
    building = record_follow_up(larzeh, caller, str(building_id), {part: form[part] for part in PARTS})
    return go_to(request, f"/buildings/{building.id}", "saved")


@router.get("/follow-up")
def table_page(request: Request, caller: Caller, campaign: PageCampaign) -> Response:
    caller.require("manager")
    return page(request, "programmes/follow_up_table.html", campaign=campaign, table=None)


@router.post("/follow-up")
def send_table(
    request: Request, larzeh: Larzeh, caller: Caller, language: Language, form: Upload, campaign: PageCampaign
) -> Response:
    """The file is sent twice. It is stored when `seen` says that this very file was previewed."""
    content = read_limited(form.file("file").file)
    table, digest = (
        read_follow_up_table(larzeh, caller, campaign.id, content),
        content_hash(content),
    )
    if form["seen"] == digest:
        jobs = bulk.begin_change(larzeh, caller, table.selection, table)
        return follow(request, larzeh, jobs, link("/dashboard", campaign=campaign.id))
    return page(
        request,
        "programmes/follow_up_table.html",
        campaign=campaign,
        table=table,
        lines=list(account_lines(table.account, language)),
        trial=bulk.try_change(larzeh, caller, table.selection, table) if table.records else bulk.Trial(),
        digest=digest,
        row_name=row_name,
    )
