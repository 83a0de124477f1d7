"""First set-up, logging in and out, and the choice of language."""

from typing import Literal
from urllib.parse import urlsplit

from fastapi import APIRouter, Request, Response

from app.http.caller import (
    LANGUAGE_COOKIE,
    LOGGED_OUT_COOKIE,
    LOGIN_COOKIE,
    USER_COOKIE,
    Caller,
    Larzeh,
    address_of,
)
from app.problems import Problem, invalid
from app.services.accounts import credentials, users
from app.services.accounts.access import Actor
from app.services.demo.illustrating import illustrate_demo
from app.services.demo.invented_buildings import DEMO_CAMPAIGN, add_demo
from app.services.installation.folder import Installation
from app.web.forms import Form, OpenForm, go_to, local_path
from app.web.rendering import page

router = APIRouter()
_DAY = 86_400
_LONGEST_COOKIE = 400 * _DAY
_DEMO_BUILDINGS = 240


def _home(actor: Actor) -> str:
    return "/field" if actor.role == "surveyor" else "/dashboard"


def logged_in(request: Request, larzeh: Installation, actor: Actor, response: Response) -> Response:
    secure = request.url.scheme == "https"
    secret = credentials.start_login(larzeh, actor)
    response.set_cookie(LOGIN_COOKIE, secret, larzeh.settings.login_days * _DAY, httponly=True, secure=secure)
    response.set_cookie(USER_COOKIE, actor.id or "", _LONGEST_COOKIE, secure=secure)
    if LOGGED_OUT_COOKIE in request.cookies:
        response.delete_cookie(LOGGED_OUT_COOKIE)
    return response


def new_password(form: Form) -> str:
    if form["password"] != form["password_again"]:
        raise invalid("password_again", "passwords_differ")
    return form["password"]


@router.get("/")
def home(request: Request, caller: Caller) -> Response:
    return go_to(request, _home(caller))


@router.get("/login")
def login_page(request: Request, next: str = "") -> Response:
    return page(request, "accounts/login.html", next=next, username="", problem=None)


@router.post("/login")
def log_in(request: Request, larzeh: Larzeh, form: OpenForm) -> Response:
    target = form["next"] or request.query_params.get("next", "")
    try:
        actor = credentials.check_password(larzeh, form["username"], form["password"], address_of(request))
    except Problem as problem:
        return page(
            request,
            "accounts/login.html",
            problem.status,
            next=target,
            username=form["username"],
            problem=problem,
        )
    credentials.end_login(larzeh, request.cookies.get(LOGIN_COOKIE, ""))
    return logged_in(request, larzeh, actor, go_to(request, local_path(target, _home(actor))))


@router.post("/logout")
def log_out(request: Request, larzeh: Larzeh) -> Response:
    """Needs no valid login: an expired one must still be able to hand the tablet over."""
    credentials.end_login(larzeh, request.cookies.get(LOGIN_COOKIE, ""))
    response = go_to(request, "/login")
    response.delete_cookie(LOGIN_COOKIE)
    response.delete_cookie(USER_COOKIE)
    return response


@router.get("/setup/{secret}")
def setup_page(request: Request, larzeh: Larzeh, secret: str) -> Response:
    users.check_setup(larzeh, secret)
    return page(request, "accounts/setup.html")


@router.post("/setup/{secret}")
def set_up(request: Request, larzeh: Larzeh, secret: str, form: OpenForm) -> Response:
    admin = users.finish_setup(larzeh, secret, form["username"], form["full_name"], new_password(form))
    if form["demo"]:
        add_demo(larzeh, admin, _DEMO_BUILDINGS)
        illustrate_demo(larzeh, admin, DEMO_CAMPAIGN)
    return logged_in(request, larzeh, admin, go_to(request, "/dashboard"))


@router.get("/language/{language}")
def choose_language(request: Request, language: Literal["fa", "en"]) -> Response:
    came_from = urlsplit(request.headers.get("referer", ""))
    query = "&".join(part for part in came_from.query.split("&") if not part.startswith("lang="))
    response = go_to(request, local_path(f"{came_from.path}?{query}".rstrip("?"), "/"))
    response.set_cookie(LANGUAGE_COOKIE, language, _LONGEST_COOKIE)
    return response
