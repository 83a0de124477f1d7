"""Routes that serve the field form's sync."""

from fastapi import APIRouter
from fastapi.responses import JSONResponse

from app.http.caller import Caller, Larzeh
from app.services.fieldwork import field_kit

router = APIRouter(tags=["Tablets"])


@router.get("/field-kit")
def read_field_kit(larzeh: Larzeh, caller: Caller) -> JSONResponse:
    """The caller, their campaigns with bounds in tenths, their assigned buildings and their screenings."""
    return JSONResponse(field_kit(larzeh, caller))
