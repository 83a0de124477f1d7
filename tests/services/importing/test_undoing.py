import re

from app.services.safekeeping.damage import check
from tests.support.commands import larzeh
from tests.support.site import SOFT_STOREY, post_form
from tests.support.tables import act, imported, settled

SURVEY = "ref,name,system_x,storeys\n1,Sarv,ADOBE,1\n2,Yas,ADOBE,2\n3,Kaj,,\n"


def state(site):
    return [{name: value for name, value in one.items() if name != "revision"} for one in site.buildings()]


def test_undoing_archives_what_was_made_and_reverts_what_was_changed(site):
    pages, saved = site.pages("manager"), site.save(ref="1", name="Sarv", occupants=90, **SOFT_STOREY)
    approved = site.save(ref="4", name="Approved", **SOFT_STOREY)
    post_form(pages, "/review", seen=f"{approved['id']}@1", verdict="approved")
    before = state(site)
    address = imported(
        pages, "ref,name,system_x,occupants,Level\n1,Renamed,C3,5,a\n2,New,ADOBE,,b\n3,Listed,,,\n4,,S4,,\n"
    )
    assert [one["name"] for one in site.buildings()] == ["Renamed", "Approved", "New", "Listed"]
    html = act(pages, address, "undo")
    assert re.findall(r"<strong>(\d)</strong>", html) == ["2", "2"] and 'id="left"' not in html
    assert state(site) == before and list(check(site.larzeh)) == []
    assert site.screening(saved["id"])["revision"] == 3
    assert post_form(pages, f"{address}/undo").json()["code"] == "already_undone"


def test_what_someone_has_worked_on_since_is_left_and_listed(site):
    pages, saved = site.pages("manager"), site.save(ref="9", name="Known", **SOFT_STOREY)
    address = imported(pages, SURVEY + "9,Known,C1,8\n5,Drafted,,\n")
    site.save("surveyor", saved["id"], base_revision=2, remarks="Counted again")
    site.save(ref="3", **SOFT_STOREY)
    site.save(status="draft", building_id=site.buildings(q="Drafted")[0]["building_id"])
    post_form(pages, "/review", seen=f"{site.buildings(q='Yas')[0]['screening_id']}@1", verdict="approved")
    left = re.findall(r"<li><a[^>]*><bdi>(\w+)", act(pages, address, "undo"))
    assert (
        sorted(left) == sorted(one["name"] for one in site.buildings()) == ["Drafted", "Kaj", "Known", "Yas"]
    )
    assert site.buildings(q="Known")[0]["storeys"] == 8


def test_imports_are_undone_in_turn_and_the_same_file_can_then_come_in_again(site):
    pages = site.pages("manager")
    first = imported(pages, SURVEY)
    before, second = state(site), imported(pages, SURVEY.replace("Kaj", "Pine").replace("ADOBE,2", "URM,2"))
    act(pages, second, "undo")
    assert state(site) == before
    act(pages, first, "undo")
    assert site.buildings() == []
    third = imported(pages, SURVEY)
    assert state(site) == before
    act(pages, third, "undo")
    assert site.buildings() == [] and list(check(site.larzeh)) == []


def test_a_visit_that_arrives_after_the_undo_brings_its_building_back(site):
    pages = site.pages("manager")
    address = imported(pages, SURVEY)
    building_id = site.buildings(q="Kaj")[0]["building_id"]
    act(pages, address, "undo")
    site.save(building_id=building_id, **SOFT_STOREY)
    assert [(one["name"], one["score"]) for one in site.buildings()] == [("Kaj", 0.9)]


def test_an_import_by_the_command_is_listed_and_undone_on_the_page(site, tmp_path):
    (tmp_path / "survey.csv").write_text(SURVEY)
    larzeh("import", tmp_path / "survey.csv", "--data", site.data)
    pages = site.pages("manager")
    [address] = re.findall(r'action="(/imports/[\w-]+)/undo"', pages.get("/imports").text)
    assert "Rows read: 3" in settled(pages, address)
    act(pages, address, "undo")
    assert site.buildings() == []
