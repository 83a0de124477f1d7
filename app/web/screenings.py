"""Choosing between conflicting values, and the list of what waits for a manager."""

from uuid import UUID

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh
from app.services.review.conflicts_and_archive import needing_attention
from app.services.screenings.conflicts import get_conflicts, settle_conflict
from app.web.forms import SignedForm, go_to
from app.web.rendering import page

router = APIRouter()


@router.get("/attention")
def attention_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    return page(request, "attention.html", attention=needing_attention(larzeh, caller))


@router.get("/screenings/{screening_id}/conflicts")
def conflicts_page(request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID) -> Response:
    found = get_conflicts(larzeh, caller, str(screening_id))
    return page(request, "conflicts.html", visit=found.view, stored_by=found.stored_by)


@router.post("/screenings/{screening_id}/conflicts/{conflict_id}")
def choose(
    request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID, conflict_id: UUID, form: SignedForm
) -> Response:
    settle_conflict(larzeh, caller, str(screening_id), str(conflict_id), form["keep"])
    return go_to(request, f"/screenings/{screening_id}/conflicts", "saved")
