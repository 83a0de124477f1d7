"""A problem as application/problem+json (RFC 9457)."""

from http import HTTPStatus
from typing import Any

from fastapi.responses import JSONResponse

from app.problems import Problem
from app.services.accounts.credentials import THROTTLE_MINUTES

_MOST_FAULTS = 200
_HEADERS = {401: {"WWW-Authenticate": "Bearer"}, 429: {"Retry-After": str(THROTTLE_MINUTES * 60)}}


def problem_response(problem: Problem, language: str, **extra: Any) -> JSONResponse:
    faults = [
        {"field": fault.field, "code": fault.code, "message": fault.message(language)}
        | ({"row": fault.row} if fault.row else {})
        for fault in problem.faults[:_MOST_FAULTS]
    ]
    body = {
        "title": HTTPStatus(problem.status).phrase,
        "status": problem.status,
        "code": problem.code,
        "detail": problem.message(language),
        "fields": faults,
    }
    return JSONResponse(
        extra | body, problem.status, _HEADERS.get(problem.status), "application/problem+json"
    )
