"""Rows of the tables as plain values, which cost a twentieth of the session's own objects.

Such a row has its table's class, but belongs to no session and is never altered: `changed` gives a new one.
"""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cache, lru_cache
from itertools import chain
from typing import Any, TypeVar

from sqlalchemy import Dialect, Table
from sqlmodel import Session, SQLModel

from app.store.driver import Statement, insert_statements, placeholder, run_statement

Row = TypeVar("Row", bound=SQLModel)
_Converter = Callable[[Any], Any]
_MOST_KEYS = 900
_set = object.__setattr__


def _table(model: type[SQLModel]) -> Table:
    return SQLModel.metadata.tables[str(model.__tablename__)]


@cache
def _columns(model: type[SQLModel]) -> frozenset[str]:
    return frozenset(_table(model).columns.keys())


@cache
def _key(model: type[SQLModel]) -> list[str]:
    return _table(model).primary_key.columns.keys()


def _row(model: type[Row], values: dict[str, Any]) -> Row:
    row = object.__new__(model)
    _set(row, "__dict__", values)
    _set(row, "__pydantic_fields_set__", set())
    _set(row, "__pydantic_extra__", None)
    _set(row, "__pydantic_private__", None)
    return row


@cache
def _defaults(model: type[SQLModel]) -> tuple[dict[str, Any], dict[str, Any]]:
    """Values, and factories. A column that the database numbers is left to it."""
    numbered = getattr(_table(model).autoincrement_column, "name", None)
    fields = {name: field for name, field in model.model_fields.items() if name != numbered}
    factories = {name: field.default_factory for name, field in fields.items() if field.default_factory}
    return {name: field.default for name, field in fields.items()}, factories


def new_row(model: type[Row], /, **given: Any) -> Row:
    defaults, factories = _defaults(model)
    values = defaults | given
    for name in factories.keys() - given.keys():
        values[name] = factories[name]()
    return _row(model, values)


def partial_row(model: type[Row], names: Iterable[str], values: Iterable[Any]) -> Row:
    """With only these columns, which is enough for an update."""
    return _row(model, dict(zip(names, values, strict=True)))


def changed(row: Row, /, **values: Any) -> Row:
    return _row(type(row), vars(row) | values)


@cache
def _readers(model: type[SQLModel], dialect: Dialect, kinds: tuple[Any, ...]) -> dict[str, _Converter]:
    readers = {
        column.name: column.type.dialect_impl(dialect).result_processor(dialect, kind)
        for column, kind in zip(_table(model).columns, kinds, strict=True)
    }
    return {name: read for name, read in readers.items() if read}


@lru_cache(maxsize=512)
def _selecting(
    model: type[SQLModel], dialect: Dialect, sizes: tuple[tuple[str, int], ...], lock: bool
) -> str:
    table, quote = _table(model), dialect.identifier_preparer.quote
    tests = [f"{quote(name)} IN ({','.join([placeholder(dialect)] * size)})" for name, size in sizes]
    query = f"SELECT {', '.join(map(quote, table.columns.keys()))} FROM {table.name}"
    query += f" WHERE {' AND '.join(tests)}" if tests else ""
    # Locks are taken in one order, so that two writers seldom wait for each other in a ring.
    return query + " ORDER BY id FOR NO KEY UPDATE" * (lock and dialect.name == "postgresql")


def fetch_rows(
    session: Session, model: type[Row], /, *, lock: bool = False, **among: Collection[Any]
) -> list[Row]:
    """Those whose every named column is among the given values. `lock` keeps other writers off them."""
    for name, values in among.items():
        if not values:
            return []
        if len(values) > _MOST_KEYS:
            ordered = sorted(values)
            parts = (ordered[start : start + _MOST_KEYS] for start in range(0, len(ordered), _MOST_KEYS))
            return [
                row for part in parts for row in fetch_rows(session, model, lock=lock, **among | {name: part})
            ]
    dialect = session.get_bind().dialect
    query = _selecting(model, dialect, tuple((name, len(values)) for name, values in among.items()), lock)
    fetched, description = run_statement(session, (query, tuple(chain(*among.values()))))
    if not fetched:
        return []
    names, kinds, *_ = zip(*description, strict=True)
    readers, rows = _readers(model, dialect, kinds), []
    for cells in fetched:
        found = dict(zip(names, cells, strict=True))
        for name, read in readers.items():
            if found[name] is not None:
                found[name] = read(found[name])
        rows.append(_row(model, found))
    return rows


@lru_cache(maxsize=512)
def _updating(model: type[SQLModel], dialect: Dialect, names: tuple[str, ...]) -> tuple[str, list[Any]]:
    table, quote, place = _table(model), dialect.identifier_preparer.quote, placeholder(dialect)
    settings = ", ".join(f"{quote(name)} = {place}" for name in names)
    writers = [table.columns[name].type.dialect_impl(dialect).bind_processor(dialect) for name in names]
    found = " AND ".join(f"{name} = {place}" for name in _key(model))
    return f"UPDATE {table.name} SET {settings} WHERE {found}", writers


def update_statements(dialect: Dialect, versions: Iterable[tuple[SQLModel, SQLModel]]) -> Iterator[Statement]:
    """For each row as it is stored and as it should be. Writing only what differs spares indexes."""
    for stored, wanted in versions:
        before, after = vars(stored), vars(wanted)
        columns = _columns(type(stored))
        if names := tuple(
            [name for name, value in after.items() if name in columns and before[name] != value]
        ):
            text, writers = _updating(type(stored), dialect, names)
            values = (
                write(after[name]) if write else after[name]
                for name, write in zip(names, writers, strict=True)
            )
            yield text, (*values, *map(before.get, _key(type(stored))))


def new_row_statements(dialect: Dialect, rows: Iterable[SQLModel]) -> Iterator[Statement]:
    """Each table's rows come after those that they refer to."""
    records: dict[type[SQLModel], list[dict[str, Any]]] = {}
    for row in rows:
        records.setdefault(type(row), []).append(vars(row))
    return insert_statements(dialect, {model: records[model] for model in sorted(records, key=_depth)})


@cache
def _depth(model: type[SQLModel]) -> int:
    return SQLModel.metadata.sorted_tables.index(_table(model))
