import itertools
import random
from collections import Counter
from fractions import Fraction
from math import ceil

import pytest

from app.methods.programme.actions import USUAL_ACTIONS, base_cost, proposed_action, row_of
from app.methods.programme.planner import Need, Slot, Year, plan
from app.problems import Problem
from tests.support.programmes import EXAMPLE, YEARS

BASE_COSTS = (80_000, 180_000, 120_000, 80_000, 40_000, 60_000, 100_000, 50_000)


def example(pinned=""):
    return [
        Need(
            rank,
            "replace" if score < 0 else "retrofit",
            cost,
            occupants,
            county,
            1406 if name in pinned else None,
        )
        for rank, (cost, (name, (county, score, _, occupants))) in enumerate(
            zip(BASE_COSTS, EXAMPLE.items(), strict=True)
        )
    ]


def reached(needs, slots):
    return sum(
        need.occupants
        for need, slot in zip(needs, slots, strict=True)
        if slot.year and need.action != "study"
    )


@pytest.mark.parametrize(
    ("minimum", "pinned", "strategy", "funded", "unspent", "occupants", "ceiling"),
    [
        (0, "", "priority", ["AC", "B"], [0, 25_000], 860, 1878),
        (0, "", "reach", ["DFH", "EG"], [10_000, 75_000], 1600, 1878),
        (1, "", "priority", ["AC", "DEF"], [0, 25_000], 1320, 1878),
        (1, "", "reach", ["DEF", "GH"], [20_000, 62_500], 1600, 1878),
        (0, "A", "reach", ["AFH", "DG"], [10_000, 25_000], 1590, 1685),
    ],
)
def test_the_worked_example(minimum, pinned, strategy, funded, unspent, occupants, ceiling):
    plans = plan(needs := example(pinned), YEARS, 25, minimum)
    slots = dict(zip(EXAMPLE, plans.slots[strategy], strict=True))
    assert ["".join(name for name in slots if slots[name].year == year) for year, *_ in YEARS] == funded
    spent = [sum(slot.cost for slot in slots.values() if slot.year == year) for year, *_ in YEARS]
    assert [year.works_budget - cost for year, cost in zip(YEARS, spent, strict=True)] == unspent
    assert (reached(needs, slots.values()), plans.ceiling) == (occupants, ceiling)


def test_pins_that_overspend_are_refused_with_the_year_and_the_shortfall():
    with pytest.raises(Problem) as refused:
        plan(example("AB"), YEARS, 25)
    assert (
        refused.value.message("en")
        == "The pins of 1406 cost 60,000 million rials more than its works budget."
    )


def test_every_building_carries_its_reason():
    needs = [
        Need(0, "replace", 30, pinned_year=1407),
        Need(1, "retrofit", 101),
        Need(2, "retrofit", 60),
        Need(3, "retrofit", 50),
        Need(4, "retrofit", 40, county="East"),
        Need(5, "retrofit", None),
        Need(6, "retrofit", 1, is_excluded=True),
        Need(7, "study", 3, 900),
        Need(8, "study", 3),
    ]
    plans = plan(needs, [Year(1406, 100), Year(1407, 40, 5)], 10, 1)
    assert plans.slots["priority"] == [
        Slot(1407, 33, "pinned"),
        Slot(None, 101, "too_large"),
        Slot(1406, 60, "in_order"),
        Slot(None, 50, "no_budget"),
        Slot(1406, 40, "county_minimum"),
        Slot(None, None, "no_cost"),
        Slot(None, 1, "excluded"),
        Slot(1407, 4, "in_order"),
        Slot(None, 3, "no_budget"),
    ]
    assert plans.ceiling == 0


def test_ratios_that_floats_cannot_tell_apart_are_compared_exactly():
    large = 10**17
    needs = [Need(0, "retrofit", large + 1, 1), Need(1, "retrofit", large, 1)]
    assert [slot.year for slot in plan(needs, [Year(1406, large + 1)]).slots["reach"]] == [None, 1406]


