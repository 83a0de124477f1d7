"""Choosing between conflicting values, and importing a rescue file."""

from typing import Annotated
from uuid import UUID

from fastapi import APIRouter, Depends, Request, Response

from app.formats.rescue_file import MAX_RESCUE_MB
from app.http.caller import Caller, Larzeh
from app.services.screenings.conflicts import get_conflicts, settle_conflict
from app.services.screenings.rescue import import_rescue_file
from app.web.forms import Form, SignedForm, go_to, upload_form
from app.web.rendering import page

router = APIRouter()


@router.get("/screenings/{screening_id}/conflicts")
def conflicts_page(request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID) -> Response:
    found = get_conflicts(larzeh, caller, str(screening_id))
    return page(request, "screenings/conflicts.html", visit=found.view, stored_by=found.stored_by)


@router.post("/screenings/{screening_id}/conflicts/{conflict_id}")
def choose(
    request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID, conflict_id: UUID, form: SignedForm
) -> Response:
    settle_conflict(larzeh, caller, str(screening_id), str(conflict_id), form["keep"])
    return go_to(request, f"/screenings/{screening_id}/conflicts", "saved")


@router.get("/rescue")
def rescue_page(request: Request, caller: Caller) -> Response:
    caller.require("surveyor")
    return page(request, "screenings/rescue.html", report=None)


@router.post("/rescue")
def import_file(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    form: Annotated[Form, Depends(upload_form("surveyor", MAX_RESCUE_MB))],
) -> Response:
    return page(
        request, "screenings/rescue.html", report=import_rescue_file(larzeh, caller, form.file("file").file)
    )
