"""Placing studies and works in years, under two strategies. Money is whole millions of rials."""

import heapq
from collections import Counter, defaultdict, deque
from collections.abc import Mapping, Sequence
from fractions import Fraction
from math import floor
from typing import NamedTuple

from app.i18n import display
from app.i18n.messages import Text, in_both
from app.problems import Problem

STRATEGIES = ("priority", "reach")


class Year(NamedTuple):
    year: int
    works_budget: int = 0
    study_budget: int = 0


class Need(NamedTuple):
    """What one building is proposed for."""

    # Its place in the priority list. No two are equal.
    rank: int
    action: str
    base_cost: int | None
    occupants: int = 0
    county: str | None = None
    pinned_year: int | None = None
    # Of an item that has started, in place of that year's price.
    kept_cost: int | None = None
    is_excluded: bool = False


class Slot(NamedTuple):
    """With no year, the cost is at first-year prices."""

    year: int | None
    cost: int | None
    reason: str


class Plans(NamedTuple):
    # By strategy, a slot for each need, in the order in which the needs were given.
    slots: dict[str, list[Slot]]
    # The occupants that no plan within these budgets can pass.
    ceiling: int


class _Purse:
    """What is left of each year's budget."""

    def __init__(self, budgets: Mapping[int, int], rise_percent: int) -> None:
        self.left = dict(sorted(budgets.items()))
        first = min(budgets)
        # A year's prices, as a fraction of the first year's.
        self._prices = {
            year: ((100 + rise_percent) ** (year - first), 100 ** (year - first)) for year in self.left
        }
        # The highest base cost that each year can still pay, and the highest of those.
        self._affords = {year: floor(self.worth(year)) for year in self.left}
        self.dearest = self.dearest_at_first = max(self._affords.values())

    def worth(self, year: int) -> Fraction:
        """At first-year prices."""
        return self.left[year] / Fraction(*self._prices[year])

    def pay(self, year: int, base_cost: int, kept_cost: int | None = None) -> int:
        (dearer, cheaper), afforded = self._prices[year], self._affords[year]
        cost = kept_cost or -(-base_cost * dearer // cheaper)
        left = self.left[year] = self.left[year] - cost
        self._affords[year] = left * cheaper // dearer
        if afforded == self.dearest:
            self.dearest = max(self._affords.values())
        return cost

    def place(self, base_cost: int, reason: str) -> Slot | None:
        if base_cost <= self.dearest:
            for year, most in self._affords.items():
                if base_cost <= most:
                    return Slot(year, self.pay(year, base_cost), reason)
        return None


def _year_text(year: int) -> Text:
    return Text(str(year), display.year(year, "fa"))


def _place_pins(needs: Sequence[Need], pinned: Sequence[int], purse: _Purse, budget: Text) -> dict[int, Slot]:
    slots = {}
    for index in pinned:
        need = needs[index]
        if (year := need.pinned_year or 0) not in purse.left:
            raise Problem("pin_outside_the_years", year=_year_text(year))
        slots[index] = Slot(year, purse.pay(year, need.base_cost or 0, need.kept_cost), "pinned")
    for year, left in purse.left.items():
        if left < 0:
            raise Problem("pins_overspend", year=_year_text(year), shortfall=-left, budget=budget)
    return slots


def _place_minimum(
    needs: Sequence[Need], order: Sequence[int], purse: _Purse, slots: dict[int, Slot], minimum: int
) -> None:
    """Round r gives each county its r-th work. Budgets only fall, so what did not fit is not tried again."""
    works = Counter(needs[index].county for index in slots)
    waiting: dict[str, deque[int]] = defaultdict(deque)
    for position, index in enumerate(order):
        if county := needs[index].county:
            waiting[county].append(position)
    turns = [(works[county], own.popleft(), county) for county, own in waiting.items()]
    heapq.heapify(turns)
    while turns and turns[0][0] < minimum:
        count, position, county = heapq.heappop(turns)
        if slot := purse.place(needs[order[position]].base_cost or 0, "county_minimum"):
            slots[order[position]] = slot
        if waiting[county]:
            heapq.heappush(turns, (count + bool(slot), waiting[county].popleft(), county))


def _place_the_rest(
    needs: Sequence[Need], order: Sequence[int], purse: _Purse, slots: dict[int, Slot]
) -> None:
    for index in order:
        if index not in slots:
            cost = needs[index].base_cost or 0
            slots[index] = purse.place(cost, "in_order") or Slot(
                None, cost, "too_large" if cost > purse.dearest_at_first else "no_budget"
            )


def _by_reach(needs: Sequence[Need], order: Sequence[int]) -> list[int]:
    """Two ratios that differ do so by at least 1 / dearest², so these whole numbers compare them exactly."""
    scale = max((needs[index].base_cost or 1 for index in order), default=1) ** 2
    return sorted(order, key=lambda index: -(needs[index].occupants * scale // (needs[index].base_cost or 1)))


def _ceiling(needs: Sequence[Need], by_reach: Sequence[int], purse: _Purse) -> int:
    """As if the years' money were one, and the last building could be done in part."""
    pool, spent, reached = sum(map(purse.worth, purse.left), Fraction()), 0, 0
    whole_pool = floor(pool)
    for need in (needs[index] for index in by_reach):
        if (cost := need.base_cost or 1) > purse.dearest:
            continue
        if spent + cost > whole_pool:
            return reached + floor(need.occupants * (pool - spent) / cost)
        spent, reached = spent + cost, reached + need.occupants
    return reached


def plan(needs: Sequence[Need], years: Sequence[Year], rise_percent: int = 0, minimum: int = 0) -> Plans:
    """`minimum` is the works that each county should get. Pins that overspend a year raise a `Problem`."""
    aside: dict[int, Slot] = {}
    groups: dict[tuple[bool, bool], list[int]] = defaultdict(list)
    for index in sorted(range(len(needs)), key=lambda index: needs[index].rank):
        need = needs[index]
        if need.is_excluded or not (need.base_cost or need.kept_cost):
            aside[index] = Slot(None, need.base_cost, "excluded" if need.is_excluded else "no_cost")
        else:
            groups[need.action == "study", need.pinned_year is not None].append(index)
    works, pinned_works = groups[False, False], groups[False, True]
    orders, slots, ceiling = {"priority": works, "reach": _by_reach(needs, works)}, {}, 0
    for strategy, order in orders.items():
        purse = _Purse({one.year: one.works_budget for one in years}, rise_percent)
        placed = slots[strategy] = _place_pins(needs, pinned_works, purse, in_both("works budget"))
        if strategy == "reach":
            ceiling = _ceiling(needs, order, purse) + sum(needs[index].occupants for index in placed)
        if minimum:
            _place_minimum(needs, order, purse, placed, minimum)
        _place_the_rest(needs, order, purse, placed)
    purse = _Purse({one.year: one.study_budget for one in years}, rise_percent)
    studies = _place_pins(needs, groups[True, True], purse, in_both("study budget"))
    _place_the_rest(needs, groups[True, False], purse, studies)
    every = {strategy: placed | studies | aside for strategy, placed in slots.items()}
    return Plans(
        {name: [found[index] for index in range(len(needs))] for name, found in every.items()}, ceiling
    )
