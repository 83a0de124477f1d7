"""The type of each exported column, for the formats that declare one."""

from collections.abc import Iterable, Mapping

from app.fields.declaration import FIELDS, Values
from app.fields.own import OwnField
from app.formats.tables_out.csv_files import SCORE_COLUMNS, typed_cell

_BY_KIND = {"integer": "integer", "year": "integer", "decimal": "number", "yes_no": "boolean", "date": "date"}
_TYPES = {name: _BY_KIND.get(field.kind, "string") for name, field in FIELDS.items()}
_TYPES |= dict.fromkeys(SCORE_COLUMNS, "number") | dict.fromkeys(
    ("importance_group", "deficiencies", "revision"), "integer"
)


def column_types(columns: Iterable[str], own: Iterable[OwnField] = ()) -> dict[str, str]:
    """JSON Schema's names, and "date"."""
    numbers = {field.key for field in own if field.kind == "number"}
    return {name: "number" if name in numbers else _TYPES.get(name, "string") for name in columns}


def typed_properties(row: Values, types: Mapping[str, str]) -> Values:
    """A whole score stays 2.0. GDAL guesses types from the first rows, and would cut a later 0.9 to 0."""
    properties = {name: typed_cell(row, name) for name in types}
    for name, value in properties.items():
        if type(value) is int and types[name] == "number":
            properties[name] = float(value)
    return properties
