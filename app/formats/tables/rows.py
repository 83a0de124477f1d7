"""One sheet's rows as buildings."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from app.fields.declaration import FIELDS, Values
from app.fields.own import is_own
from app.fields.reading import with_estimated
from app.fields.values import is_blank
from app.formats.sheets.sheet import column_letters
from app.formats.tables.account import Account, Column, SheetAccount
from app.formats.tables.cell_reading import Cell, CellReader, field_for
from app.formats.tables.derived import Draft, complete
from app.formats.tables.header import Header, as_text
from app.formats.tables.headings import BOOKKEEPING, RECOMPUTED, Placing
from app.formats.tables.other_rows import OtherRows
from app.problems import Fault, SheetRow

_UNSTATED = ("blank", "placeholder", "mapped_blank")
_AMBIGUITIES = ("ambiguous_date", "ambiguous_number")
# What the blocks of one site have in common.
_OF_THE_SITE = ("ref", "name", "operator", "province", "county", "city", "address", "postal_code")


@dataclass
class Row:
    """`number` is the row as a spreadsheet shows it; `cells` is what was typed, by field."""

    number: int
    cells: dict[str, Any]
    values: Values
    faults: list[Fault]
    # The bookkeeping columns: an export's ids, revision and campaign, and the assignee.
    ids: dict[str, Any] = field(default_factory=dict)
    # The sheet's headings, and the row's own cells under them.
    source: tuple[Sequence[str], Sequence[Any]] = ((), ())

    @property
    def stated(self) -> list[str]:
        """The fields whose cells are not blank."""
        return [name for name, cell in self.cells.items() if name in FIELDS and not is_blank(cell)]


class SheetReader:
    def __init__(
        self, header: Header, placings: Sequence[Placing], cells: CellReader, account: Account
    ) -> None:
        self.header, self.account = header, account
        self._other_rows = OtherRows(header, placings)
        targets = {
            index: one.target
            for index, one in enumerate(placings)
            if one.target and one.target not in RECOMPUTED
        }
        self._readers: dict[bool, list[tuple[int, str, Callable[[Any], Cell]]]] = {
            is_verbatim: [
                (index, name, cells.of(name, is_verbatim=is_verbatim)) for index, name in targets.items()
            ]
            for is_verbatim in (False, True)
        }
        self._results = {
            one.target: index for index, one in enumerate(placings) if one.target and index not in targets
        }
        self._id_place = next((index for index, name in targets.items() if name == "building_id"), None)
        self._bookkeeping = [
            name for name in BOOKKEEPING if name in (*targets.values(), *cells.mapping.constants)
        ]
        self._constants = {
            name: (given, cells.given(name, given)) for name, given in cells.mapping.constants.items()
        }
        columns = [account.columns.get(heading) for heading in header.headings]
        self._head_count = next(
            (index for index, one in enumerate(columns) if one and one.is_head_count), None
        )
        self._read_occupants = cells.of("occupants")
        # They have no heading, and are mentioned only if they turn out to hold something.
        self._unmentioned = [index for index, column in enumerate(columns) if column is None]
        self._previous: Values = {}

    def _fault(self, draft: Draft, index: int, name: str, raw: Any, cell: Cell) -> None:
        if cell.error is None:
            return
        code, address = cell.error.code, {"cell": f"{column_letters(index)}{int(draft.number)}"}
        values = cell.error.values | address if code in ("error_cell", "uncalculated") else cell.error.values
        draft.faults.append(Fault(name, code, values, field_for(name).label, draft.number))
        draft.cells[name] = as_text(raw) if code == "uncalculated" else raw
        if code in _AMBIGUITIES:
            self.account.ambiguities.add(code)
        elif code not in ("spoiled_code", "uncalculated", "too_long") and name not in BOOKKEEPING:
            self.account.note_value(name, raw, "unreadable")

    def _read_cells(self, number: int, cells: list[Any]) -> Draft:
        draft, width = Draft(number), len(cells)
        is_verbatim = self._id_place is not None and self._id_place < width and cells[self._id_place] != ""
        for index, name, read in self._readers[is_verbatim]:
            if index >= width or (raw := cells[index]) == "":
                continue
            cell = read(raw)
            if cell.error:
                self._fault(draft, index, name, raw, cell)
                continue
            if remark := cell.remark:
                if remark in ("placeholder", "range"):
                    draft.remarks.add(remark)
                elif remark != "blank":
                    self.account.note_value(name, raw, remark.removesuffix("_blank"))
                if remark in _UNSTATED:
                    continue
            draft.take(name, raw, cell)
        return draft

    def _fill_blanks(self, draft: Draft, cells: list[Any]) -> None:
        values = draft.values
        for name, (given, cell) in self._constants.items():
            if name not in draft.cells and cell.remark != "blank":
                draft.take(name, given, cell)
        if self._head_count is not None and "occupants" not in draft.cells and self._head_count < len(cells):
            raw = cells[self._head_count]
            if raw != "" and (cell := self._read_occupants(raw)).value is not None:
                draft.take("occupants", raw, cell._replace(is_estimated=True))
                draft.remarks.add("head_count")
        # Merged cells, once saved as CSV, leave a site's later blocks with no code and no name.
        if "block" in values and draft.cells.keys().isdisjoint(("ref", "name", "building_id")):
            site = {name: self._previous[name] for name in _OF_THE_SITE if name in self._previous}
            if "block" in self._previous and site.keys() & {"ref", "name"}:
                values |= site | values
                draft.remarks.add("same_site")
        self._previous = values

    def _row(self, draft: Draft, cells: list[Any]) -> Row:
        self._fill_blanks(draft, cells)
        complete(draft)
        headings, account = self.header.headings, self.account
        if self.header.sheet.width is None and not all(map(is_blank, cells[len(headings) :])):
            draft.faults.append(Fault("", "extra_cells", row=draft.number))
        ids = {name: draft.values.pop(name) for name in self._bookkeeping if name in draft.values}
        if "campaign" in ids and len(account.campaigns) < 10:
            account.campaigns.add(ids["campaign"])
        for remark in draft.remarks:
            account.remarks[remark].add(draft.number)
        draft.cells |= {name: cells[index] for name, index in self._results.items() if index < len(cells)}
        values = with_estimated(draft.values, draft.estimated)
        return Row(draft.number, draft.cells, values, draft.faults, ids, (headings, cells))

    def _mention_strays(self, cells: list[Any]) -> None:
        for index in [
            index for index in self._unmentioned if index < len(cells) and not is_blank(cells[index])
        ]:
            heading = self.header.headings[index]
            column = Column(heading, None, example=as_text(cells[index]), sheets=[self.header.sheet.name])
            self.account.columns.setdefault(heading, column)
            self._unmentioned.remove(index)

    def rows(self, entry: SheetAccount, *, is_one_of_several: bool) -> Iterator[Row]:
        header, account, follows_a_gap = self.header, self.account, False

        def numbered(number: int) -> int:
            return SheetRow(number, header.sheet.name) if is_one_of_several else number

        for number, cells in enumerate(header.head[: header.start], 1):
            if text := _summary(cells):
                account.skipped["title"].add(numbered(number), text)
        for number, cells in enumerate(header.body(), header.end + 1):
            why = self._other_rows.reason(cells, numbered(number), follows_a_gap=follows_a_gap)
            follows_a_gap = why in ("empty", "note", "total")
            if why is None:
                draft = self._read_cells(numbered(number), cells)
                if not all(map(is_own, draft.cells)):
                    self._mention_strays(cells)
                    entry.rows += 1
                    yield self._row(draft, cells)
                    continue
            if text := _summary(cells):
                account.skipped[why or "nothing"].add(numbered(number), text)
            else:
                account.empty += 1


def _summary(cells: list[Any]) -> str:
    return as_text(" | ".join(filter(None, map(as_text, cells))), 60)
