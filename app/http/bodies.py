"""Reading a request's body, within its limits."""

import asyncio
import json
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from tempfile import SpooledTemporaryFile
from typing import IO, Annotated, Any

from fastapi import Depends, Request
from starlette.types import Message

from app.problems import Problem

MAX_BODY_MB = 2
MAX_JSON_DEPTH = 16
_HELD_IN_MEMORY = 32_000


def limited(request: Request, limit_mb: int) -> Request:
    """Its body is refused by its declared length, or else as soon as it passes the limit or stalls."""
    room = limit_mb * 1024 * 1024
    if int(request.headers.get("content-length", 0)) > room:
        raise Problem("too_large", limit=limit_mb)

    async def receive() -> Message:
        nonlocal room
        try:
            async with asyncio.timeout(request.app.state.larzeh.settings.stall_seconds):
                message = await request.receive()
        except TimeoutError:
            raise Problem("too_slow") from None
        if message["type"] == "http.disconnect":
            raise Problem("upload_cut")
        room -= len(message.get("body", b""))
        if room < 0:
            raise Problem("too_large", limit=limit_mb)
        return message

    return Request(request.scope, receive)


@asynccontextmanager
async def spooled(request: Request, limit_mb: int) -> AsyncIterator[IO[bytes]]:
    """On disk, so that hundreds of uploads can wait their turn."""
    with SpooledTemporaryFile(_HELD_IN_MEMORY) as file:
        async for chunk in limited(request, limit_mb).stream():
            file.write(chunk)
        file.seek(0)
        yield file


async def _small_body(request: Request) -> bytes:
    return await limited(request, MAX_BODY_MB).body()


def _is_too_deep(value: Any) -> bool:
    level = [value]
    for _ in range(MAX_JSON_DEPTH):
        inside = (one.values() if isinstance(one, dict) else one for one in level)
        if not (level := [one for some in inside for one in some if type(one) in (dict, list)]):
            return False
    return True


async def json_body(request: Request) -> dict[str, Any]:
    try:
        value = json.loads(await _small_body(request))
    except ValueError:
        value = None
    except RecursionError:
        raise Problem("too_deep", limit=MAX_JSON_DEPTH) from None
    if not isinstance(value, dict):
        raise Problem("malformed_json")
    if _is_too_deep(value):
        raise Problem("too_deep", limit=MAX_JSON_DEPTH)
    return value


SmallBody = Annotated[bytes, Depends(_small_body)]
JsonBody = Annotated[dict[str, Any], Depends(json_body)]
