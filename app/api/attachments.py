"""A screening's photos and drawings."""

import asyncio
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Literal
from uuid import UUID

from fastapi import APIRouter, Request, Response
from fastapi.responses import FileResponse, JSONResponse

from app.api.schemas import BINARY, gives, takes
from app.fields.sketch import Sketch
from app.formats.pictures.photos import MAX_PHOTO_MB
from app.formats.pictures.sketch_svg import sketch_svg
from app.http.bodies import SmallBody, spooled
from app.http.caller import Caller, Larzeh
from app.services.screenings.attachments import attachment_file, get_sketch, put_attachment

router = APIRouter(prefix="/screenings/{screening_id}", tags=["Photos and drawings"])
# The browser may keep a copy, but must ask each time, since the next user may not be allowed to see it.
_PRIVATE = {"Cache-Control": "private, no-cache"}
# Decoding eats memory, and each thread keeps what it has used. Photos queue here, and leave the rest free.
_decoder = ThreadPoolExecutor(1)


def _receipt(screening_id: UUID, attachment_id: UUID, is_new: bool) -> JSONResponse:
    return JSONResponse({"id": str(attachment_id), "screening_id": str(screening_id)}, 201 if is_new else 200)


@router.put("/photos/{photo_id}", openapi_extra=takes(BINARY, "application/octet-stream"))
async def put_photo(
    request: Request, larzeh: Larzeh, caller: Caller, screening_id: UUID, photo_id: UUID
) -> JSONResponse:
    """The raw bytes of a JPEG, PNG, WebP or HEIC image."""
    put = partial(put_attachment, larzeh, caller, str(screening_id), str(photo_id), "photo")
    async with spooled(request, MAX_PHOTO_MB) as upload:
        is_new = await asyncio.wrap_future(_decoder.submit(lambda: put(upload.read())))
    return _receipt(screening_id, photo_id, is_new)


@router.get("/photos/{photo_id}", response_class=Response, responses=gives(BINARY, media_type="image/jpeg"))
def read_photo(
    larzeh: Larzeh,
    caller: Caller,
    screening_id: UUID,
    photo_id: UUID,
    size: Literal["full", "thumbnail"] = "full",
) -> Response:
    """An upright JPEG with no metadata."""
    path = attachment_file(
        larzeh, caller, str(screening_id), str(photo_id), "photo", thumbnail=size != "full"
    )
    return FileResponse(path, media_type="image/jpeg", headers=_PRIVATE)


@router.put("/sketches/{sketch_id}", openapi_extra=takes({"$ref": "#/components/schemas/Sketch"}))
def put_sketch(
    larzeh: Larzeh, caller: Caller, screening_id: UUID, sketch_id: UUID, upload: SmallBody
) -> JSONResponse:
    """Strokes, which the answers name under `sketch_plan`, `sketch_elevation` or `markup:<photo id>`."""
    is_new = put_attachment(larzeh, caller, str(screening_id), str(sketch_id), "sketch", upload)
    return _receipt(screening_id, sketch_id, is_new)


@router.get("/sketches/{sketch_id}")
def read_sketch(larzeh: Larzeh, caller: Caller, screening_id: UUID, sketch_id: UUID) -> Sketch:
    """The strokes."""
    return get_sketch(larzeh, caller, str(screening_id), str(sketch_id))


@router.get(
    "/sketches/{sketch_id}/image.svg",
    response_class=Response,
    responses=gives(BINARY, media_type="image/svg+xml"),
)
def draw_sketch(
    larzeh: Larzeh, caller: Caller, screening_id: UUID, sketch_id: UUID, markup: bool = False
) -> Response:
    """On grid paper, or with `markup` in red on a clear sheet."""
    drawn = sketch_svg(get_sketch(larzeh, caller, str(screening_id), str(sketch_id)), markup=markup)
    return Response(drawn, media_type="image/svg+xml", headers=_PRIVATE)
