"""Saves that arrive together."""

from collections import Counter
from concurrent.futures import ThreadPoolExecutor

from sqlmodel import select

from app.services.demo.invented_buildings import invented_building
from app.services.safekeeping.damage import check
from app.services.screenings.json_document import document
from app.services.screenings.saving import receipt_of, save_edit, save_screening
from app.services.screenings.writing import begin_write
from app.store.tables import Building, Delivery, Revision, Screening
from tests.support.assessed import TWO_SYSTEMS
from tests.support.site import SOFT_STOREY, new_id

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


def test_a_save_that_shares_its_commit_stores_and_answers_as_one_alone_would(site):
    actor = site.actor("surveyor")
    bodies = {
        new_id(): invented_building(number) | VARIATIONS[number % len(VARIATIONS)] for number in range(80)
    }
    with site.larzeh.database.writing():
        gathered = {
            one: begin_write(site.larzeh, save_edit(actor, one, body)) for one, body in bodies.items()
        }
    assert len({id(future.result().batch) for future in gathered.values()}) <= 2
    for screening_id, body in bodies.items():
        shared = receipt_of(gathered[screening_id].result(), screening_id)
        alone = save_screening(site.larzeh, actor, new_id(), body | {"campaign": "schools"})
        assert stored(site, shared) == stored(site, alone), body


def test_saves_that_arrive_together_still_find_each_other(site):
    ids, api = [new_id() for _ in range(6)], site.api("surveyor")
    with ThreadPoolExecutor(12) as pool:
        replies = pool.map(
            lambda one: api.put(f"/screenings/{one}", json={"ref": "1"} | SOFT_STOREY), ids * 2
        )
    assert Counter(one.status_code for one in replies) == {201: 6, 200: 6}
    assert len(site.buildings()) == 1 and list(check(site.larzeh)) == []
