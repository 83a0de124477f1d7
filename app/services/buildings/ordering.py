"""The orders of a list: by score, by priority, or by one of its columns."""

from typing import Any

from sqlmodel import col

from app.fields.own import is_own, is_valid_own
from app.problems import invalid
from app.services.buildings.selection import DETAILS_FIRST, ORDERS, WITH_DETAIL, WITH_KIND, Campaigns, Where
from app.services.campaigns.own_fields import own_fields
from app.store.own_values import own_column
from app.store.tables import Kind, ListDetail, ListEntry

_SORTED: dict[str, Any] = {
    "name": ListDetail.name_key,
    "ref": ListDetail.ref,
    "province": ListDetail.province,
    "county": ListDetail.county,
    "city": ListDetail.city,
    "system_x": Kind.system,
    "storeys": ListDetail.storeys,
    "construction_year": ListDetail.year,
    "current_use": ListDetail.use,
    "importance_group": Kind.importance_group,
    "occupants": ListEntry.occupants,
    "visit_date": ListEntry.visited_on,
    "review": ListDetail.review,
    "assignee": ListDetail.assignee_id,
}
# What a list can show beside each building's rank, name, priority and score. Own fields join them.
LIST_COLUMNS = tuple(name for name in _SORTED if name != "name")


def read_sort(typed: str) -> str:
    name = typed.removeprefix("-")
    if typed not in ORDERS and name not in _SORTED and not is_valid_own(name):
        raise invalid("sort", "not_a_choice", value=typed[:80], allowed=", ".join([*ORDERS, *_SORTED]))
    return typed


def order_by(sort: str, campaigns: Campaigns, *, of_many: bool = False) -> tuple[Where, list[Any]]:
    """The joins that it needs on `ListEntry`, and its terms. Blanks come last, and equals go by priority."""
    if sort in ORDERS:
        return [], list(ORDERS[sort])
    name = sort.removeprefix("-")
    column: Any
    detail = DETAILS_FIRST if of_many else WITH_DETAIL
    if is_own(name):
        is_number = any(
            field.key == name and field.kind == "number" for field in own_fields(*campaigns.values())
        )
        joins, column = [detail], own_column(name, as_number=is_number)
    else:
        column = col(_SORTED[name])
        joins = {ListDetail: [detail], Kind: [WITH_KIND], ListEntry: []}[_SORTED[name].class_]
    return joins, [(column.asc() if name == sort else column.desc()).nulls_last(), *ORDERS["priority"]]
