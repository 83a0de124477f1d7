"""Campaigns, their bounds and their members."""

from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response

from app.formats.pictures.photos import MAX_PHOTO_MB
from app.formats.sheets.opening import read_limited
from app.http.caller import Caller, Larzeh
from app.methods.bands import Bounds
from app.problems import Problem, invalid
from app.services.accounts.users import list_users
from app.services.buildings import rebanding
from app.services.campaigns import managing, own_fields
from app.services.campaigns.bounds import BOUND_GROUPS, bounds_for, read_bounds
from app.services.campaigns.hazard_zones import count_places, load_zones
from app.services.priorities.what_if import what_if
from app.web.forms import Form, SignedForm, go_to, upload_form
from app.web.jobs import follow
from app.web.remembered import CAMPAIGN_COOKIE, chosen_campaign, remember
from app.web.rendering import link, page

router = APIRouter()


@router.get("/campaigns")
def campaigns_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    caller.require("manager")
    return page(
        request,
        "campaigns/campaigns.html",
        campaigns=[(one, bounds_for(one.bounds, None)) for one in managing.list_campaigns(larzeh, caller)],
        places=count_places(larzeh),
        archived=managing.archived_campaigns(larzeh, caller),
    )


@router.post("/campaigns")
def create_campaign(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    return go_to(request, f"/campaigns/{managing.create_campaign(larzeh, caller, form['name']).id}", "saved")


@router.get("/campaigns/{campaign_id}")
def campaign_page(request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str) -> Response:
    campaign, members = managing.campaign_with_members(larzeh, caller, campaign_id)
    bounds = {group: campaign.bounds.get(group) for group in BOUND_GROUPS} | {
        "all": bounds_for(campaign.bounds, None)
    }
    users = list_users(larzeh, caller)
    remember(request, CAMPAIGN_COOKIE, campaign.id)
    return page(
        request,
        "campaigns/campaign.html",
        is_part="hx-request" in request.headers,
        campaign=campaign,
        bounds=bounds,
        members=members,
        users=users,
    )


def _typed_bounds(form: Form) -> dict[str, list[str]]:
    return {group: [form[f"{name}_{group}"] for name in Bounds._fields] for group in BOUND_GROUPS}


@router.get("/campaigns/{campaign_id}/bounds")
def bounds_question(request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str) -> Response:
    """What the bounds in the query would move."""
    caller.require("manager")
    campaign, _ = managing.campaign_with_members(larzeh, caller, campaign_id)
    typed = _typed_bounds(Form.of(request.query_params.multi_items()))
    bounds = (
        read_bounds(typed)
        if request.query_params
        else {"all": list(bounds_for(campaign.bounds, None))} | campaign.bounds
    )
    trial = what_if(larzeh, caller, campaign.id, Bounds(*bounds["all"]), bounds)
    return page(request, "campaigns/bounds.html", trial=trial, bounds=bounds)


@router.post("/campaigns/{campaign_id}/bounds")
def set_bounds(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    """The pages send `ask` first, and then the `reason` that they asked for."""
    managing.campaign_with_members(larzeh, caller, campaign_id)
    bounds = read_bounds(typed := _typed_bounds(form))
    if form["ask"]:
        query = {
            f"{name}_{group}": one / 10
            for group in bounds
            for name, one in zip(Bounds._fields, bounds[group], strict=True)
        }
        return go_to(request, link(f"/campaigns/{campaign_id}/bounds", query))
    if "reason" in form.data and not form["reason"].strip():
        raise invalid("reason", "required")
    jobs = rebanding.begin_bounds(larzeh, caller, campaign_id, typed, form["reason"])
    return follow(request, larzeh, jobs, f"/campaigns/{campaign_id}")


@router.post("/campaigns/{campaign_id}/name")
def rename(request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm) -> Response:
    managing.rename_campaign(larzeh, caller, campaign_id, form["name"])
    return go_to(request, f"/campaigns/{campaign_id}", "saved")


@router.post("/campaigns/{campaign_id}/logo")
def set_logo(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    campaign_id: str,
    form: Annotated[Form, Depends(upload_form("manager", MAX_PHOTO_MB))],
) -> Response:
    managing.set_logo(larzeh, caller, campaign_id, None if form["remove"] else form.file("file").file.read())
    return go_to(request, f"/campaigns/{campaign_id}", "saved", part=True)


@router.get("/campaigns/{campaign_id}/logo")
def logo(larzeh: Larzeh, caller: Caller, campaign_id: str) -> Response:
    campaign, _ = managing.campaign_with_members(larzeh, caller, campaign_id)
    if not campaign.logo_hash or not (path := larzeh.files.path(campaign.logo_hash)).is_file():
        raise Problem("not_found")
    return Response(path.read_bytes(), media_type="image/jpeg")


@router.post("/campaigns/{campaign_id}/members")
def set_members(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    managing.set_members(larzeh, caller, campaign_id, form.all("member"))
    return go_to(request, f"/campaigns/{campaign_id}", "saved", part=True)


@router.post("/campaigns/{campaign_id}/archive")
def archive(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, _form: SignedForm
) -> Response:
    managing.archive_campaign(larzeh, caller, campaign_id)
    return go_to(request, "/campaigns", "archived")


@router.post("/campaigns/{campaign_id}/restore")
def restore(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, _form: SignedForm
) -> Response:
    managing.restore_campaign(larzeh, caller, campaign_id)
    return go_to(request, "/campaigns", "restored")


@router.post("/campaigns/{campaign_id}/zone")
def set_zone(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    managing.set_default_zone(larzeh, caller, campaign_id, form["hazard_zone"])
    return go_to(request, f"/campaigns/{campaign_id}", "saved", part=True)


@router.post("/campaigns/{campaign_id}/details")
def set_report_details(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    typed = {name: form[name] for name in managing.REPORT_DETAILS}
    managing.set_report_details(larzeh, caller, campaign_id, typed)
    return go_to(request, f"/campaigns/{campaign_id}", "saved", part=True)


@router.post("/campaigns/{campaign_id}/exemption")
def set_exempt_from(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    jobs = rebanding.begin_exemption(larzeh, caller, campaign_id, form["exempt_from"])
    return follow(request, larzeh, jobs, f"/campaigns/{campaign_id}", part=True)


@router.post("/campaigns/{campaign_id}/companions")
def set_companions(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    managing.set_companions(larzeh, caller, campaign_id, form.all("companion"))
    return go_to(request, f"/campaigns/{campaign_id}", "saved", part=True)


@router.post("/campaigns/{campaign_id}/own-fields")
def set_own_field(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    if form["remove"]:
        own_fields.remove_own_field(larzeh, caller, campaign_id, form["heading"])
    else:
        typed = (form[name] for name in ("heading", "kind", "choices"))
        own_fields.set_own_field(larzeh, caller, campaign_id, *typed, on_tablet=bool(form["on_tablet"]))
    return go_to(request, f"/campaigns/{campaign_id}", "saved", part=True)


@router.post("/hazard-zones")
def upload_zones(
    request: Request, larzeh: Larzeh, caller: Caller, form: Annotated[Form, Depends(upload_form("admin", 5))]
) -> Response:
    load_zones(larzeh, caller, read_limited(form.file("file").file))
    return go_to(request, "/campaigns", "saved")


@router.get("/what-if")
def what_if_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    campaign: str = "",
    sl: str = "",
    sb: str = "",
    su: str = "",
) -> Response:
    """With no campaign named, the one in view."""
    visible = managing.list_campaigns(larzeh, caller)
    tried = Bounds(*read_bounds({"all": [sl, sb, su]})["all"]) if sl or sb or su else None
    return page(
        request,
        "priorities/what_if.html",
        trial=what_if(larzeh, caller, campaign or chosen_campaign(request, larzeh, caller).id, tried),
        campaigns=visible,
    )
