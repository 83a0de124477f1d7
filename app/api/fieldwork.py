"""Routes that serve the field form's sync."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Query, Request
from fastapi.responses import JSONResponse

from app.api.schemas import object_of, takes
from app.http.bodies import JsonBody
from app.http.caller import Caller, Larzeh, address_of
from app.services.accounts.credentials import check_password, create_token
from app.services.fieldwork.tablet_kit import field_kit, in_parts, is_lost_account, map_to_save
from app.services.maps.basemap import basemap_of

router = APIRouter(tags=["Tablets"])
_OPEN: dict[str, object] = {"security": []}


@router.get("/field-kit")
def read_field_kit(
    larzeh: Larzeh,
    caller: Caller,
    held: Annotated[
        str | None, Query(description="The versions of the `parts` that you hold, with commas between")
    ] = None,
    former: Annotated[UUID | None, Query(description="An earlier account's id, for `former_is_lost`")] = None,
) -> JSONResponse:
    """The caller, their campaigns with bounds in tenths, their assigned buildings and their screenings."""
    kit = field_kit(larzeh, caller)
    if former:
        kit["former_is_lost"] = is_lost_account(larzeh, str(former))
    return JSONResponse(kit if held is None else in_parts(kit, held.split(",")))


@router.get("/basemap")
def read_basemap(larzeh: Larzeh, _caller: Caller) -> JSONResponse:
    """The street map's tile `url`, which is null until one is loaded."""
    loaded = basemap_of(larzeh)
    return JSONResponse(loaded.for_the_browser() if loaded else {"url": None})


@router.get("/field-map")
def read_field_map(larzeh: Larzeh, caller: Caller) -> JSONResponse:
    """The street map's tiles around the caller's buildings, and the room that they take on a tablet."""
    return JSONResponse(map_to_save(larzeh, caller))


@router.get("/installation", openapi_extra=_OPEN)
def read_installation(larzeh: Larzeh) -> JSONResponse:
    """Open to all: the id by which a tablet recognises its server at a new address."""
    return JSONResponse({"id": larzeh.id})


@router.post(
    "/tokens",
    status_code=201,
    openapi_extra=takes(object_of({name: {"type": "string"} for name in ("username", "password")})) | _OPEN,
)
def issue_token(request: Request, larzeh: Larzeh, body: JsonBody) -> JSONResponse:
    """Open to all: a username and password in, and a token out that lasts as long as a login."""
    username, password = (str(body.get(name) or "") for name in ("username", "password"))
    owner = check_password(larzeh, username, password, address_of(request))
    label = f"Tablet {address_of(request)}"
    return JSONResponse({"token": create_token(larzeh, owner, label, larzeh.settings.login_days)}, 201)
