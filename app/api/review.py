"""A manager's verdict on a screening."""

from uuid import UUID

from fastapi import APIRouter
from fastapi.responses import JSONResponse

from app.api.schemas import SCREENING, gives, object_of, takes
from app.http.bodies import JsonBody
from app.http.caller import Caller, Language, Larzeh
from app.services.review.verdicts import review_by_request
from app.services.screenings.json_document import document

router = APIRouter(tags=["Screenings"])
_VERDICT = {
    "verdict": {"enum": ["approve", "return"]},
    "comment": {"type": "string", "description": "A return needs one."},
    "answers_wrong": {"type": "boolean", "default": False, "description": "It then leaves the ranking."},
    "revision": {"type": "integer", "description": "The revision that was judged. A later one gives 409."},
}


@router.post(
    "/screenings/{screening_id}/review",
    openapi_extra=takes(object_of(_VERDICT), example={"verdict": "approve"}),
    responses=gives(SCREENING),
)
def review_screening(
    larzeh: Larzeh, caller: Caller, language: Language, screening_id: UUID, body: JsonBody
) -> JSONResponse:
    """Approve a screening, or return it to its surveyor."""
    return JSONResponse(document(review_by_request(larzeh, caller, str(screening_id), body), language))
