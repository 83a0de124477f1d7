import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import text
from sqlmodel import SQLModel

from app.problems import Problem
from app.services.installation import open_installation
from app.settings import Settings


def test_the_migrations_build_the_declared_tables(tmp_path):
    with open_installation(Settings(data=tmp_path)).database.reading() as session:
        assert compare_metadata(MigrationContext.configure(session.connection()), SQLModel.metadata) == []


def test_commits_are_durable_and_keys_enforced(tmp_path):
    with open_installation(Settings(data=tmp_path)).database.reading() as session:
        settings = [
            session.scalar(text(f"PRAGMA {name}")) for name in ("journal_mode", "synchronous", "foreign_keys")
        ]
    assert settings == ["wal", 2, 1]


def test_a_database_from_a_newer_release_is_refused(tmp_path):
    with open_installation(Settings(data=tmp_path)).database.writing() as session:
        session.exec(text("UPDATE alembic_version SET version_num = '9999'"))
    with pytest.raises(Problem, match="newer_database"):
        open_installation(Settings(data=tmp_path))
