import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from sqlalchemy import event

from app.problems import Problem
from app.store.database import Database
from app.store.engines import can_race_a_checkpoint

TRY_THE_LOCK = """import sys, pathlib
from app.store.process_lock import ProcessLock
with ProcessLock(pathlib.Path(sys.argv[1]), 0): pass"""


@pytest.mark.parametrize(
    ("version", "has_the_bug"),
    [
        ("3.40.1", True),
        ("3.44.5", True),
        ("3.44.6", False),
        ("3.45.0", True),
        ("3.50.7", False),
        ("3.51.2", True),
        ("3.51.3", False),
    ],
)
def test_the_versions_with_the_wal_reset_bug(monkeypatch, version, has_the_bug):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", tuple(map(int, version.split("."))))
    assert can_race_a_checkpoint() == has_the_bug


def test_no_other_process_can_write_until_the_commit_and_its_checkpoint_are_over(tmp_path, monkeypatch):
    def can_another_write():
        command = [sys.executable, "-c", TRY_THE_LOCK, tmp_path / "writer.lock"]
        return subprocess.run(command, capture_output=True).returncode == 0

    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 40, 1))
    seen = []
    with closing(Database(tmp_path / "larzeh.db")) as database:
        with database.writing() as session:
            session.connection().exec_driver_sql("CREATE TABLE any_table (id)")
            event.listen(session, "after_commit", lambda _: seen.append(can_another_write()))
        assert (seen, can_another_write()) == ([False], True)


def test_an_sqlite_before_3_32_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(sqlite3, "sqlite_version_info", (3, 31, 1))
    with pytest.raises(Problem, match="old_sqlite"):
        Database(tmp_path / "larzeh.db")
