"""The Connect page: a campaign's live links, and the steps for Excel, QGIS and OpenQuake."""

from uuid import UUID

from fastapi import APIRouter, Request, Response

from app.formats.gis.column_types import column_types
from app.formats.tables_out.power_query import power_query
from app.http.caller import Caller, Larzeh, language_of
from app.http.filtering import Filtered
from app.services.accounts.access import Actor
from app.services.buildings.entries import COLUMNS
from app.services.buildings.filters import Filters, describe_filters
from app.services.campaigns.live_links import create_link, list_links, revoke_link
from app.services.installation.folder import Installation
from app.store.tables import Campaign
from app.web.forms import SignedForm, go_to
from app.web.remembered import PageCampaign
from app.web.rendering import link, page

router = APIRouter(prefix="/connect")


def _page(
    request: Request,
    larzeh: Installation,
    actor: Actor,
    campaign: Campaign,
    filters: Filters,
    new_token: str = "",
) -> Response:
    narrowing, api = filters.without("campaign"), f"{request.base_url}api/v1"
    query = {"campaign": campaign.id} | narrowing.as_query()
    return page(
        request,
        "exporting/connect.html",
        campaign=campaign,
        query=query,
        filter_words=describe_filters(larzeh, narrowing, language_of(request)),
        links=list_links(larzeh, actor, campaign.id) if actor.is_at_least("manager") else None,
        new_token=new_token,
        ogc_address=link(f"{api}/ogc", narrowing.as_query()),
        excel_query=power_query(link(f"{api}/export.csv", query, sort="priority"), column_types(COLUMNS)),
    )


@router.get("")
def connect_page(
    request: Request, larzeh: Larzeh, caller: Caller, campaign: PageCampaign, filters: Filtered
) -> Response:
    return _page(request, larzeh, caller, campaign, filters)


@router.post("")
def add_link(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    campaign: PageCampaign,
    filters: Filtered,
    form: SignedForm,
) -> Response:
    return _page(
        request, larzeh, caller, campaign, filters, create_link(larzeh, caller, campaign.id, form["name"])
    )


@router.post("/{link_id}/revoke")
def revoke(request: Request, larzeh: Larzeh, caller: Caller, link_id: UUID, _form: SignedForm) -> Response:
    return go_to(request, link("/connect", campaign=revoke_link(larzeh, caller, str(link_id))), "saved")
