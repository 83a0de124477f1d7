"""What differs between SQLite and PostgreSQL in connecting and in beginning a transaction.

On both, a reader sees one snapshot, and a writer has the database to itself, across all processes. On
PostgreSQL, writers that lock the rows on which they rely can run side by side instead.
"""

import sqlite3
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from pydantic_core import from_json, to_json
from sqlalchemy import URL, Connection, Engine, create_engine, event, make_url
from sqlalchemy.dialects.sqlite.base import SQLiteCompiler
from sqlalchemy.exc import OperationalError

from app.problems import Problem

LOCK_WAIT_SECONDS = 60
# Any number that no other program on the same database uses.
_WRITERS_LOCK = 364
_OLDEST_SQLITE = (3, 32)
_WRITER_CACHE_KIB = 16_000
_COMMON: dict[str, Any] = {
    "json_serializer": lambda value: to_json(value).decode(),
    "json_deserializer": from_json,
    "hide_parameters": True,
}


class Engines(NamedTuple):
    reader: Engine
    writer: Engine


class _WithHints(SQLiteCompiler):
    """SQLAlchemy would leave out a table's NOT INDEXED."""

    def get_from_hint_text(self, table: Any, text: str | None) -> str | None:
        return text


def _begin_reading(connection: Connection) -> None:
    connection.exec_driver_sql("BEGIN")


def _insist(connection: Any, statement: str) -> None:
    deadline = time.monotonic() + LOCK_WAIT_SECONDS
    while True:
        try:
            connection.execute(statement)
        except sqlite3.OperationalError as error:
            if not error.sqlite_errorname.startswith("SQLITE_BUSY") or time.monotonic() > deadline:
                raise OperationalError(None, None, error) from error
            time.sleep(0.001)
        else:
            return


def _begin_writing(connection: Connection) -> None:
    """A deferred transaction that turns to writing fails at once if another has written meanwhile.

    SQLite's own waiting looks only every 100 ms, and so would miss the gaps between an import's batches.
    """
    _insist(connection.connection.driver_connection, "BEGIN IMMEDIATE")


def _sqlite(file: Path, begin: Callable[[Connection], None], *pragmas: str, **pool: int) -> Engine:
    def prepare(connection: sqlite3.Connection, _record: object) -> None:
        # The driver's own BEGIN is always deferred, so it is issued below instead.
        connection.isolation_level = None
        for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON", *pragmas):
            _insist(connection, f"PRAGMA {pragma}")

    options = {"timeout": LOCK_WAIT_SECONDS, "check_same_thread": False}
    engine = create_engine(URL.create("sqlite", database=str(file)), connect_args=options, **_COMMON | pool)
    engine.dialect.statement_compiler = _WithHints
    event.listen(engine, "connect", prepare)
    event.listen(engine, "begin", begin)
    return engine


def can_race_a_checkpoint() -> bool:
    """SQLite's WAL-reset bug: a write from one process during another's checkpoint can corrupt the file."""
    version = sqlite3.sqlite_version_info
    return version < (3, 51, 3) and not any(
        version[:2] == patched[:2] and version >= patched for patched in ((3, 50, 7), (3, 44, 6))
    )


def sqlite_engines(file: Path) -> Engines:
    if sqlite3.sqlite_version_info < _OLDEST_SQLITE:
        raise Problem("old_sqlite", found=sqlite3.sqlite_version, needed=".".join(map(str, _OLDEST_SQLITE)))
    return Engines(
        _sqlite(file, _begin_reading, pool_size=8, max_overflow=-1),
        _sqlite(
            file,
            _begin_writing,
            "busy_timeout=3",
            # A trigger makes each statement keep a journal of its own, which would spill to a file.
            "temp_store=MEMORY",
            "wal_autocheckpoint=10000",
            f"cache_size=-{_WRITER_CACHE_KIB}",
            # A long export lets the log grow; this gives the space back.
            "journal_size_limit=67108864",
            # One writer at a time needs one connection, which then keeps its cache.
            pool_size=1,
            max_overflow=0,
        ),
    )


def _take_turn(connection: Connection) -> None:
    """Durable whatever the server's default. A writer whose machine has vanished loses its turn."""
    options = connection.get_execution_options()
    shared = "_shared" * options.get("side_by_side", False)
    connection.exec_driver_sql(
        "SET LOCAL synchronous_commit = on; "
        f"SET LOCAL lock_timeout = '{options.get('lock_wait_seconds', LOCK_WAIT_SECONDS)}s'; "
        f"SET LOCAL idle_in_transaction_session_timeout = '{LOCK_WAIT_SECONDS}s'; "
        f"SELECT pg_advisory_xact_lock{shared}({_WRITERS_LOCK})",
    )


def postgres_engines(address: str) -> Engines:
    url = make_url(address).set(drivername="postgresql+psycopg")
    # Without prepared statements, each query is planned for its own filters.
    connecting = {"connect_timeout": 10, "prepare_threshold": None, "application_name": "larzeh"}
    shared = _COMMON | {"pool_pre_ping": True, "pool_timeout": LOCK_WAIT_SECONDS, "connect_args": connecting}
    try:
        reader = create_engine(url, isolation_level="REPEATABLE READ", pool_size=8, max_overflow=16, **shared)
    except ImportError:
        raise Problem("no_postgres_driver") from None
    writer = create_engine(url, isolation_level="READ COMMITTED", pool_size=2, max_overflow=8, **shared)
    event.listen(writer, "begin", _take_turn)
    return Engines(reader, writer)
