"""Who is calling, and in which language."""

from base64 import b64decode
from functools import partial
from typing import Annotated

from fastapi import Depends, Request
from fastapi.concurrency import run_in_threadpool

from app.i18n.messages import LANGUAGES
from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.accounts.credentials import authenticate, end_login
from app.services.installation.folder import Installation

LOGIN_COOKIE = "larzeh_login"
# Scripts read these two. The user's id outlives the login, so the field form knows whose work to show.
USER_COOKIE = "larzeh_user"
LANGUAGE_COOKIE = "larzeh_language"
# Set by a tablet that was logged out with no connection, since a script cannot remove the login's cookie.
LOGGED_OUT_COOKIE = "larzeh_logged_out"


async def installation(request: Request) -> Installation:
    larzeh: Installation = request.app.state.larzeh
    return larzeh


Larzeh = Annotated[Installation, Depends(installation)]


def is_api(request: Request) -> bool:
    return str(request.scope["path"]).startswith("/api/")


def language_of(request: Request) -> str:
    """Pages are Persian until told otherwise, whatever the browser's language; the API is English."""
    wishes = [request.query_params.get("lang"), request.cookies.get(LANGUAGE_COOKIE)]
    if is_api(request):
        wishes += [request.headers.get("accept-language", "")[:2].lower(), "en"]
    return next((wish for wish in wishes if wish in LANGUAGES), "fa")


async def _language(request: Request) -> str:
    return language_of(request)


Language = Annotated[str, Depends(_language)]


def bearer_token(request: Request) -> str:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    return token.strip() if scheme.lower() == "bearer" else ""


async def caller_of(request: Request) -> Actor:
    larzeh, bearer = await installation(request), bearer_token(request)
    secret = bearer or request.cookies.get(LOGIN_COOKIE)
    if secret and not bearer and LOGGED_OUT_COOKIE in request.cookies:
        await run_in_threadpool(end_login, larzeh, secret)
    check = partial(authenticate, larzeh, secret or "", "token" if bearer else "login")
    # A read of SQLite waits for no one, and is quicker than handing it to a thread.
    actor = None if not secret else check() if larzeh.database.file else await run_in_threadpool(check)
    # The field form says whose outbox it is sending, so that no one's work goes out under another's login.
    if actor is None or request.headers.get("x-larzeh-user", actor.id) != actor.id:
        raise Problem("login_required")
    request.state.actor = actor
    return actor


Caller = Annotated[Actor, Depends(caller_of)]


def _basic_password(request: Request) -> str:
    scheme, _, encoded = request.headers.get("authorization", "").partition(" ")
    try:
        return (
            b64decode(encoded).decode(errors="replace").partition(":")[2].strip()
            if scheme.lower() == "basic"
            else ""
        )
    except ValueError:
        return ""


async def _reader_of(request: Request) -> Actor:
    """Also takes a live link's token, and a token as Basic's password, since Excel and QGIS can send that."""
    larzeh, secret = await installation(request), bearer_token(request) or _basic_password(request)
    for kind in ("link", "token") if secret else ():
        if actor := await run_in_threadpool(authenticate, larzeh, secret, kind):
            request.state.actor = actor
            return actor
    # Someone who clicked a link on Larzeh's own page should not be asked for a token.
    request.state.takes_basic = request.headers.get("sec-fetch-site") != "same-origin"
    return await caller_of(request)


# For the routes that only read, and that a live link may use.
Reader = Annotated[Actor, Depends(_reader_of)]


def address_of(request: Request) -> str:
    return request.client.host if request.client else ""
