"""A zip, sent while it is being written."""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from typing import Any


class Spout(io.RawIOBase):
    """A file that is emptied as it is written."""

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


def zip_chunks(files: Iterable[tuple[str, bytes | Iterable[bytes]]], level: int = 0) -> Iterator[bytes]:
    spout = Spout()
    # A reader of a stream finds an entry's end only if it is deflated. Photos would not shrink.
    with zipfile.ZipFile(spout, "w", zipfile.ZIP_DEFLATED, compresslevel=level) as archive:
        for name, content in files:
            if isinstance(content, bytes):
                archive.writestr(name, content)
            else:
                with archive.open(name, "w") as entry:
                    for piece in content:
                        entry.write(piece)
                        yield spout.drain()
            yield spout.drain()
    yield spout.drain()
