"""CSV that Excel opens correctly."""

import re
from collections.abc import Iterable, Iterator, Sequence
from datetime import date
from functools import lru_cache
from itertools import islice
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
_AT_ONCE, _MOST_REMEMBERED = 250, 1000
_YES_NO = {True: "yes", False: "no", None: ""}
_NEEDS_QUOTES = re.compile('[,"\r\n]')
_NEEDS_CARE = re.compile(f"^{_FORMULA.pattern}|{_NEEDS_QUOTES.pattern}")
_A_LATER_FORMULA = re.compile(f"\0{_FORMULA.pattern}")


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


@lru_cache(maxsize=4096)
def _solar_text(iso_date: str) -> str:
    try:
        return solar_hijri_text(date.fromisoformat(iso_date))
    except (ValueError, TypeError):
        return ""


def typed_cell(row: Values, column: str) -> Any:
    """Numbers and yes/no keep their types; a list is joined."""
    value = (
        _solar_text(row.get("visit_date") or "") or None if column == SOLAR_DATE_COLUMN else row.get(column)
    )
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
    return ",".join(csv_cell(column, typed_cell(row, column)) for column in columns)


def _are_plain(texts: Sequence[str]) -> bool:
    """None needs quotes or a guard."""
    joined = "\0" + "\0".join(texts)
    return not any(mark in joined for mark in ',"\r\n') and not _A_LATER_FORMULA.search(joined)


class _Cells(dict[Any, str]):
    """One column's, by their value. Most columns hold a few values again and again."""

    def __init__(self, column: str) -> None:
        self._column = column

    def __missing__(self, value: Any) -> str:
        cell = csv_cell(self._column, value)
        # As keys, True, 1 and 1.0 are one.
        if len(self) < _MOST_REMEMBERED and (type(value) is str or value not in (0, 1)):
            self[value] = cell
        return cell

    def of(self, rows: Sequence[Values]) -> Sequence[str]:
        if self._column == SOLAR_DATE_COLUMN:
            return [_solar_text(row.get("visit_date") or "") for row in rows]
        column = self._column
        values = [row.get(column) for row in rows]
        kinds = set(map(type, values)) - {type(None)}
        if not kinds:
            return [""] * len(rows)
        if kinds == {bool}:
            return list(map(_YES_NO.__getitem__, values))
        if kinds == {str} and _are_plain(texts := [one or "" for one in values]):
            return texts
        if kinds == {float} and self._column not in SCORE_COLUMNS:
            return ["" if one is None else plain_number(one) for one in values]
        if list in kinds:
            values = [(joined_choices(one) if one else None) if type(one) is list else one for one in values]
        return list(map(self.__getitem__, values))


def csv_chunks(
    columns: Sequence[str], rows: Iterable[Values], *, mark: bool = True, headings: Sequence[str] = ()
) -> Iterator[bytes]:
    """With `mark` the file starts with the byte-order mark, without which Excel garbles Persian."""
    yield ("\ufeff" * mark + ",".join(csv_cell("", name) for name in headings or columns) + "\r\n").encode()
    # A column at a time, with each value quoted once, is several times quicker than `csv.writer`.
    cells, left = list(map(_Cells, columns)), iter(rows)
    while some := list(islice(left, _AT_ONCE)):
        lines = map(",".join, zip(*(column.of(some) for column in cells), strict=True))
        yield ("\r\n".join(lines) + "\r\n").encode()
