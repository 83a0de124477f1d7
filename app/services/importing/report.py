"""What an import did, or would do."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from app.fields.declaration import FIELDS, Values
from app.fields.own import own_values
from app.problems import Fault, SheetRow
from app.services.importing.foreseeing import Foreseen
from app.services.importing.own_columns import OwnSample
from app.services.importing.planning import Plan, RowPlan, is_incomplete

_FIRST_ROWS = 5
# Each holds two whole buildings.
_MOST_FORESEEN = 500


@dataclass
class ImportReport:
    new_buildings: int = 0
    new_screenings: int = 0
    updated: int = 0
    held: int = 0
    unchanged: int = 0
    new_campaign: bool = False
    incomplete_rows: list[int] = field(default_factory=list)
    swapped_rows: list[int] = field(default_factory=list)
    # A row, and the earlier row's number or the stored building's name that it resembles.
    lookalikes: list[tuple[int, int | str]] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    faulty_rows: int = 0
    # The most entries that each list keeps, and the length that it would have had.
    most_listed: int | None = None
    counts: Counter[str] = field(default_factory=Counter)
    revived_rows: list[int] = field(default_factory=list)
    merged_rows: list[int] = field(default_factory=list)
    # Their assignee is no surveyor of the campaign.
    unassigned_rows: list[int] = field(default_factory=list)
    first_rows: list[RowPlan] = field(default_factory=list)
    # Those that move a priority come first.
    foreseen: list[Foreseen] = field(default_factory=list)
    # Buildings by their old priority and their new one.
    moves: Counter[tuple[str, str]] = field(default_factory=Counter)
    own_columns: dict[str, OwnSample] = field(default_factory=lambda: defaultdict(OwnSample))
    # Its job's, once it is stored.
    entry_id: int | None = None

    def note(self, name: str, entries: Iterable[Any]) -> None:
        listed = getattr(self, name)
        for entry in entries:
            self.counts[name] += 1
            if self.most_listed is None or len(listed) < self.most_listed:
                listed.append(entry)

    def add(self, plan: Plan) -> None:
        rows = plan.rows
        self.new_buildings += sum(planned.is_new or planned.revives for planned in rows)
        self.new_screenings += sum(planned.adds_screening and not planned.held for planned in rows)
        self.updated += sum(
            one.does_something and not (one.is_new or one.revives or one.held) for one in rows
        )
        self.held += sum(planned.held for planned in rows)
        self.unchanged += sum(not planned.does_something for planned in rows)
        self.faulty_rows += len(
            {
                (fault.row, fault.row.sheet) if isinstance(fault.row, SheetRow) else fault.row
                for fault in plan.faults
            }
        )
        self.first_rows += rows[: _FIRST_ROWS - len(self.first_rows)]
        visits = (planned for planned in rows if planned.adds_screening)
        self.note("incomplete_rows", (one.row.number for one in visits if is_incomplete(one.changes)))
        self.note("swapped_rows", (one.row.number for one in rows if _seems_swapped(one.row.values)))
        self.note("revived_rows", (planned.row.number for planned in rows if planned.revives))
        self.note("merged_rows", (planned.row.number for planned in rows if planned.is_merged))
        self.note("faults", plan.faults)
        for planned in rows:
            if not planned.row.values.keys() <= FIELDS.keys():
                for key, text in own_values(planned.row.values).items():
                    self.own_columns[key].add(text)

    def add_foreseen(self, changes: Iterable[Foreseen]) -> None:
        for change in changes:
            self.counts["foreseen"] += 1
            self.counts["conflicts"] += len(change.conflicts)
            self.foreseen.append(change)
            if change.before.row.priority != change.after.row.priority:
                self.moves[change.before.row.priority, change.after.row.priority] += 1
        self.foreseen.sort(key=lambda change: change.before.row.priority == change.after.row.priority)
        del self.foreseen[min(self.most_listed or _MOST_FORESEEN, _MOST_FORESEEN) :]


def _seems_swapped(values: Values) -> bool:
    """Iran lies at 25 to 40 degrees north and 44 to 64 east, so the two cannot be mistaken."""
    return bool(44 <= values.get("latitude", 0) <= 64 and 25 <= values.get("longitude", 0) <= 40)
