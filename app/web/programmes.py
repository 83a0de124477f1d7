"""A campaign's programmes: typing the budgets, comparing the strategies, overriding, and adopting."""

from collections.abc import Callable
from typing import Annotated, Any, Literal
from uuid import UUID

from fastapi import APIRouter, Query, Request, Response

from app.http.caller import Caller, Language, Larzeh
from app.http.downloads import Download
from app.http.filtering import PAGE_SIZE, PageNumber
from app.methods.programme.actions import ACTIONS, USUAL_ACTIONS, base_cost
from app.methods.programme.planner import Year
from app.problems import Problem
from app.services.buildings.filters import EVERY_CAMPAIGN, describe_filters, read_filters
from app.services.campaigns.managing import list_campaigns
from app.services.exporting.export_files import FORMATS
from app.services.priorities.counts import summarise
from app.services.programmes import managing, wording
from app.services.programmes.files import programme_papers
from app.services.programmes.reading import ProgrammeView, read_one_building, read_programme
from app.services.programmes.terms import MOST_YEARS, PLACE_KINDS, Terms, read_terms
from app.web.forms import Form, SignedForm, go_to
from app.web.priorities import FilterBar
from app.web.remembered import PageCampaign, PageFilters
from app.web.rendering import link, page

router = APIRouter(prefix="/programmes")
Strategy = Literal["priority", "reach"]
Version = Annotated[int, Query(ge=0)]
Shown = Annotated[
    Literal["funded", "worst_left", "only_here", "no_cost", "unknown", "changed", "all"], Query(alias="list")
]


@router.get("")
def programmes_page(request: Request, larzeh: Larzeh, caller: Caller, campaign: PageCampaign) -> Response:
    return page(
        request,
        "programmes/programmes.html",
        campaign=campaign,
        campaigns=list_campaigns(larzeh, caller),
        programmes=managing.list_programmes(larzeh, caller, campaign.id),
    )


@router.get("/new")
def new_page(
    request: Request, larzeh: Larzeh, caller: Caller, filters: PageFilters, bar: FilterBar
) -> Response:
    caller.require("manager")
    total = None if filters.chosen["campaign"] == EVERY_CAMPAIGN else summarise(larzeh, caller, filters).total
    return page(request, "programmes/new.html", total=total, **bar)


@router.post("")
def create(
    request: Request, larzeh: Larzeh, caller: Caller, filters: PageFilters, form: SignedForm
) -> Response:
    return go_to(
        request, f"/programmes/{managing.create_programme(larzeh, caller, form['name'], filters).id}"
    )


def _listing(view: ProgrammeView, strategy: str, shown: str, words: str, page_number: int) -> dict[str, Any]:
    lines = view.plan.lines(strategy, "all" if shown == "changed" else shown, words) if view.plan else []
    if shown == "changed":
        lines = [line for line in lines if view.progress and line[0].building_id in view.progress.changed]
    on_page = lines[(page_number - 1) * PAGE_SIZE : page_number * PAGE_SIZE]
    return {"lines": on_page, "total": len(lines), "page_number": page_number, "page_size": PAGE_SIZE}


@router.get("/{programme_id}")
def programme_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    programme_id: UUID,
    version: Version = 0,
    strategy: Strategy | None = None,
    shown: Shown = "funded",
    q: Annotated[str, Query(max_length=200)] = "",
    page_number: PageNumber = 1,
) -> Response:
    view = read_programme(larzeh, caller, str(programme_id), version)
    adopted = view.version.entry.details["strategy"] if view.version else None
    chosen = strategy or adopted or "priority"
    return page(
        request,
        "programmes/programme.html",
        view=view,
        plan=view.plan,
        adopted=adopted,
        strategy=chosen,
        query={"version": version or None, "strategy": strategy, "list": shown, "q": q or None},
        editable=caller.is_at_least("manager") and not view.version and not view.programme.archived_at,
        filter_words=describe_filters(larzeh, read_filters(view.programme.filters), language),
        fingerprint=managing.fingerprint,
        wording=wording,
        ACTIONS=ACTIONS,
        MOST_YEARS=MOST_YEARS,
        PLACE_KINDS=PLACE_KINDS,
        **_listing(view, chosen, shown, q, page_number),
    )


