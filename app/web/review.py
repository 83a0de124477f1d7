"""The review queue, a review's verdict, conflicts and archived work, and two visits side by side."""

import re
from typing import Annotated, Literal
from uuid import UUID

from fastapi import APIRouter, Depends, Query, Request, Response

from app.fields.declaration import WORDING
from app.fields.values import printable
from app.http.caller import Caller, Larzeh
from app.http.filtering import PAGE_SIZE, PageNumber
from app.problems import invalid
from app.services.buildings.visits import REVIEW_STATES
from app.services.review.conflicts_and_archive import needing_attention
from app.services.review.queue import NO_FLAG, Sieve, review_queue, sifted
from app.services.review.verdicts import begin_approving, review
from app.services.review.visit_comparison import compare_visits
from app.web.forms import SignedForm, go_to, local_path
from app.web.jobs import follow
from app.web.priorities import FilterBar
from app.web.remembered import PageFilters
from app.web.rendering import link, page

router = APIRouter()


def _sieve(surveyor: str = "", flag: str = "", after: str = "") -> Sieve:
    if flag and flag not in (allowed := [*WORDING["flag"], NO_FLAG]):
        raise invalid("flag", "not_a_choice", value=flag[:40], allowed=", ".join(allowed))
    return Sieve(printable(surveyor), flag, printable(after))


Sifting = Annotated[Sieve, Depends(_sieve)]
State = Literal["pending", "held", "returned", "approved"]
_NO_SIEVE = Sieve()


@router.get("/review")
def queue_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: PageFilters,
    bar: FilterBar,
    state: State = "pending",
    page_number: PageNumber = 1,
    sieve: Sifting = _NO_SIEVE,
    found: Annotated[int, Query(ge=0)] = 0,
) -> Response:
    """Under a flag the page goes on asking for more, until it has `found` enough."""
    queue = review_queue(larzeh, caller, filters, state, (page_number - 1) * PAGE_SIZE, PAGE_SIZE, sieve)
    return page(
        request,
        "review/queue.html",
        queue=queue,
        state=state,
        states=REVIEW_STATES,
        sifting={"surveyor": sieve.author_id or None, "flag": sieve.flag or None},
        found=found + len(queue.entries),
        page_number=page_number,
        page_size=PAGE_SIZE,
        **bar,
    )


@router.get("/review/next")
def next_to_review(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: PageFilters,
    sieve: Sifting,
    state: State = "pending",
) -> Response:
    """The first in the queue `after` a screening; or the queue itself, where there is none."""
    query = filters.as_query() | {
        "state": state,
        "surveyor": sieve.author_id or None,
        "flag": sieve.flag or None,
    }
    for part in sifted(larzeh, caller, filters, state, sieve):
        for view, _ in part.entries:
            visit = view.screening
            return go_to(
                request, link(f"/buildings/{visit.building_id}", visit=visit.id, queue=link("", query))
            )
    return go_to(request, link("/review", query))


@router.post("/review/unflagged")
def approve_all_unflagged(
    request: Request, larzeh: Larzeh, caller: Caller, filters: PageFilters, sieve: Sifting, form: SignedForm
) -> Response:
    jobs = begin_approving(larzeh, caller, filters, sieve.author_id)
    return follow(request, larzeh, jobs, local_path(form["back"], "/review"))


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
