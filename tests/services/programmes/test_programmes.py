import io
import re

import pytest
from python_calamine import CalamineWorkbook

from app.services.programmes import standings
from app.services.programmes.reading import read_programme
from tests.support.office import bulk, pdf_text, words
from tests.support.programmes import TERMS, adopt, follow, new_programme, set_terms, store_example
from tests.support.site import SOFT_STOREY, faults, post_form


@pytest.fixture
def ids(site):
    return store_example(site)


@pytest.fixture
def pages(site, ids):
    return site.pages("manager")


def funded(site, address, version=0, strategy="priority"):
    plan = read_programme(site.larzeh, site.actor("viewer"), address.rpartition("/")[2], version).plan
    return [(item.ref, item.action, slot.year, slot.cost) for item, slot in plan.lines(strategy, "funded")]


PLAIN = [("A", "replace", 1406, 80_000), ("C", "retrofit", 1406, 120_000), ("B", "replace", 1407, 225_000)]


def test_the_api_gives_the_worked_example_and_accounts_for_every_building(site, ids):
    site.import_text("ref\nlisted", campaign_name="schools")
    bare = site.save(campaign="schools", **SOFT_STOREY)["building_id"]
    found = site.api("viewer").post("/programmes/preview", json=TERMS).json()
    assert (found["ceiling"], found["no_action"]) == (1878, {"not_surveyed": 1})
    assert [found[name]["occupants_reached"] for name in ("priority", "reach")] == [860, 1600]
    assert found["reach"]["very_high_unfunded"] == {"buildings": 2, "occupants": 480}
    items = {one.pop("building_id"): one for one in found["priority"]["items"]}
    assert items[ids["B"]] == {
        "action": "replace",
        "year": 1407,
        "cost": 225_000,
        "reason": "in_order",
        "provisional": True,
    }
    assert [(items[one]["year"], items[one]["reason"]) for one in (ids["D"], bare)] == [
        (None, "no_budget"),
        (None, "no_cost"),
    ]
    found = site.api("viewer").post("/programmes/preview", json=TERMS | {"county_minimum": 2}).json()
    assert "East" in found["priority"]["short_of_minimum"]


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"years": []}, {"years": "required"}),
        ({"years": [{"year": 1400 + k} for k in range(16)]}, {"years": "too_many"}),
        ({"years": [{"year": 1406}, {"year": "۱۴۰۶"}]}, {"years.1.year": "repeated_year"}),
        (
            {"years": [{"year": 2027, "works_budget": 0.5}]},
            {"years.0.year": "out_of_range", "years.0.works_budget": "not_whole"},
        ),
        ({"years": [7]}, {"years.0": "wrong_type", "years.0.year": "required"}),
        (
            {"rates": {"retrofit": -1, "rebuild": 2}},
            {"rates.retrofit": "out_of_range", "rates.rebuild": "unknown_field"},
        ),
        ({"price_rise_percent": "much"}, {"price_rise_percent": "not_a_number"}),
    ],
)
def test_bad_terms_are_refused_by_name(site, change, expected):
    assert faults(site.api("manager").post("/programmes/preview", json=TERMS | change)) == expected


def test_a_programme_past_the_limit_is_refused(site, ids, monkeypatch):
    monkeypatch.setattr(standings, "MOST_BUILDINGS", 7)
    assert site.api("manager").post("/programmes/preview", json=TERMS).json()["code"] == "programme_too_large"
    assert site.api("manager").post("/programmes/preview?county=North", json=TERMS).is_success


def test_overrides_need_a_reason_and_a_pin_must_fit(site, ids, pages):
    address = new_programme(pages)

    def override(ref, **typed):
        return post_form(pages, f"{address}/buildings/{ids[ref]}", **{"reason": "Ordered"} | typed)

    assert faults(override("A", year=1406, reason="")) == {"reason": "required"}
    assert override("A", year=1406).is_success
    assert [ref for ref, *_ in funded(site, address, strategy="reach")] == list("AFHDG")
    assert "1406 cost 60,000 million rials more" in override("B", year=1406).json()["detail"]
    assert override("B", year=1410).json()["code"] == "pin_outside_the_years"
    assert faults(override("B", year=1407, action="study")) == {"year": "pin_needs_cost"}
    override("B", year="excluded")
    override("C", action="replace", quote="100,000")
    assert funded(site, address)[:2] == [PLAIN[0], ("C", "replace", 1406, 100_000)]
    assert re.search(r"School B : Excluded Ordered \| manager, 14", words(pages.get(address).text))

    set_terms(pages, address, (10, 10))
    assert "1406 cost 79,990 million rials more" in words(pages.get(address).text)
    override("A", remove="yes")
    assert funded(site, address) == [] and adopt(pages, address).json()["code"] == "nothing_funded"


def test_a_row_of_the_table_can_have_another_action(site, pages):
    address = new_programme(
        pages, query="county=North", **{"actions.very_high": "retrofit", "actions.high": "none"}
    )
    assert funded(site, address) == [("A", "retrofit", 1406, 32_000), ("B", "retrofit", 1406, 72_000)]


