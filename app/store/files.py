"""Attachment files, named by the SHA-256 of their content."""

import errno
import hashlib
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from app.problems import Problem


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


def write_durably(path: Path, chunks: Iterable[bytes], mode: int = 0o666) -> None:
    """After a crash the file is whole or absent."""
    partial = path.with_name(f"{uuid4().hex}.partial")
    try:
        with open(partial, "wb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.writelines(chunks)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    sync_folder(path.parent)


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
            raise storage_problem(error) from error
        return digest

    def is_intact(self, digest: str) -> bool:
        path = self.path(digest)
        return path.is_file() and content_hash(path.read_bytes()) == digest
