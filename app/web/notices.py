"""The line at the top of a page that says how the last action ended.

Its cookie holds a notice's name, or the ids of the jobs that the action came to.
"""

from contextlib import suppress
from typing import NamedTuple

from fastapi import Request

from app.i18n.messages import N_
from app.problems import Problem
from app.services.jobs.log import read_job
from app.services.screenings.undoing import can_undo
from app.store.tables import Job
from app.web.forms import NOTICE_COOKIE, NOTICES

_OF_JOBS = {
    "assignment": N_("Buildings assigned: {count}. They reach the tablet at its next sync."),
    "edit": N_("Buildings changed: {count}"),
    "archive": N_("Buildings archived: {count}. They are kept, and can be restored."),
    "move": N_("Buildings moved: {count}"),
    "follow_up": N_("Buildings whose follow-up was recorded: {count}"),
    "approval": N_("Approved: {count}. Still waiting: {left}."),
    "handover": N_("Handed over. It reaches the tablet at its next sync."),
}
_MOST_JOBS = 50


class Notice(NamedTuple):
    message: str
    figures: dict[str, int]
    to_undo: Job | None = None


def notice_of(jobs: list[Job]) -> str:
    return "-".join(str(job.id) for job in jobs)


def read_notice(request: Request) -> Notice | None:
    cookie, actor = request.cookies.get(NOTICE_COOKIE, ""), getattr(request.state, "actor", None)
    if cookie in NOTICES:
        return Notice(NOTICES[cookie], {})
    ids = [int(one) for one in cookie.split("-")[:_MOST_JOBS] if one.isdecimal() and len(one) < 19]
    with suppress(Problem):
        if actor and (jobs := [read_job(request.app.state.larzeh, actor, id_).entry for id_ in ids]):
            figures = {name: sum(job.details.get(name, 0) for job in jobs) for name in ("count", "left")}
            to_undo = jobs[0] if len(jobs) == 1 and can_undo(jobs[0]) else None
            return Notice(_OF_JOBS.get(jobs[0].kind, NOTICES["saved"]), figures, to_undo)
    return None
