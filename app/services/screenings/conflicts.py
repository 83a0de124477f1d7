"""Values that two people changed at once, and a person's choice between them."""

from dataclasses import dataclass

from app.fields.reading import read_answers
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_screening
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.history import history_of
from app.services.screenings.loading import Needs
from app.services.screenings.placement import corrected
from app.services.screenings.views import ScreeningView, view_of
from app.services.screenings.writing import Edit, write
from app.store.rows import changed, fetch_rows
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


def settle_conflict(
    larzeh: Installation, actor: Actor, screening_id: str, conflict_id: str, keep: object
) -> ScreeningView:
    """`keep` is "stored" or "other". The first choice stands, so a repeat changes nothing."""

    def decide(batch: Batch) -> Rows:
        screening = batch.screening_for(actor, screening_id, to_edit=True)
        conflict = batch.belongings.conflicts.get(conflict_id)
        if conflict is None or conflict.screening_id != screening_id:
            raise Problem("not_found")
        if keep not in ("stored", "other"):
            raise invalid("keep", "not_a_choice", value=ascii(keep)[:40], allowed="stored, other")
        if conflict.settled_as:
            return []
        settled = changed(conflict, settled_as=keep, settled_by=actor.id)
        if keep == "stored" or screening.answers.get(conflict.key) == conflict.value:
            return [settled]
        reading = read_answers({conflict.key: conflict.value}, draft=screening.status == "draft")
        return [settled, *corrected(batch, actor, screening, reading.valid_values())]

    with larzeh.database.reading() as session:
        # The other value may be a code, which names another building. It never changes.
        other = {conflict.key: conflict.value for conflict in fetch_rows(session, Conflict, id=[conflict_id])}
    return write(larzeh, Edit(Needs(actor, [screening_id], answers=other), decide)).batch.view(screening_id)
