"""Importing a rescue file."""

from typing import Annotated

from fastapi import APIRouter, Depends, Request, Response

from app.formats.rescue_file import MAX_RESCUE_MB
from app.http.caller import Caller, Larzeh
from app.services.screenings.rescue import import_rescue_file
from app.web.forms import Form, upload_form
from app.web.rendering import page

router = APIRouter()


@router.get("/rescue")
def rescue_page(request: Request, caller: Caller) -> Response:
    caller.require("surveyor")
    return page(request, "rescue.html", report=None)


@router.post("/rescue")
def import_file(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    form: Annotated[Form, Depends(upload_form("surveyor", MAX_RESCUE_MB))],
) -> Response:
    return page(request, "rescue.html", report=import_rescue_file(larzeh, caller, form.file("file").file))
