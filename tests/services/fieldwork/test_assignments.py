from tests.support.site import SOFT_STOREY, faults, post_form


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
