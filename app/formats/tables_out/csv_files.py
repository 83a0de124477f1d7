"""CSV that Excel opens correctly."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Any

from app.fields.declaration import Values
from app.fields.values import joined_choices
from app.i18n.calendar import solar_hijri_text
from app.i18n.display import plain_number

ID_COLUMNS = ("building_id", "screening_id")
SOLAR_DATE_COLUMN = "visit_date_solar_hijri"
SCORE_COLUMNS = ("score", "score_min", "score_max", "masonry_score")
# Text that already starts with apostrophes gets one more, so that import can always take one off.
_FORMULA = re.compile(r"'*[=+\-@\t\r＝＋－＠]")
_NEEDS_QUOTES = re.compile('[,"\r\n]')
_NEEDS_CARE = re.compile(f"^{_FORMULA.pattern}|{_NEEDS_QUOTES.pattern}")


def guarded(text: str) -> str:
    """Keep a spreadsheet from running the text as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


class Verbatim(str):
    """Text that was guarded, and so is no placeholder and no formula."""


def unguarded(cell: str) -> str:
    return Verbatim(cell[1:]) if cell.startswith("'") and _FORMULA.match(cell) else cell


def with_solar_date(columns: Iterable[str]) -> list[str]:
    return [
        name for column in columns for name in (column, SOLAR_DATE_COLUMN)[: 1 + (column == "visit_date")]
    ]


def _solar_date(row: Values) -> str:
    try:
        return solar_hijri_text(date.fromisoformat(row.get("visit_date") or ""))
    except (ValueError, TypeError):
        return ""


def typed_cell(row: Values, column: str) -> Any:
    """Numbers and yes/no keep their types; a list is joined."""
    value = _solar_date(row) or None if column == SOLAR_DATE_COLUMN else row.get(column)
    return joined_choices(value) or None if isinstance(value, list) else value


def _text(column: str, value: Any) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:.1f}" if column in SCORE_COLUMNS else plain_number(value)
    return value or ""


def cell_text(row: Values, column: str) -> str:
    return _text(column, typed_cell(row, column))


def csv_cell(column: str, value: Any) -> str:
    if type(value) is list:
        value = joined_choices(value)
    if type(value) is not str:
        return _text(column, value)
    if not _NEEDS_CARE.search(value):
        return value
    text = guarded(value)
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text


def csv_line(columns: Sequence[str], row: Values) -> str:
    return ",".join([csv_cell(column, typed_cell(row, column)) for column in columns])


def csv_chunks(
    columns: Sequence[str], rows: Iterable[Values], *, mark: bool = True, headings: Sequence[str] = ()
) -> Iterator[bytes]:
    """With `mark` the file starts with the byte-order mark, without which Excel garbles Persian."""
    yield ("\ufeff" * mark + ",".join(csv_cell("", name) for name in headings or columns) + "\r\n").encode()
    yield from (f"{csv_line(columns, row)}\r\n".encode() for row in rows)
