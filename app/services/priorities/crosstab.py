"""Buildings and occupants by priority, for each value of one field."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import case, literal_column, select
from sqlmodel import Session, col, func

from app.fields.own import is_own, is_valid_own, own_number
from app.i18n.folding import sort_key
from app.methods.priority import AT_RISK
from app.problems import invalid
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.list_columns import PLACES
from app.services.buildings.selection import (
    DETAILS_FIRST,
    WITH_DETAIL,
    WITH_KIND,
    Campaigns,
    entries_matching,
    totals_matching,
)
from app.services.installation.folder import Installation
from app.store.own_values import own_column
from app.store.tables import CityTotal, Kind, ListDetail, ListEntry, TraitTotal

GROUPINGS = (*PLACES, "use", "era", "importance_group", "system")
_SUMS = ("buildings", "occupants", "surveyed", "approved")


@dataclass
class Group:
    key: Any = None
    # By priority.
    buildings: Counter[str] = field(default_factory=Counter)
    occupants: Counter[str] = field(default_factory=Counter)
    surveyed: int = 0
    approved: int = 0

    @property
    def occupants_at_risk(self) -> int:
        return sum(self.occupants[level] for level in AT_RISK)


def sum_of(groups: Iterable[Group]) -> Group:
    total = Group()
    for group in groups:
        total.buildings.update(group.buildings)
        total.occupants.update(group.occupants)
        total.surveyed, total.approved = total.surveyed + group.surveyed, total.approved + group.approved
    return total


def largest(groups: list[Group], most: int) -> tuple[list[Group], Group | None]:
    """As many as fit, in their order, and the sum of the rest."""
    if len(groups) <= most:
        return groups, None
    by_size = sorted(groups, key=lambda group: (-group.occupants_at_risk, -group.buildings.total()))
    kept = {group.key for group in by_size[: most - 1]}
    return [group for group in groups if group.key in kept], sum_of(by_size[most - 1 :])


def _counting(session: Session, campaigns: Campaigns, filters: Filters, by: str) -> Any:
    """A row for each value and priority, with the sums."""
    if by != "system" and not is_own(by) and not filters.without("campaign", "band", "priority").chosen:
        table = CityTotal if by in PLACES else TraitTotal
        grouped = [getattr(table, name) for name in (by, "priority")]
        query = select(*grouped, *(func.sum(getattr(table, name)) for name in _SUMS))
        return query.where(*totals_matching(table, campaigns, filters)).group_by(*grouped)
    key = (
        own_column(by)
        if is_own(by)
        else getattr(Kind if by in ("system", "importance_group") else ListDetail, by)
    )
    is_surveyed = col(Kind.outcome) != "not_surveyed"
    sums = [
        func.count(),
        func.sum(ListEntry.occupants),
        func.sum(case((is_surveyed, 1), else_=0)),
        func.sum(case((is_surveyed & (col(ListDetail.review) == "approved"), 1), else_=0)),
    ]
    is_whole = not filters.without("campaign").chosen
    matching = entries_matching(session, campaigns, filters, lead=not is_whole)
    matching += [WITH_KIND, DETAILS_FIRST if is_whole else WITH_DETAIL]
    return (
        select(key, col(Kind.priority), *sums)
        .where(*matching)
        .group_by(literal_column("1"), literal_column("2"))
    )


def _natural(group: Group, by: str) -> tuple[Any, ...]:
    key = group.key
    number = own_number(key) if isinstance(key, str) and is_own(by) else None
    return key is None, key != "none", number is None, number or 0, sort_key(str(key))


def crosstab(larzeh: Installation, actor: Actor, filters: Filters, by: str) -> list[Group]:
    """Every value, in its natural order, with the buildings that have none last."""
    if by not in GROUPINGS and not is_valid_own(by):
        raise invalid("by", "not_a_choice", value=by[:80], allowed=", ".join(GROUPINGS))
    groups: dict[Any, Group] = defaultdict(Group)
    with larzeh.database.reading() as session:
        query = _counting(session, campaigns_in(session, actor, filters), filters, by)
        for key, priority, buildings, occupants, surveyed, approved in session.connection().execute(query):
            if buildings:
                group = groups[None if key == "-" else key]
                group.key = None if key == "-" else key
                group.buildings[priority] += int(buildings)
                group.occupants[priority] += int(occupants or 0)
                group.surveyed, group.approved = (
                    group.surveyed + int(surveyed),
                    group.approved + int(approved),
                )
    return sorted(groups.values(), key=lambda group: _natural(group, by))


def places_in(larzeh: Installation, actor: Actor, filters: Filters) -> dict[str, list[str]]:
    """For the filters' boxes: each kind of place that the campaign has, within the wider places chosen."""
    with larzeh.database.reading() as session:
        named = [getattr(CityTotal, name) for name in PLACES]
        matching = totals_matching(CityTotal, campaigns_in(session, actor, filters), Filters())
        query = select(*named).where(*matching).group_by(*named).having(func.sum(CityTotal.buildings) > 0)
        rows = session.connection().execute(query).all()
    found = {}
    for index, name in enumerate(PLACES):
        found[name] = sorted({row[index] for row in rows if row[index]}, key=sort_key)
        if (chosen := filters.chosen.get(name)) in found[name]:
            rows = [row for row in rows if row[index] == chosen]
    return found


def telling_place(larzeh: Installation, actor: Actor, filters: Filters) -> str:
    """What to break the buildings down by, unless told: counties, where they have several."""
    places = places_in(larzeh, actor, filters)
    return next((name for name in ("county", "city", "province") if len(places[name]) > 1), "use")
