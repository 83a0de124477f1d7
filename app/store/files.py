"""Attachment files, named by the SHA-256 of their content."""

import hashlib
import os
from contextlib import suppress
from pathlib import Path
from uuid import uuid4

from app.problems import Problem


def content_hash(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def _sync_folder(folder: Path) -> None:
    # Windows cannot open a folder, and does not need to.
    with suppress(PermissionError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def write_durably(path: Path, content: bytes, mode: int = 0o666) -> None:
    """After a crash the file is whole or absent."""
    partial = path.with_name(f"{uuid4().hex}.partial")
    try:
        with open(partial, "wb", opener=lambda name, flags: os.open(name, flags, mode)) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
    _sync_folder(path.parent)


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
                _sync_folder(self.folder)
            if not path.exists():
                write_durably(path, content)
        except OSError as error:
            raise Problem("storage_failed", reason=error.strerror) from error
        return digest
