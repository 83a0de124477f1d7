"""A workbook's cells. They are read apart, since a file of a few kilobytes can claim gigabytes."""

import io
import json
import subprocess
import sys
import zipfile
from collections.abc import Iterator
from datetime import datetime
from typing import Any

from python_calamine import CalamineWorkbook

from app.formats.apart import decode_apart, serve_decoding
from app.problems import Problem

_MOST_UNPACKED = 400 * 1024 * 1024
_MOST_FROM_LITTLE = 20 * 1024 * 1024
# Any other failure is a crash or a timeout, which only size brings about.
_UNREADABLE = 3


def _as_text(value: object) -> str:
    return value.date().isoformat() if isinstance(value, datetime) else str(value)


def _lines(content: bytes) -> bytes:
    """A line of JSON for each row, and an empty line after each sheet."""
    output, encoder = io.BytesIO(), json.JSONEncoder(default=_as_text, ensure_ascii=False)
    try:
        packed = zipfile.ZipFile(io.BytesIO(content)).infolist() if content.startswith(b"PK") else []
        if sum(entry.file_size for entry in packed) > _MOST_UNPACKED:
            raise MemoryError
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in workbook.sheet_names:
            for row in workbook.get_sheet_by_name(name).to_python(skip_empty_area=False):
                output.write(f"{encoder.encode([] if row.count('') == len(row) else row)}\n".encode())
                if output.tell() > min(_MOST_UNPACKED, _MOST_FROM_LITTLE + 50 * len(content)):
                    raise MemoryError
            output.write(b"\n")
    except BaseException as error:  # Both readers raise many kinds on foreign bytes, a Rust panic among them.
        if isinstance(error, MemoryError) or "limit exceeded" in str(error):
            raise
        sys.exit(_UNREADABLE)
    return output.getvalue()


def sheet_rows(content: bytes) -> Iterator[tuple[int, Iterator[list[Any]]]]:
    """Each sheet's height and rows."""
    try:
        output = decode_apart(__name__, content)
    except subprocess.SubprocessError as error:
        is_foreign = getattr(error, "returncode", None) == _UNREADABLE
        raise Problem("not_a_table" if is_foreign else "too_big_unpacked") from None
    for sheet in output.split(b"\n\n"):
        if lines := sheet.strip():
            yield lines.count(b"\n") + 1, map(json.loads, io.BytesIO(lines))


if __name__ == "__main__":
    serve_decoding(_lines)
