"""A screening's photos and drawings."""

from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails
from sqlmodel import Session, func, select

from app.fields.sketch import Sketch
from app.formats.pictures.photos import prepare_photo
from app.problems import Fault, Problem
from app.services.accounts.access import Actor, find_screening
from app.services.installation.folder import Installation
from app.store.files import content_hash
from app.store.rows import fetch_rows
from app.store.tables import Attachment, Screening

MAX_ATTACHMENTS = 2000


def _already_stored(
    session: Session, actor: Actor, screening_id: str, attachment_id: str, upload_hash: str
) -> bool:
    find_screening(session, actor, screening_id, to_edit=True)
    if stored := session.get(Attachment, (screening_id, attachment_id)):
        if stored.upload_hash != upload_hash:
            raise Problem("attachment_differs")
        return True
    if (
        session.exec(select(func.count()).where(Attachment.screening_id == screening_id)).one()
        >= MAX_ATTACHMENTS
    ):
        raise Problem("too_many_attachments", limit=MAX_ATTACHMENTS)
    return False


def _photo_files(larzeh: Installation, upload: bytes) -> dict[str, Any]:
    photo = prepare_photo(upload)
    width, height = photo.size
    hashes = {"file_hash": larzeh.files.put(photo.jpeg), "thumbnail_hash": larzeh.files.put(photo.thumbnail)}
    return {"width": width, "height": height, **hashes}


def _sketch_fault(detail: ErrorDetails) -> Fault:
    place, limit = ".".join(map(str, detail["loc"]))[:80], detail.get("ctx", {}).get("max_length")
    if limit is None:
        return Fault(place, "wrong_type")
    return Fault(place, "too_long" if detail["type"] == "string_too_long" else "too_many", {"limit": limit})


def _sketch_files(larzeh: Installation, upload: bytes) -> dict[str, Any]:
    try:
        sketch = Sketch.model_validate_json(upload)
    except ValidationError as error:
        raise Problem("invalid_input", list(map(_sketch_fault, error.errors()[:10]))) from None
    file_hash = larzeh.files.put(sketch.model_dump_json().encode())
    return {"width": sketch.width, "height": sketch.height, "file_hash": file_hash}


def put_attachment(
    larzeh: Installation, actor: Actor, screening_id: str, attachment_id: str, kind: str, upload: bytes
) -> bool:
    """Store a "photo" or a "sketch"; False for a repeat. Files reach the disk before their row."""
    upload_hash = content_hash(upload)
    with larzeh.database.reading() as session:
        if _already_stored(session, actor, screening_id, attachment_id, upload_hash):
            return False
    files = _photo_files(larzeh, upload) if kind == "photo" else _sketch_files(larzeh, upload)
    with larzeh.database.writing(side_by_side=True) as session:
        fetch_rows(session, Screening, id=[screening_id], lock=True)
        if _already_stored(session, actor, screening_id, attachment_id, upload_hash):
            return False
        identity: dict[str, Any] = {
            "screening_id": screening_id,
            "id": attachment_id,
            "kind": kind,
            "author_id": actor.id,
        }
        session.add(Attachment(**identity, upload_hash=upload_hash, **files))
    return True


def attachment_file(
    larzeh: Installation,
    actor: Actor,
    screening_id: str,
    attachment_id: str,
    kind: str,
    *,
    thumbnail: bool = False,
) -> Path:
    with larzeh.database.reading() as session:
        find_screening(session, actor, screening_id)
        attachment = session.get(Attachment, (screening_id, attachment_id))
    if attachment is None or attachment.kind != kind:
        raise Problem("not_found")
    path = larzeh.files.path(attachment.thumbnail_hash or "" if thumbnail else attachment.file_hash)
    if not path.is_file():
        raise Problem("file_lost")
    return path


def get_sketch(larzeh: Installation, actor: Actor, screening_id: str, sketch_id: str) -> Sketch:
    return Sketch.model_validate_json(
        attachment_file(larzeh, actor, screening_id, sketch_id, "sketch").read_bytes()
    )
