"""A zip, sent while it is being written."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any


class _Spout(io.RawIOBase):
    def __init__(self) -> None:
        self.held = bytearray()

    def write(self, data: Any) -> int:
        self.held += data
        return len(data)

    def drain(self) -> bytes:
        data, self.held = bytes(self.held), bytearray()
        return data


def safe_name(text: str) -> str:
    """One part of a path that every system accepts, whatever was typed."""
    return re.sub(r"[^\w\u200c-]+", " ", text).strip()[:60].strip()


def zip_chunks(files: Iterable[tuple[str, bytes]]) -> Iterator[bytes]:
    spout = _Spout()
    with zipfile.ZipFile(spout, "w") as archive:
        for name, content in files:
            archive.writestr(name, content)
            yield spout.drain()
    yield spout.drain()
