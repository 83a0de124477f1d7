"""Saves that arrive together."""

import random
import threading
from collections import Counter
from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy.exc import IntegrityError
from sqlmodel import select

from app.problems import Problem
from app.services.demo.invented_buildings import invented_building
from app.services.safekeeping.damage import check
from app.services.screenings.json_document import document
from app.services.screenings.loading import Needs
from app.services.screenings.saving import receipt_of, save_edit, save_screening
from app.services.screenings.writing import Edit, begin_write
from app.store.rows import new_row
from app.store.tables import Building, Delivery, Event, Revision, Screening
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


def gathered(site, *edits):
    """Their futures. The writer is kept waiting until all have arrived, so that they share a commit."""
    has_begun, may_go_on = threading.Event(), threading.Event()

    def wait(_session, items):
        has_begun.set()
        return [may_go_on.wait(30)]

    site.larzeh.database.write_together(wait, None)
    has_begun.wait(30)
    futures = [begin_write(site.larzeh, edit) for edit in edits]
    may_go_on.set()
    return futures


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
    futures = gathered(site, *(save_edit(actor, one, body) for one, body in bodies.items()))
    assert len({id(future.result().batch) for future in futures}) == 1
    for (screening_id, body), future in zip(bodies.items(), futures, strict=True):
        shared = receipt_of(future.result(), screening_id)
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


@pytest.mark.parametrize("fault", ["refused", "raises", "breaks a constraint"])
def test_one_bad_save_never_fails_its_neighbours(site, fault):
    actor = site.actor("surveyor")
    bad = {
        "refused": save_edit(actor, new_id(), {"name": "Bad", "storeys": 0}),
        "raises": Edit(Needs(actor), lambda _: 1 / 0),
        "breaks a constraint": Edit(
            Needs(actor), lambda _: [new_row(Event, screening_id="none", kind="moved")]
        ),
    }[fault]
    before, failing, after = gathered(
        site, save_edit(actor, new_id(), {"name": "A"}), bad, save_edit(actor, new_id(), {"name": "B"})
    )
    with pytest.raises((Problem, ZeroDivisionError, IntegrityError)):
        failing.result().accepted()
    assert before.result().accepted() and after.result().accepted()
    assert sorted(building["name"] for building in site.buildings()) == ["A", "B"]
    assert list(check(site.larzeh)) == []


def random_saves(rng, actors):
    """To a few screenings and codes, so that they meet: drafts, stale bases, repeats and corrected codes."""
    saves = []
    for sequence in sorted(range(14), key=lambda number: number + 3 * rng.random()):
        choices = {
            "ref": ["1", "2", None],
            "block": ["A", None],
            "storeys": [2, 9, "many"],
            "city": ["تهران", "شیراز"],
        }
        body = {name: rng.choice(values) for name, values in choices.items() if rng.random() < 0.45}
        body |= {"status": rng.choice(["draft", "submitted"]), "base_revision": rng.choice([0, 1, 1, 2, 3])}
        body |= {"device_id": "tablet", "sequence": sequence} if rng.random() < 0.5 else {}
        saves += [(rng.choice(actors), rng.randrange(3), body)] * rng.choice([1, 1, 2])
    return saves


def test_any_saves_end_the_same_in_one_commit_as_one_by_one(site):
    actors = [site.actor("surveyor"), site.actor("surveyor"), site.actor("manager")]

    def run(saves, prefix, is_shared):
        ids = [new_id() for _ in range(3)]
        coded = (
            (actor, ids[which], body | ({"ref": prefix + body["ref"]} if body.get("ref") else {}))
            for actor, which, body in saves
        )
        edits = [save_edit(*save) for save in coded]
        futures = gathered(site, *edits) if is_shared else (begin_write(site.larzeh, edit) for edit in edits)
        refusals = [getattr(future.result().refusal, "code", None) for future in futures]
        documents = [site.screening(screening_id) for screening_id in ids]
        homes = [one.get("building_id") for one in documents]
        kept = ("revision", "status", "block", "storeys", "hazard_zone")
        return refusals, [
            [
                *map(one.get, kept),
                (one.get("ref") or "")[-1:],
                homes.index(home),
                [other["field"] for other in one.get("conflicts", [])],
            ]
            for one, home in zip(documents, homes, strict=True)
        ]

    for seed in range(25):
        saves = random_saves(random.Random(seed), actors)
        assert run(saves, f"S{seed}-", True) == run(saves, f"A{seed}-", False), seed
    assert list(check(site.larzeh)) == []
