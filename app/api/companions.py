"""The companion assessments. They answer whether or not a campaign has them switched on."""

from uuid import UUID

from fastapi import APIRouter
from fastapi.responses import JSONResponse

from app.api.schemas import inputs_schema, object_of, takes
from app.fields.calculators import CALCULATORS
from app.http.bodies import JsonBody
from app.http.caller import Caller, Language, Larzeh
from app.methods.companions.calculations import CALCULATIONS
from app.services.assessments.calculation_requests import calculate_companion
from app.services.screenings.assessment import Assessment, companions_document
from app.services.screenings.views import get_screening

router = APIRouter(tags=["Companion assessments"])


@router.get("/screenings/{screening_id}/companions")
def read_companions(larzeh: Larzeh, caller: Caller, screening_id: UUID) -> JSONResponse:
    """For each companion that was begun: its items' states, calculations and count of findings."""
    return JSONResponse(companions_document(Assessment(get_screening(larzeh, caller, str(screening_id)))))


def _add_calculation(name: str) -> None:
    def calculate(_caller: Caller, language: Language, body: JsonBody) -> JSONResponse:
        return JSONResponse(calculate_companion(name, body, language))

    calculator = CALCULATORS[name]
    calculate.__doc__ = f"{calculator.title.en}."
    router.post(
        f"/calculations/{name}",
        name=name.replace("-", "_"),
        openapi_extra=takes(object_of(inputs_schema(calculator.request_inputs)), example=calculator.example),
    )(calculate)


for _name in CALCULATIONS:
    _add_calculation(_name)
