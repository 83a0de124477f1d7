"""Bringing a database up to this release's tables."""

from collections.abc import Iterable
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from app.assets import MIGRATIONS
from app.problems import Problem
from app.store.archive import Member
from app.store.copies import keep_copy
from app.store.database import Database
from app.store.dumping import load_tables, revision_of
from app.store.facts import RESTORED_AT, note_own_tables, set_fact
from app.store.rollups import drop_triggers, rebuild_rollups
from app.store.tables import now
from app.store.text_index import build_text_index, is_text_index_as_it_should_be


def migration_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def known_revisions() -> list[str]:
    """The latest first."""
    return [script.revision for script in ScriptDirectory(str(MIGRATIONS)).walk_revisions()]


def _upgrade(connection: Connection) -> None:
    drop_triggers(connection)
    command.upgrade(migration_config(connection), "head")
    rebuild_rollups(connection)
    note_own_tables(connection)


def migrate(database: Database, data: Path) -> None:
    """All or nothing, and once, however many processes start together."""
    known = known_revisions()
    with database.reading() as session:
        if revision_of(session.connection()) == known[0] and is_text_index_as_it_should_be(
            session.connection()
        ):
            return
    with database.writing() as session:
        current = revision_of(session.connection())
        if current == known[0]:
            if not is_text_index_as_it_should_be(session.connection()):
                build_text_index(session.connection())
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
    set_fact(connection, RESTORED_AT, now().isoformat())
