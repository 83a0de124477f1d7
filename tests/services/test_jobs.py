"""Following, cancelling and undoing long work."""

import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager

import pytest

from app.problems import Problem
from app.services.buildings import rebanding
from app.services.exporting import export_files
from app.services.importing import known
from app.services.jobs import running
from app.services.jobs.background import restart_interrupted
from app.services.reports import report_jobs
from app.services.safekeeping.damage import check
from app.web import jobs as job_pages
from tests.support.jobs import COUNT, HEADER, latest_job, listed, rows, undo, unflagged, when_ended
from tests.support.office import bulk, words
from tests.support.site import SOFT_STOREY, post_form

SCHOOLS = {"campaign": "schools"}
STRICT = {"sl_all": "7", "sb_all": "8", "su_all": "9"}


@pytest.fixture
def schools(site):
    site.import_text(HEADER + rows("School"), campaign_name="schools")
    return site


@contextmanager
def held_midway(monkeypatch):
    """A job in steps waits after its first, outside any transaction. Yields a wait for that moment."""
    is_held, is_released, batch = threading.Event(), threading.Event(), running.Run.batch

    @contextmanager
    def slow_batch(run, **options):
        if run.job.done and run.job.kind != "undo":
            is_held.set()
            is_released.wait(30)
        with batch(run, **options) as opened:
            yield opened

    with monkeypatch.context() as patch:
        patch.setattr(running.Run, "batch", slow_batch)
        patch.setattr(running, "_BATCH_SECONDS", 0)
        patch.setattr(rebanding, "_REBANDED_AT_ONCE", 50)
        patch.setattr(job_pages, "IMMEDIATE_SECONDS", 0)
        try:
            yield lambda: is_held.wait(30)
        finally:
            is_released.set()


def test_a_long_change_shows_its_progress_and_what_it_did_before_a_cancel_can_be_undone(schools, monkeypatch):
    before, pages, api = listed(schools), schools.pages("manager"), schools.api("manager")
    with held_midway(monkeypatch) as wait:
        address = bulk(pages, "edit", SCHOOLS, city="Qom").headers["hx-redirect"]
        wait()
        job = latest_job(schools)
        assert (job["state"], job["done"], job["total"], job["can_undo"]) == ("running", 50, COUNT, False)
        assert "<progress" in pages.get(address).text and "Editing buildings" in pages.get("/jobs").text
        assert api.post(f"/jobs/{job['id']}/undo").json()["code"] == "still_running"
        schools.save(name="A tablet is not kept waiting", status="draft")
        assert api.post(f"/jobs/{job['id']}/cancel").json()["problem"]["code"] == "cancelled"
    assert "stays, unless you undo it" in words(pages.get(address).text)
    assert undo(schools, job)["state"] == "done" and listed(schools) == before


def test_cancelled_bounds_are_taken_back_whole(schools, monkeypatch):
    before, pages = listed(schools), schools.pages("manager")
    with held_midway(monkeypatch) as wait:
        post_form(pages, f"/campaigns/{schools.campaign_id('schools')}/bounds", **STRICT)
        wait()
        assert len(schools.buildings(band="very_high")) == 50
        schools.api("manager").post(f"/jobs/{latest_job(schools)['id']}/cancel")
    assert when_ended(schools, latest_job(schools))["kind"] == "undo"
    assert listed(schools) == before and list(check(schools.larzeh)) == []


def test_of_two_changes_of_bounds_at_once_the_later_holds_and_is_undone_first(schools, monkeypatch):
    pages, address = schools.pages("manager"), f"/campaigns/{schools.campaign_id('schools')}/bounds"
    with held_midway(monkeypatch) as wait:
        post_form(pages, address, **STRICT)
        wait()
        first = latest_job(schools)
        post_form(pages, address, sl_all="-1", sb_all="-0.5", su_all="0.5")
        second = latest_job(schools)
    assert [when_ended(schools, job)["state"] for job in (first, second)] == ["done", "done"]
    assert len(schools.buildings(band="low")) == COUNT and list(check(schools.larzeh)) == []
    assert schools.api("manager").post(f"/jobs/{first['id']}/undo").json()["code"] == "changed_again"
    undo(schools, second)
    assert len(schools.buildings(band="very_high")) == COUNT
    undo(schools, first)
    assert len(schools.buildings(band="high")) == COUNT


