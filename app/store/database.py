"""Transactions on an installation's database."""

import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy.exc import DBAPIError, IntegrityError, TimeoutError
from sqlmodel import Session

from app.problems import Problem
from app.store.engines import postgres_engines, sqlite_engines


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

    def close(self) -> None:
        for engine in self._engines:
            engine.dispose()
