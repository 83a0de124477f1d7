"""Deleting a screening or a building archives it; nothing is erased."""

from sqlmodel import SQLModel

from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.revisions import event_on
from app.services.screenings.views import ScreeningView
from app.services.screenings.writing import Edit, write
from app.store.rows import changed
from app.store.tables import now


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


def archived_building(batch: Batch, *, actor: Actor, building_id: str) -> Rows:
    """With its finished visits. A draft that is finished later brings it back."""
    building, at, rows = batch.building_for(actor, building_id), now(), list[SQLModel]()
    if building.row.hidden:
        return []
    for visit in batch.screenings_of(building):
        if visit.status != "draft" and not visit.archived_at:
            rows += [changed(visit, archived_at=at), event_on(visit, actor, "archived")]
    return [changed(building, archived_at=at), *rows]


def restore_building(larzeh: Installation, actor: Actor, building_id: str) -> None:
    """With the visits that were archived together with it."""
    actor.require("manager")

    def decide(batch: Batch) -> Rows:
        building, rows = batch.building_for(actor, building_id), list[SQLModel]()
        for visit in batch.screenings_of(building):
            if visit.archived_at and visit.archived_at == building.archived_at:
                rows += [changed(visit, archived_at=None), event_on(visit, actor, "restored")]
        return [changed(building, archived_at=None), *rows]

    write(larzeh, Edit(Needs(actor, (), [building_id]), decide))
