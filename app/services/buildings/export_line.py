"""A building's row of the CSV export, kept ready on the building, since writing it anew is ten times slower.

What follows from the campaign's bounds or name, or from the reader's language, is put in at export.
A release that changes the columns must clear `Building.export_line`; a row without one is written anew.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache, partial
from operator import attrgetter
from typing import Any

from pydantic_core import from_json, to_json

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values, with_defaults
from app.fields.results import FOLLOW_UP_FIELDS, PRIORITY_FIELDS, RESULT_FIELDS, STAGE_FIELDS, result_fields
from app.formats.tables_out.csv_files import (
    ID_COLUMNS,
    SOLAR_DATE_COLUMN,
    csv_cell,
    csv_line,
    typed_cell,
    with_solar_date,
)
from app.methods.bands import Bounds
from app.methods.result import Result

# The result stands next to the name, where a manager looks first.
NAMING = BUILDING_FIELDS[:3]
# Columns that a later release added follow those of the first, in the order in which they came.
_ADDED = [*PRIORITY_FIELDS, "decision_reason", "county", "contact", "phone", "revision"]
_ADDED += ["vertical_kinds", "plan_kinds", *FOLLOW_UP_FIELDS]
_ANSWERS = [*STAGE_FIELDS, *with_solar_date(name for name in FIELDS if name not in (*NAMING, *_ADDED))]
_KEPT = [*NAMING, *_ANSWERS, *_ADDED]
COLUMNS = [*NAMING, *RESULT_FIELDS, *_ANSWERS, "campaign", *ID_COLUMNS, *_ADDED]
_PLACES = {name: index for index, name in enumerate(_KEPT)}
_UNVISITED = [""] * len(_KEPT)
_VISITED = [csv_cell(name, with_defaults({}).get(name)) for name in _KEPT]
_SELDOM_ALIKE = {name for name, one in FIELDS.items() if one.kind in ("choices", "code", "long_text")}
_SELDOM_ALIKE |= {"name", "address", "contact", "latitude", "longitude"}
# They stand for the result's cells, and for those of the campaign and the ids. No stored text can hold them.
_GAP, _ENDING_GAP = b"\0", b"\1"
_VERDICT = (
    "outcome",
    "reason",
    "missing",
    "score",
    "governing_system",
    "score_min",
    "score_max",
    "alternatives",
    # With a score, the bounds replace these two.
    "next_step",
    "verify",
)


def _cell_writer(name: str) -> Callable[[Any], str]:
    """Most columns hold a few values again and again."""
    write = partial(csv_cell, name)
    return write if name in _SELDOM_ALIKE else lru_cache(maxsize=512, typed=True)(write)


_CELLS = {name: (place, _cell_writer(name)) for name, place in _PLACES.items()}


def export_line(values: Values, *, is_visited: bool) -> bytes:
    """`values` are the building's answers, its stage fields and its priority."""
    cells = (_VISITED if is_visited else _UNVISITED).copy()
    for name, value in values.items():
        if name in _CELLS and (is_visited or name not in FIELDS or FIELDS[name].default is None):
            place, write = _CELLS[name]
            cells[place] = write(value)
    cells[_PLACES[SOLAR_DATE_COLUMN]] = typed_cell(values, SOLAR_DATE_COLUMN) or ""
    cells.insert(-len(_ADDED), _ENDING_GAP.decode())
    cells.insert(len(NAMING), _GAP.decode())
    return ",".join(cells).encode()


def verdict_of(result: Result) -> str:
    """What its cells need of a result."""
    return to_json(attrgetter(*_VERDICT)(result)).decode()


@lru_cache(maxsize=5000)
def kept_result(verdict: str, bounds: Bounds, language: str) -> Values:
    result = Result(**dict(zip(_VERDICT, from_json(verdict), strict=False))).under(bounds)
    return result_fields(result, language)


@lru_cache(maxsize=20_000)
def _result_cells(verdict: str, bounds: Bounds, language: str) -> bytes:
    return csv_line(RESULT_FIELDS, kept_result(verdict, bounds, language)).encode()


def finished_line(
    line: bytes, verdict: str, bounds: Bounds, language: str, ending: Iterable[str], more: str = ""
) -> bytes:
    """`ending` is the cells of the campaign and the two ids, and `more` is what follows the last column."""
    line = line.replace(_ENDING_GAP, ",".join(ending).encode())
    return line.replace(_GAP, _result_cells(verdict, bounds, language)) + more.encode() + b"\r\n"
