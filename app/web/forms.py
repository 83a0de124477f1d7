"""Reading a posted form, and answering it."""

import hashlib
import secrets
from collections.abc import AsyncIterator, Callable, Sequence
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, Request, Response
from fastapi.responses import RedirectResponse
from starlette.datastructures import FormData, UploadFile

from app.http.bodies import MAX_BODY_MB, limited
from app.http.caller import LOGIN_COOKIE, Caller
from app.i18n.messages import N_
from app.problems import Problem, invalid

NOTICE_COOKIE = "larzeh_notice"
NOTICES = {
    "saved": N_("Saved."),
    "password_changed": N_("The password was changed."),
    "archived": N_("Archived. It is kept, and can be restored."),
    "assigned": N_("Assigned. They reach the tablet at its next sync."),
    "approved": N_("Approved."),
    "returned": N_("Returned. The comment reaches the tablet at its next sync."),
    "restored": N_("Restored."),
    "adopted": N_("Adopted. This version will not change."),
}


@dataclass(frozen=True)
class Form:
    data: FormData

    @classmethod
    def of(cls, fields: Sequence[tuple[str, str]]) -> "Form":
        return cls(FormData(list(fields)))

    def __getitem__(self, name: str) -> str:
        """Empty where the field was not sent."""
        return next(reversed(self.all(name)), "")

    def all(self, name: str) -> list[str]:
        return [value for value in self.data.getlist(name) if isinstance(value, str)]

    def file(self, name: str) -> UploadFile:
        upload = self.data.get(name)
        if not isinstance(upload, UploadFile) or not upload.filename:
            raise invalid(name, "required")
        return upload


def form_token(request: Request) -> str:
    """Follows from the login's secret, which another site can neither read nor guess."""
    return hashlib.sha256(f"form/{request.cookies.get(LOGIN_COOKIE, '')}".encode()).hexdigest()


async def _open_form(request: Request) -> Form:
    return Form(await limited(request, MAX_BODY_MB).form(max_files=0, max_fields=10_000))


# For the pages that come before a login.
OpenForm = Annotated[Form, Depends(_open_form)]


async def _signed_form(request: Request, _caller: Caller, form: OpenForm) -> Form:
    by_cookie = LOGIN_COOKIE in request.cookies
    if by_cookie and not secrets.compare_digest(form["form_token"].encode(), form_token(request).encode()):
        raise Problem("cross_site")
    return form


SignedForm = Annotated[Form, Depends(_signed_form)]


def upload_form(role: str, limit_mb: int) -> Callable[..., AsyncIterator[Form]]:
    """A signed form with one file, which is spooled to disk only for a caller who may send it."""

    async def read(request: Request, caller: Caller) -> AsyncIterator[Form]:
        caller.require(role)
        async with limited(request, limit_mb).form(max_files=1, max_part_size=limit_mb * 1024 * 1024) as data:
            yield await _signed_form(request, caller, Form(data))

    return read


def local_path(target: str | None, otherwise: str) -> str:
    """Never another site: browsers read // and /\\ as the start of a host, and skip control characters."""
    is_local = target and target.startswith("/") and target[1:2] not in ("/", "\\") and target.isprintable()
    return target if target and is_local else otherwise


def go_to(request: Request, target: str, notice: str | None = None, *, part: bool = False) -> Response:
    """Load a whole page next, whether or not htmx sent the request; or let htmx take its `part` from it."""
    response: Response = RedirectResponse(target, 303)
    if "hx-request" in request.headers and not part:
        response = Response(status_code=204, headers={"HX-Redirect": response.headers["location"]})
    if notice:
        response.set_cookie(NOTICE_COOKIE, notice, max_age=60, httponly=True)
    return response
