"""Values that two people changed at once, and a person's choice between them."""

from dataclasses import dataclass

from sqlmodel import Session, select

from app.fields.reading import read_answers
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_screening
from app.services.installation.folder import Installation
from app.services.screenings.history import history_of
from app.services.screenings.revisions import revise
from app.services.screenings.views import ScreeningView, view_of
from app.store.tables import Conflict


@dataclass(frozen=True)
class ConflictView:
    view: ScreeningView
    # Who last set each key's stored value.
    stored_by: dict[str, str | None]


def get_conflicts(larzeh: Installation, actor: Actor, screening_id: str) -> ConflictView:
    with larzeh.database.reading() as session:
        screening = find_screening(session, actor, screening_id, to_edit=True)
        history = reversed(history_of(session, screening_id))
        stored_by = {change.key: entry.author for entry in history for change in entry.changes}
        return ConflictView(view_of(session, screening), stored_by)


def _find(session: Session, screening_id: str, conflict_id: str) -> Conflict:
    conflict = session.exec(select(Conflict).filter_by(id=conflict_id, screening_id=screening_id)).first()
    if conflict is None:
        raise Problem("not_found")
    return conflict


def settle_conflict(
    larzeh: Installation, actor: Actor, screening_id: str, conflict_id: str, keep: object
) -> ScreeningView:
    """`keep` is "stored" or "other". The first choice stands, so a repeat changes nothing."""
    with larzeh.database.writing() as session:
        screening = find_screening(session, actor, screening_id, to_edit=True)
        conflict = _find(session, screening_id, conflict_id)
        if keep not in ("stored", "other"):
            raise invalid("keep", "not_a_choice", value=ascii(keep)[:40], allowed="stored, other")
        if conflict.settled_as is None:
            conflict.settled_as, conflict.settled_by = str(keep), actor.id
            if keep == "other" and screening.answers.get(conflict.key) != conflict.value:
                reading = read_answers({conflict.key: conflict.value}, draft=screening.status == "draft")
                revise(session, actor, screening, reading.valid_values(), larzeh.settings.timezone)
        return view_of(session, screening)
