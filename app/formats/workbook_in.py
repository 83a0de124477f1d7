"""A workbook's cells. They are read apart, since a file of a few kilobytes can claim gigabytes."""

import io
import json
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from datetime import datetime
from itertools import islice
from typing import IO, Any

from python_calamine import CalamineSheet, CalamineWorkbook

from app.formats.apart import decode_apart, limit_memory
from app.formats.text_files import from_start
from app.problems import Problem

_MOST_UNPACKED = 400 * 1024 * 1024
_MOST_FROM_LITTLE = 20 * 1024 * 1024
# Any other failure is a crash or a timeout, which only size brings about.
_UNREADABLE = 3


def _as_text(value: object) -> str:
    return value.date().isoformat() if isinstance(value, datetime) else str(value)


def _rows(sheet: CalamineSheet) -> Iterator[list[Any]]:
    """From the cell A1, wherever the sheet's own cells start."""
    if sheet.start is not None:
        margin = [""] * sheet.start[1]
        yield from ([] if row.count("") == len(row) else margin + row for row in sheet.iter_rows())


def _lines(content: bytes) -> Iterator[bytes]:
    """A line of JSON for each row, and an empty line after each sheet."""
    encoder = json.JSONEncoder(default=_as_text, ensure_ascii=False)
    room = min(_MOST_UNPACKED, _MOST_FROM_LITTLE + 50 * len(content))
    try:
        packed = zipfile.ZipFile(io.BytesIO(content)).infolist() if content.startswith(b"PK") else []
        if sum(entry.file_size for entry in packed) > _MOST_UNPACKED:
            raise MemoryError
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for name in workbook.sheet_names:
            for row in _rows(workbook.get_sheet_by_name(name)):
                yield (line := f"{encoder.encode(row)}\n".encode())
                if (room := room - len(line)) < 0:
                    raise MemoryError
            yield b"\n"
    except BaseException as error:  # Both readers raise many kinds on foreign bytes, a Rust panic among them.
        if isinstance(error, MemoryError | GeneratorExit) or "limit exceeded" in str(error):
            raise
        sys.exit(_UNREADABLE)


def _decoded(content: bytes) -> IO[bytes]:
    """The file is deleted when its last reader lets it go."""
    output = tempfile.TemporaryFile()  # noqa: SIM115
    try:
        decode_apart(__name__, content, output)
    except subprocess.SubprocessError as error:
        output.close()
        is_foreign = getattr(error, "returncode", None) == _UNREADABLE
        raise Problem("not_a_table" if is_foreign else "too_big_unpacked") from None
    return output


def sheet_rows(content: bytes) -> Iterator[tuple[int, Iterator[list[Any]]]]:
    """Each sheet's height and rows."""
    output, first = _decoded(content), 0
    for number, line in enumerate(from_start(output)):
        if line == b"\n":
            if number > first:
                yield number - first, map(json.loads, islice(from_start(output), first, number))
            first = number + 1


if __name__ == "__main__":
    limit_memory()
    sys.stdout.buffer.writelines(_lines(sys.stdin.buffer.read()))
