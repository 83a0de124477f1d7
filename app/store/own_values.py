"""A building's own values in the list: one small JSON text, so that a new field needs no new column."""

from collections.abc import Mapping
from typing import Any

from pydantic_core import to_json
from sqlalchemy import ColumnElement, Float, String, cast, literal_column
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.compiler import SQLCompiler
from sqlalchemy.sql.functions import FunctionElement
from sqlmodel import col

from app.fields.own import index_key, own_number
from app.i18n.digits import latin_digits
from app.i18n.folding import persian_letters
from app.store.sql import Position
from app.store.tables import ListRow

_LONGEST = 60


def indexed_text(text: str) -> str:
    """Under which lists group and find a value."""
    return text[:_LONGEST] if text.isascii() else persian_letters(latin_digits(text[:_LONGEST]))


def own_text(values: Mapping[str, str]) -> str | None:
    """A number is there twice, since a field's kind can change. It is stored."""
    entries: dict[str, str | float] = {}
    for key, text in values.items():
        entries[f"t{index_key(key)}"] = indexed_text(text)
        if (number := own_number(text)) is not None:
            entries[f"n{index_key(key)}"] = (
                int(number) if number.is_integer() and abs(number) < 2**53 else number
            )
    return to_json(dict(sorted(entries.items()))).decode() if entries else None


class _Member(FunctionElement[str]):
    type = String()
    inherit_cache = True


@compiles(_Member)
def _member(element: _Member, compiler: SQLCompiler, **options: Any) -> str:
    source, name = (compiler.process(clause, **options) for clause in element.clauses)
    if compiler.dialect.name == "sqlite":
        return f"json_extract({source}, '$.{name}')"
    return f"(CAST({source} AS json) ->> '{name}')"


def own_column(key: str, *, as_number: bool = False) -> ColumnElement[Any]:
    """On `ListRow`. The name in the SQL is a hash, never the user's heading."""
    member = _Member(col(ListRow.own), literal_column(f"{'n' if as_number else 't'}{index_key(key)}"))
    return cast(member, Float) if as_number else member


def has_own_value(key: str, text: str) -> ColumnElement[bool]:
    """Looking for the pair as it is written takes half the time of parsing each building's values."""
    pair = to_json({f"t{index_key(key)}": indexed_text(text)}).decode().strip("{}")
    return Position(ListRow.own, pair) > 0
