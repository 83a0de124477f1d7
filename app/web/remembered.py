"""What the office's pages remember from one to the next: the chosen campaign, and the list's columns."""

from typing import Annotated
from urllib.parse import parse_qs, urlencode

from fastapi import Depends, Query, Request

from app.http.caller import Caller, Larzeh
from app.http.filtering import Filtered
from app.services.accounts.access import campaign_named
from app.services.buildings.filters import EVERY_CAMPAIGN, Filters
from app.services.campaigns.managing import campaign_in_view, list_campaigns
from app.store.tables import Campaign

CAMPAIGN_COOKIE, COLUMNS_COOKIE = "larzeh_campaign", "larzeh_columns"
_USUAL_COLUMNS = ["system_x", "importance_group", "occupants"]
_LONGEST_COOKIE = 3000


def remember(request: Request, cookie: str, value: str) -> None:
    """`page` sets the cookie."""
    if request.cookies.get(cookie) != value and len(value) < _LONGEST_COOKIE:
        request.state.remembered = getattr(request.state, "remembered", {}) | {cookie: value}


def chosen_campaign(request: Request, larzeh: Larzeh, caller: Caller) -> Campaign:
    return campaign_in_view(larzeh, caller, request.cookies.get(CAMPAIGN_COOKIE))


def _in_one_campaign(request: Request, larzeh: Larzeh, caller: Caller, filters: Filtered) -> Filters:
    """The same school can be in the campaigns of two years, so all are shown only on request."""
    named = filters.chosen.get("campaign")
    if named is None and request.cookies.get(CAMPAIGN_COOKIE) == EVERY_CAMPAIGN:
        named = EVERY_CAMPAIGN
    if named is None:
        return Filters({"campaign": chosen_campaign(request, larzeh, caller).id} | filters.chosen)
    ids = (one.id for one in list_campaigns(larzeh, caller) if named in (one.id, one.name))
    if campaign_id := next(ids, named if named == EVERY_CAMPAIGN else None):
        remember(request, CAMPAIGN_COOKIE, campaign_id)
    return Filters(filters.chosen | {"campaign": campaign_id or named})


def _named_campaign(request: Request, larzeh: Larzeh, caller: Caller, campaign: str = "") -> Campaign:
    if campaign in ("", EVERY_CAMPAIGN):
        return chosen_campaign(request, larzeh, caller)
    found = campaign_named({one.id: one for one in list_campaigns(larzeh, caller)}, campaign)
    remember(request, CAMPAIGN_COOKIE, found.id)
    return found


def _columns_in_view(request: Request, show: Annotated[list[str] | None, Query()] = None) -> list[str]:
    if show is not None:
        remember(request, COLUMNS_COOKIE, urlencode({"show": show}, doseq=True))
    return show or parse_qs(request.cookies.get(COLUMNS_COOKIE, "")).get("show", _USUAL_COLUMNS)


PageFilters = Annotated[Filters, Depends(_in_one_campaign)]
# The one that the address names, or else the chosen one.
PageCampaign = Annotated[Campaign, Depends(_named_campaign)]
ShownColumns = Annotated[list[str], Depends(_columns_in_view)]
