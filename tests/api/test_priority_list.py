"""A priority, from a saved screening to every list, count and export."""

import pytest

from app.services.safekeeping.damage import check
from tests.support.assessed import pdf_pages
from tests.support.conclusions import (
    BEGUN,
    CEILING,
    CHECKED,
    HIGH,
    LOW,
    MODERATE,
    PRIORITY_ROWS,
    TICKED,
    VERY_HIGH,
    failing,
    given,
)
from tests.support.frames import CONCRETE_FRAME
from tests.support.site import faults, post_form, read_csv

# In the order of priority.
STOCK = {
    "adobe": {"system_x": ["ADOBE"]},
    "tall": {"system_x": ["NL"], "storeys": 6},
    "worst": VERY_HIGH | {"occupants": 300},
    "replaced": LOW | {"decision": "replacement", "occupants": 20},
    "hospital": HIGH | {"importance_group": 1},
    "crowded": HIGH | {"importance_group": 2, "occupants": 500},
    "school": HIGH | {"importance_group": 2, "occupants": 100},
    "deficient": MODERATE | BEGUN | failing("load-path"),
    "tiles": MODERATE | BEGUN | failing(CEILING),
    "timber": {"system_x": ["TIMBER"]},
    "exempt": TICKED,
    "sound": LOW,
}


def judge(site, saved, verdict="approve", who="manager", **more):
    return site.api(who).post(f"/screenings/{saved['id']}/review", json={"verdict": verdict, **more})


def standing(site):
    [building] = site.buildings()
    return building["priority"], building["priority_basis"]


def names(rows):
    return [row["name"] for row in rows]


@pytest.fixture
def stocked(site):
    for name in sorted(STOCK):
        site.save(name=name, latitude=35, longitude=51, **STOCK[name])
    return site


def test_each_row_reaches_the_score_route_the_document_the_list_and_the_export(site):
    expected = {}
    for case, (facts, is_approved, row) in PRIORITY_ROWS.items():
        saved = site.save(name=case, **given(facts))
        document = (
            judge(site, saved).json()
            if is_approved
            else site.api("viewer").post("/score", json=given(facts)).json()
        )
        assert f"{document['outcome']} {document['priority']} {document['priority_basis']}" == row, case
        assert is_approved or saved["priority_reason"] == document["priority_reason"] != ""
        expected[case] = row
    for rows in (site.buildings(), read_csv(site.api("viewer").get("/export.csv").content)):
        assert {
            row["name"]: f"{row['outcome']} {row['priority']} {row['priority_basis']}" for row in rows
        } == expected
    assert list(check(site.larzeh)) == []


def test_pages_open_by_priority_and_the_api_keeps_its_order_unless_asked(stocked):
    api = stocked.api("viewer")
    assert names(stocked.buildings())[:2] == ["worst", "hospital"]
    assert names(read_csv(api.get("/export.csv").content)) == names(stocked.buildings())
    assert names(read_csv(api.get("/export.csv?sort=priority").content)) == list(STOCK)
    followed, address = [], "/buildings?sort=priority&limit=5"
    while address:
        page = api.get(address).json()
        followed, address = followed + names(page["items"]), page["next"]
    assert followed == list(STOCK)
    html = stocked.pages("viewer").get("/dashboard").text
    report = " ".join(pdf_pages(api.get("/report.pdf?lang=en").content)).partition("Priority list")[2]
    assert sorted(STOCK, key=lambda name: html.index(f"<bdi>{name}</bdi>")) == list(STOCK)
    assert report.index("adobe") < report.index("worst") < report.index("sound")
    assert "It has a major deficiency: Load path." in html
    assert api.get("/buildings?sort=age").status_code == 422


def test_priorities_decisions_and_hazards_are_counted_and_filtered(stocked):
    api = stocked.api("viewer")
    summary = api.get("/summary").json()
    assert list(summary["priorities"].values()) == [4, 4, 1, 1, 2, 0]
    assert (summary["occupants_by_priority"]["very_high"], summary["bands"]["very_high"]) == (320, 1)
    assert (summary["decisions"]["replacement"], summary["hazards_to_fix"]) == (1, {CEILING: 1})
    assert names(stocked.buildings(priority="very_high", sort="priority")) == list(STOCK)[:4]
    assert names(stocked.buildings(decision="replacement")) == ["replaced"]
    assert len(stocked.buildings(decision="none")) == 11 and names(stocked.buildings(to_fix="yes")) == [
        "tiles"
    ]
    [mark] = api.get("/map", params={"priority": "high"}).json()["marks"]
    assert (mark["priorities"], mark["bands"]) == ({"high": 4}, {"high": 3, "moderate": 1})
    assert faults(api.get("/buildings?priority=urgent")) == {"priority": "not_a_choice"}


