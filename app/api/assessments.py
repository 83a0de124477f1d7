"""The qualitative stage: sheets, calculations and the report."""

from typing import Literal
from uuid import UUID

from fastapi import APIRouter, Response
from fastapi.responses import JSONResponse

from app.api.schemas import BINARY, gives, inputs_schema, object_of, takes
from app.http.bodies import JsonBody
from app.http.caller import Caller, Language, Larzeh
from app.services.assessments.answered_sheets import sheet_document
from app.services.assessments.calculation_requests import CHECK_INPUTS, DEMAND_INPUTS
from app.services.assessments.quick_check_requests import calculate_check, calculate_demand
from app.services.reports.screening import screening_report
from app.services.screenings.assessment import Assessment, assessment_document
from app.services.screenings.views import get_screening

router = APIRouter(tags=["Qualitative stage"])
_STRUCTURE = {
    "system": "C2",
    "hazard_zone": "very_high",
    "soil_type": "II",
    "storey_heights_m": [4, 3.2],
    "floor_weights_kn": [2000, 1500],
}
_CHECK = {
    "performance": "LS",
    "check": "wall_shear",
    "inputs": {"storey": 1, "wall": "concrete", "aw_mm2": 4e6},
}


@router.get("/sheets/{name}")
def read_sheet(_caller: Caller, name: str) -> JSONResponse:
    """A sheet's items in both languages: `geologic`, `S1-basic`, `hospital`, `passive-defence` and so on."""
    return JSONResponse(sheet_document(name))


@router.post(
    "/calculations/seismic-demand",
    openapi_extra=takes(object_of(inputs_schema(DEMAND_INPUTS)), example=_STRUCTURE),
)
def seismic_demand(_caller: Caller, body: JsonBody, language: Language = "en") -> JSONResponse:
    """The period, Sa, base shear and storey shears."""
    return JSONResponse(calculate_demand(body, language))


@router.post(
    "/calculations/quick-check",
    openapi_extra=takes(
        object_of(inputs_schema(DEMAND_INPUTS + CHECK_INPUTS), {"inputs": {"type": "object"}}),
        example=_STRUCTURE | _CHECK,
    ),
)
def quick_check(_caller: Caller, language: Language, body: JsonBody) -> JSONResponse:
    """One check's value, limit, verdict and steps."""
    return JSONResponse(calculate_check(body, language))


@router.get("/screenings/{screening_id}/assessment")
def read_assessment(larzeh: Larzeh, caller: Caller, screening_id: UUID) -> JSONResponse:
    """Each item's state, the deficiencies, and the quick checks from the stored inputs."""
    return JSONResponse(assessment_document(Assessment(get_screening(larzeh, caller, str(screening_id)))))


@router.get(
    "/screenings/{screening_id}/report.pdf",
    response_class=Response,
    responses=gives(BINARY, media_type="application/pdf"),
)
def read_report(
    larzeh: Larzeh, caller: Caller, screening_id: UUID, lang: Literal["fa", "en"] = "fa"
) -> Response:
    """The report, in Persian or English."""
    return Response(
        screening_report(larzeh, caller, str(screening_id), lang),
        media_type="application/pdf",
        headers={"Content-Disposition": f'attachment; filename="larzeh-{str(screening_id)[:8]}-{lang}.pdf"'},
    )
