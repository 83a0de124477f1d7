"""Approving a screening, or returning it to its surveyor."""

from collections.abc import Mapping
from dataclasses import replace

from sqlmodel import Session, select

from app.fields.declaration import FIELDS, Choice, Field, Values
from app.fields.inputs import Inputs, read_one, whole
from app.i18n.messages import Text
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.filters import Filters
from app.services.buildings.selection import matches_of
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job
from app.services.jobs.running import Run, add_to, in_steps, job_kind, store_plan
from app.services.review.queue import queued, with_flags
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.reversing import reversal
from app.services.screenings.revisions import event_on
from app.services.screenings.views import ScreeningView, get_screening
from app.services.screenings.writing import Edit, write, write_edits
from app.store.rows import changed
from app.store.tables import Job, Screening

_VERDICTS = {"approve": "approved", "return": "returned"}
_COMMENT = replace(FIELDS["remarks"], length=2000)
_UNLABELLED = Text("", "")
_VERDICT = Field(
    "verdict", "choice", _UNLABELLED, choices={code: Choice(Text(code, code)) for code in _VERDICTS}
)
_YES_NO = Field("answers_wrong", "yes_no", _UNLABELLED)
_AT_ONCE = 40


def _judged(screening: Screening, verdict: str, comment: str | None, answers_wrong: bool) -> Screening:
    """Asking for evidence never lets an imported row past the approval for which it is held."""
    is_returned = verdict == "returned"
    is_provisional = is_returned and not answers_wrong and screening.review != "held"
    return changed(
        screening,
        review=verdict,
        review_comment=comment if is_returned else None,
        is_provisional=is_provisional,
    )


def review(
    larzeh: Installation,
    actor: Actor,
    seen: Mapping[str, int],
    verdict: str,
    typed_comment: str = "",
    *,
    answers_wrong: bool = True,
) -> None:
    """`seen` gives each screening's revision as the reviewer saw it; a later one is not theirs to judge.

    A screening that is returned with `answers_wrong` leaves the ranking. Otherwise it stays, as provisional.
    """
    actor.require("manager")

    def decide(batch: Batch) -> Rows:
        screenings = [batch.screening_for(actor, screening_id) for screening_id in seen]
        if verdict not in ("approved", "returned"):
            raise invalid("verdict", "not_a_choice", value=verdict[:40], allowed="approved, returned")
        comment = read_one("comment", _COMMENT, typed_comment, is_required=verdict == "returned")
        if any(
            screening.revision != seen[screening.id] or screening.status == "draft"
            for screening in screenings
        ):
            raise Problem("changed_meanwhile")
        return [
            *(_judged(screening, verdict, comment, answers_wrong) for screening in screenings),
            *(event_on(screening, actor, verdict, comment) for screening in screenings),
        ]

    write(larzeh, Edit(Needs(actor, seen), decide))


def review_by_request(larzeh: Installation, actor: Actor, screening_id: str, body: Values) -> ScreeningView:
    """Without a `revision`, the verdict is on the screening as it now stands."""
    actor.require("manager")
    screening = get_screening(larzeh, actor, screening_id).screening
    inputs, declared = (
        Inputs(),
        {"verdict": _VERDICT, "comment": _COMMENT, "answers_wrong": _YES_NO, "revision": whole(1, 10**9)},
    )
    given = {
        name: inputs.read(name, one, body.get(name), is_required=name == "verdict")
        for name, one in declared.items()
    }
    inputs.part("", body, tuple(declared))
    inputs.check()
    if screening.status == "draft":
        raise invalid("status", "still_a_draft")
    seen = {screening_id: given["revision"] or screening.revision}
    review(
        larzeh,
        actor,
        seen,
        _VERDICTS[given["verdict"]],
        given["comment"] or "",
        answers_wrong=bool(given["answers_wrong"]),
    )
    return get_screening(larzeh, actor, screening_id)


def begin_approving(larzeh: Installation, actor: Actor, filters: Filters, author_id: str = "") -> list[Job]:
    """Every form that now waits and has no flag, as a job for each campaign."""
    actor.require("manager")
    waiting, jobs = {}, []
    with matches_of(larzeh, actor, filters) as matches:
        for campaign_id, campaign in matches.campaigns.items():
            _, conditions = queued(matches.in_campaign(campaign), "pending", author_id)
            seen = select(Screening.id, Screening.revision).where(*conditions)
            waiting[campaign_id] = list(map(list, matches.session.exec(seen)))
    with larzeh.database.writing() as session:
        for campaign_id, forms in waiting.items():
            if forms:
                jobs.append(add_job(session, actor, campaign_id, "approval", count=0, left=0))
                store_plan(session, jobs[-1], in_steps("forms", forms, _AT_ONCE))
    return jobs


def _approving(actor: Actor, job_id: int, screening: Screening) -> Edit:
    def decide(batch: Batch) -> Rows:
        rows = [_judged(screening, "approved", None, False), event_on(screening, actor, "approved")]
        return [*rows, reversal(batch, job_id, batch.building_for(actor, screening.building_id), rows)]

    return Edit(Needs(actor, [screening.id]), decide)


@job_kind("approval")
def _approve_unflagged(run: Run) -> None:
    """One that has changed since the job began is not approved unseen."""

    def take(session: Session, job: Job, step: Values) -> None:
        seen, campaigns = dict(step["forms"]), visible_campaigns(session, run.actor)
        edits = [
            _approving(run.actor, job.id, form)
            for view, flags in with_flags(session, campaigns, list(seen))
            if not flags and (form := view.screening).review == "pending"
            if form.revision == seen[form.id] and not form.archived_at
        ]
        approved = sum(bool(one.rows) for one in write_edits(session, run.larzeh.settings.timezone, edits))
        add_to(job, count=approved, left=len(seen) - approved)
        job.is_reversible = job.details["count"] > 0

    run.work_through(take)
