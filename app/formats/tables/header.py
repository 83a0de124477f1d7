"""Finding a sheet's header, which may stand under a title and may take two rows."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, pairwise, zip_longest
from typing import Any

from app.fields.own import LONGEST_HEADING
from app.fields.values import is_blank, printable
from app.formats.sheets.opening import HEADER_SEARCH_ROWS
from app.formats.sheets.sheet import MAX_COLUMNS, Sheet, column_letters
from app.formats.tables.headings import UNITS, Placing, is_known, place, weight_of
from app.formats.tables.mapping import TableMapping
from app.i18n.display import plain_number
from app.i18n.folding import fold
from app.problems import Problem

# A row with four sure headings is the header, whatever comes further down.
_CONVINCING = 8


def as_text(cell: Any, limit: int = LONGEST_HEADING) -> str:
    """On one line, as a spreadsheet shows it."""
    text = plain_number(cell) if isinstance(cell, float) else str(cell)
    return "" if is_blank(text) else printable(" ".join(text[: 2 * limit].split()))[:limit].strip()


def _texts(cells: list[Any]) -> list[str]:
    return list(map(as_text, cells[:MAX_COLUMNS]))


def _joined(top: list[str], under: list[str]) -> list[str] | None:
    """Two rows as one header, or None where the lower one holds answers and not headings."""
    pairs = [
        (upper, "" if lower == upper else lower) for upper, lower in zip_longest(top, under, fillvalue="")
    ]
    headings, group, is_plain = [], "", False
    for (upper, lower), following in pairwise([*pairs, ("", "")]):
        if not lower or fold(lower) in UNITS:
            headings.append(upper)
            group, is_plain = "", is_plain or bool(lower and upper)
            continue
        is_spanning = not upper or (not following[0] and bool(following[1]))
        group = upper or group
        both = f"{group} {lower}".strip()
        if fold(lower).isdigit() or not (is_spanning or is_known(both)):
            return None
        headings.append(lower if is_known(lower) and not is_known(both) else both[:LONGEST_HEADING])
        is_plain = is_plain or bool(upper)
    return headings if is_plain else None


def _distinct(headings: list[str]) -> list[str]:
    """A mapping names each column by its heading, so a blank or repeated one takes the column's letters."""
    return [
        f"{heading} ({column_letters(index)})".strip()
        if not heading or heading in headings[:index]
        else heading
        for index, heading in enumerate(headings)
    ]


@dataclass
class Header:
    sheet: Sheet
    # The rows that were read to find it, and what stopped the reading, if anything did.
    head: list[list[Any]]
    failure: Problem | None = None
    # Its rows are head[start:end].
    start: int = 0
    end: int = 0
    written: list[str] = field(default_factory=list)
    # Where no row places a column, the widest is taken, for its columns to be placed by hand.
    fitness: tuple[int, int] = (0, 0)

    @cached_property
    def headings(self) -> list[str]:
        return _distinct(self.written + [""] * ((self.sheet.width or 0) - len(self.written)))

    @cached_property
    def examples(self) -> list[str]:
        below = [_texts(row) for row in self.head[self.end :]]
        values = (
            (row[index] for row in below if index < len(row) and fold(row[index]) not in ("", fold(heading)))
            for index, heading in enumerate(self.headings)
        )
        return [next(column, "") for column in values]

    def is_headless(self, index: int) -> bool:
        return not "".join(self.written[index : index + 1])

    def placed(self, mapping: TableMapping) -> tuple[list[Placing], str | None]:
        """A repeated heading is known by its own words, unless the mapping names it with its letters."""
        named = [
            heading if heading in mapping.columns or not written or written in mapping.columns else written
            for heading, written in zip_longest(self.headings, self.written, fillvalue="")
        ]
        return place(named, mapping.columns, self.examples)

    def body(self) -> Iterator[list[Any]]:
        yield from self.head[self.end :]
        if self.failure:
            raise self.failure
        yield from self.sheet.rows


def _fitness(headings: list[str], mapping: TableMapping) -> tuple[int, int]:
    placed = weight_of(place(headings, mapping.columns)[0])
    return placed, 0 if placed else sum(map(bool, headings))


def find_header(sheet: Sheet, mapping: TableMapping) -> Header:
    first = (mapping.header_row or 1) - 1
    header = Header(sheet, [])
    try:
        header.head.extend(islice(sheet.rows, first + HEADER_SEARCH_ROWS + 1))
    except Problem as problem:  # Quotation marks look misplaced under the wrong separator.
        header.failure = problem
    rows = list(map(_texts, header.head))
    for start in range(first, min(len(rows), first + (1 if mapping.header_row else HEADER_SEARCH_ROWS))):
        written, end, fitness = rows[start], start + 1, _fitness(rows[start], mapping)
        if end < len(rows) and (joined := _joined(written, rows[end])):
            together = _fitness(joined, mapping)
            # A title over a whole header is no part of it.
            if together >= fitness and together > _fitness(rows[end], mapping):
                written, end, fitness = joined, end + 1, together
        if fitness > header.fitness:
            header.start, header.end, header.written, header.fitness = start, end, written, fitness
        elif header.fitness[0] >= _CONVINCING and fitness[1]:
            break
    return header
