"""The administrator's page: backups, maps, and how tablets reach the server."""

import threading
from contextlib import suppress
from importlib.metadata import version

from fastapi import APIRouter, Request, Response

from app.http.caller import Caller, Larzeh
from app.problems import Problem, invalid
from app.services.installation.folder import Installation
from app.services.jobs.running import running_jobs
from app.services.maps import areas
from app.services.maps.basemap import basemap_of
from app.services.safekeeping import daily
from app.store.tables import now
from app.web.forms import SignedForm, go_to
from app.web.rendering import page
from app.web.trust import presence_of

router = APIRouter()
_LONG_ENOUGH_TO_BEGIN_SECONDS = 1


@router.get("/server")
def server_page(request: Request, larzeh: Larzeh, caller: Caller, choose: str = "") -> Response:
    caller.require("admin")
    offered = areas.offered_file(larzeh) if choose else None
    schedule, presence, invitation = None, presence_of(request), None
    with suppress(Problem):  # The page's warning names it, and the form must stay in reach.
        schedule = daily.schedule_of(larzeh)
    if presence:
        import segno

        invitation = segno.make(presence.trust_page, micro=False).svg_data_uri(scale=6, light="#fff")
    return page(
        request,
        "installation/server.html",
        schedule=schedule,
        record=daily.record_of(larzeh),
        is_running=daily.is_running(larzeh),
        backing_up=[job for job in running_jobs(larzeh) if job.kind == "backup"],
        basemap=basemap_of(larzeh),
        areas=areas.areas_of(larzeh),
        properties=offered and areas.properties_in(offered),
        presence=presence,
        invitation=invitation,
        version=version("larzeh"),
        data=larzeh.settings.data,
    )


def _back_up_now(request: Request, larzeh: Installation) -> Response:
    work = threading.Thread(target=lambda: daily.back_up_if_due(larzeh, now(), at_once=True), daemon=True)
    work.start()
    work.join(_LONG_ENOUGH_TO_BEGIN_SECONDS)
    return go_to(request, "/server")


@router.post("/server/backups")
def schedule_backups(request: Request, larzeh: Larzeh, caller: Caller, form: SignedForm) -> Response:
    """The first is made at once, which shows whether the folder will do."""
    caller.require("admin")
    if form["passphrase"] != form["passphrase_again"]:
        raise invalid("passphrase_again", "passwords_differ")
    passphrase = form["passphrase"] or ("" if form["keep_passphrase"] else None)
    daily.set_schedule(larzeh, caller, form["folder"], form["hour"], form["keep"], passphrase)
    return _back_up_now(request, larzeh)


@router.post("/server/backups/now")
def back_up_now(request: Request, larzeh: Larzeh, caller: Caller, _form: SignedForm) -> Response:
    caller.require("admin")
    return _back_up_now(request, larzeh)


@router.post("/server/backups/stop")
def stop_backups(request: Request, larzeh: Larzeh, caller: Caller, _form: SignedForm) -> Response:
    daily.stop_schedule(larzeh, caller)
    return go_to(request, "/server", "saved")
