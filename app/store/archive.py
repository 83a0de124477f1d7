"""The backup file: a plain tar, written and read as a stream. See docs/backup.md.

It starts with a header, and ends with a digest of every name and byte before it.
"""

import hashlib
import re
import tarfile
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import IO, Literal

from pydantic import AwareDatetime, BaseModel, ValidationError

from app.problems import Problem

Member = tuple[str, bytes]
VERSION = 1
AUTHORITY, DAMAGE_NOTE = "tls/authority.pem", "DAMAGED.txt"
_HEADER, _END = "larzeh-backup.json", "end.sha256"
# Only these are ever unpacked, so no name can lead outside the data folder.
_NAMES = re.compile(
    r"tables/[a-z0-9_]+/[0-9]+\.json\.gz|attachments/[0-9a-f]{64}|"
    + "|".join(map(re.escape, (AUTHORITY, DAMAGE_NOTE)))
)
_LARGEST_MEMBER = 256 * 1024 * 1024
_BLOCK = tarfile.BLOCKSIZE


class Header(BaseModel):
    format: Literal["larzeh-backup"] = "larzeh-backup"
    version: int
    # The migration that made the tables.
    revision: str
    created_at: AwareDatetime


def _stamp(name: str, content: bytes) -> bytes:
    return f"{name} {hashlib.sha256(content).hexdigest()}\n".encode()


def _entry(name: str, content: bytes) -> bytes:
    info = tarfile.TarInfo(name)
    info.size, info.mode, info.mtime = len(content), 0o600, int(time.time())
    return info.tobuf(tarfile.USTAR_FORMAT) + content + bytes(-len(content) % _BLOCK)


def archive_chunks(header: Header, members: Iterable[Member]) -> Iterator[bytes]:
    digest = hashlib.sha256()
    for some in ([(_HEADER, header.model_dump_json().encode())], members):
        for member in some:
            digest.update(_stamp(*member))
            yield _entry(*member)
    yield _entry(_END, digest.hexdigest().encode()) + bytes(2 * _BLOCK)


def _next_member(file: IO[bytes]) -> Member:
    """`TarFile` would keep every member's description in memory. A nameless member is an unreadable one."""
    try:
        info = tarfile.TarInfo.frombuf(file.read(_BLOCK), "ascii", "replace")
    except tarfile.TarError:
        return "", b""
    if not info.isfile() or not 0 <= info.size <= _LARGEST_MEMBER:
        return "", b""
    content = file.read(info.size)
    file.read(-info.size % _BLOCK)
    return info.name, content


def read_header(path: Path) -> Header:
    with path.open("rb") as file:
        name, content = _next_member(file)
    if name != _HEADER:
        raise Problem("not_a_backup", name=path)
    try:
        header = Header.model_validate_json(content)
    except ValidationError:
        raise Problem("damaged_backup", name=path) from None
    if header.version > VERSION:
        raise Problem("newer_backup")
    return header


def read_members(path: Path) -> Iterator[Member]:
    """Damage is certain to show only at the end, so nothing may be kept until all is read."""
    with path.open("rb") as file:
        digest = hashlib.sha256(_stamp(*_next_member(file)))
        while _NAMES.fullmatch((member := _next_member(file))[0]):
            digest.update(_stamp(*member))
            yield member
        if member != (_END, digest.hexdigest().encode()) or file.read(2 * _BLOCK) != bytes(2 * _BLOCK):
            raise Problem("damaged_backup", name=path)
