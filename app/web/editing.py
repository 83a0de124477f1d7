"""Assigning, editing, archiving, moving and following up buildings, one or many, with a preview."""

from typing import Annotated, Any, Literal

from fastapi import APIRouter, Query, Request, Response

from app.formats.tables.cell_reading import field_for
from app.http.caller import Caller, Larzeh
from app.http.filtering import Filtered
from app.problems import Problem, invalid
from app.services.accounts.access import Actor
from app.services.buildings.filters import EVERY_CAMPAIGN, Filters
from app.services.campaigns.managing import list_campaigns
from app.services.campaigns.own_fields import own_fields
from app.services.editing import bulk
from app.services.editing.changes import CODE, EDITABLE, Archiving, Change, Editing, facts_to_edit
from app.services.fieldwork.assignments import Order, begin_order, list_surveyors, read_order, try_order
from app.services.installation.folder import Installation
from app.services.programmes.follow_up import Following, read_record
from app.web.forms import Form, SignedForm, go_to, local_path
from app.web.jobs import follow
from app.web.rendering import link, page

router = APIRouter()
Action = Literal["assign", "edit", "archive", "move", "follow_up"]
Ticked = Annotated[list[str] | None, Query(alias="building", max_length=1000)]
_NOT_OF_THE_CHANGE = ("form_token", "back", "expected")


def _order(form: Form, name: str = "to") -> Order:
    if not form[name]:
        raise invalid(name, "required")
    spares = {spared: bool(form[spared]) for spared in ("spares_held", "spares_screened")}
    return read_order(None if form[name] == "none" else form[name], form["due"], form["reason"], **spares)


def _change(larzeh: Installation, actor: Actor, action: str, form: Form) -> Change:
    typed = {name: form[name] for name in form.data if name not in _NOT_OF_THE_CHANGE}
    if action == "edit":
        return Editing.read(typed)
    if action == "follow_up":
        return Following(read_record(larzeh, typed))
    return Archiving() if action == "archive" else bulk.moving_to(larzeh, actor, form["to"])


def _bulk_page(
    request: Request,
    larzeh: Installation,
    actor: Actor,
    selection: bulk.Selection,
    action: str,
    form: Form | None,
) -> Response:
    count, building = bulk.describe(larzeh, actor, selection)
    campaigns, named = list_campaigns(larzeh, actor), selection.filters.chosen.get("campaign")
    named = building.campaign_id if building else named
    own = [
        field.key
        for field in own_fields(
            *(one for one in campaigns if named in (one.id, one.name, None, EVERY_CAMPAIGN))
        )
    ]
    offered, chosen_field = (
        [*(name for name in EDITABLE if building or name not in CODE), *own],
        request.query_params.get("field"),
    )
    tried: dict[str, Any] = {"assigned": None, "trial": None}
    if form and count and action == "assign":
        tried["assigned"] = try_order(larzeh, actor, _order(form), selection.filters, selection.ids)
    elif form and count:
        tried["trial"] = bulk.try_change(larzeh, actor, selection, _change(larzeh, actor, action, form))
    back = local_path(request.query_params.get("back"), link("/dashboard", selection.filters.as_query()))
    return page(
        request,
        "editing/bulk.html",
        query=selection.filters.as_query() | {"building": selection.ids, "back": back},
        action=action,
        count=count,
        building=building,
        typed=dict(form.data) if form else {},
        offered=offered,
        edited=[chosen_field]
        if chosen_field in offered
        else [*facts_to_edit(building), *own]
        if building
        else [],
        field_for=field_for,
        campaigns=[one for one in campaigns if named not in (one.id, one.name)],
        surveyors=list_surveyors(larzeh, actor, Filters({"campaign": named})),
        **tried,
    )


@router.get("/bulk")
def bulk_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    ticked: Ticked = None,
    action: Action = "edit",
) -> Response:
    """For the ticked buildings, or else for all that the filters leave. An assignment may come filled in."""
    is_asked = action == "archive" or (action == "assign" and "to" in request.query_params)
    given = [(name, request.query_params.get(name, "")) for name in ("to", "due")]
    return _bulk_page(
        request, larzeh, caller, bulk.Selection(filters, ticked), action, Form.of(given) if is_asked else None
    )


@router.post("/bulk/preview")
def preview(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    form: SignedForm,
    ticked: Ticked = None,
    action: Action = "edit",
) -> Response:
    return _bulk_page(request, larzeh, caller, bulk.Selection(filters, ticked), action, form)


@router.post("/bulk")
def confirm(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    form: SignedForm,
    ticked: Ticked = None,
    action: Action = "edit",
) -> Response:
    """`expected` is how many buildings the preview was for."""
    selection = bulk.Selection(filters, ticked)
    if form["expected"] not in ("", str(bulk.describe(larzeh, caller, selection)[0])):
        raise Problem("changed_meanwhile")
    if action == "assign":
        jobs = begin_order(larzeh, caller, _order(form), filters, ticked)
    else:
        jobs = bulk.begin_change(larzeh, caller, selection, _change(larzeh, caller, action, form))
    return follow(request, larzeh, jobs, local_path(request.query_params.get("back"), "/dashboard"))


@router.post("/assignments")
def assign_buildings(
    request: Request, larzeh: Larzeh, caller: Caller, filters: Filtered, form: SignedForm
) -> Response:
    """The ticked buildings, or with scope=all every one that the filters, and the map's view, leave.

    With `ask`, taking any from someone or ordering a second visit first leads to a preview.
    """
    caller.require("manager")
    ticked, filters = None if form["scope"] == "all" else form.all("building"), filters.within(form["view"])
    back = local_path(form["back"], "/dashboard")
    chosen = filters.as_query() | {"building": ticked or None, "back": back}
    if form["scope"] == "other":
        return go_to(request, link("/bulk", chosen))
    order = _order(form, "assignee")
    if form["ask"]:
        tried = try_order(larzeh, caller, order, filters, ticked)
        if tried.taken or tried.second_visits:
            return go_to(
                request, link("/bulk", chosen, action="assign", to=form["assignee"], due=form["due"] or None)
            )
    if not (jobs := begin_order(larzeh, caller, order, filters, ticked)):
        raise invalid("building", "none_chosen")
    return follow(request, larzeh, jobs, back)
