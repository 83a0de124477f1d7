"""A sheet of cells, whichever kind of file it came from."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

Grid = Iterator[list[Any]]
# The top row, bottom row and column of a merged cell, from 0.
Merge = tuple[int, int, int]
MAX_COLUMNS = 500
# It starts a cell whose formula was never calculated. No file's own text can hold this character.
UNCALCULATED = "\0"


@dataclass
class Sheet:
    rows: Grid
    name: str = ""
    is_hidden: bool = False
    height: int = 0
    # None for separated text, where a row that is longer than the header is a mistake.
    width: int | None = None
    hidden_rows: int = 0
    cells_past_the_limit: int = 0


def column_letters(index: int) -> str:
    """As a spreadsheet names it: 0 is A, and 26 is AA."""
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def put_cell(row: list[Any], column: int, value: Any) -> None:
    row.extend([""] * (column + 1 - len(row)))
    row[column] = value


def merged_down(rows: Iterable[list[Any]], merges: Iterable[Merge]) -> Grid:
    """A cell that is merged over several rows belongs to each of them that has something of its own."""
    waiting = sorted(
        (merge for merge in merges if merge[1] > merge[0] and merge[2] < MAX_COLUMNS), reverse=True
    )
    reaching: dict[int, tuple[int, Any]] = {}
    for number, row in enumerate(rows):
        if reaching:
            reaching = {column: cell for column, cell in reaching.items() if cell[0] >= number}
            if row.count("") < len(row):
                for column, (_, value) in reaching.items():
                    put_cell(row, column, value)
        while waiting and waiting[-1][0] <= number:
            _, bottom, column = waiting.pop()
            if column < len(row):
                reaching[column] = bottom, row[column]
        yield row
