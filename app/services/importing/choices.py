"""A manager's choices on the import page, each as the job's next mapping. These functions are pure."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from zoneinfo import ZoneInfo

from app.fields.declaration import FIELDS, Values
from app.fields.inputs import read_one
from app.fields.own import is_own, own_key
from app.formats.tables.cell_reading import CellReader, field_for, value_key
from app.formats.tables.headings import TARGETS
from app.formats.tables.mapping import TableMapping, is_target
from app.problems import Problem, invalid
from app.services.screenings.merging import without
from app.store.tables import ImportJob

# What the page sends for a value that is to be blank, and for one that is to stay as it is typed.
BLANK, AS_TYPED = "-", ""
_CHECKER = CellReader(TableMapping(), ZoneInfo("UTC"))


def with_columns_placed(by_index: Mapping[str, str], job: ImportJob) -> Values:
    columns, placed = job.findings.get("columns", []), dict(job.choices.get("columns", {}))
    for index, name in by_index.items():
        if name not in ("", "own", *TARGETS):
            raise invalid(f"column_{index}", "unknown_field")
    for (index, name), (other, other_name) in combinations(by_index.items(), 2):
        sheets = [
            set(columns[int(one)]["sheets"]) if int(one) < len(columns) else {""} for one in (index, other)
        ]
        if name == other_name and name in TARGETS and sheets[0] & sheets[1]:
            raise invalid(f"column_{index}", "mapped_twice")
    for index, name in by_index.items():
        if int(index) < len(columns):
            heading, target = columns[int(index)]["heading"], columns[int(index)]["target"]
            wanted = (target if is_own(target or "") else own_key(heading)) if name == "own" else name
            if wanted != (target or ""):
                placed[heading] = wanted or None
    return job.choices | {"columns": placed}


def _given(target: str, input_name: str, typed: str, is_estimated: bool) -> str | None:
    if typed.strip() == BLANK:
        return None
    value = typed.strip().rstrip("*") + "*" if is_estimated and not field_for(target).exact else typed.strip()
    if error := _CHECKER.of(target)(value).error:
        raise invalid(input_name, error.code, **{"cell": ""} | error.values)
    return value


def with_values_placed(typed: Mapping[int, tuple[str, bool]], job: ImportJob) -> Values:
    """For each odd value by its index, what it stands for and whether that is an estimate."""
    values = {name: dict(mapped) for name, mapped in job.choices.get("values", {}).items()}
    for index, odd in enumerate(job.findings.get("odd_values", ())):
        if index in typed:
            known = values.get(odd["field"], {})
            known = values[odd["field"]] = {
                text: one for text, one in known.items() if value_key(text) != odd["key"]
            }
            if typed[index][0].strip() != AS_TYPED:
                known[odd["text"]] = _given(odd["field"], f"value_{index}", *typed[index])
    return job.choices | {"values": {name: mapped for name, mapped in values.items() if mapped}}


def with_constants(typed: Mapping[str, tuple[str, bool]], added: str, job: ImportJob) -> Values:
    """A field that was just `added` has no value yet."""
    for name in filter(None, (*typed, added)):
        if not is_target(name):
            raise invalid("added", "unknown_field")
    constants = {
        name: _given(name, f"constant_{name}", *one) for name, one in typed.items() if one[0].strip()
    }
    return job.choices | {"constants": dict.fromkeys(filter(None, [added])) | constants}


def with_layout(sheets: Sequence[str], header_row: str, orders: Mapping[str, str], job: ImportJob) -> Values:
    """`orders` has the date order and the thousands mark. A blank leaves any of these to the reader."""
    row = read_one("header_row", FIELDS["storeys"], header_row)
    known = job.findings.get("sheets", ())
    if len(known) > 1 and not sheets:
        raise invalid("sheet", "required")
    are_as_found = "sheets" not in job.choices and set(sheets) == {
        one["name"] for one in known if not one["why"]
    }
    layout = {"sheets": None if are_as_found else list(sheets), "header_row": row, **orders}
    return without(job.choices, layout) | {name: value for name, value in layout.items() if value}


def whole_mapping(job: ImportJob) -> Values:
    """With the own columns named too, so that the command reads the file as the page did."""
    if "columns" not in job.findings:
        raise Problem("not_found")
    own = {
        column["heading"]: column["target"]
        for column in job.findings["columns"]
        if is_own(column["target"] or "")
    }
    return job.choices | {"columns": own | job.choices.get("columns", {})}
