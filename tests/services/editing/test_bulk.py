import pytest

from app.services.editing import bulk as editing
from app.services.safekeeping.damage import check
from tests.support.office import approve, assign, bulk, kit_of, undo_latest, words
from tests.support.site import SOFT_STOREY, faults, new_id, post_form, read_csv

KASHAN = {"campaign": "default", "county": "Kashan"}


@pytest.fixture
def pages(site):
    site.import_text("ref,name,county\n1,Sarv,Kashan\n2,Yas,Kashan\n3,Kaj,Kashan\n4,Bid,Natanz\n")
    approve(site, site.save(ref="1", **SOFT_STOREY | {"construction_year": 1360, "soil_type": "I"}))
    site.save(ref="2", **SOFT_STOREY)
    yield site.pages("manager")
    assert list(check(site.larzeh)) == []


def state(site, *names):
    return {one["ref"]: tuple(one[name] for name in names) for one in site.buildings()}


def test_the_soil_of_many_is_fixed_after_a_preview_of_the_priorities_and_undone(site, pages):
    before = state(site, "soil_type", "score", "review")
    shown = words(bulk(pages, "edit", KASHAN, preview=True, soil_type="III").text)
    # 2.5 + 0.4 - 1.5 - 1.2 is 0.2, and soil III takes 0.6 more.
    assert (
        "will change: 2" in shown
        and "go back to review: 1" in shown
        and "From high priority to very high priority 1" in shown
    )
    assert state(site, "soil_type", "score", "review") == before
    assert bulk(pages, "edit", KASHAN, soil_type="III", expected="2").status_code == 409
    bulk(pages, "edit", KASHAN, soil_type="III", expected="3")
    assert state(site, "soil_type", "score", "review") == before | {
        "1": ("III", -0.4, "pending"),
        "3": ("III", None, None),
    }
    assert "Changes reverted 2" in undo_latest(pages)
    assert state(site, "soil_type", "score", "review") == before


def test_one_buildings_facts_are_corrected_and_its_approval_stands(site, pages):
    chosen = {"building": site.buildings(q="Sarv")[0]["building_id"]}
    assert (
        "Another building of this campaign has this code"
        in bulk(pages, "edit", chosen, preview=True, ref="2").text
    )
    assert faults(bulk(pages, "edit", chosen, occupants="many")) == {"occupants": "not_a_number"}
    assert faults(bulk(pages, "edit", chosen, decision="drop")) == {"field": "unknown_field"}
    bulk(pages, "edit", chosen, ref="9", name="Sarv 2", county="", **{"own:Level": "primary"})
    assert state(site, "name", "county", "review")["9"] == ("Sarv 2", None, "approved")
    assert site.save(ref="9", visit_result="no_access")["building_id"] == chosen["building"]


def test_an_answer_is_not_given_to_a_building_that_no_one_has_seen(site, pages):
    assert "Kaj : It has not been surveyed" in words(
        bulk(pages, "edit", KASHAN, preview=True, system_x="C3").text
    )
    bulk(pages, "edit", KASHAN, system_x="C3")
    assert state(site, "system_x") == {"1": (["C3"],), "2": (["C3"],), "3": ([],), "4": ([],)}


def test_buildings_are_archived_and_come_back_singly_or_by_undoing(site, pages):
    before, yas = state(site, "score", "review"), site.buildings(q="Yas")[0]
    bulk(pages, "archive", KASHAN)
    assert list(state(site)) == ["4"] and "Kaj" in pages.get("/attention").text
    post_form(pages, f"/buildings/{yas['building_id']}/restore")
    assert state(site, "score") == {"2": (0.9,), "4": (None,)}
    undo_latest(pages)
    assert state(site, "score", "review") == before


def test_buildings_move_with_their_visits_under_the_other_campaigns_bounds(site, pages):
    schools = site.campaign_id("schools")
    site.save(campaign="schools", ref="3")
    post_form(pages, f"/campaigns/{schools}/bounds", sl_all="1", sb_all="2", su_all="3")
    assert bulk(site.pages("outsider"), "move", KASHAN, to=schools).status_code == 404
    assert "Kaj : That campaign already has" in words(
        bulk(pages, "move", KASHAN, preview=True, to=schools).text
    )
    bulk(pages, "move", KASHAN, to=schools)
    assert [one["band"] for one in site.buildings(campaign="schools", county="Kashan")] == ["very_high"] * 2
    assert site.screening(site.buildings(q="Yas")[0]["screening_id"])["campaign_id"] == schools
    site.save(campaign="schools", ref="2", visit_result="no_access")
    assert "worked on them: 1" in undo_latest(pages, campaign="default")
    assert [one["ref"] for one in site.buildings(campaign="default")] == ["1", "3", "4"]


def test_too_many_at_once_are_refused_whole(site, pages, monkeypatch):
    monkeypatch.setattr(editing, "MOST_CHANGED", 2)
    assert bulk(pages, "archive", KASHAN).json()["code"] == "too_many_chosen" and len(site.buildings()) == 4


def holders(site):
    return {row["ref"]: row["assignee"] for row in read_csv(site.api("viewer").get("/export.csv").content)}


def test_taking_buildings_from_someone_asks_first_and_can_be_undone(site, pages):
    assign(site, "surveyor", *site.buildings(q="Kaj"))
    before, teammate = holders(site), site.actor("teammate").id
    asked = post_form(pages, "/assignments?county=Kashan", assignee=teammate, scope="all", ask="yes")
    question = words(pages.get(asked.headers["hx-redirect"]).text)
    assert (
        "takes from others: 1 surveyor : 1" in question
        and "visited again: 2" in question
        and holders(site) == before
    )
    bulk(pages, "assign", KASHAN, to=teammate, due="۱۴۰۶/۰۱/۰۱", spares_screened="yes")
    assert holders(site) == before | {"3": "teammate"}
    assert kit_of(site, "teammate")["assignments"][0]["due_date"] == "2027-03-21"
    undo_latest(pages)
    assert holders(site) == before and "due_date" not in kit_of(site, "surveyor")["assignments"][0]


def test_the_assignee_column_exports_and_imports(site, pages):
    report = site.import_text("ref,assignee\n3,teammate\n4,nobody\n5,Surveyor\n")
    assert report.unassigned_rows == [3] and holders(site) == {
        "1": "",
        "2": "",
        "3": "teammate",
        "4": "",
        "5": "surveyor",
    }
    assert site.import_text(site.api("viewer").get("/export.csv").text).unchanged == 5


def test_a_script_assigns_all_or_none(site, pages):
    [kaj] = site.buildings(q="Kaj")
    assert assign(site, "surveyor", kaj, {"building_id": new_id()}).status_code == 404
    assert (
        faults(assign(site, "viewer", kaj))
        == faults(assign(site, "nobody", kaj))
        == {"assignee": "not_a_member"}
    )
    assert holders(site)["3"] == ""
    assert (
        assign(site, "surveyor", *site.buildings(q="Yas"), reason="Count again").json()["second_visits"] == 1
    )
    assert kit_of(site, "surveyor")["assignments"][0]["second_visit"]["reason"] == "Count again"
    assign(site, None, *site.buildings())
    assert kit_of(site, "surveyor")["assignments"] == []
