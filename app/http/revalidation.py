"""A reply that the client may hold already."""

import hashlib

from fastapi import Request, Response


def unless_held(request: Request, response: Response) -> Response:
    """Tags the response, or answers 304 to a client that has the same. A proxy may mark the tag as weak."""
    tag = f'"{hashlib.sha256(response.body).hexdigest()[:20]}"'
    headers = {"ETag": tag, "Cache-Control": "private, no-cache"}
    if tag[:-1] in request.headers.get("if-none-match", ""):
        return Response(status_code=304, headers=headers)
    response.headers.update(headers)
    return response
