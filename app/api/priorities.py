"""The ranked list, its summary and its export."""

from typing import Annotated, Literal

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import JSONResponse
from pydantic_core import to_json

from app.api.schemas import ANSWERS, BINARY, RESULT, UUID, array_of, gives, nullable, object_of
from app.http.caller import Caller, Language, Larzeh, Reader
from app.http.downloads import Download
from app.http.filtering import After, Filtered, Sort, next_address, read_after
from app.methods.bands import BANDS
from app.methods.masonry.table import CLASSES
from app.methods.priority import DECISIONS, PRIORITIES
from app.methods.result import OUTCOMES
from app.problems import Problem
from app.services.buildings.filters import VISIT_STATES
from app.services.exporting.export_files import FORMATS, export
from app.services.exporting.export_jobs import export_name
from app.services.priorities.counts import summarise
from app.services.priorities.crosstab import GROUPINGS, crosstab
from app.services.priorities.map_marks import map_marks
from app.services.priorities.ranked_list import list_buildings
from app.services.priorities.ranks import ranks_of
from app.services.reports.brief import brief
from app.services.reports.campaign import campaign_report
from app.services.reports.report_jobs import report_name

router = APIRouter(tags=["Buildings"])
_ITEM = object_of({"building_id": UUID, "screening_id": nullable(UUID)}, ANSWERS, RESULT)
_PAGE = object_of(
    {"items": array_of(_ITEM), "total": {"type": "integer"}, "next": nullable({"type": "string"})}
)


@router.get("/buildings", responses=gives(_PAGE))
def buildings(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    language: Language,
    filters: Filtered,
    limit: Annotated[int, Query(ge=1, le=1000)] = 100,
    after: After = None,
    sort: Sort = "score",
    with_rank: Annotated[
        bool, Query(description="Add each building's rank by priority in its campaign")
    ] = False,
) -> Response:
    """By score, with unscored buildings last; or by priority."""
    page = list_buildings(larzeh, caller, filters, limit=limit, after=read_after(after), sort=sort)
    ranks = ranks_of(larzeh, [entry.building for entry in page.entries]) if with_rank else None
    items = [
        one.row(language) | ({} if ranks is None else {"rank": ranks.get(one.building.id)})
        for one in page.entries
    ]
    listed = {"items": items, "total": page.total, "next": next_address(request, page.next_after)}
    return Response(to_json(listed), media_type="application/json")


@router.get("/summary")
def summary(larzeh: Larzeh, caller: Caller, filters: Filtered) -> JSONResponse:
    """Buildings by priority, decision, class, band, outcome, visit and system; occupants; findings."""
    found = summarise(larzeh, caller, filters)
    return JSONResponse(
        {
            "total": found.total,
            "priorities": {level: found.priorities[level] for level in PRIORITIES},
            "occupants_by_priority": {level: found.occupants_by_priority[level] for level in PRIORITIES},
            "decisions": {code: found.decisions[code] for code in (*DECISIONS, "none")},
            "classes": {name: found.by_class[name].total() for name in CLASSES},
            "hazards_to_fix": found.hazards_to_fix,
            "bands": {band: found.bands[band] for band in BANDS},
            "occupants": {band: found.occupants[band] for band in BANDS},
            "outcomes": {outcome: found.outcomes[outcome] for outcome in OUTCOMES},
            "visits": {state: found.visits[state] for state in VISIT_STATES},
            "companions": {name: vars(tally) for name, tally in found.companions.items()},
            "systems": {
                system: {band: bands[band] for band in BANDS} for system, bands in found.systems.items()
            },
        }
    )


@router.get("/breakdown")
def breakdown(
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    by: Annotated[
        str, Query(description=f"{', '.join(GROUPINGS)}, or an own field such as own:level")
    ] = "county",
) -> JSONResponse:
    """For each value of a field: buildings and occupants by priority, and those surveyed and approved."""
    rows = [
        vars(group)
        | {
            name: {level: vars(group)[name][level] for level in PRIORITIES}
            for name in ("buildings", "occupants")
        }
        for group in crosstab(larzeh, caller, filters, by)
    ]
    return JSONResponse({"rows": rows})


@router.get("/map")
def marks(
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    zoom: Annotated[int, Query(ge=0, le=20)] = 5,
    view: str = "",
    language: Language = "en",
) -> JSONResponse:
    """Clusters of the buildings within `view`, a box like `bbox`, sized for a web map's zoom level."""
    return JSONResponse({"marks": map_marks(larzeh, caller, filters, view, zoom, language)})


@router.get("/export.{file_format}", response_class=Response, responses=gives(BINARY, media_type="*/*"))
def export_file(
    larzeh: Larzeh,
    caller: Reader,
    language: Language,
    filters: Filtered,
    file_format: str,
    sort: Sort = "score",
    labels: Annotated[
        Literal["fa", "en"] | None, Query(description="Words in place of codes, with the rank first")
    ] = None,
    show: Annotated[
        list[str] | None, Query(description="With labels, the columns to add to the result's own")
    ] = None,
    replacement_rate: Annotated[
        str, Query(description="For openquake.zip, in millions of rials per m²")
    ] = "",
) -> Response:
    """The list as `csv`, `xlsx`, `geojson`, `kml` or `gpkg`; `checklists.csv`, `zip` or `openquake.zip`."""
    if file_format not in FORMATS:
        raise Problem("not_found")
    chunks = export(larzeh, caller, file_format, filters, language, sort, labels, show, replacement_rate)
    return Download(chunks, FORMATS[file_format].media_type, export_name(file_format))


@router.get("/report.pdf", response_class=Response, responses=gives(BINARY, media_type="application/pdf"))
def report(
    larzeh: Larzeh,
    caller: Caller,
    filters: Filtered,
    lang: Literal["fa", "en"] = "fa",
    sort: Sort = "priority",
) -> Response:
    """The campaign report: counts, charts and the ranked list."""
    attached = {"Content-Disposition": f'attachment; filename="{report_name(lang, is_brief=False)}"'}
    return Response(
        campaign_report(larzeh, caller, filters, lang, sort), media_type="application/pdf", headers=attached
    )


@router.get("/brief.pdf", response_class=Response, responses=gives(BINARY, media_type="application/pdf"))
def campaign_brief(
    larzeh: Larzeh, caller: Caller, filters: Filtered, lang: Literal["fa", "en"] = "fa"
) -> Response:
    """Two pages: coverage, occupants at risk, the table of counties and the first twenty buildings."""
    attached = {"Content-Disposition": f'attachment; filename="{report_name(lang, is_brief=True)}"'}
    return Response(brief(larzeh, caller, filters, lang), media_type="application/pdf", headers=attached)
