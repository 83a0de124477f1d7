import io
import os
import random
import tarfile
import threading
from contextlib import closing, contextmanager, nullcontext

import pytest
from sqlalchemy import select, text

from app.problems import Problem
from app.services.jobs.running import running_jobs
from app.services.safekeeping.backups import move_to_postgres, restore
from app.services.safekeeping.damage import check
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store.archive import archive_chunks, read_header
from app.store.tables import Building
from tests.support.commands import larzeh
from tests.support.images import quartered
from tests.support.lived_in import live_in, readable_state
from tests.support.postgres import scratch_database
from tests.support.site import SOFT_STOREY, Site, new_id, prepare_folder


def every_row(site):
    tables = [one for one in Building.metadata.sorted_tables if one.name != "list_rows"]
    with site.larzeh.database.reading() as session:
        rows = {table.name: session.connection().execute(select(table)).all() for table in tables}
    rows["jobs"] = [one for one in rows["jobs"] if one.kind not in ("backup", "upgrade")]
    rows["facts"] = [one for one in rows["facts"] if one.name != "restored_at"]
    return {name: sorted(some, key=lambda row: str(row[:2])) for name, some in rows.items()}


@pytest.fixture
def elsewhere(tmp_path, monkeypatch):
    """An empty place, with the kind of database that the test runs on unless told."""

    @contextmanager
    def place(on_postgres=None):
        on_postgres = os.environ.get("LARZEH_DATABASE_URL") if on_postgres is None else on_postgres
        with (
            scratch_database() if on_postgres else nullcontext("") as address,
            monkeypatch.context() as patch,
        ):
            patch.setenv("LARZEH_DATABASE_URL", address)
            yield tmp_path / "elsewhere"

    return place


@pytest.fixture
def archive(site, tmp_path):
    saved = site.save(name="backed up", **SOFT_STOREY)
    site.api("surveyor").put(f"/screenings/{saved['id']}/photos/{new_id()}", content=quartered())
    (tmp_path / "backup.tar").write_bytes(site.api("admin").get("/backup").content)
    return tmp_path / "backup.tar"


@pytest.mark.parametrize("on_postgres", [False, True])
def test_a_backup_restores_every_row_and_file_on_either_database(site, tmp_path, elsewhere, on_postgres):
    live_in(site)
    (site.data / "tls").mkdir()
    (site.data / "tls/authority.pem").write_text("the authority")
    state, rows = readable_state(site), every_row(site)
    assert {name for name in rows if not rows[name]} == {"login_attempts", "stagings", "job_steps"}
    larzeh("backup", tmp_path / "b.tar", "--data", site.data)
    with tarfile.open(tmp_path / "b.tar") as plain:
        assert plain.getnames()[0] == "larzeh-backup.json"
    with elsewhere(on_postgres) as data:
        (data / "tls").mkdir(parents=True)
        (data / "tls/authority.pem").write_text("from a trial start")
        larzeh("restore", tmp_path / "b.tar", "--data", data)
        with Site(data, site.tokens) as restored:
            assert every_row(restored) == rows and readable_state(restored) == state
            assert (data / "tls/authority.pem").read_text() == "the authority"
            assert running_jobs(restored.larzeh) == []
            added = restored.save(**SOFT_STOREY)
            assert restored.api("admin").delete(f"/screenings/{added['id']}").status_code == 200
            assert list(check(restored.larzeh)) == []


@pytest.mark.slow
def test_a_backup_taken_under_load_is_one_moment(site, tmp_path, elsewhere):
    receipted, stop = [], threading.Event()

    def work():
        while not stop.is_set():
            saved = site.save(**SOFT_STOREY)
            photo = quartered((40 + len(receipted), 40))
            site.api("surveyor").put(f"/screenings/{saved['id']}/photos/{new_id()}", content=photo)
            site.save(screening_id=saved["id"], base_revision=1, storeys=9)
            receipted.append(saved["id"])

    (worker := threading.Thread(target=work)).start()
    try:
        larzeh("backup", tmp_path / "first.tar", "--data", site.data)
        before = list(receipted)
        larzeh("backup", tmp_path / "b.tar", "--data", site.data)
    finally:
        stop.set()
        worker.join()
    with elsewhere() as data:
        restore(Settings(data=data), tmp_path / "b.tar", replace=False)
        with Site(data, site.tokens) as restored:
            assert list(check(restored.larzeh)) == []
            assert 0 < len(before) < len(receipted)
            assert all(restored.screening(one)["storeys"] == 9 and restored.photos(one) for one in before)


