"""A screening's next version, with the row that records the change. These functions are pure."""

import zlib
from collections.abc import Iterator
from datetime import date
from typing import Any

from pydantic_core import to_json
from sqlalchemy import Dialect, bindparam, null, update
from sqlmodel import col

from app.fields.declaration import Values
from app.methods.screening import METHODS_VERSION
from app.services.accounts.access import Actor
from app.services.screenings.merging import applied
from app.store.driver import Statement, driver_statement
from app.store.rows import changed, new_row
from app.store.tables import Event, Revision, Screening, now

FINISHING = {"status": "submitted"}
_FILLING = (
    update(Revision)
    .where(col(Revision.screening_id) == bindparam("visit"), col(Revision.checksum).is_not(None))
    .values(changes=bindparam("first"), checksum=null())
)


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


def checksum_of(answers: Values) -> int:
    return zlib.crc32(to_json(answers))


def without_its_copy(first: Revision, screening: Screening) -> Revision:
    """An imported visit's only revision would repeat its answers, and most such visits never get another."""
    return changed(first, changes=FINISHING, checksum=checksum_of(screening.answers))


def filling_first_revision(dialect: Dialect, stored: Screening, wanted: Screening) -> Iterator[Statement]:
    """It takes the answers back just before they first change."""
    if stored.revision == 1 < wanted.revision and stored.status != "draft":
        yield driver_statement(dialect, _FILLING, {"visit": stored.id, "first": stored.answers | FINISHING})


def event_on(screening: Screening, actor: Actor, kind: str, comment: str | None = None) -> Event:
    return new_row(Event, screening_id=screening.id, kind=kind, comment=comment, author_id=actor.id)
