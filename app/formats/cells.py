"""The cells of a CSV file or a workbook, however it was saved."""

import csv
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO, Any

from app.formats.table_out import unguarded
from app.formats.text_files import TextFile, from_start
from app.formats.workbook_in import sheet_rows
from app.problems import Problem

MAX_TABLE_MB = 100
MAX_TABLE_BYTES = MAX_TABLE_MB * 1024 * 1024
MAX_ROWS = 1_000_000
HEADER_SEARCH_ROWS = 30
Grid = Iterator[list[Any]]

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)


def read_limited(file: IO[bytes]) -> bytes:
    content = file.read(MAX_TABLE_BYTES + 1)
    if len(content) > MAX_TABLE_BYTES:
        raise Problem("too_large", limit=MAX_TABLE_MB)
    return content


@contextmanager
def limited_copy(file: IO[bytes]) -> Iterator[IO[bytes]]:
    """A table is read more than once, which a pipe does not allow, and must not change meanwhile."""
    with tempfile.TemporaryFile() as copy:
        while piece := file.read(1 << 20):
            copy.write(piece)
            if copy.tell() > MAX_TABLE_BYTES:
                raise Problem("too_large", limit=MAX_TABLE_MB)
        yield copy


def _csv_rows(text: TextFile, separator: str, skipped: int) -> Grid:
    yield from ([] for _ in range(skipped))
    row = skipped
    try:
        lines = islice(text.lines(), skipped, None)
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True):
            row += 1
            yield [unguarded(cell) for cell in cells] if "'" in "".join(cells) else cells
    except csv.Error:
        raise Problem("broken_csv", row=row + 1) from None


def _separated(text: TextFile) -> Iterator[tuple[int, Grid]]:
    if declared := _SEPARATOR_LINE.match(next(text.lines(), "")):
        yield text.line_count, _csv_rows(text, declared[1], skipped=1)
    else:
        yield from ((text.line_count, _csv_rows(text, separator, skipped=0)) for separator in ",;\t|؛")


def grids_in(file: IO[bytes]) -> Iterator[tuple[int, Grid]]:
    """Each way to see the file as rows, with about how many: a workbook's sheets, or a text's separators."""
    is_workbook = from_start(file).read(4).startswith(_WORKBOOK_MARKS)
    for height, grid in sheet_rows(from_start(file).read()) if is_workbook else _separated(TextFile.of(file)):
        # Counting is quick, and spares reading a million rows only to refuse them.
        if height > MAX_ROWS + HEADER_SEARCH_ROWS:
            raise Problem("too_many_rows", limit=MAX_ROWS)
        yield height, grid
