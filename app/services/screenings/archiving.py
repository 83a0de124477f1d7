"""Deleting a screening archives it; nothing is erased."""

from app.services.accounts.access import Actor, find_screening
from app.services.buildings.placement import building_by_id, refresh_building
from app.services.installation.folder import Installation
from app.services.screenings.revisions import record_event
from app.services.screenings.views import ScreeningView, view_of
from app.store.tables import now


def set_archived(
    larzeh: Installation, actor: Actor, screening_id: str, archived: bool, *, only_draft: bool = False
) -> ScreeningView:
    """A surveyor may discard their own draft; finished work is for a manager to archive or restore."""
    with larzeh.database.writing() as session:
        screening = find_screening(session, actor, screening_id, to_edit=True)
        if screening.status != "draft":
            if only_draft:
                return view_of(session, screening)
            actor.require("manager")
        if archived != (screening.archived_at is not None):
            record_event(session, actor, screening, "archived" if archived else "restored")
        screening.archived_at = (screening.archived_at or now()) if archived else None
        if building := building_by_id(session, screening.building_id):
            refresh_building(session, building, larzeh.settings.timezone)
        return view_of(session, screening)
