"""The server is killed in the middle of each kind of job, and started again."""

import os
import signal
import sys
from contextlib import suppress

import httpx
import pytest

from app.services.buildings.filters import Filters
from app.services.campaigns.managing import create_campaign
from app.services.fieldwork.assignments import assign
from app.services.safekeeping.damage import check
from tests.support.commands import serving
from tests.support.jobs import COUNT, HEADER, latest_job, listed, rows, undo, unflagged
from tests.support.maps import counties
from tests.support.office import bulk
from tests.support.site import post_form, read_csv, wait_until

SCHOOLS = {"campaign": "schools"}
DYING = [sys.executable, "-m", "tests.support.dying_server"]


def kill_during(site, place, action):
    """`action` is given an administrator's pages on the server that dies."""
    with serving(
        "--port", 0, "--data", site.data, command=DYING, env=os.environ | {"DIE_IN": place}
    ) as server:
        pages = site.pages("admin")
        pages.base_url = server.url
        with suppress(httpx.TransportError):
            action(site, pages)
        assert server.wait(60) == -signal.SIGKILL
    job = latest_job(site)
    assert job["state"] == "running"
    return job


def after_a_restart(site, job):
    with serving("--port", 0, "--data", site.data):
        wait_until(lambda: site.api("admin").get(f"/jobs/{job['id']}").json()["state"] != "running")
    assert list(check(site.larzeh)) == []
    return site.api("admin").get(f"/jobs/{job['id']}").json()


def upload(site, pages, text):
    address = post_form(pages, "/imports", {"file": ("list.csv", text.encode())}, **SCHOOLS)
    address = address.headers["hx-redirect"]
    wait_until(lambda: f"{address}/store" in site.pages("admin").get(address).text)
    post_form(pages, f"{address}/store")


def follow_up(_site, pages):
    return bulk(pages, "follow_up", SCHOOLS, status="design")


def hand_over(site, pages):
    post_form(pages, f"/handover/{site.actor('surveyor').id}", to=site.actor("teammate").id)


def in_the_campaign(what, **fields):
    return lambda site, pages: post_form(pages, f"/campaigns/{site.campaign_id('schools')}/{what}", **fields)


# Where the server dies, what starts the job, and what then holds for every building.
CHANGES = {
    "import, before it is published": (
        "importing.storing:_write_batch:2",
        lambda site, pages: upload(site, pages, HEADER + rows("New", start=1000)),
        None,
    ),
    "import, just after it is published": (
        "importing.storing:change_the_known:1",
        lambda site, pages: upload(site, pages, HEADER + rows("Renamed")),
        ("name", "Renamed"),
    ),
    "import, among its changes": (
        "importing.known:write_edits:2",
        lambda site, pages: upload(site, pages, HEADER + rows("Renamed")),
        ("name", "Renamed"),
    ),
    "assignment": (
        "fieldwork.assignments:store_assignments:2",
        lambda site, pages: post_form(pages, "/assignments", scope="all", assignee=site.actor("teammate").id),
        ("assignee", "teammate"),
    ),
    "handover": ("fieldwork.handover:store_assignments:2", hand_over, ("assignee", "teammate")),
    "edit": (
        "editing.bulk:write_edits:2",
        lambda _, pages: bulk(pages, "edit", SCHOOLS, city="Qom"),
        ("city", "Qom"),
    ),
    "archive": ("editing.bulk:write_edits:2", lambda _, pages: bulk(pages, "archive", SCHOOLS), None),
    "move": (
        "editing.bulk:write_edits:2",
        lambda site, pages: bulk(pages, "move", SCHOOLS, to=site.campaign_id("other")),
        ("campaign", "other"),
    ),
    "follow_up": ("editing.bulk:write_edits:2", follow_up, ("follow_up", "design")),
    "bounds": (
        "buildings.rebanding:update_statements:2",
        in_the_campaign("bounds", sl_all="7", sb_all="8", su_all="9"),
        ("band", "very_high"),
    ),
    "exemption": (
        "buildings.rebanding:relist:2",
        in_the_campaign("exemption", exempt_from="1400"),
        ("outcome", "scored"),
    ),
}


