"""The page that walks a tablet through trusting the local authority.

It is served apart, over plain HTTP, since the tablet cannot open the real site until it is done.
"""

from typing import TYPE_CHECKING

from fastapi import APIRouter, Request, Response

from app.problems import Problem
from app.web.logins import choose_language
from app.web.rendering import page

if TYPE_CHECKING:
    from app.lan.presence import Presence

router = APIRouter()
router.get("/language/{language}")(choose_language)
also_in_the_app = APIRouter()


def presence_of(request: Request) -> "Presence | None":
    """Only with --lan."""
    return getattr(request.app.state, "presence", None)


@router.get("/")
@also_in_the_app.get("/trust")
def trust_page(request: Request) -> Response:
    address = (request.scope["server"] or [""])[0]
    return page(request, "installation/trust.html", presence=presence_of(request), address=address)


@also_in_the_app.get("/larzeh.crt")
def certificate(request: Request) -> Response:
    if not (presence := presence_of(request)):
        raise Problem("not_found")
    # The type makes Safari offer the certificate as a profile.
    return Response(presence.authority.public_pem, media_type="application/x-x509-ca-cert")
