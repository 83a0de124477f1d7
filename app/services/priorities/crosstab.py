"""Buildings and occupants by priority, for each value of one field."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from app.fields.own import is_own, is_valid_own, own_number
from app.i18n.folding import sort_key
from app.methods.priority import AT_RISK
from app.problems import invalid
from app.services.accounts.access import Actor
from app.services.buildings.filters import Filters
from app.services.buildings.list_row import PLACES
from app.services.buildings.selection import LIST, matches_of
from app.services.installation.folder import Installation
from app.store.own_values import own_column

GROUPINGS = (*PLACES, "use", "era", "importance_group", "system")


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


def _natural(group: Group, by: str) -> tuple[Any, ...]:
    key = group.key
    number = own_number(key) if isinstance(key, str) and is_own(by) else None
    return key is None, key != "none", number is None, number or 0, sort_key(str(key))


def crosstab(larzeh: Installation, actor: Actor, filters: Filters, by: str) -> list[Group]:
    """Every value, in its natural order, with the buildings that have none last."""
    if by not in GROUPINGS and not is_valid_own(by):
        raise invalid("by", "not_a_choice", value=by[:80], allowed=", ".join(GROUPINGS))
    groups: dict[Any, Group] = defaultdict(Group)
    with matches_of(larzeh, actor, filters) as matches:
        rows = matches.sums_by(own_column(by).label("own_value") if is_own(by) else LIST[by], LIST.priority)
    for stated, priority, buildings, occupants, surveyed, approved in rows:
        key = None if stated == "-" else stated
        group = groups[key]
        group.key = key
        group.buildings[priority] += buildings
        group.occupants[priority] += occupants
        group.surveyed, group.approved = group.surveyed + surveyed, group.approved + approved
    return sorted(groups.values(), key=lambda group: _natural(group, by))


def places_in(larzeh: Installation, actor: Actor, filters: Filters) -> dict[str, list[str]]:
    """For the filters' boxes: each kind of place that the campaign has, within the wider places chosen."""
    with matches_of(larzeh, actor, filters) as matches:
        rows = matches.filtered(Filters()).places()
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
