"""Figures that were wrong, and work that was lost, in running a campaign."""

import re
from datetime import date, timedelta

import pytest

from app.services.safekeeping.damage import check
from tests.support.office import approve, assign, kit_of, pdf_text, words
from tests.support.site import SOFT_STOREY, faults, post_form, read_csv
from tests.support.tables import as_csv

# 0.9 without its soft storey of -1.5.
MODERATE = SOFT_STOREY | {"vertical_irregularity": False}


def report(site, path, **query):
    return pdf_text(site.api("viewer").get(path, params={"lang": "en"} | query).content)


def test_a_demolished_school_leaves_the_totals_at_risk_once_that_is_approved(site):
    first = site.save(ref="1", name="Gone", occupants=300, visit_date="1404/01/01", **SOFT_STOREY)
    site.save(ref="2", name="Standing", occupants=40, **SOFT_STOREY)
    later = site.save(ref="1", visit_result="demolished", visit_date="1404/06/01")
    assert site.buildings(sort="priority")[0]["name"] == "Gone"
    approve(site, later)
    ranked = site.buildings(sort="priority", with_rank=True)
    assert [(one["name"], one["priority"], one["rank"]) for one in ranked] == [
        ("Standing", "high", 1),
        ("Gone", "closed", None),
    ]
    assert site.api("viewer").get("/summary").json()["occupants_by_priority"]["high"] == 40
    assert "demolished" in words(site.pages("viewer").get(f"/buildings/{first['building_id']}").text)
    assert "Priority Closed" in report(site, f"/screenings/{first['id']}/report.pdf")[1]
    figures, top = report(site, "/brief.pdf")
    assert re.search(r"\b40 1 100% ", figures) and "Standing" in top and "Gone" not in top


def edited(exported, **cells):
    [row] = read_csv(exported)
    return as_csv([row, (row | cells).values()]).decode()


def test_only_the_edited_cells_of_an_export_apply_and_a_clash_is_a_conflict(site):
    saved = site.save(ref="1", name="Sarf", **SOFT_STOREY)
    exported = site.api("viewer").get("/export.csv").content
    site.save("surveyor", saved["id"], base_revision=1, construction_year=1360)
    site.import_text(edited(exported, name="Sarv"))
    assert [(one["name"], one["construction_year"]) for one in site.buildings()] == [("Sarv", 1360)]
    for _ in range(2):
        site.import_text(edited(exported, construction_year="1390"))
    [conflict] = site.screening(saved["id"])["conflicts"]
    assert (conflict["field"], conflict["stored"], conflict["other"]) == ("construction_year", 1360, 1390)
    # A fresh export can put back a value that an earlier revision had.
    site.import_text(edited(site.api("viewer").get("/export.csv").content, name="Sarf"))
    assert site.buildings()[0]["name"] == "Sarf"


def test_the_yearly_count_of_pupils_leaves_the_approvals_standing(site):
    site.import_text("ref,occupants\n1,100\n")
    approve(
        site,
        site.save(ref="1", occupants=120, **SOFT_STOREY),
        site.save(ref="2", occupants=80, **SOFT_STOREY),
    )
    site.import_text("ref,occupants\n1,150\n2,90\n")
    assert [(one["occupants"], one["review"]) for one in site.buildings()] == [
        (150, "approved"),
        (90, "approved"),
    ]
    assert site.import_text("ref,soil_type\n1,I\n").held == 1


def test_a_school_that_is_returned_for_a_photo_stays_ranked_and_visited(site):
    saved = site.save(name="Worst", **SOFT_STOREY)
    site.api("manager").post(
        f"/screenings/{saved['id']}/review", json={"verdict": "return", "comment": "A photo"}
    )
    assert site.api("viewer").get("/summary").json()["visits"]["not_visited"] == 0
    assert [(one["rank"], one["priority"], one["provisional"]) for one in site.buildings(with_rank=True)] == [
        (1, "high", True)
    ]
    assert site.api("viewer").get("/breakdown").json()["rows"][0]["surveyed"] == 1


def test_a_county_is_exactly_its_buildings(site):
    site.import_text(
        "ref,name,county,address\n1,A,كاشان,\n2,دبستان کاشان,نطنز,\n3,C,آران,خیابان کاشان\n"
        "4,D,کاشان نو,\n5,E,,\n"
    )
    assert [one["ref"] for one in site.buildings(county="کاشان")] == ["1"]
    assert [one["ref"] for one in site.buildings(county="-")] == ["5"]


