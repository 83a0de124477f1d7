from datetime import UTC, datetime

import pytest

from app.services.safekeeping.damage import refreshing
from app.services.screenings.writing import write
from app.store.tables import Screening
from tests.support.site import SOFT_STOREY, post_form, read_csv

# 2.0 - 1.0 - 0.5 - 0.2 - 0.8 - 0.4 = -0.9
WORST = SOFT_STOREY | {
    "system_x": ["S4"],
    "storeys": 3,
    "construction_year": 1355,
    "plan_irregularity": True,
    "soil_type": None,
    "supervised": False,
}
RANKED = {
    "worst": WORST,
    "lower score": SOFT_STOREY | {"plan_irregularity": True, "importance_group": 4},
    "hospital": SOFT_STOREY | {"importance_group": 1, "occupants": 10},
    "full school": SOFT_STOREY | {"importance_group": 2, "occupants": 500},
    "small school": SOFT_STOREY | {"importance_group": 2, "occupants": 50},
    "no group": SOFT_STOREY | {"occupants": 900},
    "moderate": SOFT_STOREY | {"vertical_irregularity": False},
    "masonry": {"system_x": ["URM"]},
    "locked": {"visit_result": "no_access"},
}


@pytest.fixture
def ranked(site):
    for name in sorted(RANKED):
        site.save(name=name, **RANKED[name])


def names(buildings):
    return [building["name"] for building in buildings]


def test_pages_follow_the_priority_order_with_the_unscored_last(site, ranked):
    found, address = [], "/buildings?limit=2"
    while address:
        page = site.api("viewer").get(address).json()
        found, address = found + page["items"], page["next"]
        assert page["total"] == len(RANKED)
    assert names(found) == list(RANKED)


def test_the_summary_counts_buildings_and_occupants(site, ranked):
    summary = site.api("viewer").get("/summary").json()
    assert summary["bands"] == {"very_high": 1, "high": 5, "moderate": 1, "low": 0}
    assert summary["occupants"]["high"] == 1460
    assert (summary["outcomes"]["out_of_scope"], summary["visits"]["no_access"]) == (1, 1)


def test_list_and_export_share_their_filters(site, ranked):
    filters = {"band": "high", "importance_group": "۲"}
    exported = read_csv(site.api("viewer").get("/export.csv", params=filters).content)
    assert names(site.buildings(**filters)) == names(exported) == ["full school", "small school"]
    assert site.api("viewer").get("/export.csv?band=purple").status_code == 422


def test_a_group_with_its_own_bounds_is_banded_and_ranked_by_them(site, ranked):
    bounds = {"sl_all": "0", "sb_all": "۲٫۴", "su_all": "3", "sl_1": "1", "sb_1": "3", "su_1": "4"}
    post_form(site.pages("manager"), f"/campaigns/{site.campaign_id('default')}/bounds", **bounds)
    assert names(site.buildings(band="very_high")) == ["worst", "hospital"]
    assert names(site.buildings())[:3] == ["worst", "hospital", "lower score"]
    assert names(site.buildings(band="high"))[-1] == "moderate"
    assert site.save(**RANKED["hospital"])["band"] == "very_high"


def test_search_ignores_keyboard_differences_and_takes_no_wildcards(site):
    site.save(name="دبستان دانش‌آموز یکتا ۱۲", city="کرج")
    site.save(name="Other")
    for query in ("يكتا", "دانش آموز", "دانشاموز", "12", "١٢", "كرج دبستان"):
        assert names(site.buildings(q=query)) == ["دبستان دانش‌آموز یکتا ۱۲"], query
    for query in ("%", "_", "' OR 1=1 --", "یکتا other"):
        assert site.buildings(q=query) == [], query


def test_the_export_opens_in_excel(site):
    site.save(
        name="مدرسه نمونه", remarks="=1+1", occupants="۱۲۰", visit_date="1404/01/01", longitude=-3.5, **WORST
    )
    content = site.api("viewer").get("/export.csv?lang=fa").content
    [row] = read_csv(content)
    assert content.startswith(b"\xef\xbb\xbf") and content.count(b"\xef\xbb\xbf") == 1
    expected = {
        "name": "مدرسه نمونه",
        "remarks": "'=1+1",
        "score": "-0.9",
        "longitude": "-3.5",
        "occupants": "120",
        "supervised": "no",
        "soil_type": "",
        "visit_date": "2025-03-21",
        "visit_date_solar_hijri": "1404/01/01",
    }
    assert {name: row[name] for name in expected} == expected


def test_pages_filters_and_exports_agree_on_the_day_in_tehran(site):
    for name, minute in (("before midnight", 0), ("after midnight", 45)):
        saved = site.save(name=name)
        with site.larzeh.database.writing() as session:
            session.get(Screening, saved["id"]).received_at = datetime(2025, 6, 21, 20, minute, tzinfo=UTC)
        write(site.larzeh, refreshing(saved["building_id"]))
    for day, name in (("1404/03/31", "before midnight"), ("1404/04/01", "after midnight")):
        filters = {"visited_from": day, "visited_to": day}
        assert names(read_csv(site.api("viewer").get("/export.csv", params=filters).content)) == [name]
        assert site.pages("viewer").get("/dashboard", params=filters).text.count(" midnight") == 1
        assert names(site.buildings(**filters)) == [name]