@pytest.mark.parametrize(
    ("area", "rate", "quote", "cost"),
    [
        (400, 200, None, 80_000),
        (1.1, 100, None, 110),
        (10.01, 3, None, 31),
        (5, 0, None, 1),
        (None, 80, 7, 7),
        (400, 80, 7, 7),
        (None, 80, None, None),
        (0, 80, None, None),
        (400, None, None, None),
    ],
)
def test_a_base_cost_is_never_free_and_never_guessed(area, rate, quote, cost):
    assert base_cost(area, rate, quote) == cost


@pytest.mark.parametrize(
    ("priority", "basis", "decision", "is_surveyed", "finding", "action"),
    [
        ("closed", "resolved", None, True, "needs_retrofit", "none"),
        ("low", "score", None, True, None, "none"),
        ("undetermined", "none", None, False, None, "none"),
        ("very_high", "score", None, True, "not_needed", "none"),
        ("very_high", "score", None, True, "needs_retrofit", "retrofit"),
        ("moderate", "score", None, True, "needs_replacement", "replace"),
        ("very_high", "type", None, True, None, "replace"),
        ("very_high", "score", "detailed_study", True, None, "retrofit"),
        ("high", "deficiency", None, True, None, "retrofit"),
        ("high", "damage", None, True, None, "study"),
        ("moderate", "score", None, True, None, "study"),
        ("undetermined", "none", None, True, None, "study"),
    ],
)
def test_the_table_of_proposed_actions(priority, basis, decision, is_surveyed, finding, action):
    row = row_of(priority, basis, decision, is_surveyed=is_surveyed)
    assert proposed_action(row, finding, USUAL_ACTIONS)[0] == action


def random_case(rng):
    needs = [
        Need(
            rank,
            "retrofit",
            rng.randint(1, 60),
            rng.choice((0, 10, 20, rng.randint(0, 500))),
            rng.choice(("N", "S", "E", None)),
        )
        for rank in range(rng.randint(0, 6))
    ]
    return (
        needs,
        [Year(1406 + k, rng.randint(0, 120)) for k in range(rng.randint(1, 2))],
        rng.choice((0, 7, 25, 50)),
    )


def price(need, k, rise):
    return ceil(need.base_cost * Fraction(100 + rise, 100) ** k)


def exact_best(needs, years, rise):
    best = 0
    for choice in itertools.product(range(-1, len(years)), repeat=len(needs)):
        chosen = [(need, k) for need, k in zip(needs, choice, strict=True) if k >= 0]
        if all(
            sum(price(need, k, rise) for need, k in chosen if k == index) <= year.works_budget
            for index, year in enumerate(years)
        ):
            best = max(best, sum(need.occupants for need, _ in chosen))
    return best


def walked(order, years, rise, minimum):
    """The steps as the documentation words them, with no short cuts."""
    left, placed, works = [year.works_budget for year in years], {}, Counter()
    for wanted in (*range(1, minimum + 1), None):
        for need in order:
            fitting = [k for k in range(len(years)) if price(need, k, rise) <= left[k]]
            is_due = wanted is None or (need.county and works[need.county] < wanted)
            if is_due and fitting and need.rank not in placed:
                left[fitting[0]] -= price(need, fitting[0], rise)
                placed[need.rank], works[need.county] = years[fitting[0]].year, works[need.county] + 1
    return placed


def test_random_cases_keep_their_budgets_and_bounds_in_any_order():
    rng = random.Random(364)
    for _ in range(300):
        (needs, years, rise), minimum = random_case(rng), rng.randint(0, 3)
        plans, best = plan(needs, years, rise, minimum), exact_best(needs, years, rise)
        shuffled = rng.sample(needs, len(needs))
        again = plan(shuffled, years[::-1], rise, minimum)
        by_reach = sorted(needs, key=lambda need: -Fraction(need.occupants, need.base_cost))
        for strategy, order in (("priority", needs), ("reach", by_reach)):
            slots = plans.slots[strategy]
            assert all(
                sum(slot.cost for slot in slots if slot.year == year) <= budget for year, budget, _ in years
            )
            assert reached(needs, slots) <= best <= plans.ceiling == again.ceiling
            assert again.slots[strategy] == [slots[need.rank] for need in shuffled]
            assert {rank: slot.year for rank, slot in enumerate(slots) if slot.year} == walked(
                order, years, rise, minimum
            )