def test_a_drop_counts_only_while_its_approval_stands(site):
    saved = site.save(**HIGH, decision="drop")
    assert standing(site) == ("high", "score")
    assert "more lenient than the suggestion" in site.pages("manager").get("/review").text
    judge(site, saved)
    assert standing(site) == ("low", "decision") and site.buildings()[0]["band"] == "high"
    site.save("surveyor", saved["id"], base_revision=1, remarks="Looked again")
    assert standing(site) == ("high", "score")


def test_a_demolished_building_closes_on_approval_and_leaves_the_totals_at_risk(site):
    first = site.save(**VERY_HIGH, ref="7", occupants=300, visit_date="1404/01/10")
    second = site.save(ref="7", visit_result="demolished", visit_date="1404/06/10")
    assert standing(site) == ("very_high", "score")
    judge(site, second)
    summary = site.api("viewer").get("/summary").json()
    assert (standing(site), site.buildings()[0]["score"]) == (("closed", "demolished"), -0.2)
    assert (
        summary["priorities"]["closed"],
        summary["bands"]["very_high"],
        summary["occupants"]["very_high"],
    ) == (1, 0, 0)
    report = site.api("viewer").get(f"/screenings/{first['id']}/report.pdf?lang=en").content
    page = site.pages("viewer").get(f"/buildings/{first['building_id']}").text
    assert "found it demolished" in pdf_pages(report)[1] and "found it demolished" in page


def test_a_return_for_evidence_stays_ranked_and_one_for_wrong_answers_does_not(site):
    saved = site.save(**VERY_HIGH, ref="7", visit_date="1404/06/10")
    returned = judge(site, saved, "return", comment="A photo, please").json()
    assert (returned["review"], returned["provisional"], returned["priority"]) == (
        "returned",
        True,
        "very_high",
    )
    assert standing(site) == ("very_high", "score") and site.buildings()[0]["provisional"]
    assert (
        judge(site, saved, "return", comment="Wrong", answers_wrong=True).json()["priority"] == "undetermined"
    )
    assert standing(site) == ("undetermined", "none")
    site.save(**MODERATE, ref="7", visit_date="1403/01/10")
    assert standing(site) == ("moderate", "score")


def test_a_faulty_verdict_is_refused_and_changes_nothing(site):
    saved, draft = site.save(**HIGH), site.save(status="draft")
    assert faults(judge(site, saved, "maybe")) == {"verdict": "not_a_choice"}
    assert faults(judge(site, saved, "return")) == {"comment": "required"}
    assert faults(judge(site, saved, answer_wrong=True)) == {"answer_wrong": "unknown_field"}
    assert faults(judge(site, draft)) == {"status": "still_a_draft"}
    assert (judge(site, saved, revision=2).status_code, judge(site, saved, who="surveyor").status_code) == (
        409,
        403,
    )
    assert site.screening(saved["id"])["review"] == "pending"


def test_a_failing_quick_check_keeps_a_deficiency_major_in_the_list(site):
    saved = site.save(**CONCRETE_FRAME | {"construction_year": 1390} | failing(CHECKED, minor="Only just"))
    found = site.api("viewer").get(f"/screenings/{saved['id']}/assessment").json()
    assert found["reasons"] == [{"code": "major_deficiency", "item": CHECKED}]
    assert standing(site) == ("high", "deficiency")
    site.save("surveyor", saved["id"], base_revision=1, **{"input:column_side@x": {"value": [800] * 5}})
    assert standing(site) == ("low", "score")


def test_new_bounds_and_a_later_year_for_the_exemption_move_priorities(site):
    for name, facts in (
        ("damaged", HIGH | {"earthquake_damaged": True}),
        ("ticked", TICKED),
        ("plain", HIGH),
    ):
        site.save(name=name, campaign="schools", **facts)
    pages, campaign = site.pages("manager"), f"/campaigns/{site.campaign_id('schools')}"
    post_form(pages, f"{campaign}/bounds", sl_all="1.5", sb_all="4", su_all="5")
    assert faults(post_form(pages, f"{campaign}/exemption", exempt_from="1383")) == {
        "exempt_from": "too_early_to_exempt"
    }
    for typed, ticked in (("۱۳۹۴", "high"), ("", "low")):
        post_form(pages, f"{campaign}/exemption", exempt_from=typed)
        found = {row["name"]: row["priority"] for row in site.buildings()}
        assert found == {"damaged": "very_high", "plain": "very_high", "ticked": ticked}
        assert list(check(site.larzeh)) == []


def test_a_doubtful_exemption_is_flagged(site):
    site.save(**TICKED | {"construction_year": None})
    site.save(**TICKED | {"construction_year": 1350})
    queue = site.pages("manager").get("/review").text
    assert "Exempt with no year" in queue and "contradict the exemption" in queue
