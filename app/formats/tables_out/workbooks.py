"""Excel workbooks out: the export, and the template for a list."""

import io
import zipfile
from collections.abc import Callable, Collection, Generator, Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import xlsxwriter

from app.fields.declaration import FIELDS, WORDING, Field, Values
from app.formats.tables_out.csv_files import SCORE_COLUMNS, SOLAR_DATE_COLUMN, cell_text
from app.formats.tables_out.streamed_workbook import streamed_workbook
from app.i18n.messages import translate

_TEMPLATE_ROWS = 5000
_HEADING = {
    "bold": True,
    "bg_color": "#0f4c5c",
    "font_color": "#ffffff",
    "text_wrap": True,
    "valign": "vcenter",
}
_A4 = 9
_PRIORITY_COLOURS = {"very_high": "#f3c4ce", "high": "#fbd9c3", "moderate": "#fdf1cf", "low": "#d8eee2"}
_BODY = {"text_wrap": True, "valign": "top"}
_RULED = {"bottom": 1, "bottom_color": "#d9e0e4", "num_format": "#,##0"}
_SUMMARY_STYLES = {
    "title": {"bold": True, "font_size": 13, "font_color": "#0f4c5c"},
    "text": {},
    "heading": _HEADING,
    "row": _RULED,
    "total": _RULED | {"bold": True},
}
_FILLED_BY_THE_APP = ("location_accuracy_m", "no_photo_reason", "no_sketch_reason", "estimate_notes")


def _book(fill: Callable[[Any], None]) -> io.BytesIO:
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        fill(book)
    return file


def _sheet(book: Any, headings: Sequence[str], language: str, number: int = 1) -> Any:
    sheet = book.add_worksheet(translate("Buildings", language) + f" {number}" * (number > 1))
    if language == "fa":
        sheet.right_to_left()
    sheet.freeze_panes(1, 0)
    for index in range(len(headings)):
        sheet.set_column(index, index, 18)
    style = book.add_format(_HEADING | _direction(language))
    sheet.set_row(0, 32)
    for index, heading in enumerate(headings):
        _write_text(sheet, 0, index, heading, style)
    return sheet


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    # XlsxWriter takes a string of this shape for ready-made markup; in two runs it stays text.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:])
    else:
        sheet.write_string(row, column, text, style)


@dataclass(frozen=True)
class Layout:
    """For a workbook that people read and print."""

    widths: Sequence[int]
    hidden: Collection[str]
    # The second sheet: each row's style and cells.
    summary: Iterable[tuple[str, Sequence[Any]]]


def _direction(language: str) -> dict[str, Any]:
    return {"reading_order": 2, "align": "right"} if language == "fa" else {"align": "left"}


def _for_printing(sheet: Any) -> None:
    sheet.set_landscape()
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)


def _summary_sheet(book: Any, rows: Sequence[tuple[str, Sequence[Any]]], language: str) -> None:
    sheet = book.add_worksheet(translate("Summary", language))
    if language == "fa":
        sheet.right_to_left()
    longest = max((len(cells[0]) for style, cells in rows if style == "row"), default=0)
    sheet.set_column(0, 0, min(max(longest, 26), 55))
    sheet.set_column(1, 12, 24)
    _for_printing(sheet)
    styles = {name: book.add_format(style | _direction(language)) for name, style in _SUMMARY_STYLES.items()}
    for number, (style, cells) in enumerate(rows):
        for index, value in enumerate(cells):
            if isinstance(value, str):
                _write_text(sheet, number, index, value, styles[style])
            else:
                sheet.write_number(number, index, value, styles[style])


def xlsx_chunks(
    columns: Sequence[str],
    rows: Iterable[Values],
    language: str,
    *,
    headings: Sequence[str] = (),
    layout: Layout | None = None,
) -> Generator[bytes, None, None]:
    summary = list(layout.summary) if layout else []

    def add_list(book: Any, number: int, size: int) -> None:
        sheet = _sheet(book, headings or columns, language, number)
        body = _BODY | _direction(language) if layout else {"valign": "top"}
        # Right to left, Excel would put a minus after its number.
        styles = [body, body | {"num_format": "0.0", "reading_order": 1}, {"num_format": "yyyy-mm-dd"}]
        for index, style in enumerate(styles):
            sheet.write_number(1, index, 0, book.add_format(style))
        sheet.autofilter(0, 0, size, len(columns) - 1)
        if not layout:
            return
        for index, width in enumerate(layout.widths):
            sheet.set_column(index, index, width, None, {"hidden": columns[index] in layout.hidden})
        for level, colour in _PRIORITY_COLOURS.items():
            named = {"type": "cell", "criteria": "==", "value": f'"{WORDING["priority"][level](language)}"'}
            place, tinted = columns.index("priority"), book.add_format({"bg_color": colour})
            sheet.conditional_format(1, place, max(size, 1), place, named | {"format": tinted})
        _for_printing(sheet)
        sheet.repeat_rows(0)

    def frame(sizes: Sequence[int]) -> zipfile.ZipFile:
        def fill(book: Any) -> None:
            for number, size in enumerate(sizes, 1):
                add_list(book, number, size)
            if layout:
                _summary_sheet(book, summary, language)

        return zipfile.ZipFile(_book(fill))

    def cells(row: Values) -> Iterator[tuple[int, Any]]:
        for index, column in enumerate(columns):
            if (value := row.get(column)) is None and column != SOLAR_DATE_COLUMN:
                continue
            if column == "visit_date" and value:
                yield index, date.fromisoformat(value)
            elif type(value) in (int, float) or (
                type(value) is str and value and column != SOLAR_DATE_COLUMN
            ):
                yield index, value
            elif text := cell_text(row, column):
                yield index, str(text)

    return streamed_workbook(frame, map(cells, rows), [name in SCORE_COLUMNS for name in columns])


def _offered(field: Field, language: str) -> list[str]:
    if field.kind == "yes_no":
        return [translate("Yes", language), translate("No", language)]
    return [choice.label(language) for choice in field.choices.values()]


def template_chunks(language: str) -> Generator[bytes, None, None]:
    fields = [
        one
        for one in FIELDS.values()
        if one.group in ("building", "visit", "scoring") and one.name not in _FILLED_BY_THE_APP
    ]

    def fill(book: Any) -> None:
        sheet = _sheet(book, [field.label(language) for field in fields], language)
        lists, as_text = book.add_worksheet("lists"), book.add_format({"num_format": "@"})
        lists.hide()
        for index, field in enumerate(fields):
            # As text, Excel keeps a code's leading zeros and leaves a Solar Hijri date alone.
            if field.kind in ("code", "date"):
                sheet.set_column(index, index, 18, as_text)
            if offered := _offered(field, language):
                lists.write_row(index, 0, offered)
                source = f"=lists!{xlsxwriter.utility.xl_range_abs(index, 0, index, len(offered) - 1)}"
                is_strict = field.kind != "choices" and not field.open
                sheet.data_validation(
                    1,
                    index,
                    _TEMPLATE_ROWS,
                    index,
                    {"validate": "list", "source": source, "show_error": is_strict},
                )

    yield _book(fill).getvalue()
