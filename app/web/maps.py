"""The street map's tiles and the counties' outlines, and loading both."""

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Path, Request, Response
from pydantic_core import to_json

from app.formats.maps.tile_files import MOST_ZOOM, is_gzipped
from app.http.caller import Caller, Larzeh
from app.problems import Problem
from app.services.installation.folder import Installation
from app.services.maps import areas, basemap
from app.web.forms import Form, SignedForm, go_to, upload_form
from app.web.jobs import follow

router = APIRouter()
_FOR_GOOD = {"Cache-Control": "private, max-age=31536000, immutable"}
_Index = Annotated[int, Path(ge=0, lt=2**MOST_ZOOM)]


def backdrop(larzeh: Installation) -> dict[str, Any] | None:
    loaded = basemap.basemap_of(larzeh)
    return loaded.for_the_browser() if loaded else None


@router.get("/tiles/{version}/{z}/{x}/{y}")
def tile(
    larzeh: Larzeh,
    _caller: Caller,
    version: str,
    z: Annotated[int, Path(ge=0, le=MOST_ZOOM)],
    x: _Index,
    y: _Index,
) -> Response:
    content, media_type = basemap.read_tile(larzeh, version, z, x, y)
    encoding = {"Content-Encoding": "gzip"} if is_gzipped(content) else {}
    return Response(content, 200 if content else 204, _FOR_GOOD | encoding, media_type)


@router.get("/areas/{version}")
def outlines(larzeh: Larzeh, _caller: Caller, version: str) -> Response:
    loaded = areas.areas_of(larzeh)
    if not loaded or loaded.about.version != version:
        raise Problem("not_found")
    return Response(to_json([area.rings for area in loaded.outlines]), 200, _FOR_GOOD, "application/json")


@router.post("/server/basemap")
def load_basemap(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    form: Annotated[Form, Depends(upload_form("admin", basemap.MAX_BASEMAP_MB))],
) -> Response:
    basemap.load_basemap(larzeh, caller, form.file("file").file)
    return go_to(request, "/server", "saved")


@router.post("/server/basemap/remove")
def remove_basemap(request: Request, larzeh: Larzeh, caller: Caller, _form: SignedForm) -> Response:
    basemap.remove_basemap(larzeh, caller)
    return go_to(request, "/server", "saved")


@router.post("/server/areas")
def offer_areas(
    request: Request,
    larzeh: Larzeh,
    caller: Caller,
    form: Annotated[Form, Depends(upload_form("admin", areas.MAX_AREAS_MB))],
) -> Response:
    areas.offer_areas(larzeh, caller, form.file("file").file.read())
    return go_to(request, "/server?choose=areas#areas")


@router.post("/server/areas/names")
def load_areas(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    caller.require("admin")
    if (content := areas.offered_file(larzeh)) is None:
        raise Problem("changed_meanwhile")
    _, job = areas.load_areas(larzeh, caller, content, form["county"], form["province"], form["credit"])
    return follow(request, larzeh, [job], "/server")


@router.post("/server/areas/remove")
def remove_areas(request: Request, larzeh: Larzeh, caller: Caller, _form: SignedForm) -> Response:
    return follow(request, larzeh, [areas.remove_areas(larzeh, caller)], "/server")
