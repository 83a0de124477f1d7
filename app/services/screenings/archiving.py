"""Deleting a screening archives it; nothing is erased."""

from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.revisions import event_on
from app.services.screenings.views import ScreeningView
from app.services.screenings.writing import Edit, write
from app.store.rows import changed


def set_archived(
    larzeh: Installation, actor: Actor, screening_id: str, archived: bool, *, only_draft: bool = False
) -> ScreeningView:
    """A surveyor may discard their own draft; finished work is for a manager to archive or restore."""

    def decide(batch: Batch) -> Rows:
        screening = batch.screening_for(actor, screening_id, to_edit=True)
        if screening.status != "draft":
            if only_draft:
                return []
            actor.require("manager")
        if archived == (screening.archived_at is not None):
            return []
        event = event_on(screening, actor, "archived" if archived else "restored")
        return [changed(screening, archived_at=event.created_at if archived else None), event]

    return write(larzeh, Edit(Needs(actor, [screening_id]), decide)).batch.view(screening_id)
