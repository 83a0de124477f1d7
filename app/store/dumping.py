"""Every table's rows as parts of a backup, in a form that either database can take.

The tables are read from the database itself, not from `store.tables`, since they may be an older release's.
"""

import base64
import gzip
from collections.abc import Callable, Iterable, Iterator
from datetime import UTC, date, datetime
from typing import Any

from alembic.runtime.migration import MigrationContext
from pydantic_core import from_json, to_json
from sqlalchemy import Column, Connection, Date, DateTime, LargeBinary, MetaData, Table, func, select

from app.store.archive import VERSION, Header, Member
from app.store.facts import own_tables

_ROWS_AT_ONCE = 100
_PART_BYTES = 2_000_000
# They follow from the other tables: this release's list, and the totals and indexes of earlier ones.
DERIVED_TABLES = (
    *("list_rows", "kinds", "list_entries", "list_details"),
    *("tallies", "map_cells", "region_cells", "city_totals", "trait_totals"),
)


def reflected(connection: Connection, names: list[str]) -> MetaData:
    metadata = MetaData()
    metadata.reflect(connection, only=names)
    return metadata


def _kept_tables(connection: Connection) -> list[Table]:
    """Each after those that it refers to."""
    derived = (*DERIVED_TABLES, "alembic_version")
    return reflected(
        connection, [name for name in own_tables(connection) if name not in derived]
    ).sorted_tables


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def header_of(connection: Connection) -> Header:
    return Header(version=VERSION, revision=revision_of(connection) or "", created_at=datetime.now(UTC))


def _parts(connection: Connection, table: Table) -> Iterator[list[bytes]]:
    rows, size = [], 0
    for row in connection.execute(select(table).execution_options(yield_per=_ROWS_AT_ONCE)):
        rows.append(to_json(tuple(row), bytes_mode="base64"))
        if (size := size + len(rows[-1])) > _PART_BYTES:
            yield rows
            rows, size = [], 0
    yield rows


def count_rows(connection: Connection) -> int:
    counts = (connection.scalar(select(func.count()).select_from(one)) for one in _kept_tables(connection))
    return sum(filter(None, counts))


def dump_tables(connection: Connection, progress: Callable[[int], None] = lambda _: None) -> Iterator[Member]:
    """A part is a JSON array: the columns' names, then the rows."""
    for table in _kept_tables(connection):
        names = to_json([str(column.name) for column in table.columns])
        for number, rows in enumerate(_parts(connection, table)):
            content = b"[%b]" % b",\n".join([names, *rows])
            yield f"tables/{table.name}/{number:06}.json.gz", gzip.compress(content, 1)
            progress(len(rows))


def _instant(text: str) -> datetime:
    """SQLite keeps UTC without saying so."""
    instant = datetime.fromisoformat(text)
    return instant.astimezone(UTC) if instant.tzinfo else instant.replace(tzinfo=UTC)


def _reader(column: Column[Any]) -> Callable[[str], Any] | None:
    readers: dict[type, Callable[[str], Any]] = {
        DateTime: _instant,
        Date: date.fromisoformat,
        LargeBinary: base64.urlsafe_b64decode,
    }
    return next((read for kind, read in readers.items() if isinstance(column.type, kind)), None)


def _continue_numbering(connection: Connection, table: Table) -> None:
    column = table.autoincrement_column
    if column is not None and connection.dialect.name == "postgresql":
        sequence = func.pg_get_serial_sequence(table.name, column.name)
        connection.execute(select(func.setval(sequence, func.max(column))))


def load_tables(connection: Connection, parts: Iterable[Member]) -> None:
    """Into the empty tables of the release that dumped them."""
    metadata = MetaData()
    for name, content in parts:
        table = Table(name.split("/")[1], metadata, autoload_with=connection)
        names, *rows = from_json(gzip.decompress(content))
        records = [dict(zip(names, row, strict=True)) for row in rows]
        for column in table.columns:
            if read := _reader(column):
                for record in records:
                    record[column.name] = record[column.name] and read(record[column.name])
        if records:
            connection.execute(table.insert(), records)
    for table in metadata.tables.values():
        _continue_numbering(connection, table)
