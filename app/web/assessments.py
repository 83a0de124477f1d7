"""The forces on one component, apart from any screening. The inputs live in the address."""

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller
from app.services.assessments.companion_results import try_component
from app.web.rendering import page

router = APIRouter()


@router.get("/component-force")
def component_force_page(request: Request, _caller: Caller) -> Response:
    typed = {name: text[:200] for name, text in request.query_params.items() if text.strip()}
    inputs, panel = try_component(typed)
    return page(request, "assessments/component_force.html", inputs=inputs, typed=typed, panel=panel)
