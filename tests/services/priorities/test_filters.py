"""The list index and the running totals against the buildings themselves."""

import random
from collections import Counter

import pytest

from app.i18n.folding import fold
from app.methods.bands import Bounds, band
from app.methods.masonry.result import masonry_band
from app.methods.priority import PRIORITIES
from app.methods.screening import other_results
from app.services.accounts.access import COMMAND_LINE
from app.services.buildings.filters import Filters
from app.services.demo.invented_buildings import add_demo
from app.services.fieldwork.assignments import assign
from app.services.priorities.breakdowns import get_insights
from app.services.priorities.counts import summarise
from app.services.priorities.map_marks import map_extent, map_marks
from app.services.priorities.ranked_list import list_buildings
from app.services.review.queue import review_queue
from app.services.review.verdicts import review
from app.services.screenings.archiving import set_archived
from app.services.screenings.saving import save_screening
from app.services.upgrading.opening import open_installation
from app.settings import Settings
from app.store import text_index
from tests.support.site import SOFT_STOREY, new_id

SEARCHED = ("name", "ref", "block", "operator", "province", "city", "address", "postal_code")


@pytest.fixture
def buildings(site):
    """Invented ones, of which some were then edited, reviewed, archived or assigned."""
    admin, rng = site.actor("admin"), random.Random(364)
    add_demo(site.larzeh, admin, 160)
    visited = [one for one in site.buildings() if one["screening_id"]]
    for number, one in enumerate(rng.sample(visited, 24)):
        if number % 3 == 0:
            site.save(
                "admin",
                one["screening_id"],
                base_revision=1,
                name=f"Yas-{number} كوچك",
                storeys=9,
                latitude=31,
            )
        elif number % 3 == 1:
            review(site.larzeh, admin, {one["screening_id"]: 1}, "approved")
        else:
            set_archived(site.larzeh, admin, one["screening_id"], True)
    assign(site.larzeh, admin, admin.id, Filters({"importance_group": 1}))
    return site.buildings()


def holds(building, query):
    return all(any(fold(word) in fold(building[name] or "") for name in SEARCHED) for word in query.split())


def test_a_search_finds_just_the_buildings_that_hold_its_words(site, buildings, monkeypatch):
    rng = random.Random(364)

    def word():
        text = fold(rng.choice(buildings)[rng.choice(["name", "ref", "city"])])
        start = rng.randrange(len(text))
        return text[start : start + rng.choice([1, 2, 3, 4, 8])]

    queries = [" ".join(word() for _ in range(rng.choice([1, 1, 2]))) for _ in range(40)]
    queries += ["كوچك", "YAS", '"yas"', "yas OR demo", "NEAR(yas)", "yas*", "دبستان سرو"]
    assert {min(map(len, query.split())) for query in queries} >= {1, 2, 3}
    for has_trigrams in (True, False):
        monkeypatch.setattr(text_index, "sqlite_has_trigrams", lambda has=has_trigrams: has)
        for query in queries:
            found = list_buildings(site.larzeh, site.actor("admin"), Filters({"q": query}), limit=200).entries
            expected = [one["building_id"] for one in buildings if holds(one, query)]
            assert [entry.building.id for entry in found] == expected, query


def test_a_data_folder_moves_to_a_sqlite_without_trigrams_and_back(tmp_path, monkeypatch):
    for name, has_trigrams in (("Sarv", True), ("Sarvestan", False), ("Sarvabad", True)):
        monkeypatch.setattr(text_index, "sqlite_has_trigrams", lambda has=has_trigrams: has)
        larzeh = open_installation(Settings(data=tmp_path, database_url=None))
        save_screening(larzeh, COMMAND_LINE, new_id(), SOFT_STOREY | {"name": name})
        found = list_buildings(larzeh, COMMAND_LINE, Filters({"q": "sarv"}), limit=9).entries
        larzeh.database.close()
    assert [entry.building.answers["name"] for entry in found] == ["Sarv", "Sarvestan", "Sarvabad"]


CASES = [
    ({}, lambda one: True),
    ({"system": "C1"}, lambda one: one["governing_system"] == "C1"),
    (
        {"band": "high", "importance_group": 2},
        lambda one: (one["band"], one["importance_group"]) == ("high", 2),
    ),
    ({"visited_from": "2025-06-01"}, lambda one: (one["visit_date"] or "") >= "2025-06-01"),
    (
        {"q": "دبیرستان", "outcome": "scored"},
        lambda one: holds(one, "دبیرستان") and one["outcome"] == "scored",
    ),
    ({"bbox": (50, 35, 52, 36)}, lambda one: 50 <= one["longitude"] <= 52 and 35 <= one["latitude"] <= 36),
    ({"priority": "undetermined"}, lambda one: one["priority"] == "undetermined"),
    ({"priority": "high", "decision": "none"}, lambda one: one["priority"] == "high"),
    ({"assignee": "none"}, lambda one: one["importance_group"] != 1),
]


def test_every_view_counts_the_buildings_that_its_filters_leave(site, buildings):
    for chosen, is_left in CASES:
        asked, left = (site.larzeh, site.actor("admin"), Filters(chosen)), list(filter(is_left, buildings))
        banded = [one for one in left if one["band"]]
        page = list_buildings(*asked, limit=2)
        assert (page.total, [entry.building.id for entry in page.entries]) == (
            len(left),
            [one["building_id"] for one in left[:2]],
        )
        assert +summarise(*asked).bands == Counter(one["band"] for one in banded)
        priorities = Counter(one["priority"] for one in left)
        assert +summarise(*asked).priorities == priorities
        by_priority = list_buildings(*asked, limit=200, sort="priority").entries
        assert [entry.building.row.priority for entry in by_priority] == sorted(
            priorities.elements(), key=PRIORITIES.index
        )
        for zoom in (5, 9):
            marks = map_marks(*asked, "44,25,64,40", zoom)
            assert sum((mark["priorities"] for mark in marks), Counter()) == priorities
            assert sum((mark["bands"] for mark in marks), Counter()) == Counter(
                one["band"] or "none" for one in left
            )
        assert map_extent(*asked)[0] == len(left)
        insights = get_insights(*asked)
        for name, field in (
            ("city", "city"),
            ("use", "current_use"),
            ("importance_group", "importance_group"),
        ):
            assert {value: bands.total() for value, bands in insights.breakdowns[name]} == Counter(
                one[field] for one in left
            )
        ends = [
            [band(round(one[end] * 10), Bounds()) for end in ("score_min", "score_max")] for one in banded
        ]
        masonry = (other_results(one).get("masonry") for one in left if one["vulnerability_class"])
        ends += [
            [masonry_band(end, Bounds()) for end in (one.score_min, one.score_max)]
            for one in masonry
            if one.sums
        ]
        assert insights.unsure_count == sum(lowest != highest for lowest, highest in ends)
        pending = review_queue(*asked, "pending", 0, 200)
        assert pending.counts == Counter(one["review"] for one in left if one["review"])
        assert {view.screening.id for view, _ in pending.entries} == {
            one["screening_id"] for one in left if one["review"] == "pending"
        }
