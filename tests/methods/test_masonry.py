import random

import pytest

from app.methods.bands import Bounds
from app.methods.checklists.catalogue import catalogue
from app.methods.checklists.plan import plan, slots_of
from app.methods.priority import PRIORITIES, priority_of
from app.methods.screening import needed_answers, other_results, screen
from app.services.buildings.ranking import priority_rank
from tests.support.conclusions import concluded, given
from tests.support.masonry import ROOFS, SHOPS, WING, WORKED_CASES, building, masonry_building

BRICK = building("URM", "jack_arch", 1, 1375, "I")


def standing(answers, bounds=None):
    return priority_of(given(answers), bounds or Bounds())


@pytest.mark.parametrize(
    ("system", "with_concrete", "with_other"),
    [
        ("ADOBE", "A", "A"),
        ("STONE", "A", "A"),
        ("STONE_CEMENT", "B", "B"),
        ("URM", "C", "B"),
        ("CM", "D", "C"),
        ("RM", "D", "C"),
    ],
)
def test_the_class_follows_the_walls_and_the_floors(system, with_concrete, with_other):
    found = [standing(building(system, roof, 1, 1375)).vulnerability_class for roof in (*ROOFS, None)]
    assert found == [with_concrete] * 2 + [with_other] * 7


@pytest.mark.parametrize(
    ("change", "cells"),
    [
        ({}, [18, 28, 28]),
        (SHOPS, [8, 18, 18]),
        (WING, [13, 23, 23]),
        ({"construction_year": 1369}, [16, 18, 20]),
        ({"soil_type": "II"}, [14, 24, 24]),
        ({"soil_type": "III"}, [12, 22, 22]),
        ({"soil_type": "IV"}, [10, 22, 22]),
        ({"construction_year": 1400, "storeys": 8, "supervised": False}, [18, 28, 28]),
    ],
)
def test_each_cell_of_the_three_columns(change, cells):
    kinds = (("URM", "timber"), ("RM", "timber"), ("RM", "concrete_slab"))
    assert [standing(building(*kind, 1, 1375, "I") | change).masonry_score for kind in kinds] == cells


def test_masonry_is_never_low_and_class_a_is_very_high_whatever_the_bounds():
    lenient = Bounds(-30, -20, -10)
    assert [standing(answers, lenient).level for answers in (BRICK, {"system_x": ["STONE"]})] == [
        "moderate",
        "very_high",
    ]


@pytest.mark.parametrize(
    ("system", "change", "level", "notes"),
    [
        ("RM", {"storeys": 5}, "low", []),
        ("CM", {"height_m": 8}, "low", []),
        ("CM", {"height_m": 8.1}, "high", ["latest_code_ignored", "over_masonry_height"]),
        ("URM", {}, "high", ["latest_code_ignored"]),
        ("ADOBE", {}, "very_high", ["latest_code_ignored"]),
        ("CM", {"construction_year": 1383}, "high", ["too_old_to_exempt"]),
        ("CM", {"construction_year": None}, "undetermined", ["exempt_undated"]),
        # The frame is then scored too: 1.6 + 0.2 - 1.3 - 0.5 - 0.4 = -0.4.
        ("C3 RM URM", SHOPS | WING | {"supervised": False}, "very_high", ["latest_code_ignored"]),
    ],
)
def test_which_masonry_can_be_exempt(system, change, level, notes):
    answers = given(building(system, "joist_block", 2, 1400, "I", latest_code=True) | change)
    assert (standing(answers).level, screen(answers).notes, screen(answers).outcome) == (
        level,
        notes,
        "out_of_scope",
    )


@pytest.mark.parametrize(
    ("answers", "missing", "level"),
    [
        (
            {"system_x": ["URM"]},
            ["storeys", "construction_year", "vertical_irregularity", "plan_irregularity"],
            "undetermined",
        ),
        (BRICK | {"system_x": ["S4", "URM"]}, ["supervised"], "high"),
        ({"system_x": ["S4", "ADOBE"]}, [], "very_high"),
    ],
)
def test_what_is_missing_is_named_and_the_other_candidates_still_count(answers, missing, level):
    assert (needed_answers(answers), standing(answers).level) == (missing, level)


