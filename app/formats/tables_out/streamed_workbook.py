"""A workbook that is sent while its rows are still being read.

XlsxWriter cannot start before its last row, and takes a millisecond for each. So it makes the frame, with
the headings and styles, and the rows are put into that here.
"""

import re
import zipfile
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from datetime import date
from itertools import chain, count, islice
from typing import IO, Any
from xml.sax.saxutils import escape

from xlsxwriter.utility import xl_col_to_name

from app.formats.archives import Spout

MOST_ROWS = 1_048_575
# Excel refuses the zip's longer form, which a streamed sheet of 2 GB would need.
_MOST_SHEET_BYTES = 2_000_000_000
_AT_ONCE = 100
_EXCELS_FIRST_DAY = date(1899, 12, 30)
_SAMPLE_ROW = re.compile(r'<row r="2".*?</row>')
# Excel reads _x0041_ as a letter A.
_LIKE_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_NEEDS_CARE = re.compile("[&<>_]")
Row = Iterable[tuple[int, Any]]


def _sheet_name(number: int) -> str:
    return f"xl/worksheets/sheet{number}.xml"


def _row_writer(styles: Sequence[str], decimal_columns: Sequence[bool]) -> Callable[[int, Row], str]:
    plain, one_decimal, iso_date = styles
    letters = list(map(xl_col_to_name, range(len(decimal_columns))))

    def write(number: int, row: Row) -> str:
        cells = []
        for index, value in row:
            if type(value) is str:
                text = _LIKE_AN_ESCAPE.sub("_x005F_", escape(value)) if _NEEDS_CARE.search(value) else value
                content = f's="{plain}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is>'
            elif type(value) is date:
                content = f's="{iso_date}"><v>{(value - _EXCELS_FIRST_DAY).days}</v>'
            else:
                content = f's="{one_decimal if decimal_columns[index] else plain}"><v>{value!r}</v>'
            cells.append(f'<c r="{letters[index]}{number}" {content}</c>')
        return f'<row r="{number}">{"".join(cells)}</row>'

    return write


def _fill(sheet: IO[bytes], lines: Iterator[str]) -> Iterator[None]:
    size = 0
    while size < _MOST_SHEET_BYTES and (some := "".join(islice(lines, _AT_ONCE)).encode()):
        size += sheet.write(some)
        yield


def streamed_workbook(
    frame: Callable[[Sequence[int]], zipfile.ZipFile], rows: Iterable[Row], decimal_columns: Sequence[bool]
) -> Generator[bytes, None, None]:
    """Rows that one sheet cannot hold go on to the next. A row gives each filled column's index and value.

    `frame` takes each sheet's number of rows. In row 2 it puts a plain cell, one with a decimal and a date.
    """
    head, _, _ = frame([0]).read(_sheet_name(1)).decode().partition("</sheetData>")
    write = _row_writer(re.findall(r' s="([0-9]+)"', _SAMPLE_ROW.findall(head)[0]), decimal_columns)
    head = re.sub("<dimension [^>]*>", "", _SAMPLE_ROW.sub("", head))
    spout, left, sizes = Spout(), iter(rows), list[int]()
    with zipfile.ZipFile(spout, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        while (first := list(islice(left, 1))) or not sizes:
            numbers = count(2)
            lines = (write(next(numbers), row) for row in islice(chain(first, left), MOST_ROWS))
            with archive.open(name := _sheet_name(len(sizes) + 1), "w") as sheet:
                sheet.write((head.replace(' tabSelected="1"', "") if sizes else head).encode())
                yield from (spout.drain() for _ in _fill(sheet, lines))
                sizes.append(next(numbers) - 2)
                sheet.write(b"".join(frame(sizes).read(name).partition(b"</sheetData>")[1:]))
        whole = frame(sizes)
        for name in whole.namelist():
            if name not in archive.namelist():
                archive.writestr(name, whole.read(name))
    yield spout.drain()