def test_a_cut_altered_or_foreign_archive_touches_nothing(archive, elsewhere):
    whole, rng = archive.read_bytes(), random.Random(364)
    with tarfile.open(archive) as plain:
        members = plain.getmembers()
    cuts = [one.offset for one in members[1:]] + [rng.randrange(1024, len(whole)) for _ in range(40)]
    flips = [one.offset_data + one.size // 2 for one in members] + [one.offset + 3 for one in members[1:]]
    damaged = [whole[:cut] for cut in cuts] + [
        whole[:at] + bytes([whole[at] ^ 1]) + whole[at + 1 :] for at in flips
    ]
    damaged.append(whole[: members[-2].offset] + whole[members[-1].offset :])
    header = read_header(archive)
    damaged.append(b"".join(archive_chunks(header, [("../outside", b"")])))
    with tarfile.open(fileobj=(foreign := io.BytesIO()), mode="w") as other:
        other.addfile(tarfile.TarInfo("notes.txt"))
    cases = {
        "damaged_backup": damaged,
        "not_a_backup": [b"", b"name,storeys\n", quartered(), foreign.getvalue()],
        "newer_backup": [
            b"".join(archive_chunks(header.model_copy(update=newer), []))
            for newer in ({"version": 2}, {"revision": "9999"})
        ],
    }
    with elsewhere(False) as data:
        for code, contents in cases.items():
            for content in contents:
                archive.write_bytes(content)
                with pytest.raises(Problem, match=code):
                    restore(Settings(data=data), archive, replace=True)
        assert not data.exists()


@pytest.mark.slow
def test_data_is_replaced_only_when_asked_and_not_in_use_and_is_then_kept(site, archive, elsewhere):
    with elsewhere() as data:
        # A new installation has nothing to lose.
        open_installation(Settings(data=data)).database.close()
        assert restore(Settings(data=data), archive, replace=False) is None
        with Site(data, site.tokens) as running:
            running.save(name="later", **SOFT_STOREY)
            assert "already holds data" in larzeh("restore", archive, "--data", data, expect=1).stderr
            assert "is in use" in larzeh("restore", archive, "--replace", "--data", data, expect=1).stderr
            assert len(running.buildings()) == 2
        kept = restore(Settings(data=data), archive, replace=True)
        with Site(data, site.tokens) as running:
            assert [one["name"] for one in running.buildings()] == ["backed up"]
        if kept.suffix == ".db":
            kept.replace(data / "larzeh.db")
        else:
            restore(Settings(data=data), kept, replace=True)
        with Site(data, site.tokens) as running:
            assert len(running.buildings()) == 2 and list(check(running.larzeh)) == []


def test_a_database_too_damaged_to_open_can_be_replaced(site, archive, elsewhere):
    with elsewhere(False) as data:
        data.mkdir()
        (data / "larzeh.db").write_bytes(b"ruined" * 1000)
        with pytest.raises(Problem, match="not_empty"):
            restore(Settings(data=data), archive, replace=False)
        assert restore(Settings(data=data), archive, replace=True).read_bytes() == b"ruined" * 1000
        with Site(data, site.tokens) as running:
            assert len(running.buildings()) == 1


def test_a_backup_overwrites_no_file_unasked_and_names_what_it_lacks(site, archive, elsewhere):
    before = archive.read_bytes()
    assert "already exists" in larzeh("backup", archive, "--data", site.data, expect=1).stderr
    assert archive.read_bytes() == before
    (lost := next(site.data.glob("attachments/*/*"))).unlink()
    assert (
        f"{lost} is missing" in larzeh("backup", archive, "--replace", "--data", site.data, expect=1).stderr
    )
    assert archive.read_bytes() == before
    with elsewhere() as data:
        assert "lacked: 1" in larzeh("restore", f"{archive}.new", "--data", data).stderr


def test_a_backup_of_the_wrong_folder_replaces_no_good_one(archive, elsewhere):
    before = archive.read_bytes()
    with elsewhere() as data:
        assert "holds no data" in larzeh("backup", archive, "--replace", "--data", data, expect=1).stderr
    assert archive.read_bytes() == before


@pytest.mark.slow
def test_another_programs_table_is_neither_backed_up_nor_dropped(site, tmp_path, elsewhere):
    def add_table(database):
        with database.writing() as session:
            session.exec(text("CREATE TABLE payroll AS SELECT 5 AS pay"))

    add_table(site.larzeh.database)
    (tmp_path / "b.tar").write_bytes(site.api("admin").get("/backup").content)
    with elsewhere(True) as data:
        with closing(open_installation(Settings(data=data)).database) as database:
            add_table(database)
        restore(Settings(data=data), tmp_path / "b.tar", replace=False)
        with Site(data, site.tokens) as restored, restored.larzeh.database.reading() as session:
            assert session.exec(text("SELECT pay FROM payroll")).all() == [(5,)]
        with pytest.raises(Problem, match="another_folders_database"):
            restore(Settings(data=tmp_path / "trial"), tmp_path / "b.tar", replace=True)
        with pytest.raises(Problem, match="needs_database_url"):
            restore(Settings(data=data, database_url=None), tmp_path / "b.tar", replace=True)


@pytest.mark.slow
def test_an_installation_moves_to_postgres_whole(elsewhere, monkeypatch):
    with elsewhere(False) as data:
        tokens = prepare_folder(data)
        with scratch_database() as address:
            with Site(data, tokens) as site:
                live_in(site)
                state, rows = readable_state(site), every_row(site)
                moving = {"env": {"LARZEH_DATABASE_URL": address}}
                assert "is in use" in larzeh("move-to-postgres", "--data", data, expect=1, **moving).stderr
            with pytest.raises(Problem, match="needs_moving"):
                open_installation(Settings(data=data, database_url=address))
            larzeh("move-to-postgres", "--data", data, **moving)
            with pytest.raises(Problem, match="needs_database_url"):
                open_installation(Settings(data=data))
            monkeypatch.setenv("LARZEH_DATABASE_URL", address)
            with pytest.raises(Problem, match="nothing_to_move"):
                move_to_postgres(Settings(data=data), replace=True)
            with Site(data, tokens) as moved:
                assert every_row(moved) == rows and readable_state(moved) == state
                assert moved.save(**SOFT_STOREY)["score"] == 0.9 and list(check(moved.larzeh)) == []
