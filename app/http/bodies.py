"""Reading a request's body, within its limits."""

import json
from typing import Annotated, Any

from fastapi import Depends, Request
from starlette.types import Message

from app.problems import Problem

MAX_BODY_MB = 2


def limited(request: Request, limit_mb: int) -> Request:
    """Its body is refused by its declared length, or else as soon as it passes the limit."""
    room = limit_mb * 1024 * 1024
    if int(request.headers.get("content-length", 0)) > room:
        raise Problem("too_large", limit=limit_mb)

    async def receive() -> Message:
        nonlocal room
        message = await request.receive()
        if message["type"] == "http.disconnect":
            raise Problem("upload_cut")
        room -= len(message.get("body", b""))
        if room < 0:
            raise Problem("too_large", limit=limit_mb)
        return message

    return Request(request.scope, receive)


async def _small_body(request: Request) -> bytes:
    return await limited(request, MAX_BODY_MB).body()


SmallBody = Annotated[bytes, Depends(_small_body)]


def json_object(content: bytes) -> dict[str, Any]:
    try:
        value = json.loads(content)
    except (ValueError, RecursionError):
        value = None
    if not isinstance(value, dict):
        raise Problem("malformed_json")
    return value


async def _json_body(content: SmallBody) -> dict[str, Any]:
    return json_object(content)


JsonBody = Annotated[dict[str, Any], Depends(_json_body)]
