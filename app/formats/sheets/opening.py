"""The cells of a CSV file or a workbook, however it was saved."""

import csv
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import islice
from typing import IO

from app.formats.sheets.sheet import Grid, Sheet
from app.formats.sheets.text_files import TextFile, from_start
from app.formats.sheets.workbooks import HEAD_BYTES, decoded_sheets, kind_of
from app.formats.tables_out.csv_files import unguarded
from app.problems import Problem

MAX_TABLE_MB = 100
MAX_TABLE_BYTES = MAX_TABLE_MB * 1024 * 1024
MAX_ROWS = 1_000_000
HEADER_SEARCH_ROWS = 30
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
    except csv.Error as error:
        if "field limit" in str(error):
            raise Problem("cell_too_long", row=row + 1, limit=csv.field_size_limit()) from None
        raise Problem("broken_csv", row=row + 1) from None


def _separated(text: TextFile) -> list[Sheet]:
    declared = _SEPARATOR_LINE.match(next(text.lines(), ""))
    return [
        Sheet(_csv_rows(text, separator, skipped=bool(declared)), height=text.line_count)
        for separator in (declared[1] if declared else ",;\t|؛")
    ]


def sheets_in(file: IO[bytes]) -> list[Sheet]:
    """A workbook's sheets. Separated text gives one for each separator that it may have, with no width."""
    if kind_of(from_start(file).read(HEAD_BYTES)):
        sheets = list(decoded_sheets(from_start(file).read()))
    else:
        sheets = _separated(TextFile.of(file))
    # Counting is quick, and spares reading a million rows only to refuse them.
    if any(sheet.height > MAX_ROWS + HEADER_SEARCH_ROWS for sheet in sheets):
        raise Problem("too_many_rows", limit=MAX_ROWS)
    return sheets
