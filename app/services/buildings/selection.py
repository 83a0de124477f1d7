"""The one translation of the filters into SQL over the list."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from typing import Any

from sqlalchemy import BigInteger, ColumnElement, Integer, Select, cast, false, select
from sqlmodel import Session, col, func

from app.fields.own import is_own, own_number
from app.i18n.folding import search_key
from app.services.accounts.access import Actor
from app.services.buildings.filters import NOT_STATED, Filters, campaigns_in
from app.services.buildings.list_row import PLACES, place_name
from app.services.installation.folder import Installation
from app.store.cache import remembered_rows
from app.store.own_values import has_own_value, own_column
from app.store.rows import fetch_rows
from app.store.tables import BY_PLACE, BY_TRAIT, GROUPED, Building, Campaign, ListRow, Staging
from app.store.text_index import has_words

Where = list[ColumnElement[bool]]
Campaigns = Mapping[str, Campaign]
Query = Select[*tuple[Any, ...]]
# The list's columns, by name.
LIST: Any = ListRow.metadata.tables["list_rows"].c
WITH_BUILDING = col(Building.number) == LIST.number
# Comparing with an empty text finds them by the index of the few buildings that have a deficiency.
HAS_HAZARDS_TO_FIX = (LIST.deficient_items > "") & (LIST.hazard_items > "") & (LIST.priority != "closed")
_MOST_WORDS = 12
_NO_VALUE = {"visit_result": "not_visited", "decision": "none", "assignee": "none"}
_COLUMN_OF = {"visit_result": "last_visit_result", "assignee": "assignee_id"}
_SUMS = {
    "buildings": func.count(),
    "occupants": func.sum(LIST.occupants),
    "surveyed": func.sum(cast(LIST.is_surveyed, Integer)),
    "approved": func.sum(cast(LIST.is_approved, Integer)),
}


def _whole(total: ColumnElement[Any]) -> ColumnElement[int]:
    """PostgreSQL would give a decimal."""
    return cast(func.coalesce(total, 0), BigInteger)


def _own_condition(key: str, value: str) -> ColumnElement[bool]:
    if value == NOT_STATED:
        return own_column(key).is_(None) | (own_column(key) == NOT_STATED)
    lowest, dots, highest = (part.strip() for part in value.partition(".."))
    low, high = own_number(lowest) if lowest else -1e300, own_number(highest) if highest else 1e300
    if dots and low is not None and high is not None:
        return own_column(key, as_number=True).between(low, high)
    return has_own_value(key, value)


def _conditions(name: str, value: Any, dialect: str | None) -> Where:
    match name:
        case "campaign":
            return []
        case "q":
            words = list(filter(None, (search_key([word]) for word in value.split()[:_MOST_WORDS])))
            # Folding leaves nothing of bare punctuation; that should find nothing rather than everything.
            return has_words(dialect, words) if words else [false()]
        case "findings":
            return [LIST.findings.contains(f"{value}:"), ~LIST.findings.contains(f"{value}:0")]
        case "to_fix":
            return [HAS_HAZARDS_TO_FIX]
        case "bbox":
            west, south, east, north = value
            return [LIST.latitude.between(south, north), LIST.longitude.between(west, east)]
        case "visited_from":
            return [LIST.visited_on >= date.fromisoformat(value)]
        case "visited_to":
            return [LIST.visited_on <= date.fromisoformat(value)]
        case _ if is_own(name):
            return [_own_condition(name, value)]
    column = LIST[_COLUMN_OF.get(name, name)]
    if name in (*PLACES, "use") and value == NOT_STATED:
        return [column.is_(None) | (column == NOT_STATED)]
    if value in (NOT_STATED, _NO_VALUE.get(name, NOT_STATED)):
        return [column.is_(None)]
    return [column == (place_name(value) if name in PLACES else value[:60] if name == "use" else value)]


def filter_conditions(filters: Filters, dialect: str | None) -> Where:
    return [one for name, value in filters.chosen.items() for one in _conditions(name, value, dialect)]


@dataclass(frozen=True)
class Matches:
    """The buildings that some filters leave, as one snapshot has them."""

    session: Session
    campaigns: Campaigns
    filters: Filters
    # If these are given, only the buildings with one of these ids.
    ids: Collection[str] | None = None

    @property
    def is_whole(self) -> bool:
        """They are whole campaigns."""
        return self.ids is None and not self.filters.without("campaign").chosen

    def filtered(self, filters: Filters) -> "Matches":
        return replace(self, filters=filters)

    def in_campaign(self, campaign: Campaign) -> "Matches":
        return replace(self, campaigns={campaign.id: campaign})

    @cached_property
    def where(self) -> Where:
        where = filter_conditions(self.filters, self.session.get_bind().dialect.name)
        if self.ids is not None:
            named = select(col(Building.number)).where(col(Building.id).in_(self.ids))
            where.append(LIST.number.in_(named.correlate(None)))
        where += [LIST.campaign_number.in_([one.number for one in self.campaigns.values()]), ~LIST.hidden]
        if unpublished := [staging.id for staging in fetch_rows(self.session, Staging)]:
            where.append(LIST.staging_id.not_in(unpublished))
        return where

    def select(self, *columns: Any, by_index: bool = True) -> Query:
        """The indexes serve whole campaigns. All else reads the list once, which they would only slow."""
        query = select(*columns).select_from(ListRow).where(*self.where)
        return query if by_index and self.is_whole else query.with_hint(ListRow, "NOT INDEXED", "sqlite")

    def rows(self, query: Query) -> Sequence[Any]:
        return remembered_rows(self.session, query)

    def count(self) -> int:
        return int(self.rows(self.select(func.count()))[0][0])

    def numbers(self) -> list[int]:
        return sorted(self.session.connection().scalars(self.select(LIST.number)))

    def sums_by(self, *columns: Any) -> Sequence[Any]:
        """Each combination of values, with its `buildings`, `occupants`, `surveyed` and `approved`."""
        names = {getattr(column, "name", None) for column in columns}
        key = next((key for key in (GROUPED, BY_PLACE, BY_TRAIT) if names <= set(key) and self.is_whole), ())
        if len(key) <= len(names):
            sums = (_whole(one).label(name) for name, one in _SUMS.items())
            return self.rows(self.select(*columns, *sums, by_index=bool(key)).group_by(*columns))
        # Grouping by the whole of an index needs no sorting, and leaves few rows to group again.
        first = [LIST[name] for name in key]
        parts = (
            self.select(*first, *(one.label(name) for name, one in _SUMS.items())).group_by(*first).subquery()
        )
        keys = [parts.c[column.name] for column in columns]
        sums = (_whole(func.sum(parts.c[name])).label(name) for name in _SUMS)
        return self.rows(select(*keys, *sums).group_by(*keys))

    def places(self) -> Sequence[Any]:
        """Each province, county and city that some building has together."""
        named = self.select(*(LIST[name] for name in PLACES))
        return self.rows(named.group_by(LIST.county, LIST.city, LIST.province))


@contextmanager
def matches_of(
    larzeh: Installation, actor: Actor, filters: Filters, ids: Collection[str] | None = None
) -> Iterator[Matches]:
    with larzeh.database.reading(with_cache=True) as session:
        yield Matches(session, campaigns_in(session, actor, filters), filters, ids)
