"""Attachment files, named by the SHA-256 of their content."""

import errno
import hashlib
import os
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, TypeVar
from uuid import uuid4

from app.problems import Problem

_Result = TypeVar("_Result")
_TRIES, _PAUSE_SECONDS = 20, 0.05


def storage_problem(error: OSError) -> Problem:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return Problem("disk_full")
    return Problem("storage_failed", reason=error.strerror)


def content_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def sync_folder(folder: Path) -> None:
    # Windows cannot open a folder, and does not need to.
    with suppress(PermissionError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _once_free(act: Callable[[], _Result]) -> _Result:
    """Windows refuses a file for a moment while another upload or a virus scanner has it open."""
    for _ in range(_TRIES):
        with suppress(PermissionError):
            return act()
        time.sleep(_PAUSE_SECONDS)
    return act()


@contextmanager
def durable_file(path: Path, mode: int = 0o666) -> Iterator[IO[bytes]]:
    """After a crash the file is whole or absent."""
    partial = path.with_name(f"{uuid4().hex}.partial")
    try:
        with open(partial, "wb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        _once_free(lambda: partial.replace(path))
    finally:
        partial.unlink(missing_ok=True)
    sync_folder(path.parent)


def write_durably(path: Path, chunks: Iterable[bytes], mode: int = 0o666) -> None:
    with durable_file(path, mode) as file:
        file.writelines(chunks)


class Files:
    def __init__(self, folder: Path) -> None:
        self.folder = folder

    def path(self, digest: str) -> Path:
        return self.folder / digest[:2] / digest

    def put(self, content: bytes) -> str:
        digest = content_hash(content)
        path = self.path(digest)
        try:
            if not path.parent.is_dir():
                path.parent.mkdir(parents=True, exist_ok=True)
                sync_folder(self.folder)
            if self.is_intact(digest):
                # Whoever wrote it may not have come this far yet.
                sync_folder(path.parent)
            else:
                write_durably(path, [content])
        except OSError as error:
            # Another upload of the same content came first, and is being read.
            if not (isinstance(error, PermissionError) and self.is_intact(digest)):
                raise storage_problem(error) from error
        return digest

    def is_intact(self, digest: str) -> bool:
        path = self.path(digest)
        return path.is_file() and content_hash(_once_free(path.read_bytes)) == digest
