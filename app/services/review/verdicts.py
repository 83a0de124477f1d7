"""Approving a screening, or returning it to its surveyor."""

from collections.abc import Mapping
from dataclasses import replace

from app.fields.declaration import FIELDS
from app.fields.values import read_value
from app.problems import BadValue, Problem, invalid
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.revisions import event_on
from app.services.screenings.writing import Edit, write
from app.store.rows import changed

_COMMENT = replace(FIELDS["remarks"], length=2000)


def _comment(verdict: str, typed: str) -> str | None:
    try:
        comment: str | None = read_value(_COMMENT, typed)
    except BadValue as error:
        raise invalid("comment", error.code, **error.values) from None
    if verdict == "returned" and not comment:
        raise invalid("comment", "required")
    return comment


def review(
    larzeh: Installation, actor: Actor, seen: Mapping[str, int], verdict: str, typed_comment: str = ""
) -> None:
    """`seen` gives each screening's revision as the reviewer saw it; a later one is not theirs to judge."""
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
        judged = {"review": verdict, "review_comment": comment if verdict == "returned" else None}
        return [
            *(changed(screening, **judged) for screening in screenings),
            *(event_on(screening, actor, verdict, comment) for screening in screenings),
        ]

    write(larzeh, Edit(Needs(actor, seen), decide))
