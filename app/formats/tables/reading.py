"""A table of buildings: choose its sheets, place its columns and read its rows."""

import io
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from typing import IO
from zoneinfo import ZoneInfo

from app.fields.declaration import FIELDS
from app.fields.own import MAX_OWN_FIELDS, OwnField, is_own, is_valid_own, own_key, same_heading
from app.formats.sheets.opening import MAX_ROWS, sheets_in
from app.formats.tables.account import Account, Column, SheetAccount
from app.formats.tables.cell_reading import CellReader
from app.formats.tables.header import Header, find_header
from app.formats.tables.headings import Placing, is_from_survey123, is_head_count
from app.formats.tables.mapping import TableMapping
from app.formats.tables.rows import Row, SheetReader
from app.formats.tables_out.csv_files import ID_COLUMNS, SOLAR_DATE_COLUMN
from app.i18n.folding import fold
from app.problems import Fault, Problem

__all__ = ["Row", "Table", "read_table"]

_TEHRAN = ZoneInfo("Asia/Tehran")
_GIVES = {
    SOLAR_DATE_COLUMN: ("visit_date",),
    "position": ("latitude", "longitude"),
    "easting": ("latitude", "longitude"),
    "total_storeys": ("storeys",),
    "unsupervised": ("supervised",),
}
_MOST_QUOTED = 30


@dataclass
class Table:
    """Each column's heading, first value and field: None if unknown, and "" if left out on purpose."""

    headings: list[str]
    examples: list[str]
    placed: list[str | None]
    rows: Iterator[Row]
    # About how many rows there are, for showing progress.
    height: int = 0
    account: Account = field(default_factory=Account)
    mapping: TableMapping = field(default_factory=TableMapping)

    @property
    def unplaced(self) -> list[str]:
        return [heading for heading, name in zip(self.headings, self.placed, strict=True) if name is None]

    @property
    def columns(self) -> list[str]:
        """The fields that its rows can have."""
        targets = [*filter(None, self.placed), *self.mapping.constants]
        targets += ["occupants" for column in self.account.columns.values() if column.is_head_count]
        names = (name for target in targets for name in _GIVES.get(target, [target]))
        return list(dict.fromkeys(name for name in names if name in (*FIELDS, *ID_COLUMNS) or is_own(name)))


def _is_a_list(header: Header, best: Header, mapping: TableMapping) -> bool:
    """Another sheet of buildings, and not one of notes, totals or choices."""
    if not best.fitness[0]:
        return header.written == best.written
    own, usual = (
        {placing.target for placing in one.placed(mapping)[0]} - {None, ""} for one in (header, best)
    )
    is_named = not own.isdisjoint(("ref", "name", "building_id"))
    return own == usual or (
        is_named and (len(own - {"remarks"}) > 2 or 2 * len(own - {"remarks"}) >= len(usual))
    )


def _why_skipped(header: Header, best: Header, mapping: TableMapping) -> str:
    if header.fitness == (0, 0):
        return "empty"
    if mapping.sheets is not None:
        return "" if header.sheet.name in mapping.sheets else "not_chosen"
    if header.sheet.is_hidden:
        return "hidden"
    return "" if _is_a_list(header, best, mapping) else "no_header"


def _chosen_sheets(file: IO[bytes], mapping: TableMapping) -> list[tuple[Header, SheetAccount]]:
    headers = [find_header(sheet, mapping) for sheet in sheets_in(file)]
    if headers and headers[0].sheet.width is None:
        # Of the separators, the one that places most columns.
        best = max(headers, key=lambda header: header.fitness)
        if best.fitness < (0, 2) and (failure := best.failure or headers[0].failure):
            raise failure
        return [(best, SheetAccount("", "empty" if best.fitness == (0, 0) else "", best.start + 1))]
    names = [header.sheet.name for header in headers]
    for name in set(mapping.sheets or ()).difference(names):
        raise Problem("unknown_sheet", name=name, names=", ".join(names))
    by_fitness = sorted(headers, key=lambda header: (not header.sheet.is_hidden, header.fitness))
    entries = []
    for header in headers:
        sheet, why = header.sheet, _why_skipped(header, by_fitness[-1], mapping)
        unread = sheet.hidden_rows, sheet.cells_past_the_limit
        entries.append(
            (header, SheetAccount(sheet.name, why, header.start + 1, sheet.height if why else 0, *unread))
        )
    return entries


