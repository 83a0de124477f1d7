"""Encrypting a backup with age. See docs/backup.md.

The archive is encrypted to a key, and the key to the passphrase. So a server that backs up by itself keeps
nothing with which to open its backups.
"""

import io
from base64 import b64decode, b64encode
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO, Any

import pyrage
from pydantic import BaseModel

from app.problems import Problem

_MARK = b"larzeh-encrypted-backup 1\n"
_LONGEST_KEY_LINE, _CHUNK_BYTES = 2000, 1 << 20


class Lock(BaseModel):
    recipient: str
    # The recipient's secret key, encrypted with the passphrase.
    locked_key: str


def new_lock(passphrase: str) -> Lock:
    key = pyrage.x25519.Identity.generate()
    locked = pyrage.passphrase.encrypt(f"{key}\n".encode(), passphrase)
    return Lock(recipient=str(key.to_public()), locked_key=b64encode(locked).decode())


class _Watched(io.RawIOBase):
    """Keeps the cause of a failure, such as a full disk, which age would report as its own."""

    def __init__(self, chunks: Iterable[bytes], write: Callable[[bytes], object]) -> None:
        self._chunks, self._write, self._held = filter(None, chunks), write, io.BytesIO()
        self.failure: Exception | None = None

    @contextmanager
    def _watching(self) -> Iterator[None]:
        try:
            yield
        except Exception as error:
            self.failure = error
            raise

    def read(self, size: int = -1, /) -> bytes:
        with self._watching():
            if not (part := self._held.read(size)):
                self._held = io.BytesIO(next(self._chunks, b""))
            return part or self._held.read(size)

    def write(self, part: Any, /) -> int:
        with self._watching():
            self._write(part)
        return len(part)


def _through(cipher: Any, chunks: Iterable[bytes], write: Callable[[bytes], object], keys: list[Any]) -> None:
    ends = _Watched(chunks, write)
    try:
        cipher(ends, ends, keys)
    finally:
        if ends.failure:
            raise ends.failure


def write_encrypted(file: IO[bytes], chunks: Iterable[bytes], lock: Lock) -> Any:
    """Returns a second key for this file alone, with which it can be read back at once."""
    spare = pyrage.x25519.Identity.generate()
    file.write(_MARK + lock.locked_key.encode() + b"\n")
    recipients = [pyrage.x25519.Recipient.from_str(lock.recipient), spare.to_public()]
    _through(pyrage.encrypt_io, chunks, file.write, recipients)
    return spare


def is_encrypted(path: Path) -> bool:
    with path.open("rb") as file:
        return file.read(len(_MARK)) == _MARK


def read_encrypted(path: Path, key: Any, write: Callable[[bytes], object]) -> None:
    """`key` is the passphrase, or the spare key."""
    with path.open("rb") as file:
        file.readline(len(_MARK))
        locked_key = file.readline(_LONGEST_KEY_LINE)
        if isinstance(key, str):
            try:
                unlocked = pyrage.passphrase.decrypt(b64decode(locked_key), key)
            except (pyrage.DecryptError, ValueError):
                raise Problem("wrong_passphrase", name=path) from None
            key = pyrage.x25519.Identity.from_str(unlocked.decode().strip())
        try:
            _through(pyrage.decrypt_io, iter(lambda: file.read(_CHUNK_BYTES), b""), write, [key])
        except (pyrage.DecryptError, OSError) as error:
            if getattr(error, "errno", None):
                raise
            raise Problem("damaged_backup", name=path) from None
