"""A lock among processes, on every system: the lock that SQLite takes on an empty file.

Each commit may take one, and it costs a tenth of what the filelock library's does.
"""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from app.problems import Problem


class ProcessLock:
    """For one thread at a time. The system releases it if its holder dies."""

    def __init__(self, file: Path, wait_seconds: float) -> None:
        self._file, self._wait_seconds = file, wait_seconds
        self._connection: sqlite3.Connection | None = None

    def _take(self) -> None:
        if self._connection is None:
            self._connection = sqlite3.connect(self._file, 0, isolation_level=None, check_same_thread=False)
        self._connection.executescript("PRAGMA journal_mode=OFF; BEGIN EXCLUSIVE")

    def __enter__(self) -> None:
        deadline = time.monotonic() + self._wait_seconds
        while True:
            try:
                return self._take()
            except sqlite3.OperationalError as error:
                if not error.sqlite_errorname.startswith("SQLITE_BUSY"):
                    raise Problem("storage_failed", reason=str(error)) from error
                if time.monotonic() >= deadline:
                    raise Problem("busy") from error
                time.sleep(0.001)

    def __exit__(self, *_: object) -> None:
        if self._connection:
            self._connection.rollback()

    def close(self) -> None:
        if self._connection:
            self._connection.close()
        self._connection = None


@contextmanager
def lock_if_free(file: Path) -> Iterator[bool]:
    """Says whether it was taken."""
    with closing(ProcessLock(file, 0)) as lock:
        try:
            lock.__enter__()
        except Problem as problem:
            if problem.code != "busy":
                raise
            is_taken = False
        else:
            is_taken = True
        yield is_taken
