"""Bringing a database up to this release's tables."""

from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from alembic import command
from alembic.config import Config
from alembic.script import ScriptDirectory
from sqlalchemy import Connection, delete, insert, select
from sqlmodel import col

from app.assets import MIGRATIONS
from app.problems import Problem
from app.store.archive import Member
from app.store.copies import keep_copy
from app.store.database import Database
from app.store.dumping import DERIVED_TABLES, count_rows, load_tables, revision_of
from app.store.facts import RESTORED_AT, note_own_tables, set_fact
from app.store.tables import Building, Job, ListRow, now
from app.store.text_index import build_text_index, drop_text_index, is_text_index_as_it_should_be

# Given what is being done and its number of steps, it gives a function to call with those done.
ShowProgress = Callable[[str, int], AbstractContextManager[Callable[[int], None]]]
_FORMER_TRIGGERS = (
    *("count_insert", "count_update", "count_delete", "count_published"),
    *(f"update_{table}" for table in DERIVED_TABLES),
)


def quietly(_stage: str, _steps: int) -> AbstractContextManager[Callable[[int], None]]:
    return nullcontext(lambda _: None)


def migration_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def known_revisions() -> list[str]:
    """The latest first."""
    return [script.revision for script in ScriptDirectory(str(MIGRATIONS)).walk_revisions()]


def drop_triggers(connection: Connection) -> None:
    """Migrations know nothing of them: the text index's, and those with which earlier releases counted."""
    is_sqlite = connection.dialect.name == "sqlite"
    for name in _FORMER_TRIGGERS:
        connection.exec_driver_sql(
            f"DROP TRIGGER IF EXISTS {name}" if is_sqlite else f"DROP FUNCTION IF EXISTS {name} CASCADE"
        )
    drop_text_index(connection)


def _upgrade(connection: Connection) -> None:
    """The list is emptied, and a job is left to work it out by this release's rules."""
    drop_triggers(connection)
    command.upgrade(migration_config(connection), "head")
    connection.execute(delete(ListRow))
    build_text_index(connection)
    if connection.scalar(select(col(Building.number)).limit(1)):
        connection.execute(insert(Job).values(Job(kind="upgrade", state="running").model_dump()))
    note_own_tables(connection)


def migrate(database: Database, data: Path, show_progress: ShowProgress = quietly) -> None:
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
            with show_progress("copy", count_rows(session.connection())) as progress:
                keep_copy(session.connection(), data, "before-upgrade", progress)
        _upgrade(session.connection())


def fill(connection: Connection, revision: str, parts: Iterable[Member]) -> None:
    """A database with no tables gets those of `revision`, then their rows, and is then upgraded."""
    command.upgrade(migration_config(connection), revision)
    load_tables(connection, parts)
    _upgrade(connection)
    # A backup holds its own job as running, though it went on to finish.
    connection.execute(delete(Job).filter_by(kind="backup", state="running"))
    set_fact(connection, RESTORED_AT, now().isoformat())
