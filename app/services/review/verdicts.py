"""Approving a screening, or returning it to its surveyor."""

from collections.abc import Mapping
from dataclasses import replace

from app.fields.calculators import Input
from app.fields.declaration import FIELDS, Choice, Field, Values
from app.fields.values import read_value
from app.i18n.messages import Text
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import Actor
from app.services.assessments.calculation_requests import read_inputs
from app.services.buildings.filters import Filters
from app.services.installation.folder import Installation
from app.services.review.queue import NO_FLAG, Sieve, sifted
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.revisions import event_on
from app.services.screenings.views import ScreeningView, get_screening
from app.services.screenings.writing import Edit, write
from app.store.rows import changed
from app.store.tables import Screening

_VERDICTS = {"approve": "approved", "return": "returned"}
_COMMENT = replace(FIELDS["remarks"], length=2000)
_UNLABELLED = Text("", "")
_REQUEST = [
    Input(
        Field(
            "verdict", "choice", _UNLABELLED, choices={code: Choice(Text(code, code)) for code in _VERDICTS}
        ),
        "verdict",
    ),
    Input(_COMMENT, "comment", optional=True),
    Input(Field("answers_wrong", "yes_no", _UNLABELLED, default=False), "answers_wrong"),
    Input(Field("revision", "integer", _UNLABELLED, range=(1, 10**9)), "revision", optional=True),
]


def _comment(verdict: str, typed: str) -> str | None:
    try:
        comment: str | None = read_value(_COMMENT, typed)
    except BadValue as error:
        raise invalid("comment", error.code, **error.values) from None
    if verdict == "returned" and not comment:
        raise invalid("comment", "required")
    return comment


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
        comment = _comment(verdict, typed_comment)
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
    given = read_inputs(_REQUEST, body)
    if screening.status == "draft":
        raise invalid("status", "still_a_draft")
    seen = {screening_id: given["revision"] or screening.revision}
    review(
        larzeh,
        actor,
        seen,
        _VERDICTS[given["verdict"]],
        given["comment"] or "",
        answers_wrong=given["answers_wrong"],
    )
    return get_screening(larzeh, actor, screening_id)


def approve_unflagged(
    larzeh: Installation, actor: Actor, filters: Filters, author_id: str = ""
) -> tuple[int, int]:
    """How many were approved, and how many still wait. One that changes meanwhile is not approved unseen."""
    approved, waiting = 0, None
    for part in sifted(larzeh, actor, filters, "pending", Sieve(author_id, NO_FLAG)):
        waiting = part.counts.get("pending", 0) if waiting is None else waiting
        if seen := {view.screening.id: view.screening.revision for view, _ in part.entries}:
            try:
                review(larzeh, actor, seen, "approved")
                approved += len(seen)
            except Problem as problem:
                if problem.code != "changed_meanwhile":
                    raise
    return approved, (waiting or 0) - approved