def test_an_adopted_version_never_changes_and_counts_what_has(site, ids, pages):
    address = new_programme(pages)
    seen = re.search(r'name="seen" value="(\w+)"', pages.get(address).text)[1]
    bulk(pages, "edit", {"building": ids["A"]}, floor_area_m2="401")
    assert post_form(pages, f"{address}/adopt", strategy="priority", seen=seen).status_code == 409
    bulk(pages, "edit", {"building": ids["A"]}, floor_area_m2="400")
    assert post_form(pages, f"{address}/adopt", strategy="priority", seen=seen).is_success

    site.save(campaign="schools", ref="A", **SOFT_STOREY)
    follow(site, ids["D"], "done", "needs_replacement")
    follow(site, ids["C"], "done", "retrofitted", spent=130_000)
    follow(site, ids["B"], "done", "not_needed", spent=500)
    set_terms(pages, address, (1, 1))
    assert funded(site, address, 1) == PLAIN
    shown = words(site.pages("viewer").get(f"{address}?version=1").text)
    assert "has changed since: 3" in shown
    assert "1406 2 1 440 380 0 0 200,000 130,000 1407 1 0 420 0 0 0 225,000 500" in shown
    assert "Plan : Retrofit in 1406" in words(pages.get(f"/buildings/{ids['C']}").text)


def test_replanning_keeps_the_year_and_cost_of_what_has_started(site, ids, pages):
    adopt(pages, address := new_programme(pages, query="outcome=scored"))
    follow(site, ids["B"], "tender")
    follow(site, ids["C"], "done", "retrofitted")
    dearer = {"rates.replace": 300, "rates.retrofit": 160}
    set_terms(pages, address, **dearer)
    assert funded(site, address) == [("E", "retrofit", 1406, 80_000), *PLAIN[1:]]
    assert adopt(pages, address).headers["hx-redirect"].endswith("version=2")
    set_terms(pages, address, (345_000,), 1407, **dearer)
    assert funded(site, address) == [("A", "replace", 1407, 120_000), PLAIN[2]]
    follow(site, ids["B"], "cancelled", note="No bids")
    assert funded(site, address)[:2] == [("A", "replace", 1407, 120_000), ("D", "retrofit", 1407, 160_000)]


def test_work_that_started_in_a_past_year_is_not_funded_again(site, ids, pages):
    adopt(pages, address := new_programme(pages))
    follow(site, ids["A"], "works")
    for first in (1407, 1408):
        set_terms(pages, address, (10**6,), first)
        assert sorted(ref for ref, *_ in funded(site, address)) == list("BCDEFGH")
        assert "Started in an earlier year 1" in words(pages.get(address).text)
        adopt(pages, address)


def test_a_studys_result_ends_the_override_that_ordered_it(site, ids, pages):
    address = new_programme(pages, **{"years.0.study_budget": 900})
    post_form(pages, f"{address}/buildings/{ids['A']}", action="study", quote=700, reason="First see")
    assert ("A", "study", 1406, 700) in funded(site, address)
    follow(site, ids["A"], "done", "needs_retrofit")
    assert funded(site, address)[0] == ("A", "retrofit", 1406, 32_000)


def test_a_studys_result_sets_the_action_of_the_next_version(site, ids, pages):
    studies = {
        "actions.very_high": "study",
        "actions.high": "none",
        "rates.study": 2,
        "years.0.study_budget": 900,
    }
    adopt(pages, address := new_programme(pages, **studies))
    assert funded(site, address, 1) == [("A", "study", 1406, 800)]
    follow(site, ids["A"], "done", "needs_retrofit")
    assert funded(site, address) == [("A", "retrofit", 1406, 32_000), ("A", "study", 1406, 800)]
    adopt(pages, address)
    set_terms(pages, address, **studies | {"rates.retrofit": 90})
    assert funded(site, address) == [("A", "retrofit", 1406, 36_000), ("A", "study", 1406, 800)]
    assert "Provisional" not in pages.get(address).text


def test_a_building_is_in_at_most_one_adopted_programme(site, pages):
    first, second = new_programme(pages), new_programme(pages, "Other")
    adopt(pages, first)
    assert [ref for ref, *_ in funded(site, second)] == list("DEFGH")
    assert "In another adopted programme 3" in words(pages.get(second).text)
    post_form(pages, f"{first}/archive")
    assert funded(site, second) == funded(site, first, 1) == PLAIN
    assert adopt(pages, first).json()["code"] == "programme_archived"


def test_the_pdf_and_the_workbook_give_the_assumptions_both_strategies_the_list_and_the_overrides(
    site, ids, pages
):
    address = new_programme(pages, "=#Plan <b>")
    post_form(pages, f"{address}/buildings/{ids['H']}", year="excluded", reason="=Sold")
    adopt(pages, address)
    printed = " ".join(pdf_text(pages.get(f"{address}/programme.pdf?version=1").content))
    for expected in (
        "=#Plan",
        "Occupants reached 860 1,440",
        "Price rise (% a year) 25",
        "School H Excluded =Sold",
        "225,000 420",
        "a study does",
    ):
        assert expected in printed
    assert not re.search(
        "lives saved|collapse|loss|safe|optimal", printed + words(pages.get(address).text), re.IGNORECASE
    )
    book = CalamineWorkbook.from_filelike(
        io.BytesIO(pages.get(f"{address}/programme.xlsx?version=1").content)
    )
    listed, summary = (book.get_sheet_by_index(index).to_python() for index in (0, 1))
    assert [(row[0], row[2], row[10]) for row in listed[1:4]] == [
        (year, ref, cost) for ref, _, year, cost in PLAIN
    ]
    assert len(listed) == 9 and summary[0][0] == "=#Plan <b>"
    assert {("Occupants reached", 860, 1440), ("School H", "Excluded", "=Sold")} <= {
        tuple(row[:3]) for row in summary
    }
