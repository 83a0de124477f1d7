"""A programme as it was worked out, draft or adopted, and the totals that follow from it."""

import gzip
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from pydantic_core import from_json, to_json

from app.i18n.folding import search_key, sort_key
from app.methods.programme.planner import STRATEGIES, Slot
from app.services.programmes.terms import Override, Terms, read_terms


class Item(NamedTuple):
    """One building as the plan saw it. It is stored, so a new field goes last, with a default."""

    building_id: str
    name: str | None
    ref: str | None
    block: str
    # Its county or province, whichever the minimum is by.
    place: str | None
    priority: str
    band: str | None
    # In tenths: S, or the masonry score where that governs.
    score: int | None
    occupants: int | None
    action: str
    # No study has confirmed these works.
    is_provisional: bool = False
    # It keeps the year and cost of an earlier version.
    is_started: bool = False

    @property
    def is_works(self) -> bool:
        return self.action in ("retrofit", "replace")


Line = tuple[Item, Slot]


@dataclass
class Tally:
    works: int = 0
    spent: int = 0
    occupants: int = 0
    # Funded works whose occupants are not known, and count as none.
    unknown: int = 0
    studies: int = 0
    spent_on_studies: int = 0

    def add(self, item: Item, cost: int) -> None:
        if item.is_works:
            self.works, self.spent = self.works + 1, self.spent + cost
            self.occupants += item.occupants or 0
            self.unknown += item.occupants is None
        else:
            self.studies, self.spent_on_studies = self.studies + 1, self.spent_on_studies + cost


@dataclass
class Outcome:
    """Of one strategy."""

    total: Tally = field(default_factory=Tally)
    by_year: dict[int, Tally] = field(default_factory=lambda: defaultdict(Tally))
    by_place: dict[str | None, Tally] = field(default_factory=lambda: defaultdict(Tally))
    # The buildings of very high priority that get no works.
    worst_left: list[Item] = field(default_factory=list)
    only_here: int = 0

    @property
    def occupants_left(self) -> int:
        return sum(item.occupants or 0 for item in self.worst_left)


def _is_left(item: Item, slot: Slot) -> bool:
    is_cared_for = slot.reason in ("other_programme", "started_earlier", "not_needed")
    return item.priority == "very_high" and not is_cared_for and not (slot.year and item.is_works)


# What each list of a plan holds, by an item and its slots under this strategy and the other.
LISTS: dict[str, Callable[[Item, Slot, Slot], object]] = {
    "funded": lambda item, slot, other: slot.year,
    "worst_left": lambda item, slot, other: _is_left(item, slot),
    "only_here": lambda item, slot, other: slot.year and not other.year,
    "no_cost": lambda item, slot, other: slot.reason == "no_cost",
    "unknown": lambda item, slot, other: item.is_works and item.occupants is None,
    "all": lambda item, slot, other: True,
}


@dataclass(frozen=True)
class Plan:
    terms: Terms
    overrides: dict[str, Override]
    # In the order of priority. A building whose study is done may have its works as a second item.
    items: list[Item]
    slots: dict[str, list[Slot]]
    ceiling: int

    def _with_both_slots(self, strategy: str) -> Iterator[tuple[Item, Slot, Slot]]:
        [other] = set(STRATEGIES) - {strategy}
        return zip(self.items, self.slots[strategy], self.slots[other], strict=True)

    def lines(self, strategy: str, shown: str = "all", words: str = "") -> list[Line]:
        """Funded ones go by year, and the rest by priority."""
        found = [
            (item, slot)
            for item, slot, other in self._with_both_slots(strategy)
            if LISTS[shown](item, slot, other)
        ]
        if shown == "worst_left":
            funded = {item.building_id for item, slot in self.lines(strategy, "funded") if item.is_works}
            found = list(
                {line[0].building_id: line for line in found if line[0].building_id not in funded}.values()
            )
        for word in (search_key([word]) for word in words.split()[:12]):
            found = [line for line in found if word in search_key(filter(None, line[0][1:5]))]
        return (
            sorted(found, key=lambda line: (line[1].year, not line[0].is_works))
            if shown == "funded"
            else found
        )

    @cached_property
    def outcomes(self) -> dict[str, Outcome]:
        outcomes = {}
        for strategy in STRATEGIES:
            outcome = outcomes[strategy] = Outcome(
                worst_left=[item for item, _ in self.lines(strategy, "worst_left")]
            )
            for item, slot, other in self._with_both_slots(strategy):
                if slot.year:
                    for tally in (outcome.total, outcome.by_year[slot.year], outcome.by_place[item.place]):
                        tally.add(item, slot.cost or 0)
                    outcome.only_here += not other.year
        return outcomes

    @cached_property
    def places(self) -> list[str | None]:
        """Each that has a building, with the buildings that have none last."""
        return sorted(
            {item.place for item in self.items}, key=lambda name: (name is None, sort_key(name or ""))
        )

    def short_places(self, strategy: str) -> list[str]:
        works, minimum = self.outcomes[strategy].by_place, self.terms.county_minimum
        return [name for name in self.places if name and works[name].works < minimum]

    def unspent(self, strategy: str) -> int:
        """Of the works budgets."""
        return sum(one.works_budget for one in self.terms.years) - self.outcomes[strategy].total.spent

    @cached_property
    def without_action(self) -> Counter[str]:
        """By reason."""
        lines = self.lines("priority")
        return Counter(
            slot.reason
            for item, slot in lines
            if item.action == "none" or (item.is_started and not slot.year)
        )

    def packed(self) -> bytes:
        overrides = {building_id: one._asdict() for building_id, one in self.overrides.items()}
        stored = {
            "terms": self.terms.as_json(),
            "overrides": overrides,
            "items": self.items,
            "slots": self.slots,
            "ceiling": self.ceiling,
        }
        return gzip.compress(to_json(stored), 1, mtime=0)

    @classmethod
    def unpacked(cls, content: bytes) -> "Plan":
        stored = from_json(gzip.decompress(content))
        return cls(
            read_terms(stored["terms"]),
            {building_id: Override(**one) for building_id, one in stored["overrides"].items()},
            [Item(*item) for item in stored["items"]],
            {strategy: [Slot(*slot) for slot in slots] for strategy, slots in stored["slots"].items()},
            stored["ceiling"],
        )