@pytest.mark.parametrize(
    ("answers", "verify"),
    [
        (WORKED_CASES[9][0], []),
        (WORKED_CASES[10][0], ["system_x"]),
        ({"system_x": ["ADOBE"]}, []),
        (BRICK | {"system_x": ["URM", "ADOBE"]}, ["system_x"]),
        (WORKED_CASES[5][0], ["soil_type"]),
        # 2.8 - 0.5 - 1.0 = 1.3 or, under concrete floors, 1.5.
        (building("RM", None, 1, 1360, "I", **WING), ["roof_type"]),
    ],
)
def test_what_is_worth_verifying(answers, verify):
    bounds = Bounds(0, 14, 30) if verify == ["roof_type"] else Bounds()
    assert screen(answers, bounds).verify == verify


def test_both_families_show_their_sums_and_earthquake_damage_only_raises():
    results = other_results(WORKED_CASES[9][0])
    assert {name: [one.total for one in result.sums] for name, result in results.items()} == {
        "pub364": [8],
        "masonry": [10],
    }
    damaged = [standing(WORKED_CASES[case][0] | {"earthquake_damaged": True}) for case in (3, 4, 7)]
    assert [(one.level, one.basis, one.masonry_score) for one in damaged] == [
        ("very_high", "masonry", -5),
        ("high", "masonry", 9),
        ("high", "damage", 24),
    ]


@pytest.mark.parametrize(
    ("case", "expected"),
    [(1, "replacement"), (3, "replacement"), (7, "detailed_study"), (10, None), (12, None)],
)
def test_masonry_is_never_suggested_for_dropping(case, expected):
    assert concluded(WORKED_CASES[case][0], {})[0].suggestion == expected


def test_the_second_stage_of_each_type():
    def sheets(systems):
        facts = {"system_x": systems.split(), "assessment_level": "supplementary", "performance_level": "LS"}
        return {section.sheet: len(section.slots) for section in plan(facts)}

    for systems in ("URM", "CM", "STONE_CEMENT", "ADOBE", "URM RM"):
        assert sheets(systems) == {"geologic": 7, "masonry": 32, "nonstructural-basic": 27}
    assert sheets("RM") == {"geologic": 7, "masonry-reinforced": 2, "nonstructural-basic": 27}
    assert {"masonry", "S4-basic", "S4-supplementary"} <= sheets("S4 URM").keys()
    labels = [catalogue().items[item].confirmed for item in catalogue().sheets["masonry"].items]
    assert [labels.count(label) for label in ("two_sources", "one_source", "doubtful", None)] == [5, 21, 4, 2]
    failed = WORKED_CASES[7][0] | {
        "assessment_level": "basic",
        "answer:masonry-mortar": {"value": "non_compliant"},
    }
    assert (
        sum(slot.is_deficiency for slot in slots_of(plan(failed))) == 1
        and concluded(failed, {})[1].level == "high"
    )


def worse_answers(answers):
    soils = ["I", "II", "III", "IV"]
    yield from (SHOPS, WING, {"earthquake_damaged": True}, {"roof_type": "jack_arch"}, {"roof_type": None})
    yield from ({"code_edition": "none"}, {"latest_code": False}, {"height_m": 12})
    if answers.get("soil_type") in soils[:-1]:
        yield {"soil_type": soils[soils.index(answers["soil_type"]) + 1]}
    for weaker in ("URM", "STONE_CEMENT", "ADOBE"):
        yield {"system_x": list(dict.fromkeys([*answers["system_x"], weaker]))}


def test_no_worse_answer_gives_a_better_priority_or_a_later_place():
    raised = 0
    for seed in range(500):
        answers, bounds = (
            masonry_building(seed),
            Bounds(*sorted(random.Random(seed).sample(range(-5, 30), 3))),
        )
        before = standing(answers, bounds)
        for change in worse_answers(answers):
            after = standing(answers | change, bounds)
            assert PRIORITIES.index(after.level) <= PRIORITIES.index(before.level), (seed, change)
            if before.system and after.system:
                assert priority_rank(after, {}) <= priority_rank(before, {}), (seed, change)
            raised += after.level != before.level
    assert raised > 500