def _typed_terms(form: Form) -> Callable[[Terms], Terms]:
    """The form's boxes are named by their place in the terms, such as `years.0.works_budget`."""

    def change(stored: Terms) -> Terms:
        if "first_year" in form.data:
            return stored.with_years(form["first_year"], form["year_count"])
        years = [
            {name: form[f"years.{index}.{name}"] for name in Year._fields}
            for index in range(len(stored.years))
        ]
        if [year["year"] for year in years] != [str(one.year) for one in stored.years]:
            raise Problem("changed_meanwhile")
        parts = {"rates": ACTIONS, "actions": USUAL_ACTIONS}
        return read_terms(
            {name: form[name] for name in ("price_rise_percent", "county_minimum", "minimum_by")}
            | {part: {name: form[f"{part}.{name}"] for name in names} for part, names in parts.items()}
            | {"years": years}
        )

    return change


@router.post("/{programme_id}")
def save_terms(
    request: Request, larzeh: Larzeh, caller: Caller, programme_id: UUID, form: SignedForm
) -> Response:
    managing.change_terms(larzeh, caller, str(programme_id), _typed_terms(form))
    return go_to(request, f"/programmes/{programme_id}", part="first_year" not in form.data)


@router.get("/{programme_id}/buildings/{building_id}")
def override_page(
    request: Request, larzeh: Larzeh, caller: Caller, programme_id: UUID, building_id: UUID
) -> Response:
    programme, terms, standing, override = read_one_building(
        larzeh, caller, str(programme_id), str(building_id)
    )
    return page(
        request,
        "programmes/override.html",
        programme=programme,
        terms=terms,
        item=standing.item,
        cost=base_cost(standing.area_m2, terms.rates.get(standing.item.action)),
        override=override,
        wording=wording,
        ACTIONS=ACTIONS,
    )


@router.post("/{programme_id}/buildings/{building_id}")
def override(
    request: Request, larzeh: Larzeh, caller: Caller, programme_id: UUID, building_id: UUID, form: SignedForm
) -> Response:
    typed = {name: form[name] for name in ("action", "quote", "year", "reason")}
    managing.set_override(
        larzeh, caller, str(programme_id), str(building_id), None if form["remove"] else typed
    )
    return go_to(request, f"/programmes/{programme_id}", "saved")


@router.post("/{programme_id}/adopt")
def adopt(request: Request, larzeh: Larzeh, caller: Caller, programme_id: UUID, form: SignedForm) -> Response:
    number = managing.adopt(larzeh, caller, str(programme_id), form["strategy"], form["seen"])
    return go_to(request, link(f"/programmes/{programme_id}", version=number), "adopted")


@router.post("/{programme_id}/archive")
def archive(
    request: Request, larzeh: Larzeh, caller: Caller, programme_id: UUID, _form: SignedForm
) -> Response:
    programme = managing.archive_programme(larzeh, caller, str(programme_id))
    return go_to(request, link("/programmes", campaign=programme.campaign_id), "saved")


@router.get("/{programme_id}/programme.{kind}")
def programme_file(
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    programme_id: UUID,
    kind: Literal["pdf", "xlsx"],
    version: Version = 0,
    strategy: Strategy = "priority",
) -> Response:
    papers = programme_papers(larzeh, caller, str(programme_id), version, strategy, language)
    name = f"larzeh-programme-{version or 'draft'}-{language}.{kind}"
    if kind == "xlsx":
        return Download(papers.workbook(), FORMATS[kind].media_type, name)
    attached = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(papers.pdf(), media_type="application/pdf", headers=attached)
