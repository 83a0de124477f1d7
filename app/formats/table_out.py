"""CSV that Excel opens correctly."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from typing import Any

from app.fields.declaration import Values
from app.i18n.calendar import solar_hijri_text
from app.i18n.display import plain_number

ID_COLUMNS = ("building_id", "screening_id")
SOLAR_DATE_COLUMN = "visit_date_solar_hijri"
SCORE_COLUMNS = ("score", "score_min", "score_max")
# Text that already starts with apostrophes gets one more, so that import can always take one off.
_FORMULA = re.compile(r"'*[=+\-@\t\r＝＋－＠]")
_CHUNK_CHARACTERS = 64_000


def guarded(text: str) -> str:
    """Keep a spreadsheet from running the text as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def unguarded(cell: str) -> str:
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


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
    return "|".join(value) or None if isinstance(value, list) else value


def cell_text(row: Values, column: str) -> str:
    value = typed_cell(row, column)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float):
        return f"{value:.1f}" if column in SCORE_COLUMNS else plain_number(value)
    return value or ""


def _cell(row: Values, column: str) -> str:
    text = cell_text(row, column)
    return text if isinstance(row.get(column), int | float) else guarded(text)


def csv_chunks(columns: Sequence[str], rows: Iterable[Values], *, mark: bool = True) -> Iterator[bytes]:
    """With `mark` the file starts with the byte-order mark, without which Excel garbles Persian."""
    buffer = io.StringIO()
    buffer.write("\ufeff" if mark else "")
    writer = csv.writer(buffer)
    writer.writerow(columns)
    for row in rows:
        writer.writerow([_cell(row, column) for column in columns])
        if buffer.tell() > _CHUNK_CHARACTERS:
            yield buffer.getvalue().encode()
            buffer.seek(0)
            buffer.truncate()
    yield buffer.getvalue().encode()
