"""The orders of a list: by score, by priority, or by one of its columns."""

from typing import Any

from app.fields.own import is_own, is_valid_own
from app.problems import invalid
from app.services.buildings.selection import LIST, Campaigns
from app.services.campaigns.own_fields import own_fields
from app.store.own_values import own_column

# The two orders that have an index.
RANKS = {"score": LIST.rank, "priority": LIST.priority_rank}
_SORTED = {
    "name": LIST.name_key,
    "ref": LIST.ref,
    "province": LIST.province,
    "county": LIST.county,
    "city": LIST.city,
    "system_x": LIST.system,
    "storeys": LIST.storeys,
    "construction_year": LIST.year,
    "current_use": LIST.use,
    "importance_group": LIST.importance_group,
    "occupants": LIST.occupants,
    "visit_date": LIST.visited_on,
    "review": LIST.review,
    "assignee": LIST.assignee_id,
}
# What a list can show beside each building's rank, name, priority and score. Own fields join them.
LIST_COLUMNS = tuple(name for name in _SORTED if name != "name")


def read_sort(typed: str) -> str:
    name = typed.removeprefix("-")
    if typed not in RANKS and name not in _SORTED and not is_valid_own(name):
        raise invalid("sort", "not_a_choice", value=typed[:80], allowed=", ".join([*RANKS, *_SORTED]))
    return typed


def order_by(sort: str, campaigns: Campaigns) -> list[Any]:
    """Blanks come last, and equals go by priority."""
    if sort in RANKS:
        return [RANKS[sort], LIST.number]
    name = sort.removeprefix("-")
    is_number = any(one.key == name and one.kind == "number" for one in own_fields(*campaigns.values()))
    column = own_column(name, as_number=is_number) if is_own(name) else _SORTED[name]
    return [(column.asc() if name == sort else column.desc()).nulls_last(), LIST.priority_rank, LIST.number]
