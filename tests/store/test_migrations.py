import json
import shutil
import sqlite3
from contextlib import closing, contextmanager

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import inspect, text
from sqlmodel import SQLModel, select

from app.problems import Problem
from app.services.accounts.access import COMMAND_LINE
from app.services.importing.jobs import recent_imports
from app.services.jobs.running import run_job, running_jobs
from app.services.safekeeping.backups import restore
from app.services.screenings.undoing import can_undo
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store import migrating
from app.store.archive import read_header
from app.store.tables import ListRow
from app.store.text_index import is_declared
from tests.support.conclusions import BEGUN, LOW, MODERATE, VERY_HIGH, failing
from tests.support.release import RELEASES


def test_the_migrations_build_the_declared_tables(data):
    with open_installation(Settings(data=data)).database.reading() as session:
        context = MigrationContext.configure(session.connection(), opts={"include_name": is_declared})
        assert compare_metadata(context, SQLModel.metadata) == []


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


def next_release(folder, monkeypatch, last_step="pass"):
    """The same program, with one more migration."""
    revision = migrating.known_revisions()[0]
    shutil.copytree(migrating.MIGRATIONS, folder)
    (folder / "versions/next.py").write_text(
        f"from alembic import op\nrevision, down_revision = 'next', '{revision}'\ndef upgrade():\n"
        f"    op.execute('ALTER TABLE users ADD COLUMN phone TEXT')\n    {last_step}\n"
    )
    monkeypatch.setattr(migrating, "MIGRATIONS", folder)
    return revision


def users_and_phone(data):
    with closing(open_installation(Settings(data=data)).database) as database, database.reading() as session:
        columns = [one["name"] for one in inspect(session.connection()).get_columns("users")]
        return session.scalar(text("SELECT count(*) FROM users")), "phone" in columns


def test_an_upgrade_first_takes_a_copy_that_either_release_restores(data, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        revision = next_release(tmp_path / "migrations", patch)
        assert users_and_phone(data) == (6, True)
        [copy] = data.glob("copies/before-upgrade-*")
        assert read_header(copy).revision == revision
        restore(Settings(data=data), copy, replace=True)
        assert users_and_phone(data) == (6, True)
    restore(Settings(data=data), copy, replace=True)
    assert users_and_phone(data) == (6, False)


def test_an_upgrade_that_fails_changes_nothing(data, tmp_path, monkeypatch):
    with monkeypatch.context() as patch, pytest.raises(ZeroDivisionError):
        next_release(tmp_path / "migrations", patch, "1 / 0")
        open_installation(Settings(data=data))
    assert users_and_phone(data) == (6, False)


@pytest.mark.parametrize(
    ("answers", "expected"),
    [
        (VERY_HIGH | {"latest_code": True}, ("scored", "very_high", "score", False)),
        (VERY_HIGH | {"system_x": ["URM"]}, ("out_of_scope", "high", "masonry", False)),
        ({"system_x": ["ADOBE"]}, ("out_of_scope", "very_high", "type", False)),
        (LOW | BEGUN | failing("soft-storey"), ("scored", "high", "deficiency", False)),
        (MODERATE | {"estimated": ["vertical_irregularity"]}, ("scored", "moderate", "score", True)),
        # That release's schools have the bounds 1, 2.5 and 3.5 in group 1. 2.6 - 0.5 = 2.1.
        (MODERATE | {"importance_group": 1, "plan_irregularity": True}, ("scored", "high", "score", False)),
    ],
)
def test_a_screening_of_the_first_release_gets_its_priority_when_the_folder_is_opened(
    tmp_path, answers, expected
):
    shutil.copy(RELEASES / "0.1.0/folder/larzeh.db", tmp_path)
    with closing(sqlite3.connect(tmp_path / "larzeh.db")) as old, old:
        its_visit = "SELECT screening_id FROM buildings WHERE ref = '7'"
        old.execute(f"UPDATE screenings SET answers = ? WHERE id IN ({its_visit})", [json.dumps(answers)])
    database = open_installation(Settings(data=tmp_path, database_url=None)).database
    with closing(database), database.reading() as session:
        building = session.exec(select(ListRow).filter_by(ref="7")).one()
        assert (
            building.outcome,
            building.priority,
            building.priority_basis,
            building.spans_bands,
        ) == expected
        assert (building.pending_visits, building.approved_visits) == (1, 0)
        returned = session.exec(select(ListRow).filter_by(review="returned")).one()
        assert (returned.priority, returned.priority_reason) == ("undetermined", "returned")


def test_an_import_that_the_last_release_published_and_never_finished_goes_on_and_can_be_undone(tmp_path):
    shutil.copytree(RELEASES / "0.2.0/folder", tmp_path, dirs_exist_ok=True)
    with closing(sqlite3.connect(tmp_path / "larzeh.db")) as old, old:
        [(building_id,)] = old.execute("SELECT id FROM buildings WHERE ref = '8'")
        [(job_id, author_id)] = old.execute("SELECT entry_id, author_id FROM import_jobs")
        change = {"building_id": building_id, "screening_id": None, "listed": {"name": "Renamed"}}
        due = job_id, author_id, json.dumps(change)
        old.execute("INSERT INTO pending_changes (staging_id, author_id, change) VALUES (?, ?, ?)", due)
        old.execute("UPDATE import_jobs SET status = 'storing', entry_id = NULL")
    larzeh = open_installation(Settings(data=tmp_path, database_url=None))
    with closing(larzeh.database):
        [job] = running_jobs(larzeh)
        assert job.id == job_id and can_undo(run_job(larzeh, job))
        [upload] = recent_imports(larzeh, COMMAND_LINE)
        with larzeh.database.reading() as session:
            renamed = session.exec(select(ListRow).filter_by(ref="8")).one()
        assert (upload.status, renamed.name) == ("stored", "Renamed")


def test_an_upgrade_shows_its_progress_to_the_end(tmp_path):
    shutil.copytree(RELEASES / "0.2.0/folder", tmp_path, dirs_exist_ok=True)
    shown = {}

    @contextmanager
    def show_progress(stage, steps):
        done = []
        yield done.append
        shown[stage] = sum(done), steps

    open_installation(Settings(data=tmp_path, database_url=None), show_progress).database.close()
    assert len(shown) == 2 and all(done == steps > 0 for done, steps in shown.values()), shown
