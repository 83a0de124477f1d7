"""The tables that web portals send under the name of a workbook: HTML, and the XML of Excel 2003."""

import io
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from html.parser import HTMLParser
from typing import Any
from xml.etree.ElementTree import Element

from app.formats.sheets.sheet import MAX_COLUMNS, UNCALCULATED, Merge, Sheet, merged_down, put_cell
from app.formats.sheets.unseen_cells import attributes_of, elements_named

_SPACES = re.compile(r"[ \t\r\n\xa0]+")
_LAST_ROW = 1 << 20


def _span(stated: str | None) -> int:
    return max(int(stated), 1) if stated and re.fullmatch("[0-9]{1,7}", stated) else 1


@dataclass
class _Table:
    rows: list[list[Any]] = field(default_factory=list)
    merges: list[Merge] = field(default_factory=list)
    # By column, the last row that a cell above reaches.
    covered: dict[int, int] = field(default_factory=dict)
    column: int = 0
    # Of the cell that is open.
    text: list[str] | None = None
    next_column: int = 0

    def open_cell(self, rows: int, columns: int) -> None:
        self.close_cell()
        if not self.rows:
            self.rows.append([])
        number, self.column = len(self.rows) - 1, self.next_column
        while self.covered.get(self.column, -1) >= number:
            self.column += 1
        self.text, self.next_column = [], self.column + min(columns, MAX_COLUMNS)
        if rows > 1:
            self.merges.append((number, number + rows - 1, self.column))
            self.covered |= dict.fromkeys(range(self.column, self.next_column), number + rows - 1)

    def close_cell(self) -> None:
        if self.text is not None:
            lines = (_SPACES.sub(" ", line).strip() for line in "".join(self.text).split("\f"))
            put_cell(self.rows[-1], self.column, "\n".join(filter(None, lines)))
            self.text = None


class _HtmlTables(HTMLParser):
    """End tags are often left out, and a page's layout may be a table around the list."""

    def __init__(self) -> None:
        super().__init__()
        self.tables: list[_Table] = []
        self.unclosed: list[_Table] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag == "table":
            self.tables.append(_Table())
            self.unclosed.append(self.tables[-1])
        elif self.unclosed and tag == "tr":
            table = self.unclosed[-1]
            table.close_cell()
            table.rows.append([])
            table.next_column = 0
        elif self.unclosed and tag in ("td", "th"):
            self.unclosed[-1].open_cell(*(_span(dict(attrs).get(name)) for name in ("rowspan", "colspan")))
        elif tag in ("br", "p", "div", "li"):
            self.handle_data("\f")

    def handle_endtag(self, tag: str) -> None:
        if self.unclosed and tag in ("td", "th", "tr", "table"):
            (self.unclosed.pop() if tag == "table" else self.unclosed[-1]).close_cell()

    def handle_data(self, data: str) -> None:
        is_shown = getattr(self, "cdata_elem", None) is None
        if is_shown and self.unclosed and (text := self.unclosed[-1].text) is not None:
            text.append(data)


def html_sheets(text: str) -> Iterator[Sheet]:
    parser = _HtmlTables()
    parser.feed(text)
    parser.close()
    for number, table in enumerate(parser.tables, 1):
        table.close_cell()
        yield Sheet(merged_down(table.rows, table.merges), str(number))


def _xml_cell(cell: Element) -> Any:
    data, formula = cell.find("{*}Data"), attributes_of(cell).get("Formula")
    if data is None:
        return UNCALCULATED + formula if formula else ""
    kind, text = attributes_of(data).get("Type"), "".join(data.itertext())
    if kind == "Number":
        with suppress(ValueError):
            return float(text)
    return text.removesuffix(".000").removesuffix("T00:00:00") if kind == "DateTime" else text


def _xml_row(table: _Table, row: Element) -> None:
    number = min(int(attributes_of(row).get("Index", 0)), _LAST_ROW) - 1
    table.rows.extend([] for _ in range(max(number + 1 - len(table.rows), 1)))
    number, column = len(table.rows) - 1, 0
    for cell in row:
        stated = attributes_of(cell)
        column = min(int(stated.get("Index", column + 1)) - 1, MAX_COLUMNS)
        put_cell(table.rows[-1], column, _xml_cell(cell))
        if "MergeDown" in stated:
            table.merges.append((number, number + int(stated["MergeDown"]), column))
        column += 1 + int(stated.get("MergeAcross", 0))


def excel_xml_sheets(content: bytes) -> Iterator[Sheet]:
    table = _Table()
    for name, element in elements_named(io.BytesIO(content.lstrip()), "Row", "Worksheet"):
        if name == "Row":
            _xml_row(table, element)
        else:
            is_hidden = "Hidden" in (element.findtext("{*}WorksheetOptions/{*}Visible") or "")
            yield Sheet(
                merged_down(table.rows, table.merges), attributes_of(element).get("Name", ""), is_hidden
            )
            table = _Table()
