"""The sheets of a file that is not separated text.

They are decoded apart, since a file of a few kilobytes can claim gigabytes.
"""

import io
import json
import re
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Iterator
from datetime import datetime, time
from itertools import chain, islice
from typing import IO, Any

from app.formats.apart import decode_apart, limit_memory
from app.formats.sheets.geopackage import geopackage_sheets
from app.formats.sheets.markup import excel_xml_sheets, html_sheets
from app.formats.sheets.points import geojson_sheets, kml_sheets
from app.formats.sheets.shapefiles import shapefile_sheets
from app.formats.sheets.sheet import MAX_COLUMNS, Sheet
from app.formats.sheets.spreadsheets import workbook_sheets
from app.formats.sheets.text_files import TextFile, from_start
from app.problems import Problem

HEAD_BYTES = 4096
_MOST_UNPACKED = 400 * 1024 * 1024
_MOST_FROM_LITTLE = 20 * 1024 * 1024
# By exit status. Any other failure is a crash or a timeout, which only size brings about.
_REFUSALS = {
    3: "not_a_table",
    4: "has_password",
    5: "unknown_encoding",
    6: "other_projection",
    7: "part_of_a_shapefile",
}
_SHAPEFILE = b"\0\0\x27\x0a\0\0\0\0"
_KINDS = {
    "workbook": rb"PK\x03\x04|\xd0\xcf\x11\xe0",
    "geopackage": rb"SQLite format 3",
    "kml": rb"\s*<.*?(?<=[<:])kml[\s>]",
    "excel_xml": rb"\s*<(?!.*<html).*?(?<=[<:])Workbook[\s>]",
    "html": rb"\s*<(\?xml|!doctype|!--|html|head|meta|style|body|table|div|form|h[1-6]|p)",
    "geojson": rb'\s*\{\s*"',
}


def kind_of(head: bytes) -> str | None:
    """By its first bytes, whatever its name says. None for separated text."""
    if head.startswith(_SHAPEFILE):
        return "shapefile"
    plain = head.replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe")
    return next(
        (kind for kind, start in _KINDS.items() if re.match(start, plain, re.DOTALL | re.IGNORECASE)), None
    )


def _layers_in(packed: zipfile.ZipFile) -> Iterator[Sheet] | None:
    """None for a workbook, which is a zip too."""
    if sum(entry.file_size for entry in packed.infolist()) > _MOST_UNPACKED:
        raise MemoryError
    # A Mac adds a hidden twin of each file.
    names = [name for name in packed.namelist() if not name.rpartition("/")[2].startswith("._")]
    readers = {".kml": kml_sheets, ".gpkg": geopackage_sheets}
    found = [
        (name, read) for name in names for suffix, read in readers.items() if name.lower().endswith(suffix)
    ]
    if not found and not any(name.lower().endswith((".shp", ".dbf")) for name in names):
        return None
    return chain(
        (sheet for name, read in found for sheet in read(packed.read(name))), shapefile_sheets(packed, names)
    )


def _sheets(content: bytes) -> Iterator[Sheet]:
    kind = kind_of(content[:HEAD_BYTES])
    if kind in ("html", "geojson"):
        text = "".join(TextFile.of(io.BytesIO(content)).lines())
        return html_sheets(text) if kind == "html" else geojson_sheets(text)
    if kind in ("kml", "excel_xml"):
        return kml_sheets(content) if kind == "kml" else excel_xml_sheets(content)
    if kind == "shapefile":
        raise Problem("part_of_a_shapefile")
    if kind == "geopackage":
        return geopackage_sheets(content)
    return (
        content.startswith(b"PK") and _layers_in(zipfile.ZipFile(io.BytesIO(content)))
    ) or workbook_sheets(content)


def _as_text(value: object) -> str:
    if isinstance(value, datetime):
        return str(value.date()) if value.time() == time() else value.isoformat(timespec="seconds")
    return str(value)


def _lines_of(sheet: Sheet) -> Iterator[str]:
    """A line of JSON for each row, and then one for the rest of the sheet."""
    encoder, width = json.JSONEncoder(default=_as_text, ensure_ascii=False), 0
    for row in sheet.rows:
        if len(row) > MAX_COLUMNS:
            sheet.cells_past_the_limit += len(row) - MAX_COLUMNS - row[MAX_COLUMNS:].count("")
            del row[MAX_COLUMNS:]
            while row and row[-1] == "":
                row.pop()
        sheet.height, width = sheet.height + 1, max(width, len(row))
        yield encoder.encode(row)
    yield encoder.encode(
        {name: one for name, one in vars(sheet).items() if name != "rows"} | {"width": width}
    )


def _lines(content: bytes) -> Iterator[bytes]:
    room = min(_MOST_UNPACKED, _MOST_FROM_LITTLE + 50 * len(content))
    try:
        for sheet in _sheets(content):
            for text in _lines_of(sheet):
                yield (line := f"{text}\n".encode(errors="replace"))
                if (room := room - len(line)) < 0:
                    raise MemoryError
    except BaseException as error:  # The readers raise many kinds on foreign bytes, a Rust panic among them.
        if isinstance(error, MemoryError | GeneratorExit) or "limit exceeded" in str(error):
            raise
        statuses = {code: status for status, code in _REFUSALS.items()}
        sys.exit(statuses[error.code if isinstance(error, Problem) else "not_a_table"])


def _decoded(content: bytes) -> IO[bytes]:
    """The file is deleted when its last reader lets it go."""
    output = tempfile.TemporaryFile()  # noqa: SIM115
    try:
        decode_apart(__name__, content, output)
    except subprocess.SubprocessError as error:
        output.close()
        raise Problem(_REFUSALS.get(getattr(error, "returncode", 0), "too_big_unpacked")) from None
    return output


def _rows(output: IO[bytes], start: int, height: int) -> Iterator[list[Any]]:
    yield from map(json.loads, islice(from_start(output, start), height))


def decoded_sheets(content: bytes) -> Iterator[Sheet]:
    output, start, position = _decoded(content), 0, 0
    for line in from_start(output):
        position += len(line)
        if line.startswith(b"{"):
            described = json.loads(line)
            yield Sheet(_rows(output, start, described["height"]), **described)
            start = position


def sheet_rows(content: bytes) -> Iterator[tuple[int, Iterator[list[Any]]]]:
    """Each sheet's height and rows."""
    return ((sheet.height, sheet.rows) for sheet in decoded_sheets(content) if sheet.width)


if __name__ == "__main__":
    limit_memory()
    sys.stdout.buffer.writelines(_lines(sys.stdin.buffer.read()))
