"""The rescue file that a tablet writes: JSON Lines, read one line at a time. See docs/sync.md."""

from collections.abc import Iterator
from itertools import count
from typing import IO, Any, Literal
from uuid import UUID

from pydantic import Base64Bytes, BaseModel, TypeAdapter, ValidationError

from app.formats.pictures.photos import MAX_PHOTO_BYTES
from app.problems import Problem

MAX_RESCUE_MB = 4096
_LONGEST_LINE = MAX_PHOTO_BYTES * 4 // 3 + 1000


class Header(BaseModel):
    format: Literal["larzeh-rescue"]
    version: int
    user_id: str
    username: str = ""


class Answers(BaseModel):
    """`body` is the save that the tablet would send; `values` is all that it shows."""

    screening: UUID
    body: dict[str, Any]
    values: dict[str, Any]


class Attached(BaseModel):
    screening: UUID
    attachment: UUID
    kind: Literal["photo", "sketch"]
    base64: Base64Bytes
    # The tablet has had a receipt for it, and keeps only a smaller copy.
    sent: bool = False


class _End(BaseModel):
    end: Literal[True]
    partial: bool = False


_LINE: TypeAdapter[Answers | Attached | _End] = TypeAdapter(Answers | Attached | _End)


def read_header(file: IO[bytes]) -> Header:
    try:
        header = Header.model_validate_json(file.readline(2000).removeprefix(b"\xef\xbb\xbf"))
    except ValidationError:
        raise Problem("not_a_rescue_file") from None
    if header.version > 1:
        raise Problem("newer_rescue_file")
    return header


def read_entries(file: IO[bytes]) -> Iterator[Answers | Attached | Problem]:
    """A damaged line is given as its problem, so that the rest can still be saved."""
    for number in count(2):
        line = file.readline(_LONGEST_LINE)
        if not line:
            yield Problem("rescue_cut")
            return
        try:
            entry = _LINE.validate_json(line) if line.strip() else None
        except ValidationError:
            yield Problem("damaged_line", line=number)
            continue
        if isinstance(entry, _End):
            yield from [Problem("rescue_partial")] * entry.partial
            return
        if entry:
            yield entry
