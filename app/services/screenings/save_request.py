"""The body of a save: its envelope apart from its answers."""

import hashlib
import json
from dataclasses import dataclass
from typing import Any

from app.fields.declaration import Values
from app.fields.results import PRIORITY_FIELDS, RESULT_DETAILS, RESULT_FIELDS
from app.fields.values import is_blank, printable, read_id
from app.problems import BadValue, invalid
from app.services.screenings.merging import without

_ENVELOPE = ("status", "base_revision", "device_id", "sequence", "building_id", "campaign")
# A client may send back the document that it was given.
_DOCUMENT_ONLY = (
    *RESULT_FIELDS,
    *PRIORITY_FIELDS,
    *RESULT_DETAILS,
    "id",
    "screening_id",
    "revision",
    "campaign_id",
    "author",
    "method_version",
    "received_at",
    "updated_at",
    "archived",
    "review",
    "review_comment",
    "photos",
    "missing_attachments",
    "conflicts",
)
_NOT_ANSWERS = {*_ENVELOPE, *_DOCUMENT_ONLY}
_CANONICAL = json.JSONEncoder(sort_keys=True, ensure_ascii=False, check_circular=False)


@dataclass(frozen=True)
class SaveRequest:
    answers: Values
    is_draft: bool
    base_revision: int
    device_id: str | None
    sequence: int
    building_id: str | None
    campaign: str | None
    fingerprint: str


def digest(value: Any) -> str:
    """Digests are stored, and ids derived from them, so this must never change."""
    return hashlib.sha256(_CANONICAL.encode(value).encode(errors="surrogatepass")).hexdigest()[:32]


def answers_in(body: Values) -> Values:
    return {key: value for key, value in body.items() if key not in _NOT_ANSWERS}


def _count(body: Values, name: str) -> int:
    value = body.get(name)
    if value is None:
        return 0
    if type(value) is not int or not 0 <= value < 2**53:
        raise invalid(name, "wrong_type")
    return value


def short_text(body: Values, name: str) -> str | None:
    value = body.get(name)
    if value is not None and not (isinstance(value, str) and len(value) <= 100):
        raise invalid(name, "wrong_type")
    return printable(value) if value else None


def read_save_request(body: Values, sender_id: str | None) -> SaveRequest:
    status = short_text(body, "status") or "submitted"
    if status not in ("draft", "submitted"):
        raise invalid("status", "not_a_choice", value=status, allowed="draft, submitted")
    try:
        building_id = None if is_blank(body.get("building_id")) else read_id(body["building_id"])
    except BadValue as error:
        raise invalid("building_id", error.code, **error.values) from None
    device_id = short_text(body, "device_id")
    if device_id and body.get("sequence") is None:
        raise invalid("sequence", "required")
    return SaveRequest(
        answers=answers_in(body),
        is_draft=status == "draft",
        base_revision=_count(body, "base_revision"),
        # Two users of one tablet are two senders.
        device_id=f"{sender_id}/{device_id}" if device_id else None,
        sequence=_count(body, "sequence"),
        building_id=building_id,
        campaign=short_text(body, "campaign") or short_text(body, "campaign_id"),
        fingerprint=digest([sender_id, without(body, _DOCUMENT_ONLY) | {"status": status}]),
    )
