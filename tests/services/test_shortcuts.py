"""Each quick path against the plain one that it stands for."""

import random
from collections import Counter

import pytest

from app.formats.tables_out.csv_files import csv_chunks
from app.services.buildings import rebanding
from app.services.buildings.entries import COLUMNS
from app.services.buildings.filters import Filters
from app.services.demo.invented_buildings import add_demo
from app.services.priorities.ranked_list import list_buildings
from app.services.safekeeping.damage import check
from tests.support.commands import larzeh
from tests.support.lived_in import live_in
from tests.support.site import SOFT_STOREY


@pytest.mark.parametrize("language", ["fa", "en"])
def test_the_export_says_what_the_list_says(site, language):
    live_in(site)
    add_demo(site.larzeh, site.actor("admin"), 200)
    bounds = {"all": ["0.5", "1.5", "2.5"], "2": ["1", "2", "4"]}
    rebanding.set_bounds(site.larzeh, site.actor("admin"), site.campaign_id("Demo"), bounds)
    assigned = {one["building_id"] for one in site.api("surveyor").get("/field-kit").json()["assignments"]}
    rows = [
        one | {"assignee": "surveyor" if one["building_id"] in assigned else None}
        for one in site.buildings(lang=language)
    ]
    expected = b"".join(csv_chunks([*COLUMNS, "assignee"], rows))
    assert site.api("admin").get("/export.csv", params={"lang": language}).content == expected
    assert list(check(site.larzeh)) == []


def test_counts_marks_and_pages_agree_with_the_list(site):
    admin, api, rng = site.actor("admin"), site.api("admin"), random.Random(364)
    add_demo(site.larzeh, admin, 150)
    for one in rng.sample([one for one in site.buildings() if one["screening_id"]], 30):
        if rng.random() < 0.3:
            api.delete(f"/screenings/{one['screening_id']}")
        else:
            moved = {"latitude": rng.uniform(27, 38), "vertical_irregularity": rng.random() < 0.5}
            site.save("admin", one["screening_id"], base_revision=1, **moved)
    listed = site.buildings()
    bands = Counter(one["band"] or "none" for one in listed)
    assert +Counter(api.get("/summary").json()["bands"]) == bands - Counter(none=150)
    assert sum((Counter(one["bands"]) for one in api.get("/map").json()["marks"]), Counter()) == bands
    paged = [
        entry.building.id
        for offset in range(0, 200, 23)
        for entry in list_buildings(site.larzeh, admin, Filters(), limit=23, offset=offset).entries
    ]
    assert paged == [one["building_id"] for one in listed] and len(paged) == 150


def test_new_bounds_leave_each_row_as_it_would_be_worked_out_afresh(site):
    admin, rng = site.actor("admin"), random.Random(364)
    live_in(site)
    add_demo(site.larzeh, admin, 500)
    seen = set()
    for _ in range(5):
        bounds = {
            group: [str(tenths / 10) for tenths in sorted(rng.sample(range(-5, 50), 3))]
            for group in ("all", rng.choice("1234"))
        }
        for campaign in ("Demo", "schools"):
            rebanding.set_bounds(site.larzeh, admin, site.campaign_id(campaign), bounds)
        assert list(check(site.larzeh)) == [], bounds
        seen.add(str(site.api("admin").get("/summary").json()["bands"]))
    assert len(seen) == 5


def test_the_cache_never_outlives_a_change_from_any_process(site, tmp_path):
    def counted():
        return site.api("admin").get("/summary").json()["bands"]["high"], len(site.buildings(band="high"))

    assert counted() == counted() == (0, 0)
    saved = site.save(**SOFT_STOREY)
    assert counted() == counted() == (1, 1)
    (tmp_path / "one.csv").write_bytes(b"".join(csv_chunks(list(SOFT_STOREY), [SOFT_STOREY])))
    larzeh("import", tmp_path / "one.csv", "--data", site.data)
    assert counted() == (2, 2)
    site.api("admin").delete(f"/screenings/{saved['id']}")
    assert counted() == (1, 1)
