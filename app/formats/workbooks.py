"""Excel workbooks out: the export, and the template for a list."""

import tempfile
from collections.abc import Callable, Generator, Iterable, Sequence
from datetime import date
from typing import Any

import xlsxwriter

from app.fields.declaration import FIELDS, Field, Values
from app.formats.table_out import SCORE_COLUMNS, cell_text
from app.i18n.messages import translate

_CHUNK_BYTES = 64_000
_TEMPLATE_ROWS = 5000
_HEADING = {
    "bold": True,
    "bg_color": "#0f4c5c",
    "font_color": "#ffffff",
    "text_wrap": True,
    "valign": "vcenter",
}
_FILLED_BY_THE_APP = ("location_accuracy_m", "no_photo_reason", "no_sketch_reason", "estimate_notes")


def _written(fill: Callable[[Any], None]) -> Generator[bytes, None, None]:
    """A workbook is a zip that cannot start before its last row, so it is built on disk and then sent."""
    with tempfile.TemporaryDirectory() as scratch, tempfile.TemporaryFile(dir=scratch) as file:
        with xlsxwriter.Workbook(
            file, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True}
        ) as book:
            fill(book)
        file.seek(0)
        while chunk := file.read(_CHUNK_BYTES):
            yield chunk


def _sheet(book: Any, headings: Sequence[str], language: str) -> Any:
    sheet = book.add_worksheet(translate("Buildings", language))
    if language == "fa":
        sheet.right_to_left()
    sheet.freeze_panes(1, 0)
    sheet.set_column(0, len(headings) - 1, 18)
    style = book.add_format(_HEADING)
    for index, heading in enumerate(headings):
        _write_text(sheet, 0, index, heading, style)
    return sheet


def _write_text(sheet: Any, row: int, column: int, text: str, style: Any = None) -> None:
    # XlsxWriter takes a string of this shape for ready-made markup; in two runs it stays text.
    if text.startswith("<r>") and text.endswith("</r>"):
        sheet.write_rich_string(row, column, text[:1], text[1:2], text[2:])
    else:
        sheet.write_string(row, column, text, style)


def xlsx_chunks(
    columns: Sequence[str], rows: Iterable[Values], language: str, *, headings: Sequence[str] = ()
) -> Generator[bytes, None, None]:
    def fill(book: Any) -> None:
        sheet = _sheet(book, headings or columns, language)
        one_decimal, iso_date = (
            book.add_format({"num_format": pattern}) for pattern in ("0.0", "yyyy-mm-dd")
        )
        number = 0
        for number, row in enumerate(rows, 1):
            for index, column in enumerate(columns):
                value = row.get(column)
                if type(value) in (int, float):
                    sheet.write_number(number, index, value, one_decimal if column in SCORE_COLUMNS else None)
                elif column == "visit_date" and value:
                    sheet.write_datetime(number, index, date.fromisoformat(value), iso_date)
                elif text := cell_text(row, column):
                    _write_text(sheet, number, index, text)
        sheet.autofilter(0, 0, number, len(columns) - 1)

    return _written(fill)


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

    return _written(fill)
