"""The fields that follow from several cells of a row."""

from dataclasses import dataclass, field
from typing import Any

from app.fields.declaration import FIELDS, Values
from app.formats.tables.cell_reading import Cell
from app.formats.tables.headings import INDIRECT
from app.formats.tables.positions import from_x_and_y
from app.formats.tables_out.csv_files import SOLAR_DATE_COLUMN
from app.methods.bands import Bounds
from app.methods.priority import PRIORITIES, priority_of
from app.methods.screening import LEADING, candidates_of
from app.problems import BadValue, Fault

# No table of any method has a step above this many storeys.
_TALL = 9


@dataclass(slots=True)
class Draft:
    """A row while it is being read."""

    number: int
    cells: dict[str, Any] = field(default_factory=dict)
    values: Values = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    estimated: list[str] = field(default_factory=list)
    remarks: set[str] = field(default_factory=set)
    storey_range: tuple[int, int] | None = None

    def take(self, name: str, raw: Any, cell: Cell) -> None:
        self.cells[name] = raw
        if cell.value is not None:
            self.values[name] = cell.value
        if cell.is_estimated:
            self.estimated.append(name)
            self.storey_range = cell.ends or self.storey_range

    def derive(self, name: str, value: Any, *sources: str) -> None:
        """A column that states the field itself counts first."""
        if name not in self.cells:
            self.take(name, value, Cell(value, any(source in self.estimated for source in sources)))


def _date(draft: Draft) -> None:
    """Excel rewrites an export's ISO date in its own order, and leaves the Solar Hijri one alone."""
    raw, solar = draft.cells.pop(SOLAR_DATE_COLUMN), draft.values.pop(SOLAR_DATE_COLUMN, None)
    if "visit_date" in draft.values:
        draft.faults[:] = (fault for fault in draft.faults if fault.field != SOLAR_DATE_COLUMN)
    elif solar and all(
        fault.code == "ambiguous_date" for fault in draft.faults if fault.field == "visit_date"
    ):
        draft.faults[:] = (fault for fault in draft.faults if fault.field != "visit_date")
        draft.take("visit_date", raw, Cell(solar))
    elif "visit_date" not in draft.cells:
        draft.cells["visit_date"] = raw
        draft.faults[:] = (
            one._replace(field="visit_date") if one.field == SOLAR_DATE_COLUMN else one
            for one in draft.faults
        )


def _from_indirect(draft: Draft) -> None:
    given = {name: draft.values.pop(name) for name in INDIRECT if name in draft.values}
    if "easting" in given and "northing" in given and all(one.field != "utm_zone" for one in draft.faults):
        try:
            given["position"] = from_x_and_y(given["easting"], given["northing"], given.get("utm_zone"))
        except BadValue as error:
            draft.faults.append(error.at("easting", row=draft.number))
    for name, degrees in zip(("latitude", "longitude"), given.get("position", ()), strict=False):
        draft.derive(name, degrees, "position", "easting", "northing")
    if "unsupervised" in given:
        draft.derive("supervised", not given["unsupervised"], "unsupervised")
    if "total_storeys" in given and "storeys" not in draft.cells:
        total, basements = (
            min(given["total_storeys"], int(FIELDS["storeys"].range[1])),
            draft.values.get("basement_storeys"),
        )
        draft.derive("storeys", total, "total_storeys")
        if basements:  # Some count them in the total, and some do not.
            draft.take("storeys", total, Cell(total, True, ends=(max(total - basements, 1), total)))
            draft.remarks.add("total_storeys")
    draft.estimated[:] = (name for name in draft.estimated if name not in INDIRECT)


def cautious_storeys(values: Values, lowest: int, highest: int) -> int:
    """Those that give the worst result. Failing that, the fewest for a frame and the most for the rest."""
    is_frame = candidates_of(values) <= set(LEADING.systems)

    def harm(storeys: int) -> tuple[int, int, int]:
        priority = priority_of(values | {"storeys": storeys}, Bounds())
        return PRIORITIES.index(priority.level), priority.score or 0, storeys if is_frame else -storeys

    return min({lowest, *range(lowest, min(highest, _TALL)), highest}, key=harm)


def complete(draft: Draft) -> None:
    if SOLAR_DATE_COLUMN in draft.cells:
        _date(draft)
    if not INDIRECT.keys().isdisjoint(draft.cells):
        _from_indirect(draft)
    values = draft.values
    # A receiver with no fix writes zeros.
    if values.get("latitude") == 0 == values.get("longitude"):
        for name in ("latitude", "longitude"):
            del values[name]
            draft.cells.pop(name, None)
        draft.remarks.add("no_position")
    if draft.storey_range:
        values["storeys"] = cautious_storeys(values, *draft.storey_range)
