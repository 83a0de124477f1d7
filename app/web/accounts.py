"""A user's own password and tokens, and the administrator's list of users."""

from collections.abc import Sequence
from uuid import UUID

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh, address_of
from app.services.accounts import credentials, users
from app.services.campaigns.managing import list_campaigns
from app.services.fieldwork.handover import begin_handover, holdings_of
from app.store.tables import User
from app.web.forms import SignedForm, go_to
from app.web.jobs import follow
from app.web.logins import logged_in, new_password
from app.web.remembered import CAMPAIGN_COOKIE
from app.web.rendering import page

router = APIRouter()


def _account_page(request: Request, larzeh: Larzeh, caller: Caller, new_token: str | None = None) -> Response:
    return page(
        request,
        "accounts/account.html",
        licence_number=users.licence_number_of(larzeh, caller),
        tokens=credentials.list_tokens(larzeh, caller),
        new_token=new_token,
    )


@router.get("/account")
def account_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    return _account_page(request, larzeh, caller)


@router.post("/account/licence")
def set_licence_number(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    users.set_licence_number(larzeh, caller, form["licence_number"])
    return go_to(request, "/account", "saved")


@router.post("/account/password")
def change_password(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    users.change_password(larzeh, caller, form["current_password"], new_password(form), address_of(request))
    return logged_in(request, larzeh, caller, go_to(request, "/account", "password_changed"))


@router.post("/account/tokens")
def create_token(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    return _account_page(request, larzeh, caller, credentials.create_token(larzeh, caller, form["label"]))


@router.post("/account/tokens/{token_id}/revoke")
def revoke_token(
    request: Request, larzeh: Larzeh, caller: Caller, token_id: str, _form: SignedForm
) -> Response:
    credentials.revoke_token(larzeh, caller, token_id)
    return go_to(request, "/account", "saved")


def _users_page(
    request: Request, larzeh: Larzeh, caller: Caller, added: Sequence[tuple[User, str]] = ()
) -> Response:
    caller.require("admin")
    return page(
        request,
        "accounts/users.html",
        users=users.list_users(larzeh, caller),
        campaigns=[campaign for campaign in list_campaigns(larzeh, caller) if not campaign.is_default],
        in_view=request.cookies.get(CAMPAIGN_COOKIE),
        added=added,
    )


@router.get("/users")
def users_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    return _users_page(request, larzeh, caller)


@router.post("/several-users")
def add_users(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    return _users_page(
        request,
        larzeh,
        caller,
        users.add_users(larzeh, caller, form["lines"], form["role"], form["campaign"]),
    )


@router.post("/users")
def add_user(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    users.add_user(
        larzeh,
        caller,
        form["username"],
        form["role"],
        form["password"],
        full_name=form["full_name"],
        campaign=form["campaign"],
    )
    return go_to(request, "/users", "saved")


@router.post("/users/{username}")
def change_user(
    request: Request, larzeh: Larzeh, caller: Caller, username: str, form: SignedForm
) -> Response:
    users.change_user(larzeh, caller, username, role=form["role"], disabled=bool(form["disabled"]))
    [user] = (
        one
        for one in users.list_users(larzeh, caller)
        if one.username == credentials.plain_username(username)
    )
    has_work_left = (user.disabled or user.role == "viewer") and holdings_of(larzeh, caller, user.id)
    return go_to(request, f"/handover/{user.id}" if has_work_left else "/users", "saved")


@router.post("/users/{username}/name")
def rename_user(
    request: Request, larzeh: Larzeh, caller: Caller, username: str, form: SignedForm
) -> Response:
    users.rename_user(larzeh, caller, username, form["username"], form["full_name"])
    return go_to(request, "/users", "saved")


@router.get("/handover/{user_id}")
def handover_page(request: Request, larzeh: Larzeh, caller: Caller, user_id: UUID) -> Response:
    return page(request, "accounts/handover.html", held=holdings_of(larzeh, caller, str(user_id)))


@router.post("/handover/{user_id}")
def hand_over_work(
    request: Request, larzeh: Larzeh, caller: Caller, user_id: UUID, form: SignedForm
) -> Response:
    return follow(
        request, larzeh, begin_handover(larzeh, caller, str(user_id), form["to"]), f"/handover/{user_id}"
    )


@router.post("/users/{username}/password")
def reset_password(
    request: Request, larzeh: Larzeh, caller: Caller, username: str, form: SignedForm
) -> Response:
    users.reset_password(larzeh, caller, username, form["password"])
    return go_to(request, "/users", "password_changed")
