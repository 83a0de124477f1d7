from tests.support.site import SOFT_STOREY, faults, post_form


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
