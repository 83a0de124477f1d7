"""A lock among processes, on every system: the lock that SQLite takes on an empty file."""

import sqlite3
import time
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from app.problems import Problem


@contextmanager
def process_lock(file: Path, wait_seconds: float) -> Iterator[None]:
    """The system releases it if its holder dies."""
    deadline = time.monotonic() + wait_seconds
    with ExitStack() as held:
        while True:
            try:
                connection = held.enter_context(
                    closing(sqlite3.connect(file, timeout=0, isolation_level=None))
                )
                connection.executescript("PRAGMA journal_mode=OFF; BEGIN EXCLUSIVE")
                break
            except sqlite3.OperationalError as error:
                held.close()
                if not error.sqlite_errorname.startswith("SQLITE_BUSY"):
                    raise Problem("storage_failed", reason=str(error)) from error
                if time.monotonic() >= deadline:
                    raise Problem("busy") from error
                time.sleep(0.001)
        yield
