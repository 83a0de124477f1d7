"""What became of each sheet, column and row of a table. It is whole once the last row has been read."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import Any

from app.formats.tables.cell_reading import value_key
from app.formats.tables.header import as_text

MOST_VALUES = 200
_MOST_ROWS = 20


@dataclass
class SheetAccount:
    name: str
    # Why it was not read: hidden, empty, no_header or not_chosen.
    why: str = ""
    header_row: int = 0
    rows: int = 0
    hidden_rows: int = 0
    cells_past_the_limit: int = 0


@dataclass
class Column:
    heading: str
    # None where it is unknown, and "" where it is left out for the reason `why`.
    target: str | None
    why: str = ""
    example: str = ""
    sheets: list[str] = field(default_factory=list)
    # It also fills blank occupants.
    is_head_count: bool = False


@dataclass
class Listed:
    """How many rows, and the first few, each with some of its text."""

    count: int = 0
    first: list[tuple[int, str]] = field(default_factory=list)

    def add(self, row: int, text: str = "") -> None:
        self.count += 1
        if len(self.first) < _MOST_ROWS:
            self.first.append((row, text))


@dataclass
class OddValue:
    text: str
    # unreadable, mapped, or free_text in a field that takes it.
    state: str
    count: int = 0


@dataclass
class Account:
    sheets: list[SheetAccount] = field(default_factory=list)
    columns: dict[str, Column] = field(default_factory=dict)
    # The mapping's headings that the file does not have.
    absent_headings: list[str] = field(default_factory=list)
    read: int = 0
    refused: int = 0
    empty: int = 0
    # Rows by the reason why they were skipped, and by what was remarked on in reading them.
    skipped: dict[str, Listed] = field(default_factory=lambda: defaultdict(Listed))
    remarks: dict[str, Listed] = field(default_factory=lambda: defaultdict(Listed))
    # By field, and then by the key under which a mapping finds them.
    odd_values: dict[str, dict[str, OddValue]] = field(default_factory=lambda: defaultdict(dict))
    unlisted_values: Counter[str] = field(default_factory=Counter)
    campaigns: set[str] = field(default_factory=set)
    # ambiguous_date and ambiguous_number, where the file has one.
    ambiguities: set[str] = field(default_factory=set)

    def note_value(self, target: str, raw: Any, state: str) -> None:
        values, key = self.odd_values[target], value_key(raw)
        if key in values or len(values) < MOST_VALUES:
            values.setdefault(key, OddValue(as_text(raw, 200), state)).count += 1
        elif state == "unreadable":
            self.unlisted_values[target] += 1