def test_two_managers_who_undo_at_once_undo_it_once(schools):
    address = f"/jobs/{latest_job(schools)['id']}/undo"
    with ThreadPoolExecutor() as pool:
        replies = pool.map(lambda who: schools.api(who).post(address).status_code, ("admin", "manager"))
    assert sorted(replies) == [202, 409]
    assert when_ended(schools, latest_job(schools))["state"] == "done" and schools.buildings() == []


def test_an_import_that_meets_a_busy_database_once_it_is_published_goes_on(schools, monkeypatch):
    def busy(*_):
        raise Problem("busy")

    before = listed(schools)
    with monkeypatch.context() as patch, pytest.raises(Problem, match="busy"):
        patch.setattr(known, "write_edits", busy)
        schools.import_text(HEADER + rows("Renamed"), campaign_name="schools")
    restart_interrupted(schools.larzeh)
    job = when_ended(schools, latest_job(schools))
    assert (job["state"], len(schools.buildings(q="renamed"))) == ("done", COUNT)
    undo(schools, job)
    assert listed(schools) == before


@pytest.mark.slow
def test_one_press_approves_the_unflagged_behind_thousands_of_flagged_forms(site):
    unflagged(site, 300)
    site.import_text(HEADER + rows("No photo", count=6100), campaign_name="schools")
    post_form(site.pages("manager"), "/review/unflagged?campaign=schools")
    assert {one["ref"][0] for one in site.buildings(review="approved")} == {"U"}
    assert latest_job(site)["text"] == "Approved the forms with no flag: 300. Still waiting: 6,100."


@pytest.mark.parametrize(
    ("module", "slow", "address", "start"),
    [
        (export_files, "listed_values", "/jobs/export.gpkg", b"SQLite"),
        (report_jobs, "campaign_report", "/jobs/report.pdf", b"%PDF"),
    ],
)
def test_a_slow_file_shows_progress_and_then_waits_for_whoever_asked(
    site, monkeypatch, module, slow, address, start
):
    site.save(campaign="schools", **SOFT_STOREY)
    is_released, function, pages = threading.Event(), getattr(module, slow), site.pages("viewer")
    monkeypatch.setattr(module, slow, lambda *given: is_released.wait(30) and function(*given))
    monkeypatch.setattr(job_pages, "IMMEDIATE_SECONDS", 0)
    page = post_form(pages, address).headers["hx-redirect"]
    assert "<progress" in pages.get(page).text
    is_released.set()
    file = f"/jobs/{when_ended(site, latest_job(site))['id']}/file"
    assert file in pages.get(page).text and pages.get(file).content.startswith(start)
    assert [site.pages(who).get(file).status_code for who in ("manager", "admin")] == [404, 404]


def test_a_sixth_file_takes_the_room_of_its_authors_first(site):
    others = post_form(site.pages("manager"), "/jobs/export.csv").headers["hx-redirect"]
    pages = site.pages("viewer")
    files = [post_form(pages, "/jobs/export.csv").headers["hx-redirect"] for _ in range(6)]
    assert [pages.get(file).status_code for file in files] == [404] + [200] * 5
    assert site.pages("manager").get(others).is_success


@pytest.mark.slow
def test_the_product_never_needs_the_retired_names(data, tokens):
    program = """import sys, pathlib, json
from tests.support.site import Site
from tests.support.lived_in import live_in, readable_state
with Site(pathlib.Path(sys.argv[1]), eval(sys.argv[2])) as site:
    live_in(site)
    readable_state(site)
    pages = site.pages("admin")
    own = [f"/buildings/{one['building_id']}" for one in site.buildings()]
    for path in ("/dashboard", "/dashboard/insights", "/dashboard/changes", "/review", "/attention", *own):
        assert pages.get(path).is_success, path
print([name for name in sys.modules if name.startswith("app.compat")])"""
    done = subprocess.run([sys.executable, "-c", program, data, repr(tokens)], capture_output=True, text=True)
    assert done.stdout == "[]\n", done.stderr
