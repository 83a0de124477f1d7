"""The health check and the API reference."""

from typing import Any

from fastapi import APIRouter, Request, Response
from fastapi.responses import JSONResponse

from app.http.caller import Caller, Larzeh
from app.services.installation.folder import check_health
from app.web.rendering import page

router = APIRouter()


def _with_bearer(schema: dict[str, Any]) -> dict[str, Any]:
    schemes = {"securitySchemes": {"Token": {"type": "http", "scheme": "bearer"}}}
    return schema | {"components": schema["components"] | schemes, "security": [{"Token": []}]}


@router.get("/healthz")
def health(larzeh: Larzeh) -> Response:
    check_health(larzeh)
    return JSONResponse({"status": "ok"})


@router.get("/docs")
def api_docs(request: Request, _caller: Caller) -> Response:
    return page(request, "installation/api_docs.html")


@router.get("/openapi.json")
def api_schema(request: Request, _caller: Caller) -> Response:
    return JSONResponse(_with_bearer(request.app.openapi()))
