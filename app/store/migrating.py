"""Bringing a database up to this release's tables."""

from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import Connection

from app.assets import MIGRATIONS
from app.problems import Problem
from app.store.database import Database
from app.store.rollups import drop_triggers, rebuild_rollups


def migration_config(connection: Connection) -> Config:
    config = Config(attributes={"connection": connection})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    return config


def migrate(database: Database) -> None:
    with database.reading() as session:
        current = MigrationContext.configure(session.connection()).get_current_revision()
    scripts = ScriptDirectory(str(MIGRATIONS))
    if current == scripts.get_current_head():
        return
    if current is not None and current not in {script.revision for script in scripts.walk_revisions()}:
        raise Problem("newer_database")
    with database.writing() as session:
        drop_triggers(session.connection())
        command.upgrade(migration_config(session.connection()), "head")
        rebuild_rollups(session.connection())
