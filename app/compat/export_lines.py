"""Retired: a building's row of the CSV export, made in two steps so that the first could be stored."""

from collections.abc import Iterable

from pydantic_core import from_json, to_json

from app.fields.declaration import FIELDS, Values, with_defaults
from app.fields.results import RESULT_FIELDS, result_fields
from app.formats.tables_out.csv_files import ID_COLUMNS, csv_line
from app.methods.bands import Bounds
from app.methods.result import Result
from app.services.buildings.entries import COLUMNS

_GAPS = {RESULT_FIELDS[0]: "\0", "campaign": "\1"}
_KEPT = [name for name in COLUMNS if name in _GAPS or name not in (*RESULT_FIELDS, *ID_COLUMNS)]
_VERDICT = [
    "outcome",
    "reason",
    "missing",
    "score",
    "governing_system",
    "score_min",
    "score_max",
    "alternatives",
    "next_step",
    "verify",
]


def export_line(values: Values, *, is_visited: bool) -> bytes:
    defaults = [name for name, declared in FIELDS.items() if declared.default is not None]
    row = with_defaults({}) | values if is_visited else values | dict.fromkeys(defaults)
    return ",".join(_GAPS.get(name) or csv_line([name], row) for name in _KEPT).encode()


def verdict_of(result: Result) -> str:
    return to_json([getattr(result, name) for name in _VERDICT]).decode()


def finished_line(line: bytes, verdict: str, bounds: Bounds, language: str, ending: Iterable[str]) -> bytes:
    result = Result(**dict(zip(_VERDICT, from_json(verdict), strict=False))).under(bounds)
    cells = csv_line(RESULT_FIELDS, result_fields(result, language))
    return line.replace(b"\1", ",".join(ending).encode()).replace(b"\0", cells.encode()) + b"\r\n"
