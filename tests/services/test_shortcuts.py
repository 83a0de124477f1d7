"""Each quick path against the plain one that it stands for."""

import random
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlmodel import select, update

from app.formats.table_out import csv_chunks
from app.services.buildings import rebanding
from app.services.buildings.export_line import COLUMNS
from app.services.buildings.filters import Filters
from app.services.demo.invented_buildings import add_demo, invented_building
from app.services.importing import known, storing
from app.services.priorities.ranked_list import list_buildings
from app.services.safekeeping.damage import check
from app.services.screenings.first_saves import begin_first_save
from app.services.screenings.json_document import document
from app.services.screenings.saving import save_screening
from app.store.tables import Building, Delivery, Revision, Screening
from tests.support.assessed import TWO_SYSTEMS
from tests.support.commands import serving
from tests.support.lived_in import live_in
from tests.support.site import SOFT_STOREY, new_id, wait_until

VARIATIONS = [
    {},
    {"construction_year": 1996, "design_year": "۱۳۷۰"},
    {"construction_year": "1996", "estimated": ["storeys"]},
    {"hazard_zone": None, "remarks": " ", "latest_code": False, "falling_hazards": []},
    {"device_id": "tablet", "sequence": 3, "hazard_zone": None},
    {"block": "ب", "visit_date": None},
    {"ref": None, "block": "ب"},
    TWO_SYSTEMS,
]
OWN = {"id", "number", "screening_id", "building_id", "campaign_id", "fingerprint"}
OWN |= {"created_at", "received_at", "updated_at"}


def stored(site, receipt):
    screening = receipt.view.screening
    with site.larzeh.database.reading() as session:
        rows = [
            session.get_one(Screening, screening.id),
            session.exec(select(Building).filter_by(id=screening.building_id)).one(),
            *(
                session.exec(select(one).filter_by(screening_id=screening.id)).one()
                for one in (Revision, Delivery)
            ),
        ]
    shown = [document(receipt.view, "en"), *(row.model_dump() for row in rows)]
    return [{name: value for name, value in one.items() if name not in OWN} for one in shown]


def test_a_first_save_stores_and_answers_as_any_save_would(site):
    actor = site.actor("surveyor")
    for number in range(80):
        body = invented_building(number) | VARIATIONS[number % len(VARIATIONS)]
        quick = begin_first_save(site.larzeh, actor, new_id(), body).result()
        plain = save_screening(site.larzeh, actor, new_id(), body | {"campaign": "schools"})
        assert stored(site, quick) == stored(site, plain), body


def test_saves_that_arrive_together_still_find_each_other(site):
    ids, api = [new_id() for _ in range(6)], site.api("surveyor")
    with ThreadPoolExecutor(12) as pool:
        replies = pool.map(
            lambda one: api.put(f"/screenings/{one}", json={"ref": "1"} | SOFT_STOREY), ids * 2
        )
    assert Counter(one.status_code for one in replies) == {201: 6, 200: 6}
    assert len(site.buildings()) == 1 and list(check(site.larzeh)) == []


@pytest.mark.parametrize("language", ["fa", "en"])
def test_the_kept_export_lines_say_what_the_list_says(site, language):
    live_in(site)
    add_demo(site.larzeh, site.actor("admin"), 200)
    bounds = {"all": ["0.5", "1.5", "2.5"], "2": ["1", "2", "4"]}
    rebanding.set_bounds(site.larzeh, site.actor("admin"), site.campaign_id("Demo"), bounds)
    expected = b"".join(csv_chunks(COLUMNS, site.buildings(lang=language)))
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