def _no_header(sheets: Sequence[tuple[Header, SheetAccount]]) -> Problem:
    found = next((header.written for header, entry in sheets if not entry.why), [])
    quoted = ", ".join(f"“{heading}”" for heading in [*filter(None, found)][:_MOST_QUOTED])
    hidden = ", ".join(entry.name for _, entry in sheets if entry.why == "hidden")
    faults = [Fault("", "headings_found", {"headings": quoted})] * bool(quoted)
    return Problem("no_header", faults + [Fault("", "hidden_sheets", {"names": hidden})] * bool(hidden))


@dataclass
class _Placer:
    """Places each sheet's columns, and enters them in the account."""

    mapping: TableMapping
    account: Account
    own_fields: Sequence[OwnField]
    keep_columns: bool
    is_strict: bool

    def _as_own(self, placing: Placing, heading: str, is_headless: bool) -> Placing:
        if placing.target and is_own(placing.target):
            return placing._replace(target=same_heading(placing.target, self.own_fields))
        key = same_heading(own_key(heading), self.own_fields)
        is_known = any(key == known.key for known in self.own_fields)
        is_kept = placing.target is None and (is_known or (self.keep_columns and not is_headless))
        return Placing(key) if is_kept and is_valid_own(key) else placing

    def place(self, header: Header) -> list[Placing]:
        placings, repeated = header.placed(self.mapping)
        if repeated and self.is_strict:
            raise Problem("repeated_column", name=repeated)
        lacks_occupants = all(placing.target != "occupants" for placing in placings)
        for index, (heading, example) in enumerate(zip(header.headings, header.examples, strict=True)):
            placing = self._as_own(placings[index], heading, header.is_headless(index))
            if placing != placings[index] and placing.target in (one.target for one in placings[:index]):
                placing = Placing()
            placings[index] = placing
            if placing.target is not None or example or not header.is_headless(index):
                column = self.account.columns.setdefault(
                    heading, Column(heading, placing.target, placing.why, example)
                )
                column.sheets.append(header.sheet.name)
                if (
                    lacks_occupants
                    and is_head_count(heading)
                    and (placing.target is None or is_own(placing.target))
                ):
                    column.is_head_count, lacks_occupants = True, False
        return placings


def _rows(readers: Sequence[tuple[SheetReader, SheetAccount]], account: Account) -> Iterator[Row]:
    each = (reader.rows(entry, is_one_of_several=len(readers) > 1) for reader, entry in readers)
    for row in chain.from_iterable(each):
        if account.read + account.refused >= MAX_ROWS:
            raise Problem("too_many_rows", limit=MAX_ROWS)
        if row.faults:
            account.refused += 1
        else:
            account.read += 1
        yield row


def read_table(
    content: bytes | IO[bytes],
    mapping: Mapping[int, str] | None = None,
    *,
    choices: TableMapping | None = None,
    keep_columns: bool = False,
    own_fields: Sequence[OwnField] = (),
    zone: ZoneInfo = _TEHRAN,
) -> Table:
    """`mapping` places columns by their index. Given one, even empty, unknown headings are no error.

    `keep_columns` makes each unknown column an own field; one that is among `own_fields` is kept anyway.
    A file must allow seeking, and stay open while the rows are read.
    """
    choices = choices or TableMapping()
    sheets = _chosen_sheets(io.BytesIO(content) if isinstance(content, bytes) else content, choices)
    read = [(header, entry) for header, entry in sheets if not entry.why]
    if not read or (mapping is None and not any(header.fitness[0] for header, _ in read)):
        raise _no_header(sheets)
    headings = list(dict.fromkeys(heading for header, _ in read for heading in header.headings))
    by_index = {
        headings[index]: name or None for index, name in (mapping or {}).items() if index < len(headings)
    }
    choices = choices.model_copy(update={"columns": by_index | choices.columns})
    account, spellings = Account([entry for _, entry in sheets]), set(map(fold, headings))
    account.absent_headings = [heading for heading in choices.columns if fold(heading) not in spellings]
    placer, readers = _Placer(choices, account, own_fields, keep_columns, is_strict=mapping is None), []
    for header, entry in read:
        cells = CellReader(choices, zone, is_from_survey123(header.headings))
        readers.append((SheetReader(header, placer.place(header), cells, account), entry))
    columns = list(account.columns.values())
    table = Table(
        [column.heading for column in columns],
        [column.example[:40] for column in columns],
        [column.target for column in columns],
        _rows(readers, account),
        sum(header.sheet.height for header, _ in read),
        account,
        choices,
    )
    if len({*filter(is_own, table.columns), *(known.key for known in own_fields)}) > MAX_OWN_FIELDS:
        raise Problem("too_many_own_fields", limit=MAX_OWN_FIELDS)
    return table
