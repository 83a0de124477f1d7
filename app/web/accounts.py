"""A user's own password and tokens, and the administrator's list of users."""

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh, address_of
from app.services.accounts import credentials, users
from app.web.forms import SignedForm, go_to
from app.web.logins import logged_in, new_password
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


@router.get("/users")
def users_page(request: Request, larzeh: Larzeh, caller: Caller) -> Response:
    caller.require("admin")
    return page(request, "accounts/users.html", users=users.list_users(larzeh, caller))


@router.post("/users")
def add_user(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    users.add_user(
        larzeh, caller, form["username"], form["role"], form["password"], full_name=form["full_name"]
    )
    return go_to(request, "/users", "saved")


@router.post("/users/{username}")
def change_user(
    request: Request, larzeh: Larzeh, caller: Caller, username: str, form: SignedForm
) -> Response:
    users.change_user(larzeh, caller, username, role=form["role"], disabled=bool(form["disabled"]))
    return go_to(request, "/users", "saved")


@router.post("/users/{username}/password")
def reset_password(
    request: Request, larzeh: Larzeh, caller: Caller, username: str, form: SignedForm
) -> Response:
    users.reset_password(larzeh, caller, username, form["password"])
    return go_to(request, "/users", "password_changed")
