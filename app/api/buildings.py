"""The ranked list, its summary and its export."""

from typing import Annotated

from fastapi import APIRouter, Query, Request, Response
from fastapi.responses import JSONResponse, StreamingResponse

from app.api.schemas import ANSWERS, RESULT, UUID, array_of, gives, nullable, object_of
from app.http.caller import Caller, Language, Larzeh
from app.http.filtering import Filtered
from app.methods.pub364.bands import BANDS
from app.methods.pub364.result import OUTCOMES
from app.services.filters import VISIT_STATES
from app.services.listing import export_csv, list_buildings
from app.services.summary import summarise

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
    after: Annotated[
        str | None, Query(pattern=r"^[0-9]{1,15}\.[0-9]{1,9}$", description="Set by `next`")
    ] = None,
) -> JSONResponse:
    """In priority order, with unscored buildings last."""
    rank, _, number = (after or "").partition(".")
    page = list_buildings(
        larzeh, caller, filters, limit=limit, after=(int(rank), int(number)) if after else None
    )
    following = page.next_after and str(
        request.url.include_query_params(after="{}.{}".format(*page.next_after))
    )
    items = [entry.row(language) for entry in page.entries]
    return JSONResponse({"items": items, "total": page.total, "next": following})


@router.get("/summary")
def summary(larzeh: Larzeh, caller: Caller, filters: Filtered) -> JSONResponse:
    """Counts of buildings by band, outcome, latest visit and governing system; and of occupants by band."""
    found = summarise(larzeh, caller, filters)
    return JSONResponse(
        {
            "total": found.total,
            "bands": {band: found.bands[band] for band in BANDS},
            "occupants": {band: found.occupants[band] for band in BANDS},
            "outcomes": {outcome: found.outcomes[outcome] for outcome in OUTCOMES},
            "visits": {state: found.visits[state] for state in VISIT_STATES},
            "systems": {
                system: {band: bands[band] for band in BANDS} for system, bands in found.systems.items()
            },
        }
    )


@router.get(
    "/export.csv", response_class=Response, responses=gives({"type": "string"}, media_type="text/csv")
)
def export(larzeh: Larzeh, caller: Caller, language: Language, filters: Filtered) -> Response:
    """A row per building, in priority order."""
    return StreamingResponse(
        export_csv(larzeh, caller, filters, language),
        media_type="text/csv; charset=utf-8",
        headers={"Content-Disposition": 'attachment; filename="larzeh-buildings.csv"'},
    )
