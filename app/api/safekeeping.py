"""The whole installation as one file."""

import logging
from collections.abc import Generator

from fastapi import APIRouter, Response

from app.api.schemas import BINARY, gives
from app.http.caller import Caller, Larzeh
from app.http.downloads import TAR, Download
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.safekeeping.backups import backup_chunks
from app.services.safekeeping.daily import note_download
from app.store.tables import now

router = APIRouter(tags=["Administration"])


def _noting_damage(larzeh: Installation, actor: Actor) -> Generator[bytes, None, None]:
    """A download cannot change its status at the end, so the archive and the administrator's pages say it."""
    damaged: list[str] = []
    chunks = backup_chunks(larzeh, actor, damaged.append)

    def noted() -> Generator[bytes, None, None]:
        yield from chunks
        for digest in damaged:
            logging.getLogger(__name__).error(
                "The attachment %s is missing or altered, and was not backed up", digest
            )
        note_download(larzeh, len(damaged))

    return noted()


@router.get("/backup", response_class=Response, responses=gives(BINARY, media_type=TAR))
def backup(larzeh: Larzeh, caller: Caller) -> Response:
    """For administrators: the archive that `larzeh backup` writes."""
    chunks = _noting_damage(larzeh, caller)
    return Download(chunks, TAR, f"larzeh-{now().astimezone(larzeh.settings.timezone):%Y-%m-%d-%H%M}.tar")