@pytest.fixture
def schools(site):
    site.import_text(HEADER + rows("School"), campaign_name="schools")
    return site


@pytest.mark.parametrize("name", CHANGES)
def test_a_change_is_finished_after_a_restart_and_can_be_undone(schools, name):
    site, (place, action, outcome) = schools, CHANGES[name]
    create_campaign(site.larzeh, site.actor("admin"), "other")
    if name == "exemption":
        site.import_text(HEADER + rows("School", year=1390), campaign_name="schools")
    if name == "handover":
        assign(site.larzeh, site.actor("admin"), site.actor("surveyor").id, Filters())
    before = listed(site)

    job = after_a_restart(site, kill_during(site, place, action))

    assert (job["kind"], job["state"], job["can_undo"]) == (name.partition(",")[0], "done", True)
    after = listed(site)
    if outcome:
        assert (
            [row[outcome[0]] for row in after] == [outcome[1]] * COUNT != [row[outcome[0]] for row in before]
        )
    else:
        assert len(after) == (0 if name == "archive" else 2 * COUNT)
    if job["kind"] == "import":
        assert "Not stored" not in site.pages("admin").get("/imports").text
    assert undo(site, job)["state"] == "done"
    assert listed(site) == before and list(check(site.larzeh)) == []


def test_approving_all_is_finished_and_can_be_undone(site):
    unflagged(site, COUNT)
    approve_all = lambda _, pages: post_form(pages, "/review/unflagged?campaign=schools")  # noqa: E731
    job = after_a_restart(site, kill_during(site, "review.verdicts:write_edits:2", approve_all))
    assert (job["state"], len(site.buildings(review="approved"))) == ("done", COUNT)
    undo(site, job)
    assert len(site.buildings(review="pending")) == COUNT


def test_an_undo_goes_on(schools):
    imported = latest_job(schools)
    undoing = lambda _, pages: post_form(pages, f"/jobs/{imported['id']}/undo")  # noqa: E731
    job = kill_during(schools, "screenings.undoing:write_edits:2", undoing)
    assert 0 < len(schools.buildings()) < COUNT
    assert after_a_restart(schools, job)["state"] == "done" and schools.buildings() == []
    assert schools.api("admin").get(f"/jobs/{imported['id']}").json()["state"] == "undone"


def test_placing_buildings_in_their_counties_goes_on(schools):
    def load(_site, pages):
        post_form(pages, "/server/areas", {"file": ("areas", counties())})
        post_form(pages, "/server/areas/names", county="NAME_2", province="NAME_1")

    job = after_a_restart(schools, kill_during(schools, "buildings.rebanding:relist:2", load))
    assert (job["state"], len(schools.buildings(county="نائین"))) == ("done", COUNT)


def test_a_files_check_is_done_again(site):
    def send(_site, pages):
        post_form(pages, "/imports", {"file": ("list.csv", (HEADER + rows("A")).encode())}, **SCHOOLS)

    job = after_a_restart(site, kill_during(site, "importing.tables:foresee:2", send))
    assert (job["kind"], job["state"], site.buildings()) == ("check", "done", [])


@pytest.mark.parametrize(
    ("place", "address"),
    [
        ("exporting.export_files:listed_values:70", "/jobs/export.csv"),
        ("reports.report_jobs:keep_file:1", "/jobs/brief.pdf"),
    ],
)
def test_a_file_is_made_again(schools, place, address):
    job = after_a_restart(schools, kill_during(schools, place, lambda _, pages: post_form(pages, address)))
    content = schools.pages("admin").get(f"/jobs/{job['id']}/file").content
    assert content.startswith(b"%PDF") if address.endswith("pdf") else len(read_csv(content)) == COUNT


def test_a_backup_says_that_it_failed_and_leaves_no_file_that_passes_for_one(schools, tmp_path):
    def back_up(_site, pages):
        post_form(pages, "/server/backups", folder=str(tmp_path / "backups"), hour="2", keep="7")

    job = after_a_restart(schools, kill_during(schools, "safekeeping.backups:_files:1", back_up))
    assert (job["kind"], job["state"], job["problem"]["code"]) == ("backup", "failed", "interrupted")
    assert list((tmp_path / "backups").glob("*.tar")) == []
