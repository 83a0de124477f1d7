"""Each quick path against the plain one that it stands for."""

import random
from collections import Counter

import pytest
from sqlmodel import update

from app.formats.tables_out.csv_files import csv_chunks
from app.services.buildings import rebanding
from app.services.buildings.export_line import COLUMNS
from app.services.buildings.filters import Filters
from app.services.demo.invented_buildings import add_demo
from app.services.importing import known, storing
from app.services.priorities.ranked_list import list_buildings
from app.services.safekeeping.damage import check
from app.store.tables import Building
from tests.support.commands import serving
from tests.support.lived_in import live_in
from tests.support.site import wait_until


@pytest.mark.parametrize("language", ["fa", "en"])
def test_the_kept_export_lines_say_what_the_list_says(site, language):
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
    with site.larzeh.database.writing() as session:
        session.exec(update(Building).where(Building.number % 2 == 0).values(export_line=None))
    assert site.api("admin").get("/export.csv", params={"lang": language}).content == expected
    assert list(check(site.larzeh)) == []


def test_totals_and_pages_from_either_end_agree_with_the_list(site):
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


@pytest.mark.slow
def test_a_start_finishes_the_work_that_a_crash_interrupted(site, monkeypatch):
    table = "ref,name,system_x,storeys,construction_year,vertical_irregularity,plan_irregularity,supervised\n"
    rows = "".join(f"{number},NAME,C1,5,1375,no,no,yes\n" for number in range(2 * known._BATCH + 5))
    site.import_text(table + rows)
    # Each is promised in one transaction, and its process dies before the batches.
    monkeypatch.setattr(storing, "apply_due_changes", lambda *_: None)
    monkeypatch.setattr(rebanding, "finish_rebanding", lambda _: None)
    site.import_text(table + rows.replace("NAME", "renamed"))
    rebanding.set_bounds(site.larzeh, site.actor("admin"), "default", {"all": ["7", "8", "9"]})
    assert site.buildings(q="renamed") == site.buildings(band="very_high") == []
    with serving("--port", 0, "--data", site.data):
        wait_until(lambda: len(site.buildings(q="renamed", band="very_high")) == rows.count("\n"))
    assert list(check(site.larzeh)) == []
