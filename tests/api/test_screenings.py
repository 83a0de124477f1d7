import pytest

from tests.support.site import SOFT_STOREY, faults, new_id


def test_score_shows_its_sum_and_stores_nothing(site):
    result = site.api("viewer").post("/score", json=SOFT_STOREY | {"storeys": "۵", "score": 9}).json()
    assert (result["score"], result["band"], result["next_step"]) == (0.9, "high", "basic_then_detailed")
    terms = {"base": 2.5, "mid_rise": 0.4, "vertical": -1.5, "code_first": 0.1, "soil_III": -0.6}
    assert result["sums"] == [{"system": "C1", "terms": terms, "total": 0.9}]
    assert site.buildings() == []


def test_a_missing_answer_is_named(site):
    result = site.save(**SOFT_STOREY | {"supervised": None})
    assert (result["outcome"], result["score"], result["problem"]) == (
        "incomplete",
        None,
        "Missing: supervised",
    )


def test_invalid_values_are_all_named_in_the_callers_language_and_nothing_is_stored(site):
    path = f"/screenings/{new_id()}"
    body = {"storeys": "many", "visit_date": "1404/12/30", "storys": 3}
    response = site.api("surveyor").put(path, json=body, headers={"Accept-Language": "fa-IR"})
    assert (response.status_code, response.headers["content-type"]) == (422, "application/problem+json")
    assert faults(response) == {
        "storeys": "not_a_number",
        "visit_date": "not_a_date",
        "storys": "unknown_field",
    }
    assert response.json()["fields"][0]["message"] == "«many» عدد نیست."
    assert site.api("surveyor").get(path).status_code == 404


@pytest.mark.parametrize(
    ("content", "status"),
    [
        (b"[]", 422),
        (b"{", 422),
        (b"[" * 100_000, 422),
        (b'{"height_m": NaN}', 422),
        (b'{"\\ud800": 1}', 422),
        (b'{"base_revision": "1"}', 422),
        (b'{"base_revision": 3}', 422),
        (b'{"status": "done"}', 422),
        (b'{"device_id": "tablet"}', 422),
        (b'{"photo:1": {}}', 422),
        (b" " * (2 * 1024 * 1024 + 1), 413),
    ],
    ids=lambda value: str(value)[:24],
)
def test_a_bad_body_is_a_problem_and_never_a_crash(site, content, status):
    response = site.api("surveyor").put(f"/screenings/{new_id()}", content=content)
    assert (response.status_code, response.json()["status"]) == (status, status)


def test_an_absent_field_stays_and_null_clears(site):
    saved = site.save(expect=[201], name="A", remarks="cracked", **SOFT_STOREY)
    edited = site.save(
        "surveyor", saved["id"], [200], base_revision=1, remarks=None, vertical_irregularity=False
    )
    assert (edited["revision"], edited["name"], edited["remarks"], edited["score"]) == (2, "A", None, 2.4)
    assert site.screening(saved["id"]) == edited


def test_the_document_can_be_sent_back_unchanged(site):
    saved = site.save(name="A", ref="1", **SOFT_STOREY)
    assert site.save("surveyor", saved["id"], **saved, base_revision=1) == saved


def test_a_gregorian_year_marks_itself_estimated(site):
    saved = site.save(**SOFT_STOREY, estimated=["storeys"])
    edited = site.save("surveyor", saved["id"], base_revision=1, construction_year=1996 + 1)
    assert (edited["construction_year"], edited["estimated"]) == (1376, ["storeys", "construction_year"])


def test_a_draft_keeps_invalid_values_makes_no_building_and_cannot_be_finished_with_them(site):
    draft = site.save(status="draft", **SOFT_STOREY | {"storeys": "5?"})
    assert (draft["storeys"], draft["outcome"], site.buildings()) == ("5?", "incomplete", [])
    assert site.api("viewer").get(f"/screenings/{draft['id']}").status_code == 404
    assert site.save("surveyor", draft["id"], [422], base_revision=1)["fields"][0]["field"] == "storeys"
    assert site.save("surveyor", draft["id"], base_revision=1, storeys=5)["status"] == "submitted"
    assert [building["score"] for building in site.buildings()] == [0.9]


def test_a_screening_joins_the_building_that_it_names(site):
    first = site.save(ref="۱۲", block="A", name="School", visit_date="1404/01/10", **SOFT_STOREY)
    by_ref = site.save(ref="12", block="A", visit_date="1404/01/05")
    by_id = site.save(building_id=first["building_id"], visit_date="1404/01/06")
    other_block = site.save(ref="12", block="B")
    assert first["building_id"] == by_ref["building_id"] == by_id["building_id"] != other_block["building_id"]
    assert (by_id["name"], by_id["ref"]) == ("School", "12")
    site.save(expect=[404], building_id=new_id())


def test_the_current_screening_is_the_latest_that_got_in(site):
    def current():
        [building] = site.buildings()
        return building["screening_id"], building["outcome"]

    failed = site.save(ref="1", visit_date="1404/01/01", visit_result="no_access")
    assert current() == (failed["id"], "not_surveyed")
    later = site.save(ref="1", visit_date="1404/03/01", **SOFT_STOREY)
    site.save(ref="1", visit_date="1404/02/01", **SOFT_STOREY)
    site.save(ref="1", visit_date="1404/04/01", visit_result="no_access")
    site.save(ref="1", visit_date="1404/05/01", status="draft", **SOFT_STOREY)
    assert current() == (later["id"], "scored")
    same_day = site.save(ref="1", visit_date="1404/03/01", **SOFT_STOREY)
    assert current() == (same_day["id"], "scored")
    site.api("manager").delete(f"/screenings/{same_day['id']}")
    assert current() == (later["id"], "scored")


def test_correcting_a_mistyped_code_moves_the_visit_and_leaves_the_other_building_alone(site):
    right = site.save(ref="1", name="First", visit_date="1404/01/01")
    mistyped = site.save(ref="1", name="Second", visit_date="1404/02/01")
    site.save("surveyor", mistyped["id"], base_revision=1, ref="2")
    found = {one["ref"]: (one["name"], one["screening_id"]) for one in site.buildings()}
    assert found == {"1": ("First", right["id"]), "2": ("Second", mistyped["id"])}


def test_a_surveyor_can_discard_a_draft_but_not_finished_work(site):
    draft, finished = site.save(status="draft"), site.save(name="A")
    assert site.api("surveyor").delete(f"/screenings/{draft['id']}").json()["archived"]
    assert site.api("surveyor").delete(f"/screenings/{finished['id']}").status_code == 403
    assert not site.api("manager").delete(f"/screenings/{finished['id']}?only_draft=true").json()["archived"]


@pytest.mark.parametrize("odd", [{"storeys": [1]}, {"supervised": ["no"]}, {"system_x": [["C1"]]}])
def test_a_draft_keeps_nothing_that_would_later_pass_for_a_valid_value(site, odd):
    site.save(expect=[422], status="draft", **SOFT_STOREY | odd)


def test_a_date_mistyped_into_the_future_hides_no_later_visit(site):
    site.save(ref="1", visit_date="1450/01/01")
    later = site.save(ref="1")
    assert site.buildings()[0]["screening_id"] == later["id"]
