"""A table of buildings: find its header, place its columns and read its rows."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from app.fields.declaration import FIELDS, Values
from app.fields.reading import read_complete
from app.fields.results import RESULT_FIELDS, STAGE_FIELDS
from app.fields.values import is_blank, read_id
from app.formats.cells import Grid, candidate_grids
from app.formats.table_out import ID_COLUMNS, SOLAR_DATE_COLUMN, unguarded
from app.i18n.folding import fold
from app.problems import BadValue, Fault, Problem

MAX_ROWS = 1_000_000
_HEADER_SEARCH_ROWS = 30
# An export has these, and reading works them out again.
_RECOMPUTED = (*RESULT_FIELDS, *STAGE_FIELDS, "campaign")
_COLUMNS = {
    fold(spelling): name
    for name, declared in FIELDS.items()
    for spelling in (name, declared.label.en, declared.label.fa)
} | {fold(name): name for name in (*ID_COLUMNS, SOLAR_DATE_COLUMN, *_RECOMPUTED)}
_SYNONYMS = {fold(alias): name for name, declared in FIELDS.items() for alias in declared.aliases}


@dataclass
class Row:
    """`number` is the row as a spreadsheet shows it; `cells` is what was typed, by field."""

    number: int
    cells: dict[str, Any]
    values: Values
    faults: list[Fault]
    ids: dict[str, str] = field(default_factory=dict)

    @property
    def stated(self) -> list[str]:
        """The fields whose cells are not blank."""
        return [name for name, cell in self.cells.items() if name in FIELDS and not is_blank(cell)]


@dataclass
class Table:
    columns: list[str]
    unplaced: list[str]
    rows: Iterator[Row]


def _placed(cells: list[Any]) -> list[str | None]:
    """A column under a field's own name or label wins over one under a synonym, such as "notes"."""
    spellings = [fold(str(cell)) for cell in cells]
    named = [_COLUMNS.get(spelling) for spelling in spellings]
    synonyms = [_SYNONYMS.get(spelling) for spelling in spellings]
    return [
        name or (other if other not in named else None) for name, other in zip(named, synonyms, strict=True)
    ]


def _find_header(grid: Grid) -> tuple[int, int, list[list[Any]]]:
    """How many columns the best header places, its index, and the rows read to find it."""
    head: list[list[Any]] = []
    for cells in islice(grid, _HEADER_SEARCH_ROWS):
        head.append(cells)
        if len(set(_placed(cells)) - {None}) >= 4:
            break
    counts = [len(set(_placed(cells)) & set(FIELDS)) for cells in head]
    return (max(counts), counts.index(max(counts)), head) if counts else (0, 0, head)


def _read_row(number: int, header: list[str | None], cells: list[Any]) -> Row:
    typed = {name: unguarded(cell) for name, cell in zip(header, cells, strict=False) if name}
    solar_date = typed.pop(SOLAR_DATE_COLUMN, None)
    if is_blank(typed.get("visit_date")) and not is_blank(solar_date):
        typed["visit_date"] = solar_date
    reading = read_complete({name: cell for name, cell in typed.items() if name in FIELDS}, number)
    row = Row(number, typed, reading.values, reading.faults)
    if not all(map(is_blank, cells[len(header) :])):
        row.faults.append(Fault("", "extra_cells", row=number))
    for name in ID_COLUMNS:
        try:
            if not is_blank(typed.get(name)):
                row.ids[name] = read_id(typed[name])
        except BadValue as error:
            row.faults.append(error.at(name, row=number))
    return row


def _rows(header: list[str | None], first_number: int, *grids: Grid) -> Iterator[Row]:
    every_row = (cells for grid in grids for cells in grid)
    for count, cells in enumerate(every_row):
        if count >= MAX_ROWS:
            raise Problem("too_many_rows", limit=MAX_ROWS)
        # Printed lists repeat their header on each page, and rule lines of dashes.
        repeats_header = _placed(cells[:2]) == header[:2] and any(header[:2]) and _placed(cells) == header
        if any(fold(str(cell)) for cell in cells) and not repeats_header:
            yield _read_row(first_number + count, header, cells)


def read_table(content: bytes) -> Table:
    """Of a workbook's sheets, or a text's possible separators, take the one that places most columns."""
    best: tuple[int, int, list[list[Any]], Grid] = (0, 0, [], iter(()))
    failure = Problem("no_header")
    for grid in candidate_grids(content):
        try:
            found = _find_header(grid)
        except Problem as problem:  # Quotation marks look misplaced under the wrong separator.
            failure = problem
            continue
        if found[0] > best[0]:
            best = (*found, grid)
    placed_count, index, head, rest = best
    if not placed_count:
        raise failure
    header = _placed(head[index])
    columns = [name for name in header if name]
    if repeated := next((name for name in columns if columns.count(name) > 1), None):
        raise Problem("repeated_column", name=repeated)
    unplaced = [
        str(cell) for cell, name in zip(head[index], header, strict=True) if not (name or is_blank(cell))
    ]
    if SOLAR_DATE_COLUMN in columns and "visit_date" not in columns:
        columns.append("visit_date")
    kept = [name for name in columns if name in FIELDS or name in ID_COLUMNS]
    return Table(kept, unplaced, _rows(header, index + 2, iter(head[index + 1 :]), rest))
