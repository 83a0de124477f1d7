"""The views that share one set of filters: the ranked list, the map and the breakdowns."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response

from app.fields.declaration import WORDING
from app.fields.results import vulnerability
from app.http.caller import Caller, Language, Larzeh, language_of
from app.http.filtering import PAGE_SIZE, PageNumber, Sort
from app.methods.bands import BANDS
from app.methods.priority import AT_RISK, PRIORITIES
from app.methods.result import OUTCOMES
from app.methods.screening import SCREENED_SYSTEMS
from app.services.buildings.filters import EVERY_CAMPAIGN, describe_filters
from app.services.buildings.list_row import PLACES
from app.services.buildings.ordering import LIST_COLUMNS
from app.services.campaigns.managing import list_campaigns
from app.services.campaigns.own_fields import own_fields
from app.services.fieldwork.assignments import assignee_names, list_surveyors
from app.services.priorities.breakdowns import get_insights
from app.services.priorities.charts import (
    Histogram,
    classes_chart,
    hazards_chart,
    insight_charts,
    risk_chart,
    systems_chart,
)
from app.services.priorities.counts import summarise
from app.services.priorities.crosstab import GROUPINGS, crosstab, largest, places_in, sum_of, telling_place
from app.services.priorities.dashboard import CHOSEN_BY_COUNT, overview
from app.services.priorities.map_marks import map_extent
from app.services.priorities.ranks import ranks_from, ranks_of
from app.services.priorities.risk_over_time import follow_up_counts
from app.services.priorities.shading import shading
from app.web.maps import backdrop
from app.web.remembered import PageFilters, ShownColumns
from app.web.rendering import page

router = APIRouter()
MOST_ROWS = 500


def _filter_bar(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    filters: PageFilters,
    shown: ShownColumns,
) -> dict[str, Any]:
    campaigns = list_campaigns(larzeh, caller)
    in_view = [one for one in campaigns if filters.chosen["campaign"] in (one.id, EVERY_CAMPAIGN)]
    # While someone types or filters, htmx keeps the bar that is on the page.
    is_kept = request.headers.get("hx-target") in ("results", "ranking")
    return {
        "chosen": filters.as_query(),
        "filter_words": describe_filters(larzeh, filters, language),
        "campaigns": campaigns,
        "own": own_fields(*in_view),
        "columns_in_view": shown,
        "places": {name: [] for name in PLACES} if is_kept else places_in(larzeh, caller, filters),
        "surveyors": list_surveyors(larzeh, caller, filters),
        "SYSTEMS": SCREENED_SYSTEMS,
        "CHOSEN_BY_COUNT": CHOSEN_BY_COUNT,
    }


FilterBar = Annotated[dict[str, Any], Depends(_filter_bar)]


@router.get("/dashboard")
def dashboard(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    filters: PageFilters,
    bar: FilterBar,
    page_number: PageNumber = 1,
    sort: Sort = "priority",
) -> Response:
    offered = [*LIST_COLUMNS, *(field.key for field in bar["own"])]
    offset = (page_number - 1) * PAGE_SIZE
    summary, listing = overview(larzeh, caller, filters, limit=PAGE_SIZE, offset=offset, sort=sort)
    buildings = [entry.building for entry in listing.entries]
    is_the_ranking = (
        sort == "priority"
        and filters.chosen.keys() == {"campaign"}
        and filters.chosen["campaign"] != EVERY_CAMPAIGN
    )
    followed = follow_up_counts(larzeh, caller, filters.without(*CHOSEN_BY_COUNT))
    at_risk = sum(summary.occupants_by_priority[level] for level in AT_RISK)
    return page(
        request,
        "priorities/list.html",
        listing=listing,
        ranks=ranks_from(offset + 1, buildings) if is_the_ranking else ranks_of(larzeh, buildings),
        assignees=assignee_names(larzeh, buildings),
        offered=offered,
        columns=[name for name in offered if name in bar["columns_in_view"]],
        page_number=page_number,
        page_size=PAGE_SIZE,
        summary=summary,
        histogram=Histogram(summary) if summary.scores else None,
        systems_chart=systems_chart(summary, language),
        hazards_chart=hazards_chart(summary, language),
        classes_chart=classes_chart(summary, language),
        followed=followed,
        risk_chart=risk_chart(followed.over_time(at_risk, language), language),
        sort=sort,
        OUTCOMES=OUTCOMES,
        **bar,
    )


@router.get("/dashboard/map")
def map_page(
    request: Request, larzeh: Larzeh, caller: Caller, filters: PageFilters, bar: FilterBar
) -> Response:
    language = language_of(request)
    placed, extent = map_extent(larzeh, caller, filters)
    summary = summarise(larzeh, caller, filters.without(*CHOSEN_BY_COUNT))
    return page(
        request,
        "priorities/map.html",
        followed=follow_up_counts(larzeh, caller, filters.without(*CHOSEN_BY_COUNT)),
        placed=placed,
        extent=extent,
        summary=summary,
        settings=larzeh.settings,
        basemap=backdrop(larzeh),
        shading=shading(larzeh, caller, filters.without(*CHOSEN_BY_COUNT), language),
        priority_words=[(level, WORDING["priority"][level](language)) for level in PRIORITIES],
        band_words={band: vulnerability(band, language) for band in BANDS},
        OUTCOMES=OUTCOMES,
        **bar,
    )


@router.get("/dashboard/insights")
def insights_page(
    request: Request, larzeh: Larzeh, caller: Caller, language: Language, filters: PageFilters, bar: FilterBar
) -> Response:
    insights = get_insights(larzeh, caller, filters)
    return page(
        request,
        "priorities/breakdowns.html",
        insights=insights,
        charts=insight_charts(insights, language),
        **bar,
    )


@router.get("/dashboard/table")
def table_page(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    filters: PageFilters,
    bar: FilterBar,
    by: str = "",
    count: str = "",
) -> Response:
    by = by or telling_place(larzeh, caller, filters)
    groups = crosstab(larzeh, caller, filters, by)
    rows, rest = largest(groups, MOST_ROWS)
    return page(
        request,
        "priorities/table.html",
        by=by,
        counts_occupants=count == "occupants",
        groupings=[*GROUPINGS, *(field.key for field in bar["own"])],
        rows=rows,
        rest=rest,
        rest_count=len(groups) - len(rows),
        total=sum_of(groups),
        **bar,
    )
