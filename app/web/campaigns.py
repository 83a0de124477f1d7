"""Campaigns, their bounds and their members."""

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh
from app.methods.pub364.bands import Bounds
from app.services import campaigns
from app.services.campaigns import BOUND_GROUPS
from app.services.ranking import bounds_for
from app.services.users import list_users
from app.web.forms import SignedForm, go_to
from app.web.rendering import page

router = APIRouter(prefix="/campaigns")


@router.get("")
def campaigns_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    caller.require("manager")
    return page(
        request,
        "campaigns.html",
        campaigns=[(one, bounds_for(one.bounds, None)) for one in campaigns.list_campaigns(larzeh, caller)],
        archived=campaigns.archived_campaigns(larzeh, caller),
    )


@router.post("")
def create_campaign(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    return go_to(request, f"/campaigns/{campaigns.create_campaign(larzeh, caller, form['name']).id}", "saved")


@router.get("/{campaign_id}")
def campaign_page(request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str) -> Response:
    campaign, members = campaigns.campaign_with_members(larzeh, caller, campaign_id)
    bounds = {group: campaign.bounds.get(group) for group in BOUND_GROUPS} | {
        "all": bounds_for(campaign.bounds, None)
    }
    users = list_users(larzeh, caller)
    return page(request, "campaign.html", campaign=campaign, bounds=bounds, members=members, users=users)


@router.post("/{campaign_id}/bounds")
def set_bounds(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    typed = {group: [form[f"{name}_{group}"] for name in Bounds._fields] for group in BOUND_GROUPS}
    campaigns.set_bounds(larzeh, caller, campaign_id, typed)
    return go_to(request, f"/campaigns/{campaign_id}", "saved")


@router.post("/{campaign_id}/members")
def set_members(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, form: SignedForm
) -> Response:
    campaigns.set_members(larzeh, caller, campaign_id, form.all("member"))
    return go_to(request, f"/campaigns/{campaign_id}", "saved")


@router.post("/{campaign_id}/archive")
def archive(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, _form: SignedForm
) -> Response:
    campaigns.archive_campaign(larzeh, caller, campaign_id)
    return go_to(request, "/campaigns", "archived")


@router.post("/{campaign_id}/restore")
def restore(
    request: Request, larzeh: Larzeh, caller: Caller, campaign_id: str, _form: SignedForm
) -> Response:
    campaigns.restore_campaign(larzeh, caller, campaign_id)
    return go_to(request, "/campaigns", "restored")