def test_the_pages_stay_in_one_campaign_and_a_school_links_to_its_other_years(site):
    ids = {}
    for year in ("1403", "1404"):
        site.api("manager").post("/campaigns", json={"name": year})
        ids[year] = site.save("manager", campaign=year, ref="1", name="Sarv", **SOFT_STOREY)["building_id"]
    pages = site.pages("manager")

    def listed(path):
        return re.findall(r'href="/buildings/([\w-]{36})', pages.get(path).text)

    assert listed("/dashboard") == [ids["1404"]]
    assert listed("/dashboard?campaign=1403") == listed("/dashboard") == listed("/review") == [ids["1403"]]
    assert ids["1404"] in listed(f"/buildings/{ids['1403']}")
    assert len(listed("/dashboard?campaign=*")) == 2


@pytest.mark.parametrize("count", [14, 30])
def test_every_county_is_shown_or_in_a_row_for_the_rest_and_the_totals_agree(site, count):
    rows = [[f"Shire{number:02}", 10, "ADOBE"] for number in range(count) for _ in range(number % 3 + 1)]
    site.import_text(as_csv([["county", "occupants", "system_x"], *rows]).decode())
    total, pages = len(rows), site.pages("viewer")
    table = words(pages.get("/dashboard/table").text.partition('id="table"')[2])
    assert table.count("Shire") == count and f"Total {total} {total} {total * 10} 100%" in table
    chart = pages.get("/dashboard/insights").text.partition("Priorities by county")[2].partition("</ul>")[0]
    assert (
        sum(map(int, re.findall(r"<strong>(\d+)", chart)))
        == total
        == len(read_csv(site.api("viewer").get("/export.csv").content))
    )
    assert ("All the others" in chart) == (count == 30)
    first, _ = report(site, "/brief.pdf")
    assert f"Total {total} — — — — {total} {total * 10} 100%" in first
    assert first.count("Shire") == 14 if count == 14 else "The other 9" in first
    assert f"Total {total} — — — — {total} {total * 10} 100%" in " ".join(report(site, "/report.pdf"))


def progress(site, **query):
    page = site.pages("manager").get("/dashboard/insights", params=query).text
    rows = re.findall(r'<tr data-user="(\w+)">(.*?)</tr>', page, re.DOTALL)
    return {name: (int(re.search(r'"visits">(\d+)', row)[1]), words(row)) for name, row in rows}


def test_a_screened_school_that_is_assigned_to_another_is_their_second_visit(site):
    first = site.save(ref="1", **SOFT_STOREY)
    assert assign(site, "teammate", first).json() == {
        "assigned": 1,
        "taken_from_others": 0,
        "second_visits": 1,
    }
    [assignment] = kit_of(site, "teammate")["assignments"]
    assert (assignment["visit_result"], assignment["second_visit"]["earlier"]) == (None, [first["id"]])
    assert "0 of 1 visited" in progress(site)["teammate"][1]
    site.save("teammate", building_id=first["building_id"], visit_result="no_access")
    assert "second_visit" in kit_of(site, "teammate")["assignments"][0]
    site.save("teammate", building_id=first["building_id"], **MODERATE)
    assert kit_of(site, "teammate")["assignments"][0].keys().isdisjoint(["second_visit"])
    assert {name: visits for name, (visits, _) in progress(site).items()} == {"surveyor": 1, "teammate": 2}
    assert list(check(site.larzeh)) == []


def test_an_idle_month_shows_zero_and_an_import_is_no_visit(site):
    site.import_text("ref\n1\n2\n3\n")
    one, two, three = site.buildings()
    assign(site, "surveyor", one, two)
    assign(site, "teammate", three, due_date=str(date.today() - timedelta(days=3)))  # noqa: DTZ011
    for ref, day in (("1", "1404/01/05"), ("2", "1404/02/05")):
        site.save(ref=ref, visit_date=day, **SOFT_STOREY)
    kit_of(site, "surveyor")
    month = {"visited_from": "1404/02/01", "visited_to": "1404/02/28"}
    before = progress(site, **month)
    assert list(before) == ["teammate", "surveyor"]
    assert before["teammate"][0] == 0 and re.search(
        r"0 of 1 visited .* Overdue: 1 0 0 Idle —", before["teammate"][1]
    )
    assert re.search(r"2 of 2 visited — 1 0.2 0 14\d\d/", before["surveyor"][1])
    site.import_text("ref,soil_type\n1,II\n2,II\n3,II\n")
    site.import_text("ref,system_x,visit_date\n4,ADOBE,1404/02/09\n")
    assert progress(site, **month) == before and site.buildings(q="3")[0]["outcome"] == "not_surveyed"


