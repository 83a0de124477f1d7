"""Opening an installation, ready to be read."""

from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext

from sqlmodel import col, func, select

from app.services.buildings.rebanding import finish_rebanding
from app.services.installation.folder import Installation, open_stores
from app.settings import Settings
from app.store.tables import Building, Campaign

# Given the number of steps, it gives a function to call with those done.
ShowProgress = Callable[[int], AbstractContextManager[Callable[[int], None]]]


def _count_outdated(larzeh: Installation) -> int:
    """The buildings whose list columns a migration has cleared."""
    with larzeh.database.reading() as session:
        if not session.exec(select(Campaign.id).where(col(Campaign.reband_from).is_not(None))).first():
            return 0
        return session.exec(select(func.count()).where(col(Building.verdict).is_(None))).one()


def open_installation(
    settings: Settings, show_progress: ShowProgress = lambda _: nullcontext(lambda _: None)
) -> Installation:
    """Create and migrate the data folder as needed. No list is read under an earlier release's rules."""
    larzeh = open_stores(settings)
    if outdated := _count_outdated(larzeh):
        with show_progress(outdated) as progress:
            finish_rebanding(larzeh, progress)
    return larzeh
