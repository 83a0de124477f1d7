"""Transactions on an installation's database."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future
from contextlib import AbstractContextManager, closing, contextmanager, nullcontext
from functools import partial
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import ClauseElement, Engine, PoolProxiedConnection
from sqlalchemy.engine.interfaces import DBAPICursor
from sqlalchemy.exc import DBAPIError, IntegrityError, TimeoutError
from sqlmodel import Session

from app.problems import Problem
from app.store.cache import Cache
from app.store.driver import driver_statement
from app.store.engines import LOCK_WAIT_SECONDS, can_race_a_checkpoint, postgres_engines, sqlite_engines
from app.store.process_lock import ProcessLock
from app.store.shared_commits import SharedCommits
from app.turns import Turn

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
# A save whose building is locked for longer leaves the shared commit, and waits alone.
_SHARED_COMMIT_WAIT_SECONDS = 0.05
_GAP_SECONDS = 0.005
_TURN_FILE = "writer.lock"


def _storage_problem(error: object) -> Problem:
    match getattr(error, "sqlite_errorname", None) or getattr(error, "sqlstate", None):
        case "SQLITE_FULL" | "53100":
            return Problem("disk_full")
        case "SQLITE_BUSY" | "55P03" | "40P01":
            return Problem("busy")
        case None:
            # PostgreSQL's words would tell any caller its address, so they go to the log alone.
            logging.getLogger(__name__).error("PostgreSQL: %s", str(error).partition("\n")[0])
            return Problem("storage_failed", reason="PostgreSQL")
    # Later lines may quote the statement's values.
    return Problem("storage_failed", reason=str(error).partition("\n")[0])


@contextmanager
def _storage_errors() -> Iterator[None]:
    try:
        yield
    except IntegrityError:
        raise
    except DBAPIError as error:
        raise _storage_problem(error.orig) from error
    except TimeoutError as error:
        raise Problem("busy") from error


class Database:
    def __init__(self, location: Path | str) -> None:
        """A SQLite file, or a PostgreSQL address."""
        self.file = location if isinstance(location, Path) else None
        self._engines = sqlite_engines(location) if isinstance(location, Path) else postgres_engines(location)
        # SQLite makes waiting writers poll and sleep; a lock hands over at once.
        self._own_turn = Turn(wait_seconds=LOCK_WAIT_SECONDS)
        self._among_processes = None
        if self.file and can_race_a_checkpoint():
            self._among_processes = ProcessLock(self.file.with_name(_TURN_FILE), LOCK_WAIT_SECONDS)
        self._cache = Cache()
        self._watcher: PoolProxiedConnection | None = None
        self._watchers_turn = threading.Lock()
        self.dialect = self._engines.writer.dialect
        self._side_by_side = impatient = self._engines.writer
        if not self.file:
            self._side_by_side = self._engines.writer.execution_options(side_by_side=True)
            impatient = self._side_by_side.execution_options(lock_wait_seconds=_SHARED_COMMIT_WAIT_SECONDS)
        self._shared_commits = SharedCommits(
            together=partial(self._transaction, impatient), alone=partial(self.writing, side_by_side=True)
        )

    @contextmanager
    def _cursor(self, engine: Engine) -> Iterator[DBAPICursor]:
        try:
            with _storage_errors(), closing(engine.raw_connection()) as connection:
                yield connection.cursor()
        except self.dialect.loaded_dbapi.Error as error:
            raise _storage_problem(error) from error

    def first_row(self, query: ClauseElement, **values: object) -> tuple[Any, ...] | None:
        """As the driver gives it. For the query of every request, which should not pay for a session."""
        with self._cursor(self._engines.reader) as cursor:
            cursor.execute(*driver_statement(self.dialect, query, values))
            return next(map(tuple, cursor.fetchall()), None)

    def _version(self) -> object:
        """SQLite gives a connection another number whenever any other has committed."""
        with self._watchers_turn:
            self._watcher = self._watcher or self._engines.reader.raw_connection()
            cursor = self._watcher.cursor()
            try:
                cursor.execute("PRAGMA data_version")
                return cursor.fetchall()
            except self.dialect.loaded_dbapi.Error as error:
                raise _storage_problem(error) from error

    @contextmanager
    def reading(self, *, with_cache: bool = False) -> Iterator[Session]:
        """One snapshot, whatever is written meanwhile. See `remembered_rows` for the cache."""
        with _storage_errors(), Session(self._engines.reader, expire_on_commit=False) as session:
            if with_cache:
                session.info["cache"] = self._cache
            # It is read before the snapshot begins, so that no answer is older than its version.
            if with_cache and self.file:
                session.info["version"] = self._version()
            yield session

    @contextmanager
    def _turn(self) -> Iterator[None]:
        """SQLite checkpoints after it has given up its own lock, so that one does not cover it."""
        with self._own_turn, self._among_processes or nullcontext():
            yield

    @contextmanager
    def _transaction(self, engine: Engine) -> Iterator[Session]:
        turn = self._turn() if engine is self._engines.writer else nullcontext()
        with turn, _storage_errors(), Session(engine, expire_on_commit=False) as session:
            yield session
            session.commit()

    def writing(self, *, side_by_side: bool = False) -> AbstractContextManager[Session]:
        """Commits durably on leaving, or rolls back on an exception.

        A writer that locks the rows on which it relies can be `side_by_side`. On PostgreSQL such writers
        wait only for each other's rows; SQLite always has one writer.
        """
        return self._transaction(self._side_by_side if side_by_side else self._engines.writer)

    @contextmanager
    def writing_in_background(self, *, side_by_side: bool = False) -> Iterator[Session]:
        """One batch of many. It leaves a gap, since a writer in another process can only poll."""
        with self.writing(side_by_side=side_by_side) as session:
            yield session
        time.sleep(_GAP_SECONDS)

    def write_together(
        self, work: Callable[[Session, list[_Item]], list[_Result]], item: _Item
    ) -> Future[_Result]:
        """`work` gets the items that gathered during the last commit. A result comes once it is durable."""
        return self._shared_commits.submit(work, item)

    def checkpoint(self) -> None:
        """Move SQLite's log into its file. Closing does so too, but says nothing if the disk is full."""
        with self._turn(), self._cursor(self._engines.writer) as cursor:
            cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def study(self) -> None:
        """PostgreSQL plans by statistics, which it would gather only some time after a large change."""
        if not self.file:
            with self._engines.reader.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
                connection.exec_driver_sql("VACUUM ANALYZE list_rows")

    def close(self) -> None:
        self._shared_commits.close()
        for held in (self._among_processes, self._watcher):
            if held:
                held.close()
        self._watcher, self._cache = None, Cache()
        for engine in self._engines:
            engine.dispose()