def test_a_disabled_surveyors_work_is_listed_and_handed_over(site):
    site.import_text("ref,name\n1,Open\n2,Done\n3,Returned\n")
    assign(site, "surveyor", *site.buildings())
    site.save(ref="2", **SOFT_STOREY)
    returned, draft = site.save(ref="3", **SOFT_STOREY), site.save(status="draft", name="Begun")
    site.api("manager").post(
        f"/screenings/{returned['id']}/review", json={"verdict": "return", "comment": "Again"}
    )
    site.save("teammate", draft["id"], [404], base_revision=1, storeys=2)
    pages = site.pages("admin")
    address = post_form(pages, "/users/surveyor", role="surveyor", disabled="yes").headers["hx-redirect"]
    assert re.search(r"to visit 2 Open Returned Drafts 1 Begun .* 1 Returned", words(pages.get(address).text))
    assert faults(post_form(pages, address, to=site.actor("viewer").id)) == {"to": "not_a_member"}
    post_form(pages, address, to=site.actor("teammate").id)
    assert "hold no building" in pages.get(address).text
    kit = kit_of(site, "teammate")
    assert [one["fields"]["name"] for one in kit["assignments"]] == ["Open", "Returned"]
    assert {one["id"] for one in kit["screenings"]} == {returned["id"], draft["id"]}
    assert site.save("teammate", draft["id"], base_revision=1, **SOFT_STOREY)["author"] == "teammate"
    assert site.save("teammate", returned["id"], base_revision=1, storeys=8)["author"] == "surveyor"


def test_the_22nd_school_is_22nd_everywhere(site):
    site.save(campaign="schools", system_x=["ADOBE"], occupants=999)
    rows = [[f"K{place:02}", "ADOBE", 500 - place] for place in range(1, 16)]
    site.import_text(as_csv([["ref", "system_x", "occupants"], *rows]).decode())
    saved = {
        place: site.save(ref=f"K{place}", occupants=500 - place, **SOFT_STOREY) for place in range(25, 15, -1)
    }
    pages, found = site.pages("viewer"), {"q": "K22", "campaign": "default"}
    assert re.search(r"Occupants 22 K22", words(pages.get("/dashboard", params=found).text))
    assert "Rank 22 in its campaign" in pages.get(f"/buildings/{saved[22]['building_id']}").text
    assert "Rank 22 in its campaign" in report(site, f"/screenings/{saved[22]['id']}/report.pdf")[1]
    assert "Occupants 22 High" in report(site, "/report.pdf", **found)[-1]
    assert (
        read_csv(site.api("viewer").get("/export.csv", params=found | {"labels": "en"}).content)[0]["Rank"]
        == "22"
    )
    by_occupants = site.buildings(campaign="default", sort="occupants", with_rank=True)
    assert [one["rank"] for one in by_occupants] == list(range(25, 0, -1))


def test_new_bounds_are_asked_about_first_and_recorded(site):
    saved, pages = site.save(occupants=70, **MODERATE), site.pages("manager")
    address, bounds = (
        f"/campaigns/{saved['campaign_id']}/bounds",
        {"sl_all": "0", "sb_all": "2.5", "su_all": "3"},
    )
    question = words(pages.get(post_form(pages, address, ask="yes", **bounds).headers["hx-redirect"]).text)
    assert "From Moderate priority to High priority: buildings 1; occupants 70" in question
    assert faults(post_form(pages, address, reason=" ", **bounds)) == {"reason": "required"}
    assert site.buildings()[0]["priority"] == "moderate"
    post_form(pages, address, reason="The ministry's letter", **bounds)
    told = (
        "Changed the bounds from SL = 0.0, SB = 2.0, SU = 3.0 to "
        "SL = 0.0, SB = 2.5, SU = 3.0. Reason: The ministry's letter"
    )
    assert re.search(f"{told} manager 14", words(pages.get("/log").text))
    for path in ("/brief.pdf", "/report.pdf", f"/screenings/{saved['id']}/report.pdf"):
        assert re.search(rf"14\d\d/\d\d/\d\d \d\d:\d\d, manager: {told}", " ".join(report(site, path))), path
