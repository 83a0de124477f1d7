"""Bringing a database up to this release's tables."""

from collections.abc import Iterable
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from app.assets import MIGRATIONS
from app.problems import Problem
from app.store.archive import VERSION, Header, Member, archive_chunks
from app.store.database import Database
from app.store.dumping import dump_tables, load_tables
from app.store.files import write_durably
from app.store.rollups import drop_triggers, rebuild_rollups
from app.store.tables import now


def migration_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def known_revisions() -> list[str]:
    """The latest first."""
    return [script.revision for script in ScriptDirectory(str(MIGRATIONS)).walk_revisions()]


def revision_of(connection: Connection) -> str | None:
    return MigrationContext.configure(connection).get_current_revision()


def header_of(connection: Connection) -> Header:
    return Header(version=VERSION, revision=revision_of(connection) or "", created_at=now())


def copy_path(data: Path, name: str, suffix: str) -> Path:
    (data / "copies").mkdir(exist_ok=True)
    return data / "copies" / f"{name}-{now():%Y%m%d-%H%M%S-%f}{suffix}"


def keep_copy(connection: Connection, data: Path, name: str) -> Path:
    """A backup of the database alone. Attachments never change and are never deleted, so they need none."""
    path = copy_path(data, name, ".tar")
    write_durably(path, archive_chunks(header_of(connection), dump_tables(connection)))
    return path


def _upgrade(connection: Connection) -> None:
    drop_triggers(connection)
    command.upgrade(migration_config(connection), "head")
    rebuild_rollups(connection)


def migrate(database: Database, data: Path) -> None:
    """All or nothing, and once, however many processes start together."""
    known = known_revisions()
    with database.reading() as session:
        if revision_of(session.connection()) == known[0]:
            return
    with database.writing() as session:
        current = revision_of(session.connection())
        if current == known[0]:
            return
        if current and current not in known:
            raise Problem("newer_database")
        if current:
            keep_copy(session.connection(), data, "before-upgrade")
        _upgrade(session.connection())


def fill(connection: Connection, revision: str, parts: Iterable[Member]) -> None:
    """A database with no tables gets those of `revision`, then their rows, and is then upgraded."""
    command.upgrade(migration_config(connection), revision)
    load_tables(connection, parts)
    _upgrade(connection)
