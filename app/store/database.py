"""Transactions on an installation's database."""

import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

from sqlalchemy import Executable, Row
from sqlalchemy.exc import DBAPIError, IntegrityError, TimeoutError
from sqlmodel import Session

from app.problems import Problem
from app.store.engines import postgres_engines, sqlite_engines

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")
_Work = Callable[[Session, list[Any]], list[Any]]
_MOST_TOGETHER = 100
# SQLite's waiting writers look again at least this often.
_PAUSE_SECONDS = 0.1


def _is_disk_full(error: BaseException | None) -> bool:
    return (
        getattr(error, "sqlite_errorname", None) == "SQLITE_FULL"
        or getattr(error, "sqlstate", None) == "53100"
    )


@contextmanager
def _storage_errors() -> Iterator[None]:
    try:
        yield
    except IntegrityError:
        raise
    except DBAPIError as error:
        if _is_disk_full(error.orig):
            raise Problem("disk_full") from error
        # Later lines may quote the statement's values.
        raise Problem("storage_failed", reason=str(error.orig).partition("\n")[0]) from error
    except TimeoutError as error:
        raise Problem("busy") from error


class Database:
    def __init__(self, location: Path | str) -> None:
        """A SQLite file, or a PostgreSQL address."""
        self.file = location if isinstance(location, Path) else None
        self._engines = sqlite_engines(location) if isinstance(location, Path) else postgres_engines(location)
        # SQLite makes waiting writers poll and sleep; a lock hands over at once.
        self._turn = threading.Lock()
        self._held_seconds = 0.0
        self._single = self._engines.reader.execution_options(one_statement=True)
        self._waiting: deque[tuple[_Work, Any, Future[Any]]] = deque()
        self._scribe = ThreadPoolExecutor(1)

    def first_row(self, query: Executable, **values: object) -> Row[Any] | None:
        """For the query of every request, which should not pay for a session."""
        with _storage_errors(), self._single.connect() as connection:
            return connection.execute(query, values).first()

    @contextmanager
    def reading(self) -> Iterator[Session]:
        """One snapshot, whatever is written meanwhile."""
        with _storage_errors(), Session(self._engines.reader, expire_on_commit=False) as session:
            yield session

    @contextmanager
    def writing(self) -> Iterator[Session]:
        """Commits durably on leaving, or rolls back on an exception."""
        with self._turn, _storage_errors(), Session(self._engines.writer, expire_on_commit=False) as session:
            yield session
            session.commit()

    @contextmanager
    def writing_in_background(self) -> Iterator[Session]:
        """One batch of many. Now and then it pauses, since a writer in another process can only poll."""
        started = time.monotonic()
        with self.writing() as session:
            yield session
        self._held_seconds += time.monotonic() - started
        if self._held_seconds > 2 * _PAUSE_SECONDS:
            self._held_seconds = 0
            time.sleep(_PAUSE_SECONDS)

    def write_together(
        self, work: Callable[[Session, list[_Item]], list[_Result]], item: _Item
    ) -> Future[_Result]:
        """`work` gets the items that gathered during the last commit. A result comes once it is durable."""
        future: Future[_Result] = Future()
        # A caller that goes away must not cancel it under the others.
        future.set_running_or_notify_cancel()
        self._waiting.append((work, item, future))
        self._scribe.submit(self._write_waiting)
        return future

    def _write_waiting(self) -> None:
        if not self._waiting:
            return
        work, futures = self._waiting[0][0], []
        items: list[Any] = []
        while self._waiting and self._waiting[0][0] is work and len(items) < _MOST_TOGETHER:
            _, item, future = self._waiting.popleft()
            items.append(item)
            futures.append(future)
        try:
            with self.writing() as session:
                results = work(session, items)
        except Exception as error:
            for future in futures:
                future.set_exception(error)
        else:
            for future, result in zip(futures, results, strict=True):
                future.set_result(result)

    def close(self) -> None:
        self._scribe.shutdown()
        for engine in self._engines:
            engine.dispose()
