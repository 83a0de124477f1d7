"""The ranked list and its charts."""

import math
from typing import Annotated

from fastapi import APIRouter, Query, Request, Response

from app.http.caller import Caller, Larzeh
from app.http.filtering import Filtered
from app.methods.pub364.result import OUTCOMES
from app.methods.pub364.table import SYSTEMS
from app.services.campaigns import list_campaigns
from app.services.listing import list_buildings
from app.services.summary import summarise
from app.web.charts import Histogram, stack
from app.web.rendering import page

router = APIRouter()
PAGE_SIZE = 25


@router.get("/dashboard")
def dashboard(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    page_number: Annotated[int, Query(alias="page", ge=1, le=1_000_000)] = 1,
) -> Response:
    offset = (page_number - 1) * PAGE_SIZE
    listing = list_buildings(larzeh, caller, filters, limit=PAGE_SIZE, offset=offset)
    # The counts are also the way to choose one of them, so choosing must not empty the others.
    summary = summarise(larzeh, caller, filters.without("band", "outcome", "visit_result"))
    longest = max((bands.total() for bands in summary.systems.values()), default=1)
    return page(
        request,
        "dashboard.html",
        chosen=filters.chosen,
        campaigns=list_campaigns(larzeh, caller),
        listing=listing,
        offset=offset,
        page_number=page_number,
        page_count=math.ceil(listing.total / PAGE_SIZE),
        summary=summary,
        histogram=Histogram(summary) if summary.scores else None,
        system_bars={
            name: stack(summary.systems[name], 100 / longest) for name in SYSTEMS if name in summary.systems
        },
        OUTCOMES=OUTCOMES,
        SYSTEMS=SYSTEMS,
    )
