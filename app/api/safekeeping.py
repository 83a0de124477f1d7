"""The whole installation as one file."""

import logging

from fastapi import APIRouter, Response

from app.api.schemas import BINARY, gives
from app.http.caller import Caller, Larzeh
from app.http.downloads import TAR, Download
from app.services.safekeeping.backups import backup_chunks
from app.store.tables import now

router = APIRouter(tags=["Administration"])


def _log_damage(digest: str) -> None:
    logging.getLogger(__name__).error(
        "The attachment %s is missing or altered, and was not backed up", digest
    )


@router.get("/backup", response_class=Response, responses=gives(BINARY, media_type=TAR))
def backup(larzeh: Larzeh, caller: Caller) -> Response:
    """For administrators: the archive that `larzeh backup` writes."""
    chunks = backup_chunks(larzeh, caller, _log_damage)
    return Download(chunks, TAR, f"larzeh-{now().astimezone(larzeh.settings.timezone):%Y-%m-%d-%H%M}.tar")
