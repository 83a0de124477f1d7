import re

import pytest

from app.fields.declaration import WORDING
from app.services.review.building_record import get_building
from tests.support.assessed import pdf_pages, save_assessed
from tests.support.images import quartered
from tests.support.site import SOFT_STOREY, faults, new_id, post_form


def verdict(site, saved, verdict, **more):
    return post_form(
        site.pages("manager"), "/review", seen=f"{saved['id']}@{saved['revision']}", verdict=verdict, **more
    )


def flags(site, saved):
    return set(get_building(site.larzeh, site.actor("manager"), saved["building_id"], saved["id"]).flags)


def test_a_returned_visit_leaves_the_ranking_and_an_edit_after_approval_goes_back_to_review(site):
    saved = site.save(name="A", **SOFT_STOREY)
    assert faults(verdict(site, saved, "returned")) == {"comment": "required"}
    verdict(site, saved, "returned", comment="Count again")
    assert [(one["name"], one["score"], one["review"]) for one in site.buildings()] == [
        ("A", None, "returned")
    ]
    fixed = site.save("surveyor", saved["id"], base_revision=1, storeys=8)
    assert verdict(site, saved, "approved").json()["code"] == "changed_meanwhile"
    verdict(site, fixed, "approved")
    assert [(one["score"], one["review"]) for one in site.buildings()] == [(1.1, "approved")]
    assert site.save("surveyor", saved["id"], base_revision=2, storeys=9)["review"] == "pending"
    assert "Count again" in site.pages("viewer").get(f"/buildings/{saved['building_id']}").text


def test_each_flag_is_raised_by_its_cause_and_only_by_it(site):
    site.import_text("ref,lat,lon\nfar,35.7,51.4\n")
    bare = {"no_photo", "no_sketch"}
    causes = [
        ({}, set()),
        ({"estimated": ["vertical_irregularity"]}, {"spans_bands"}),
        ({"ref": "far", "latitude": 35.71, "longitude": 51.4}, {"far_from_listed"}),
        ({"design_year": 1378}, {"odd_years"}),
        ({"visit_date": "1450/01/01"}, {"odd_years"}),
        ({"floor_area_m2": 500, "added_area_m2": 600}, {"odd_sizes"}),
        ({"height_m": 6}, {"odd_sizes"}),
        ({"design_use": "residential", "current_use": "education"}, {"change_of_use"}),
    ]
    assert [flags(site, site.save(**SOFT_STOREY | cause)) for cause, _ in causes] == [
        bare | raised for _, raised in causes
    ]
    twins = [site.save(**SOFT_STOREY) for _ in range(2)]
    for twin, expected in zip(twins, ({"no_sketch"}, {"no_sketch", "shared_photo"}), strict=True):
        site.api("surveyor").put(f"/screenings/{twin['id']}/photos/{new_id()}", content=quartered())
        assert flags(site, twin) == expected
    assert WORDING["flag"]["shared_photo"].en in site.pages("manager").get("/review").text


def test_assigning_by_filter_and_map_view_reaches_members_only_and_shows_progress(site):
    site.import_text("ref,lat,lon\n1,35,51\n2,35.1,51\n3,30,51\n", campaign_name="schools")
    pages, everything = site.pages("manager"), {"scope": "all", "view": "50,34,52,36"}
    assert faults(post_form(pages, "/assignments", assignee=site.actor("outsider").id, **everything)) == {
        "assignee": "not_a_member"
    }
    post_form(pages, "/assignments", assignee=site.actor("surveyor").id, **everything)
    assert [one["fields"]["ref"] for one in site.api("surveyor").get("/field-kit").json()["assignments"]] == [
        "1",
        "2",
    ]
    site.save(campaign="schools", ref="1", **SOFT_STOREY)
    assert "1 of 2 visited" in pages.get("/dashboard/insights").text
    assert [one["ref"] for one in site.buildings(assignee="none")] == ["3"]


def test_a_merged_building_hands_over_its_visits_and_its_code(site):
    place, pages = {"name": "Sarv", "latitude": 35.7, "longitude": 51.4}, site.pages("manager")
    kept, twin = site.save(ref="1", **place), site.save(ref="2", **place, **SOFT_STOREY)
    assert "A similar name within 30 m" in pages.get(f"/buildings/{twin['building_id']}").text
    assert faults(post_form(pages, f"/buildings/{twin['building_id']}/merge", target="2")) == {
        "target": "no_other_building"
    }
    post_form(pages, f"/buildings/{twin['building_id']}/merge", target="۱")
    assert [(one["ref"], one["score"]) for one in site.buildings()] == [("1", 0.9)]
    late = [site.save(ref="2"), site.save(building_id=twin["building_id"])]
    assert {one["building_id"] for one in late} == {kept["building_id"]}
    other = site.save(ref="3", visit_date="1400/01/01")
    post_form(pages, f"/screenings/{twin['id']}/move", target=f"{site.url}/buildings/{other['building_id']}")
    assert [(one["ref"], one["score"]) for one in site.buildings()] == [("3", 0.9), ("1", None)]


def test_what_if_counts_who_would_move_and_stores_nothing(site):
    for occupants, soft in ((100, True), (30, True), (7, False)):
        site.save(**SOFT_STOREY | {"occupants": occupants, "vertical_irregularity": soft})
    html = site.pages("viewer").get("/what-if?campaign=default&sl=1&sb=2&su=3").text
    assert (
        "From High to Very high: buildings 2; occupants 130" in html
        and "buildings 2; occupants 130</h2>" in html
    )
    assert site.api("viewer").get("/summary").json()["bands"]["very_high"] == 0


def test_the_map_clusters_by_zoom_and_follows_the_filters(site):
    for latitude, answers in ((35.70, SOFT_STOREY), (35.71, {})):
        site.save(name="A", latitude=latitude, longitude=51.4, **answers)

    def marks(**query):
        return [
            one["bands"]
            for one in site.api("viewer")
            .get("/map", params={"view": "51.3,35.6,51.5,35.8"} | query)
            .json()["marks"]
        ]

    assert (marks(zoom=5), marks(zoom=15), marks(zoom=5, band="high")) == (
        [{"high": 1, "none": 1}],
        [{"high": 1}, {"none": 1}],
        [{"high": 1}],
    )
    assert site.api("viewer").get("/map?view=nan,1,2,3").status_code == 422


@pytest.mark.parametrize("language", ["en", "fa"])
def test_breakdowns_and_the_campaign_report(site, language):
    save_assessed(site, 0, city="Karaj", falling_hazards=["parapet"])
    site.save(**SOFT_STOREY, name="#doubtful *one*", estimated=["vertical_irregularity"])
    html = site.pages("viewer").get("/dashboard/insights").text
    assert re.search(r"Verify: Vertical irregularity", html)
    report = " ".join(pdf_pages(site.api("viewer").get(f"/report.pdf?lang={language}").content))
    assert "doubtful *one" in report and "Karaj" in report
    for part in ("Karaj", "Parapet", "Before 1370", "Liquefaction"):
        assert part in html and (language == "fa" or part in report)
