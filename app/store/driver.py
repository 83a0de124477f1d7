"""Statements made ready for the driver, for the paths where model objects would cost ten times the query."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from itertools import chain
from operator import itemgetter
from typing import Any

from sqlalchemy import ClauseElement, ColumnDefault, Dialect
from sqlalchemy.exc import DBAPIError
from sqlmodel import Session, SQLModel

Records = Mapping[type[SQLModel], Sequence[dict[str, Any]]]
Statement = tuple[str, tuple[Any, ...]]
_MOST_VALUES = 10_000 if sqlite3.sqlite_version_info >= (3, 32) else 999


def placeholder(dialect: Dialect) -> str:
    return "?" if dialect.paramstyle == "qmark" else "%s"


@cache
def _compiled(dialect: Dialect, query: ClauseElement) -> tuple[str, dict[str, Any]]:
    compiled: Any = query.compile(dialect=dialect)
    names = compiled.positiontup or compiled.bind_names.values()
    types = {name: compiled.binds[name].type.dialect_impl(dialect) for name in names}
    return str(compiled), {name: one.bind_processor(dialect) for name, one in types.items()}


def driver_statement(dialect: Dialect, query: ClauseElement, values: Mapping[str, Any]) -> tuple[str, Any]:
    """The query is a constant that uses each of `values` once."""
    text, converters = _compiled(dialect, query)
    ready = {name: convert(values[name]) if convert else values[name] for name, convert in converters.items()}
    return text, tuple(ready.values()) if dialect.positional else ready


def _converted(convert: Callable[[Any], Any] | None, column: Sequence[Any]) -> Sequence[Any]:
    if convert is None:
        return column
    # A batch often has one instant throughout.
    return (
        [convert(column[0])] * len(column) if len(set(map(id, column))) == 1 else list(map(convert, column))
    )


class _Insert:
    def __init__(self, model: type[SQLModel], given: tuple[str, ...], dialect: Dialect) -> None:
        table = SQLModel.metadata.tables[str(model.__tablename__)]
        self.defaults = {
            one.name: one.default
            for one in table.columns
            if one.name not in given and isinstance(one.default, ColumnDefault)
        }
        given = tuple(name for name in given if name in table.columns)
        names = [*given, *self.defaults]
        self.pick = itemgetter(*given)
        self.converters: list[Callable[[Any], Any] | None] = [
            table.columns[name].type.dialect_impl(dialect).bind_processor(dialect) for name in names
        ]
        self.start = (
            f"INSERT INTO {table.name} ({', '.join(map(dialect.identifier_preparer.quote, names))}) VALUES "
        )
        places = [table.columns[name].info.get("inserted_as", "{}") for name in names]
        self.places = f"({','.join(place.format(placeholder(dialect)) for place in places)})"
        self.most_rows = _MOST_VALUES // len(names)

    def statement(self, rows: Sequence[dict[str, Any]]) -> Statement:
        columns = [
            *zip(*map(self.pick, rows), strict=True),
            *(
                [one.arg(None) if one.is_callable else one.arg for _ in rows]
                for one in self.defaults.values()
            ),
        ]
        converted = map(_converted, self.converters, columns)
        values = tuple(chain.from_iterable(zip(*converted, strict=True)))
        return self.start + ",".join([self.places] * len(rows)), values


_insert = cache(_Insert)


def _round_size(rows: int) -> int:
    """The driver keeps each different statement with its last values, so long ones come in few sizes."""
    return rows if rows <= 8 else 1 << rows.bit_length() - 1


def insert_statements(dialect: Dialect, records: Records) -> Iterator[Statement]:
    """In the order given; a table's rows have the same keys. Other threads run for a whole statement."""
    for model, rows in records.items():
        if rows:
            insert = _insert(model, tuple(rows[0]), dialect)
            while rows:
                size = min(_round_size(len(rows)), insert.most_rows)
                yield insert.statement(rows[:size])
                rows = rows[size:]


def run_statement(session: Session, statement: Statement) -> tuple[Sequence[Any], Sequence[Any]]:
    """In the session's transaction. Gives the rows and their description; raises as the session would."""
    connection = session.connection()
    cursor, failure = connection.connection.cursor(), connection.dialect.loaded_dbapi.Error
    try:
        cursor.execute(*statement)
        described = cursor.description
        return cursor.fetchall() if described else (), described
    except failure as error:
        raise DBAPIError.instance(None, None, error, failure, dialect=connection.dialect) from error


def run_statements(session: Session, statements: Iterable[Statement]) -> None:
    for statement in statements:
        run_statement(session, statement)
