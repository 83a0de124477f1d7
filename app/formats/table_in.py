"""A table of buildings: find its header, place its columns and read its rows."""

import io
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import IO, Any, NamedTuple

from app.fields.declaration import FIELDS, Values
from app.fields.reading import read_complete
from app.fields.results import PRIORITY_FIELDS, RESULT_FIELDS, STAGE_FIELDS
from app.fields.values import is_blank, printable, read_id
from app.formats.cells import HEADER_SEARCH_ROWS, MAX_ROWS, Grid, grids_in
from app.formats.table_out import ID_COLUMNS, SOLAR_DATE_COLUMN
from app.i18n.folding import fold
from app.problems import BadValue, Fault, Problem

# An export has these, and reading works them out again.
_RECOMPUTED = (*RESULT_FIELDS, *STAGE_FIELDS, *PRIORITY_FIELDS, "campaign")
_COLUMNS = {
    fold(spelling): name
    for name, declared in FIELDS.items()
    for spelling in (name, declared.label.en, declared.label.fa, *declared.formerly)
    if spelling not in declared.aliases
} | {fold(name): name for name in (*ID_COLUMNS, SOLAR_DATE_COLUMN, *_RECOMPUTED)}
_SYNONYMS = {fold(alias): name for name, declared in FIELDS.items() for alias in declared.aliases}
_TOTAL_LABELS = {fold(label) for label in ("total", "grand total", "sum", "جمع", "جمع کل", "مجموع")}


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
    """Each column's heading, first value and field: None if unknown, and "" if left out on purpose."""

    headings: list[str]
    examples: list[str]
    placed: list[str | None]
    rows: Iterator[Row]
    # About how many rows there are, for showing progress.
    height: int = 0

    @property
    def unplaced(self) -> list[str]:
        return [heading for heading, name in zip(self.headings, self.placed, strict=True) if name is None]

    @property
    def columns(self) -> list[str]:
        names = ("visit_date" if name == SOLAR_DATE_COLUMN else name for name in self.placed)
        return list(dict.fromkeys(name for name in names if name and (name in FIELDS or name in ID_COLUMNS)))


def _placed(cells: list[Any]) -> list[str | None]:
    """A column under a field's own name or label wins over one under a synonym, such as "notes"."""
    spellings = [fold(str(cell)) for cell in cells]
    named = [_COLUMNS.get(spelling) for spelling in spellings]
    synonyms = [_SYNONYMS.get(spelling) for spelling in spellings]
    return [
        name or (other if other not in named else None) for name, other in zip(named, synonyms, strict=True)
    ]


class _Header(NamedTuple):
    """Where no row places a column, the widest is taken, for its columns to be placed by hand."""

    fitness: tuple[int, int]
    position: int
    read_so_far: list[list[Any]]
    rest: Grid
    height: int = 0


def _find_header(grid: Grid) -> _Header:
    head: list[list[Any]] = []
    fitness: list[tuple[int, int]] = []
    for cells in islice(grid, HEADER_SEARCH_ROWS):
        head.append(cells)
        placed = len(set(_placed(cells)) & set(FIELDS))
        fitness.append((placed, 0 if placed else sum(not is_blank(cell) for cell in cells)))
        if max(fitness)[0] >= 4 and fitness[-1] < max(fitness) and fitness[-1][1]:
            break
    best = max(fitness, default=(0, 0))
    return _Header(best, fitness.index(best) if fitness else 0, head, grid)


def _read_row(number: int, header: list[str | None], cells: list[Any]) -> Row:
    typed = {name: cell for name, cell in zip(header, cells, strict=False) if name}
    solar_date = typed.pop(SOLAR_DATE_COLUMN, None)
    if is_blank(typed.get("visit_date")) and not is_blank(solar_date):
        typed["visit_date"] = solar_date
    reading = read_complete(
        {name: cell for name, cell in typed.items() if cell != "" and name in FIELDS}, number
    )
    row = Row(number, typed, reading.values, reading.faults)
    if len(cells) > len(header) and not all(map(is_blank, cells[len(header) :])):
        row.faults.append(Fault("", "extra_cells", row=number))
    for name in ID_COLUMNS:
        try:
            if name in typed and not is_blank(typed[name]):
                row.ids[name] = read_id(typed[name])
        except BadValue as error:
            row.faults.append(error.at(name, row=number))
    return row


def _is_a_building(placed: list[str | None], cells: list[Any]) -> bool:
    """Printed lists rule lines of dashes, and end with a row of totals."""
    filled = filter(None, (fold(str(cell)) for cell in cells))
    if next(filled, "") in _TOTAL_LABELS and all(map(str.isdigit, filled)):
        return False
    return any(fold(str(cell)) for name, cell in zip(placed, cells, strict=False) if name)


def _rows(placed: list[str | None], header: _Header) -> Iterator[Row]:
    headings = header.read_so_far[header.position]
    for count, cells in enumerate(chain(header.read_so_far[header.position + 1 :], header.rest)):
        if count >= MAX_ROWS:
            raise Problem("too_many_rows", limit=MAX_ROWS)
        if cells != headings and _is_a_building(placed, cells):
            yield _read_row(header.position + 2 + count, placed, cells)


def _best_header(file: IO[bytes]) -> _Header:
    """Of a workbook's sheets, or a text's possible separators, the one that places most columns."""
    best, failure = _Header((0, 0), 0, [], iter(())), None
    for height, grid in grids_in(file):
        try:
            best = max(best, _find_header(grid)._replace(height=height), key=lambda header: header.fitness)
        except Problem as problem:  # Quotation marks look misplaced under the wrong separator.
            failure = failure or problem
    if (failure and not best.fitness[0]) or best.fitness == (0, 0):
        raise failure or Problem("no_header")
    return best


def read_table(content: bytes | IO[bytes], mapping: Mapping[int, str] | None = None) -> Table:
    """`mapping` places columns by hand, by index. Given one, even empty, unknown headings are no error.

    A file must allow seeking, and stay open while the rows are read.
    """
    header = _best_header(io.BytesIO(content) if isinstance(content, bytes) else content)
    if mapping is None and not header.fitness[0]:
        raise Problem("no_header")
    headings = [printable(str(cell)).strip()[:100] for cell in header.read_so_far[header.position]]
    below = header.read_so_far[header.position + 1 :]
    examples = [
        next(
            (
                printable(str(row[index]).removesuffix(".0"))[:40]
                for row in below
                if index < len(row) and not is_blank(row[index])
            ),
            "",
        )
        for index in range(len(headings))
    ]
    placed = [
        name or (None if heading or example else "")
        for name, heading, example in zip(_placed(headings), headings, examples, strict=True)
    ]
    placed = [(mapping or {}).get(index, name) for index, name in enumerate(placed)]
    for index, name in enumerate(placed):
        if name and name in placed[:index]:
            if mapping is None:
                raise Problem("repeated_column", name=name)
            placed[index] = None
    return Table(headings, examples, placed, _rows(placed, header), header.height)
