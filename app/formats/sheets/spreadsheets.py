"""The sheets of an Excel or OpenDocument workbook."""

import io
import zipfile
from collections.abc import Iterator
from itertools import chain, repeat

from python_calamine import CalamineSheet, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

from app.formats.sheets.sheet import Grid, Sheet, merged_down, put_cell
from app.formats.sheets.unseen_cells import Unseen, in_ods, in_xls, in_xlsx
from app.problems import Problem

_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def _unseen(content: bytes) -> dict[str, Unseen]:
    if not content.startswith(b"PK"):
        return in_xls(content, io.StringIO())
    book = zipfile.ZipFile(io.BytesIO(content))
    if "content.xml" in book.namelist():
        return in_ods(book)
    return in_xlsx(book) if "xl/workbook.xml" in book.namelist() else {}


def _rows(sheet: CalamineSheet, unseen: Unseen) -> Grid:
    """From the cell A1, wherever the sheet's own cells start."""
    margin, height = ([""] * sheet.start[1], sheet.end[0] + 1) if sheet.start and sheet.end else ([], 0)
    rows = chain(sheet.iter_rows() if height else (), repeat([], max(unseen.cells, default=0) + 1 - height))
    for number, cells in enumerate(rows):
        row = [] if cells.count("") == len(cells) else margin + cells
        if number in unseen.cells:
            for column, text in unseen.cells[number].items():
                put_cell(row, column, text)
        yield row


def workbook_sheets(content: bytes) -> Iterator[Sheet]:
    if not content.startswith(b"PK") and _ENCRYPTED in content:
        raise Problem("has_password")
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    except PasswordError:
        raise Problem("has_password") from None
    every_unseen = _unseen(content)
    for listed in workbook.sheets_metadata:
        if listed.typ == SheetTypeEnum.WorkSheet:
            sheet, unseen = workbook.get_sheet_by_name(listed.name), every_unseen.get(listed.name, Unseen())
            merges = [(top, bottom, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or ()]
            yield Sheet(
                merged_down(_rows(sheet, unseen), merges + unseen.merges),
                listed.name,
                listed.visible != SheetVisibleEnum.Visible,
                hidden_rows=unseen.hidden_rows,
            )
