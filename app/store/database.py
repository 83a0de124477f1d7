"""The engine, transactions and migrations."""

import json
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import URL, BigInteger, ColumnElement, Connection, cast, create_engine, event
from sqlalchemy.exc import DatabaseError, IntegrityError
from sqlmodel import Session

from app.assets import MIGRATIONS
from app.problems import Problem

_LOCK_WAIT_SECONDS = 60


def _prepare(connection: sqlite3.Connection, _record: object) -> None:
    # The driver's own BEGIN is always deferred, so `_begin` issues it instead.
    connection.isolation_level = None
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "foreign_keys=ON"):
        connection.execute(f"PRAGMA {pragma}")


def _begin(connection: Connection) -> None:
    # A deferred transaction that turns to writing fails at once if another has written meanwhile.
    connection.exec_driver_sql(
        "BEGIN IMMEDIATE" if connection.get_execution_options().get("writes") else "BEGIN"
    )


def whole_part(positive: ColumnElement[Any]) -> ColumnElement[int]:
    """Not every build of SQLite has floor(), and its cast truncates."""
    return cast(positive, BigInteger)


def migration_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


@contextmanager
def _storage_errors() -> Iterator[None]:
    try:
        yield
    except IntegrityError:
        raise
    except DatabaseError as error:
        raise Problem("storage_failed", reason=str(error.orig)) from error


class Database:
    def __init__(self, file: Path) -> None:
        self.engine = create_engine(
            URL.create("sqlite", database=str(file)),
            connect_args={"timeout": _LOCK_WAIT_SECONDS, "check_same_thread": False},
            json_serializer=partial(json.dumps, ensure_ascii=False, separators=(",", ":")),
            pool_size=8,
            max_overflow=-1,
            hide_parameters=True,
        )
        event.listen(self.engine, "connect", _prepare)
        event.listen(self.engine, "begin", _begin)
        self._writer = self.engine.execution_options(writes=True)
        # SQLite makes waiting writers poll and sleep; a lock hands over at once.
        self._turn = threading.Lock()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with _storage_errors(), Session(self.engine, expire_on_commit=False) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """Commits durably on leaving, or rolls back on an exception."""
        with self._turn, _storage_errors(), Session(self._writer, expire_on_commit=False) as session:
            yield session
            session.commit()

    def migrate(self) -> None:
        with self.reading() as session:
            current = MigrationContext.configure(session.connection()).get_current_revision()
        scripts = ScriptDirectory(str(MIGRATIONS))
        if current == scripts.get_current_head():
            return
        if current is not None and current not in {script.revision for script in scripts.walk_revisions()}:
            raise Problem("newer_database")
        with self.writing() as session:
            command.upgrade(migration_config(session.connection()), "head")

    def close(self) -> None:
        self.engine.dispose()
