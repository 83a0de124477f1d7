"""The guide, served by the product itself."""

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller
from app.problems import Problem
from app.web.guide_pages import guide_pages, rendered
from app.web.rendering import page

router = APIRouter()


@router.get("/guide/{name:path}")
def guide_page(request: Request, _caller: Caller, name: str) -> Response:
    if name not in guide_pages():
        raise Problem("not_found")
    return page(request, "installation/guide.html", content=rendered(name), is_persian=name.startswith("fa/"))
