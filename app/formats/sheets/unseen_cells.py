"""What the workbook library gives as a blank or a zero: errors, and formulas that were never calculated."""

import re
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import IO
from xml.etree.ElementTree import Element, iterparse, parse

import xlrd

from app.formats.sheets.sheet import MAX_COLUMNS, UNCALCULATED, Merge

_WORTH_A_LOOK = re.compile(rb"""t=["']e["']|[<:]f[ >]|hidden=["'][1t]""")
_ADDRESS = re.compile("([A-Z]+)([0-9]+)")


@dataclass
class Unseen:
    """Of one sheet. Cells are by row and then column, from 0."""

    cells: dict[int, dict[int, str]] = field(default_factory=lambda: defaultdict(dict))
    merges: list[Merge] = field(default_factory=list)
    hidden_rows: int = 0


def local_name(tag: str) -> str:
    return tag.rpartition("}")[2]


def attributes_of(element: Element) -> dict[str, str]:
    return {local_name(name): value for name, value in element.attrib.items()}


def elements_named(file: IO[bytes], *names: str) -> Iterator[tuple[str, Element]]:
    """Each once it is whole. It is emptied afterwards, so a long file takes little memory."""
    for _, element in iterparse(file):
        if (name := local_name(element.tag)) in names:
            yield name, element
            element.clear()


def _column_index(letters: str) -> int:
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


def _xlsx_cell(cell: Element, awaits_calculation: bool) -> str | None:
    kind, formula, value = cell.get("t", "n"), cell.find("{*}f"), cell.findtext("{*}v")
    if kind == "e":
        return value or "#N/A"
    if formula is None or kind == "inlineStr" or (kind == "str" and value is not None):
        return None
    # Programs that cannot calculate store no value, or a zero and a request to calculate on opening.
    is_uncalculated = not value or (awaits_calculation and value == "0")
    return f"{UNCALCULATED}={formula.text or ''}" if is_uncalculated else None


def _xlsx_sheet(book: zipfile.ZipFile, path: str, awaits_calculation: bool) -> Unseen:
    found, number, last = Unseen(), -1, b""
    with book.open(path) as file:
        for piece in iter(partial(file.read, 1 << 20), b""):
            if _WORTH_A_LOOK.search(last + piece):
                break
            last = piece[-16:]
        else:
            return found
        file.seek(0)
        for _, row in elements_named(file, "row"):
            number, column = int(row.get("r", number + 2)) - 1, -1
            found.hidden_rows += row.get("hidden") in ("1", "true") and any(map(len, row))
            for cell in row:
                address = _ADDRESS.match(cell.get("r", ""))
                column = _column_index(address[1]) if address else column + 1
                if text := _xlsx_cell(cell, awaits_calculation):
                    found.cells[number][column] = text
    return found


def in_xlsx(book: zipfile.ZipFile) -> dict[str, Unseen]:
    workbook, links = (parse(book.open(path)) for path in ("xl/workbook.xml", "xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links.getroot()}
    paths = {path.casefold(): path for path in book.namelist()}
    awaits = any(one.get("fullCalcOnLoad") in ("1", "true") for one in workbook.iterfind("{*}calcPr"))
    found = {}
    for sheet in map(attributes_of, workbook.iterfind("{*}sheets/{*}sheet")):
        target = "xl/" + targets.get(sheet.get("id"), "").removeprefix("/").removeprefix("xl/")
        if path := paths.get(target.casefold()):
            found[sheet["name"]] = _xlsx_sheet(book, path, awaits)
    return found


def _ods_row(found: Unseen, number: int, row: Element) -> None:
    column = 0
    for cell in row:
        stated, repeats = attributes_of(cell), int(attributes_of(cell).get("number-columns-repeated", 1))
        if (spanned := int(stated.get("number-rows-spanned", 1))) > 1:
            found.merges.append((number, number + spanned - 1, column))
        text = "".join(line.text or "" for line in cell.iterfind("{*}p"))
        is_error = "error" in cell.attrib.values() or ("formula" in stated and text.startswith(("#", "Err:")))
        if is_error or ("formula" in stated and "value-type" not in stated and not len(cell)):
            shown = text if is_error else UNCALCULATED + stated["formula"].removeprefix("of:")
            found.cells[number] |= dict.fromkeys(range(column, min(column + repeats, MAX_COLUMNS)), shown)
        column += repeats


def in_ods(book: zipfile.ZipFile) -> dict[str, Unseen]:
    sheets, found, number = {}, Unseen(), 0
    for name, element in elements_named(book.open("content.xml"), "table", "table-row"):
        stated = attributes_of(element)
        if name == "table":
            sheets[stated.get("name", "")], found, number = found, Unseen(), 0
        else:
            _ods_row(found, number, element)
            repeats = int(stated.get("number-rows-repeated", 1))
            is_hidden = stated.get("visibility", "visible") != "visible" and any(map(len, element))
            found.hidden_rows += repeats * is_hidden
            number += repeats
    return sheets


def in_xls(content: bytes, log: IO[str]) -> dict[str, Unseen]:
    sheets = {}
    book = xlrd.open_workbook(
        file_contents=content, logfile=log, ragged_rows=True, ignore_workbook_corruption=True
    )
    for sheet in book.sheets():
        found = sheets[sheet.name] = Unseen()
        for number in range(sheet.nrows):
            for column, kind in enumerate(sheet.row_types(number)):
                if kind == xlrd.XL_CELL_ERROR:
                    code = sheet.cell_value(number, column)
                    found.cells[number][column] = xlrd.error_text_from_code.get(code, "#N/A")
    return sheets
