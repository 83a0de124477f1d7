"""The cells of a CSV file or a workbook, however it was saved."""

import codecs
import csv
import io
import re
from collections.abc import Iterator
from typing import IO, Any

from app.formats.table_out import unguarded
from app.formats.workbook_in import sheet_rows
from app.i18n.folding import persian_letters
from app.problems import Problem

MAX_TABLE_MB = 100
MAX_TABLE_BYTES = MAX_TABLE_MB * 1024 * 1024
MAX_ROWS = 1_000_000
HEADER_SEARCH_ROWS = 30
Grid = Iterator[list[Any]]

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_MARKED_ENCODINGS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[,;\t ]*(\r\n|\r|\n)', re.IGNORECASE)
_UTF8_PERSIAN = re.compile(rb"([\xd8-\xdb][\x80-\xbf]){3}")
# Windows-1256 text has whole Persian words; a Western code page read as it has stray letters in Latin ones.
_LETTER_IN_LATIN_WORD = re.compile("[a-z][\u0621-\u064a]|[\u0621-\u064a][a-z]")
_PERSIAN_WORD = re.compile("[\u0621-\u06cc]{3}")


def read_limited(file: IO[bytes]) -> bytes:
    content = file.read(MAX_TABLE_BYTES + 1)
    if len(content) > MAX_TABLE_BYTES:
        raise Problem("too_large", limit=MAX_TABLE_MB)
    return content


def _encoding(content: bytes) -> str | None:
    for mark, encoding in _MARKED_ENCODINGS:
        if content.startswith(mark):
            return encoding
    # Separators and digits have a zero byte in UTF-16, on the side that tells its order.
    head = content[:4096]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 40:
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _legacy_text(content: bytes) -> str:
    text = content.decode("cp1256")
    foreign = _LETTER_IN_LATIN_WORD.search(text) and not _PERSIAN_WORD.search(text)
    if foreign or len(_UTF8_PERSIAN.findall(content[:100_000])) > 2:
        raise Problem("unknown_encoding")
    return persian_letters(text)


def decode(content: bytes) -> str:
    encoding = _encoding(content)
    try:
        text = content.decode(encoding or "utf-8")
    except UnicodeDecodeError:
        if encoding:
            raise Problem("unknown_encoding") from None
        text = _legacy_text(content)
    text = text.lstrip("\ufeff").rstrip("\x1a")
    if "\x00" in text:
        raise Problem("not_a_table")
    return text


def _csv_rows(text: str, separator: str, skipped: int) -> Grid:
    yield from ([] for _ in range(skipped))
    row = skipped
    try:
        lines = io.StringIO(text, newline="")
        for cells in csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True):
            row += 1
            yield [unguarded(cell) for cell in cells] if "'" in "".join(cells) else cells
    except csv.Error:
        raise Problem("broken_csv", row=row + 1) from None


def _sheets(content: bytes) -> Iterator[Grid]:
    for height, rows in sheet_rows(content):
        if height > MAX_ROWS + HEADER_SEARCH_ROWS:
            raise Problem("too_many_rows", limit=MAX_ROWS)
        yield rows


def candidate_grids(content: bytes) -> Iterator[Grid]:
    """Each way to see the file as rows: a workbook's sheets, or a text under each separator."""
    if content.startswith(_WORKBOOK_MARKS):
        yield from _sheets(content)
        return
    text = decode(content)
    # Counting lines is quick, and spares reading a million rows only to refuse them.
    if text.count("\n") > MAX_ROWS + HEADER_SEARCH_ROWS:
        raise Problem("too_many_rows", limit=MAX_ROWS)
    if declared := _SEPARATOR_LINE.match(text):
        yield _csv_rows(text[declared.end() :], declared[1], skipped=1)
    else:
        yield from (_csv_rows(text, separator, skipped=0) for separator in ",;\t|؛")
