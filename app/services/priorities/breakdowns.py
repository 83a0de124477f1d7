"""The breakdowns behind a manager's decisions."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import select

from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters
from app.services.buildings.selection import LIST, Matches, matches_of
from app.services.fieldwork.progress import Work, surveyors_work
from app.services.installation.folder import Installation
from app.services.priorities.ranked_list import page_of
from app.store.tables import User, now

BREAKDOWNS = ("county", "city", "use", "era", "importance_group")
MOST_SHOWN = 16
# It stands for the values that do not fit. No stored text holds this character.
THE_REST = "\0"
_MOST_UNSURE = 25
_COUNTED_TOGETHER = (("county",), ("city",), ("use", "era", "hazards", "importance_group"))
Bands = Counter[str]


@dataclass(frozen=True)
class Insights:
    # For each breakdown, and for "hazards": buildings per priority under each value, the largest first.
    breakdowns: dict[str, list[tuple[Any, Bands]]]
    deficiencies: list[tuple[str, int]]
    unsure: list[Entry]
    unsure_count: int
    progress: list[tuple[User, Counter[str]]]
    work: Sequence[tuple[User, Work]] = ()


def _largest(found: dict[Any, Bands]) -> list[tuple[Any, Bands]]:
    by_size = sorted(found.items(), key=lambda entry: (-entry[1].total(), str(entry[0])))
    if len(by_size) <= MOST_SHOWN:
        return by_size
    return [
        *by_size[: MOST_SHOWN - 1],
        (THE_REST, sum((bands for _, bands in by_size[MOST_SHOWN - 1 :]), Counter())),
    ]


def _each_hazard(combinations: dict[Any, Bands]) -> dict[Any, Bands]:
    found: dict[Any, Bands] = defaultdict(Counter)
    for combination, bands in combinations.items():
        for hazard in combination.split("|") if combination else ():
            found[hazard] += bands
    return found


def _priorities_by(matches: Matches) -> dict[str, dict[Any, Bands]]:
    """For each breakdown, and for "hazards"."""
    found: dict[str, dict[Any, Bands]] = defaultdict(lambda: defaultdict(Counter))
    for names in _COUNTED_TOGETHER:
        for priority, *values, count, _, _, _ in matches.sums_by(
            LIST.priority, *(LIST[name] for name in names)
        ):
            for name, value in zip(names, values, strict=True):
                found[name][value][priority] += count
    return found


def get_insights(larzeh: Installation, actor: Actor, filters: Filters) -> Insights:
    with matches_of(larzeh, actor, filters) as matches:
        counted = _priorities_by(matches)
        deficient = matches.rows(
            select(LIST.deficient_items).where(LIST.deficient_items > "", *matches.where)
        )
        work = surveyors_work(matches, now().astimezone(larzeh.settings.timezone).date())
        spanning = matches.filtered(Filters(filters.chosen | {"spans_bands": True}))
        unsure = page_of(spanning, "priority", limit=_MOST_UNSURE)
    deficiencies = Counter(item for (items,) in deficient for item in items.split("|"))
    breakdowns = {name: _largest(counted[name]) for name in BREAKDOWNS}
    for name in ("era", "importance_group"):  # Their codes sort in their natural order.
        breakdowns[name].sort(key=lambda entry: (entry[0] is None, entry[0] != "none", entry[0]))
    breakdowns["hazards"] = _largest(_each_hazard(counted["hazards"]))
    progress = [(user, own.assigned) for user, own in work if own.assigned]
    commonest = deficiencies.most_common(MOST_SHOWN)
    return Insights(breakdowns, commonest, unsure.entries, unsure.total, progress, work)
