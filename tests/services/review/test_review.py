from app.fields.declaration import WORDING
from app.services.review.building_record import get_building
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
