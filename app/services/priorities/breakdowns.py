"""The breakdowns behind a manager's decisions."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from sqlmodel import Session, col, func, select

from app.services.accounts.access import Actor
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.selection import (
    WITH_DETAIL,
    WITH_KIND,
    Campaigns,
    buildings_matching,
    entries_matching,
    narrowed,
    totals_matching,
)
from app.services.fieldwork.progress import PERIOD, Work, surveyors_work
from app.services.installation.folder import Installation
from app.services.priorities.ranked_list import list_buildings
from app.store.tables import Building, CityTotal, Kind, ListDetail, Tally, TraitTotal, User, now

BREAKDOWNS = ("county", "city", "use", "era", "importance_group")
MOST_SHOWN = 16
# It stands for the values that do not fit. No stored text holds this character.
THE_REST = "\0"
_MOST_UNSURE = 25
_TRAITS = ("use", "era", "hazards")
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


def _grouped_rows(
    session: Session, campaigns: Campaigns, filters: Filters
) -> Iterator[tuple[Sequence[str], Any]]:
    """The names of some breakdowns, with a query that counts each combination of values by priority."""
    if filters.without("campaign", "band", "priority").chosen:
        own = [getattr(ListDetail, name) for name in ("county", "city", *_TRAITS)]
        grouped = [col(Kind.priority), *own, col(Kind.importance_group)]
        matching = [*entries_matching(session, campaigns, filters), WITH_KIND, WITH_DETAIL]
        query = select(func.count()).add_columns(*grouped).where(*matching)
        yield ("county", "city", *_TRAITS, "importance_group"), query.group_by(*grouped)
        return
    for table, names in ((CityTotal, ["county", "city"]), (TraitTotal, [*_TRAITS, "importance_group"])):
        grouped, count = [getattr(table, name) for name in ("priority", *names)], func.sum(table.buildings)
        query = select(count).add_columns(*grouped).where(*totals_matching(table, campaigns, filters))
        yield names, query.group_by(*grouped).having(count > 0)


def _priorities_by(session: Session, campaigns: Campaigns, filters: Filters) -> dict[str, dict[Any, Bands]]:
    """For each breakdown, and for "hazards"."""
    found: dict[str, dict[Any, Bands]] = defaultdict(lambda: defaultdict(Counter))
    for names, query in _grouped_rows(session, campaigns, filters):
        for count, priority, *values in session.connection().execute(query):
            for name, value in zip(names, values, strict=True):
                found[name][value][priority] += count
    return found


def get_insights(larzeh: Installation, actor: Actor, filters: Filters) -> Insights:
    today = now().astimezone(larzeh.settings.timezone).date()
    period = {name: filters.chosen[name] for name in PERIOD if name in filters.chosen}
    timeless = narrowed(larzeh, actor, filters.without(*PERIOD))
    filters, unsure_count = narrowed(larzeh, actor, filters) if period else timeless, None
    with larzeh.database.reading() as session:
        campaigns = campaigns_in(session, actor, filters)
        counted = _priorities_by(session, campaigns, filters)
        assessed = select(Building.deficient_items).where(col(Building.deficient_items) > "")
        deficient = session.exec(assessed.where(*buildings_matching(campaigns, filters)))
        deficiencies = Counter(item for items in deficient for item in str(items).split("|"))
        work = surveyors_work(session, actor, Filters(timeless.chosen | period), today)
        if filters.is_tallied:
            spanning = select(func.sum(Tally.spanning_bands)).where(
                *totals_matching(Tally, campaigns, filters)
            )
            unsure_count = session.scalar(spanning) or 0
    breakdowns = {name: _largest(counted[name]) for name in BREAKDOWNS}
    for name in ("era", "importance_group"):  # Their codes sort in their natural order.
        breakdowns[name].sort(key=lambda entry: (entry[0] is None, entry[0] != "none", entry[0]))
    breakdowns["hazards"] = _largest(_each_hazard(counted["hazards"]))
    unsure = list_buildings(
        larzeh,
        actor,
        Filters(filters.chosen | {"spans_bands": True}),
        limit=_MOST_UNSURE,
        total=unsure_count,
        sort="priority",
    )
    progress = [(user, own.assigned) for user, own in work if own.assigned]
    commonest = deficiencies.most_common(MOST_SHOWN)
    return Insights(breakdowns, commonest, unsure.entries, unsure.total, progress, work)
