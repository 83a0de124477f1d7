"""Score a table's rows under the publication's bounds, with no database."""

from app.fields.declaration import Values, with_defaults
from app.fields.results import priority_fields, result_fields
from app.formats.tables.reading import Row
from app.methods.bands import Bounds
from app.methods.priority import priority_of, undetermined
from app.methods.result import Result
from app.services.campaigns.bounds import result_of
from app.services.screenings.json_document import unreadable


def scored_row(row: Row, language: str) -> Values:
    """The row cleaned, with its result. An unreadable cell stays as typed, and leaves the row unscored."""
    result = Result("incomplete") if row.faults else result_of(row.values, {})
    as_typed = {fault.field: row.cells[fault.field] for fault in row.faults if fault.field in row.cells}
    cleaned = row.values | with_defaults(row.values) | row.ids | as_typed
    priority = undetermined("incomplete") if row.faults else priority_of(row.values, Bounds())
    cleaned |= priority_fields(priority, language)
    return cleaned | result_fields(result, language) | unreadable(row.faults, language)
