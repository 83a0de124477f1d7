"""One building's page."""

from uuid import UUID

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh
from app.services.accounts.access import may_edit
from app.services.priorities.ranks import ranks_of
from app.services.programmes.follow_up import signed_records
from app.services.programmes.versions import commitments_of
from app.services.review.building_record import get_building
from app.services.screenings.archiving import restore_building, set_archived
from app.services.screenings.assessment import Assessment
from app.services.screenings.regrouping import merge_building, move_screening
from app.web.forms import SignedForm, go_to
from app.web.maps import backdrop
from app.web.rendering import link, page

router = APIRouter()


@router.get("/buildings/{building_id}")
def building_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    building_id: UUID,
    visit: UUID | None = None,
    queue: str = "",
) -> Response:
    """`queue` is the query of the review queue that a manager is going through."""
    view = get_building(larzeh, caller, str(building_id), str(visit) if visit else None)
    editable = view.shown is not None and may_edit(caller, view.shown.screening)
    return page(
        request,
        "buildings/building.html",
        view=view,
        editable=editable,
        records=signed_records(larzeh, view.building),
        commitment=commitments_of(larzeh, caller, view.building),
        basemap=backdrop(larzeh),
        rank=ranks_of(larzeh, [view.building]).get(view.building.id),
        queue=queue if queue.startswith("?") and view.shown and caller.is_at_least("manager") else None,
        assessment=view.shown and Assessment(view.shown),
    )


@router.post("/buildings/{building_id}/restore")
def restore(
    request: Request, larzeh: Larzeh, caller: Caller, building_id: UUID, _form: SignedForm
) -> Response:
    restore_building(larzeh, caller, str(building_id))
    return go_to(request, f"/buildings/{building_id}", "restored")


@router.post("/buildings/{building_id}/merge")
def merge(request: Request, larzeh: Larzeh, caller: Caller, building_id: UUID, form: SignedForm) -> Response:
    return go_to(
        request,
        f"/buildings/{merge_building(larzeh, caller, str(building_id), form['target'], form['block'])}",
        "saved",
    )


@router.post("/screenings/{screening_id}/move")
def move(request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID, form: SignedForm) -> Response:
    home = move_screening(larzeh, caller, str(screening_id), form["target"], form["block"])
    return go_to(request, link(f"/buildings/{home}", visit=screening_id), "saved")


@router.post("/screenings/{screening_id}/archived")
def archive(
    request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID, form: SignedForm
) -> Response:
    caller.require("manager")
    archived = form["archived"] == "yes"
    screening = set_archived(larzeh, caller, str(screening_id), archived).screening
    target = (
        link(f"/buildings/{screening.building_id}", visit=screening.id)
        if screening.status != "draft"
        else "/"
    )
    return go_to(request, target, "archived" if archived else "restored")
