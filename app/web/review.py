"""The review queue, a review's verdict, conflicts and archived work, and two visits side by side."""

import re
from typing import Literal
from uuid import UUID

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh
from app.problems import invalid
from app.services.buildings.list_columns import REVIEW_STATES
from app.services.review.conflicts_and_archive import needing_attention
from app.services.review.queue import review_queue
from app.services.review.verdicts import review
from app.services.review.visit_comparison import compare_visits
from app.web.forms import SignedForm, go_to, local_path
from app.web.priorities import PAGE_SIZE, FilterBar, PageNumber
from app.web.remembered import PageFilters
from app.web.rendering import page

router = APIRouter()


@router.get("/review")
def queue_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: PageFilters,
    bar: FilterBar,
    state: Literal["pending", "held", "returned", "approved"] = "pending",
    page_number: PageNumber = 1,
) -> Response:
    queue = review_queue(larzeh, caller, filters, state, (page_number - 1) * PAGE_SIZE, PAGE_SIZE)
    return page(
        request,
        "review/queue.html",
        queue=queue,
        state=state,
        states=REVIEW_STATES,
        page_number=page_number,
        page_size=PAGE_SIZE,
        **bar,
    )


@router.post("/review")
def give_verdict(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    """Each `seen` is a screening's id and the revision that was on the page, as id@revision."""
    caller.require("manager")
    seen = {
        found[1]: int(found[2])
        for one in form.all("seen")
        if (found := re.fullmatch(r"([0-9a-f-]{36})@([0-9]{1,9})", one))
    }
    if not seen:
        raise invalid("", "none_chosen")
    wants_evidence = form["verdict"] == "evidence"
    verdict = "returned" if wants_evidence else form["verdict"]
    review(larzeh, caller, seen, verdict, form["comment"], answers_wrong=not wants_evidence)
    return go_to(request, local_path(form["back"], "/review"), verdict)


@router.get("/screenings/{screening_id}/beside/{other_id}")
def compare_page(
    request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID, other_id: UUID
) -> Response:
    return page(
        request,
        "review/compare.html",
        comparison=compare_visits(larzeh, caller, str(screening_id), str(other_id)),
    )


@router.get("/attention")
def attention_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    return page(request, "review/conflicts_and_archive.html", attention=needing_attention(larzeh, caller))
