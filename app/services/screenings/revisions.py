"""A screening's next version, with the row that records the change. These functions are pure."""

from datetime import date
from typing import Any

from app.fields.declaration import Values
from app.methods.screening import METHODS_VERSION
from app.services.accounts.access import Actor
from app.services.screenings.merging import applied
from app.store.rows import changed, new_row
from app.store.tables import Event, Revision, Screening, now


def revised(
    screening: Screening, actor: Actor, changes: Values, **columns: Any
) -> tuple[Screening, Revision]:
    """It goes back to review, unless `columns` say otherwise. `changes` may hold "status" beside answers."""
    revision = new_row(
        Revision,
        screening_id=screening.id,
        number=screening.revision + 1,
        author_id=actor.id,
        method_version=METHODS_VERSION,
        changes=changes,
        created_at=columns.get("updated_at") or now(),
    )
    answers = applied(screening.answers, changes)
    following = {
        "status": answers.pop("status", screening.status),
        "answers": answers,
        "revision": revision.number,
        "review": "held" if screening.review == "held" else "pending",
        "updated_at": revision.created_at,
    }
    if screening.credited_on and changes.get("visit_date"):
        following["credited_on"] = date.fromisoformat(changes["visit_date"])
    return changed(screening, **following | columns), revision


def relabelled(screening: Screening, actor: Actor, changes: Values) -> tuple[Screening, Revision]:
    """For what identifies the building. The review stands, since no finding has changed."""
    return revised(screening, actor, changes, review=screening.review)


def event_on(screening: Screening, actor: Actor, kind: str, comment: str | None = None) -> Event:
    return new_row(Event, screening_id=screening.id, kind=kind, comment=comment, author_id=actor.id)
