"""Scoring, and saving and reading screenings."""

import asyncio
from uuid import UUID

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse
from pydantic_core import to_json

from app.api import schemas
from app.api.schemas import ANSWERS, EXAMPLE, gives, object_of, takes
from app.http.bodies import JsonBody, json_body
from app.http.caller import Caller, Language, Larzeh, caller_of, installation, language_of
from app.http.problem_json import problem_response
from app.problems import Fault, Problem
from app.services.screenings.archiving import set_archived
from app.services.screenings.conflicts import settle_conflict
from app.services.screenings.json_document import document, score_answers
from app.services.screenings.saving import receipt_of, save_edit
from app.services.screenings.views import get_screening
from app.services.screenings.writing import begin_write

router = APIRouter(tags=["Screenings"])


@router.post(
    "/score",
    openapi_extra=takes(object_of(ANSWERS, schemas.CAMPAIGN), example=EXAMPLE),
    responses=gives(object_of(schemas.RESULT)),
)
def score(larzeh: Larzeh, caller: Caller, language: Language, body: JsonBody) -> JSONResponse:
    """Fields in, result out. Nothing is stored."""
    return JSONResponse(score_answers(larzeh, caller, body, language))


@router.put(
    "/screenings/{screening_id}",
    openapi_extra=takes(object_of(schemas.ENVELOPE, ANSWERS), example=EXAMPLE),
    responses=gives(schemas.SCREENING, 200, 201),
)
async def put_screening(request: Request, screening_id: UUID) -> Response:
    """An absent field stays and null clears it. A repeat changes nothing. A 409 is a receipt too."""
    # Asked for directly: as dependencies they would cost a sixth of a save.
    larzeh, caller, body = await installation(request), await caller_of(request), await json_body(request)
    written = await asyncio.wrap_future(begin_write(larzeh, save_edit(caller, str(screening_id), body)))
    receipt = receipt_of(written, str(screening_id))
    language = language_of(request)
    saved = document(receipt.view, language)
    if receipt.conflicting:
        problem = Problem("conflict", [Fault(key, "changed_by_both") for key in receipt.conflicting])
        return problem_response(
            problem, language, id=saved["id"], revision=saved["revision"], screening=saved
        )
    return Response(to_json(saved), 201 if receipt.created else 200, media_type="application/json")


@router.get("/screenings/{screening_id}", responses=gives(schemas.SCREENING))
def read_screening(larzeh: Larzeh, caller: Caller, language: Language, screening_id: UUID) -> JSONResponse:
    """The fields, the result, the photos and any open conflicts."""
    return JSONResponse(document(get_screening(larzeh, caller, str(screening_id)), language))


@router.delete("/screenings/{screening_id}", responses=gives(schemas.SCREENING))
def archive_screening(
    larzeh: Larzeh, caller: Caller, language: Language, screening_id: UUID, only_draft: bool = False
) -> JSONResponse:
    """Take it out of the ranking. It is kept, and can be restored. `only_draft` spares a finished one."""
    view = set_archived(larzeh, caller, str(screening_id), True, only_draft=only_draft)
    return JSONResponse(document(view, language))


@router.post(
    "/screenings/{screening_id}/conflicts/{conflict_id}",
    openapi_extra=takes(object_of({"keep": {"enum": ["stored", "other"]}})),
    responses=gives(schemas.SCREENING),
)
def choose_value(
    larzeh: Larzeh, caller: Caller, language: Language, screening_id: UUID, conflict_id: UUID, body: JsonBody
) -> JSONResponse:
    """Settle a conflict: `keep` is `stored` or `other`."""
    view = settle_conflict(larzeh, caller, str(screening_id), str(conflict_id), body.get("keep"))
    return JSONResponse(document(view, language))
