"""Giving a database other contents, all or nothing, and keeping what it held."""

import sqlite3
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from sqlalchemy import Connection, text

from app.problems import Problem
from app.store.archive import Member
from app.store.copies import copy_path, keep_copy
from app.store.database import Database
from app.store.dumping import reflected
from app.store.facts import own_tables
from app.store.files import sync_folder
from app.store.migrating import drop_triggers, fill

_SQLITE_SUFFIXES = ("-wal", "-shm", "")
_OTHERS = text(
    "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database() "
    "AND application_name = 'larzeh' AND pid <> pg_backend_pid()"
)
# Any command makes an installation; until it has more than that, there is nothing to lose.
_ROWS_WHEN_NEW = {"users": 0, "buildings": 0, "screenings": 0, "hazard_zones": 0, "campaigns": 1}


def _holds_data(connection: Connection) -> bool:
    present = own_tables(connection)
    return any(
        connection.exec_driver_sql(f"SELECT 1 FROM {name} LIMIT 1 OFFSET {rows}").first()
        for name, rows in _ROWS_WHEN_NEW.items()
        if name in present
    )


def holds_data(location: Path | str) -> bool:
    """A file that cannot be read may well hold some."""
    if isinstance(location, Path) and not location.exists():
        return False
    try:
        with closing(Database(location)) as database, database.reading() as session:
            return _holds_data(session.connection())
    except Problem:
        if isinstance(location, str):
            raise
        return True


def require_unused(file: Path) -> None:
    """A running server always keeps a connection, and with it a shared lock."""
    if not file.exists():
        return
    with closing(sqlite3.connect(file, timeout=1)) as connection:
        try:
            connection.executescript("PRAGMA locking_mode=EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT")
        except sqlite3.DatabaseError as error:
            if error.sqlite_errorname.startswith("SQLITE_BUSY"):
                raise Problem("in_use", name=file) from None


def set_aside(file: Path, name: str) -> Path:
    kept = copy_path(file.parent, name, ".db")
    for suffix in _SQLITE_SUFFIXES:
        if (part := Path(f"{file}{suffix}")).exists():
            part.replace(f"{kept}{suffix}")
    return kept


def _discard(file: Path) -> None:
    for suffix in _SQLITE_SUFFIXES:
        Path(f"{file}{suffix}").unlink(missing_ok=True)


def _replace_file(file: Path, revision: str, parts: Iterable[Member]) -> Path | None:
    """Built beside the old one, which may be too damaged to open."""
    require_unused(file)
    fresh = file.with_suffix(".partial")
    _discard(fresh)
    try:
        with closing(Database(fresh)) as database:
            with database.writing() as session:
                fill(session.connection(), revision, parts)
            database.checkpoint()
        require_unused(file)
        kept = set_aside(file, "replaced") if holds_data(file) else None
        _discard(file)
        fresh.replace(file)
    finally:
        _discard(fresh)
    sync_folder(file.parent)
    return kept


def _replace_tables(address: str, data: Path, revision: str, parts: Iterable[Member]) -> Path | None:
    with closing(Database(address)) as database, database.writing() as session:
        connection = session.connection()
        if connection.scalar(_OTHERS):
            raise Problem("in_use", name="PostgreSQL")
        connection.exec_driver_sql("SET LOCAL idle_in_transaction_session_timeout = 0")
        kept = keep_copy(connection, data, "replaced") if _holds_data(connection) else None
        drop_triggers(connection)
        reflected(connection, own_tables(connection)).drop_all(connection)
        fill(connection, revision, parts)
        connection.exec_driver_sql("ANALYZE")
    return kept


def replace_database(location: Path | str, data: Path, revision: str, parts: Iterable[Member]) -> Path | None:
    """Returns where the data that it held is kept, if there was any."""
    if isinstance(location, Path):
        return _replace_file(location, revision, parts)
    return _replace_tables(location, data, revision, parts)
