"""The page that walks a tablet through trusting the local authority.

It is served apart, over plain HTTP, since the tablet cannot open the real site until it is done.
"""

from fastapi import APIRouter, Request, Response

from app.lan.presence import Presence
from app.web.logins import choose_language
from app.web.rendering import page

router = APIRouter()
router.get("/language/{language}")(choose_language)


@router.get("/")
def trust_page(request: Request) -> Response:
    presence: Presence = request.app.state.presence
    return page(
        request, "installation/trust.html", presence=presence, address=(request.scope["server"] or [""])[0]
    )


@router.get("/larzeh.crt")
def certificate(request: Request) -> Response:
    # The type makes Safari offer the certificate as a profile.
    return Response(request.app.state.presence.authority.public_pem, media_type="application/x-x509-ca-cert")
