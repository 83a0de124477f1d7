"""Making a campaign, and assigning its buildings."""

from fastapi import APIRouter
from fastapi.responses import JSONResponse

from app.api.schemas import UUID, array_of, gives, nullable, object_of, takes
from app.http.bodies import JsonBody
from app.http.caller import Caller, Larzeh
from app.services.campaigns.managing import create_campaign
from app.services.fieldwork.assignments import assign_by_request
from app.services.screenings.save_request import short_text

router = APIRouter(tags=["Campaigns"])
_TEXT, _COUNT = {"type": "string"}, {"type": "integer"}
_ASSIGNMENT = {
    "assignee": nullable(_TEXT | {"description": "A username, or null to take the buildings back."}),
    "building_ids": array_of(UUID),
    "due_date": _TEXT | {"description": "In either calendar."},
    "reason": _TEXT | {"description": "Orders a second visit of those that are screened."},
}


@router.post(
    "/campaigns",
    status_code=201,
    openapi_extra=takes(object_of({"name": _TEXT}), example={"name": "Schools 1405"}),
    responses=gives(object_of({"id": UUID, "name": _TEXT}), 201),
)
def add_campaign(larzeh: Larzeh, caller: Caller, body: JsonBody) -> JSONResponse:
    """Make a campaign, with the caller as its member."""
    caller.require("manager")
    campaign = create_campaign(larzeh, caller, short_text(body, "name") or "")
    return JSONResponse({"id": campaign.id, "name": campaign.name}, 201)


@router.post(
    "/assignments",
    openapi_extra=takes(object_of(_ASSIGNMENT)),
    responses=gives(object_of(dict.fromkeys(("assigned", "taken_from_others", "second_visits"), _COUNT))),
)
def assign_buildings(larzeh: Larzeh, caller: Caller, body: JsonBody) -> JSONResponse:
    """Assign buildings to a surveyor. One that someone else has screened becomes a second visit."""
    done = assign_by_request(larzeh, caller, body)
    return JSONResponse(
        {"assigned": done.count, "taken_from_others": done.taken.total(), "second_visits": done.second_visits}
    )
