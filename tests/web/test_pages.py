import pytest

from tests.support.site import SOFT_STOREY, faults, post_form

MARKUP = '<img src=x onerror="alert(1)">'


def test_what_users_typed_stays_text(site):
    typed = dict.fromkeys(("name", "city", "remarks", "current_use", "estimate_notes", "surveyor"), MARKUP)
    saved = site.save(**SOFT_STOREY, **typed, falling_hazards=[MARKUP])
    for path in ("/dashboard", f"/dashboard?q={MARKUP}", f"/buildings/{saved['building_id']}"):
        html = site.pages("manager").get(path).text
        assert "&lt;img src=x" in html and "<img src=x" not in html


def test_a_building_page_shows_its_sum_and_who_changed_what(site):
    saved = site.save(name="A", **SOFT_STOREY)
    site.save("manager", saved["id"], base_revision=1, storeys=8)
    html = site.pages("viewer", "fa").get(f"/buildings/{saved['building_id']}").text
    assert '<bdi dir="ltr">-۱٫۵</bdi>' in html and "S = ۱٫۱" in html
    assert '<del dir="auto">۵</del> <bdi>۸</bdi>' in html and "<bdi>manager</bdi>" in html


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        (("0", "3", "3"), {"sb_all": "bounds_order"}),
        (("0.25", "", "x"), {"sl_all": "not_tenths", "sb_all": "required", "su_all": "not_a_number"}),
    ],
)
def test_wrong_bounds_are_named(site, typed, expected):
    fields = dict(zip(("sl_all", "sb_all", "su_all"), typed, strict=True))
    path = f"/campaigns/{site.campaign_id('schools')}/bounds"
    assert faults(post_form(site.pages("manager"), path, **fields)) == expected


def test_an_archived_visit_leaves_the_ranking_and_can_be_restored(site):
    path, pages = f"/screenings/{site.save(**SOFT_STOREY)['id']}/archived", site.pages("manager")
    target = post_form(pages, path, archived="yes").headers["hx-redirect"]
    assert site.buildings() == [] and "Restore" in pages.get(target).text
    assert site.pages("viewer").get(target).status_code == 404
    post_form(pages, path, archived="no")
    assert [building["score"] for building in site.buildings()] == [0.9]


def test_a_wrong_address_gets_a_page_in_persian(site):
    response = site.client().get("/nowhere")
    assert (response.status_code, 'lang="fa" dir="rtl"' in response.text) == (404, True)
