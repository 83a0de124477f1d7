"""Every failure becomes a problem: JSON for programs and htmx, a page for a person."""

from urllib.parse import urlsplit

from fastapi import Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from app.http.caller import is_api, language_of
from app.http.problem_json import problem_response
from app.problems import Fault, Problem
from app.store.files import storage_problem
from app.web.forms import go_to
from app.web.rendering import link, page

_HTTP_CODES = {404: "not_found", 405: "method_not_allowed"}


def _as_problem(request: Request, error: Exception) -> Problem:
    if isinstance(error, Problem):
        return error
    if isinstance(error, RequestValidationError):
        places = [detail["loc"] for detail in error.errors()]
        if not is_api(request) and any(place[0] == "path" for place in places):
            return Problem("not_found")
        return Problem("invalid_input", [Fault(str(place[-1]), "wrong_type") for place in places])
    if isinstance(error, OSError):
        return storage_problem(error)
    if isinstance(error, HTTPException):
        return Problem(_HTTP_CODES.get(error.status_code, "invalid_input"))
    return Problem("server_error")


def _to_login(request: Request) -> Response:
    """After logging in, the user comes back to the view that they asked for, or that held the form."""
    view = urlsplit(str(request.url) if request.method == "GET" else request.headers.get("referer", ""))
    # Relative, so that a proxy which has put Larzeh under a path reaches the page that says it cannot work.
    is_proxied_home = request.url.path == "/" and "x-forwarded-for" in request.headers
    return go_to(
        request,
        link("login" if is_proxied_home else "/login", next=f"{view.path}?{view.query}".rstrip("?") or None),
    )


async def answer_failure(request: Request, error: Exception) -> Response:
    problem = _as_problem(request, error)
    request.state.problem = problem.code
    if problem.code == "login_required" and not is_api(request):
        return _to_login(request)
    if is_api(request) or "hx-request" in request.headers:
        response: Response = problem_response(problem, language_of(request))
    else:
        response = page(request, "error.html", problem.status, problem=problem)
    if problem.status == 401 and getattr(request.state, "takes_basic", False):
        response.headers["WWW-Authenticate"] = 'Basic realm="Larzeh"'
    if isinstance(error, HTTPException) and error.headers:
        response.headers.update(error.headers)
    return response
