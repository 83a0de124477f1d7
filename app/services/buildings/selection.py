"""The filters as SQL: on the list index, or on a running total where that can answer them."""

from collections.abc import Collection, Mapping
from datetime import date
from typing import Any

from sqlalchemy import ColumnElement, exists, false
from sqlalchemy.orm import aliased
from sqlmodel import Session, col, select

from app.fields.own import is_own, own_number
from app.i18n.folding import search_key
from app.services.accounts.access import Actor
from app.services.buildings.filters import NOT_STATED, TALLIED, WORLD, Filters, campaigns_in
from app.services.buildings.list_columns import PLACES, place_name
from app.services.installation.folder import Installation
from app.store.own_values import indexed_text, own_column
from app.store.tables import Building, Campaign, Kind, ListDetail, ListEntry, Staging, Total
from app.store.text_index import found_by_words, has_words

Where = list[ColumnElement[bool]]
Campaigns = Mapping[str, Campaign]
# Joins, for the queries that need a building's kind, its details or its whole row. Adding zero to a column
# hides its index, so SQLite starts from the entries.
WITH_KIND = col(Kind.id) == col(ListEntry.kind_id) + 0
WITH_DETAIL = col(ListDetail.number) == col(ListEntry.number) + 0
# Where most buildings take part, reading the details in their stored order is several times quicker.
DETAILS_FIRST = col(ListDetail.number) + 0 == col(ListEntry.number)
WITH_BUILDING = col(Building.number) == col(ListEntry.number) + 0
ORDER = (col(ListEntry.rank), col(ListEntry.number))
ORDERS = {"score": ORDER, "priority": (col(ListEntry.priority_rank), col(ListEntry.number))}
# As many buildings as are quicker to name than to find again.
FEW = 3000
_SMALL_VIEW_DEGREES = 2
_MOST_WORDS = 12
_OTHER_KIND, _OTHER_BUILDING = aliased(Kind), aliased(Building)
_IS_PUBLISHED = ~exists(select(Staging.id)) | col(ListEntry.staging_id).not_in(select(Staging.id))


def _of_kind(table: Any, campaigns: Campaigns, filters: Filters) -> Where:
    """The filters with a few choices, on a table that has their columns."""
    conditions = [table.campaign_id.in_(campaigns)]
    for name, value in filters.chosen.items():
        if name == "visit_result":
            conditions.append(table.last_visit_result == (None if value == "not_visited" else value))
        elif name in ("decision", "importance_group", "system"):
            conditions.append(getattr(table, name) == (None if value in ("none", NOT_STATED) else value))
        elif name in (*TALLIED, "spans_bands") and name != "campaign":
            conditions.append(getattr(table, name) == value)
    return conditions


def totals_matching(table: type[Total], campaigns: Campaigns, filters: Filters) -> Where:
    return [col(table.staging_id) == 0, *_of_kind(table, campaigns, filters)]


def _among_buildings(number: Any, *conditions: Any) -> ColumnElement[bool]:
    among: ColumnElement[bool] = number.in_(select(_OTHER_BUILDING.number).where(*conditions))
    return among


def has_hazards_to_fix(building: type[Building]) -> Where:
    """The first condition finds them by the index of the few buildings with a deficiency."""
    items = col(building.deficient_items), col(building.hazard_items)
    return [*(joined > "" for joined in items), col(building.priority) != "closed"]


def _of_detail(name: str, value: str) -> ColumnElement[bool]:
    column = own_column(name) if is_own(name) else col(getattr(ListDetail, name))
    if value == NOT_STATED:
        return column.is_(None) | (column == NOT_STATED)
    lowest, dots, highest = (part.strip() for part in value.partition(".."))
    ends = [
        own_number(typed) if typed else default for typed, default in ((lowest, -1e300), (highest, 1e300))
    ]
    if is_own(name) and dots and None not in ends:
        return own_column(name, as_number=True).between(ends[0], ends[1])
    return column == (
        indexed_text(value) if is_own(name) else place_name(value) if name in PLACES else value[:60]
    )


def _of_entry(name: str, value: Any, number: Any) -> Where:
    if name in (*PLACES, "use", "era", "review") or is_own(name):
        return [number.in_(select(ListDetail.number).where(_of_detail(name, value)).correlate(None))]
    match name:
        case "findings":
            findings = col(_OTHER_BUILDING.findings)
            of_this_one = findings.contains(f"{value}:"), ~findings.contains(f"{value}:0")
            return [_among_buildings(number, findings > "", *of_this_one)]
        case "to_fix":
            return [_among_buildings(number, *has_hazards_to_fix(_OTHER_BUILDING))]
        case "follow_up":
            return [_among_buildings(number, _OTHER_BUILDING.follow_up == value)]
        case "assignee" if value == "none":
            return [~col(ListEntry.is_assigned)]
        case "assignee":
            return [_among_buildings(number, _OTHER_BUILDING.assignee_id == value)]
        case "bbox":
            west, south, east, north = value
            return [
                col(ListEntry.longitude).between(west, east),
                col(ListEntry.latitude).between(south, north),
            ]
        case "visited_from":
            return [col(ListEntry.visited_on) >= date.fromisoformat(value)]
        case "visited_to":
            return [col(ListEntry.visited_on) <= date.fromisoformat(value)]
    return []


def _of_words(typed: str, dialect: str | None) -> Where:
    words = list(filter(None, (search_key([word]) for word in typed.split()[:_MOST_WORDS])))
    # Folding leaves nothing of bare punctuation; that should find nothing rather than everything.
    if not words:
        return [false()]
    return found_by_words(dialect, words) if dialect else [has_words(words)]


def _has_a_better_index(filters: Filters) -> bool:
    """Than that of the kinds."""
    chosen = filters.chosen
    _, south, _, north = chosen.get("bbox", WORLD)
    is_narrow = (
        bool(chosen.keys() & {"q", "findings", "to_fix", "follow_up", "county", "city"})
        or chosen.get("assignee", "none") != "none"
    )
    return is_narrow or north - south < _SMALL_VIEW_DEGREES


def _matching(campaigns: Campaigns, filters: Filters, dialect: str | None) -> Where:
    """Given a dialect, they lead the query. Otherwise their indexes are hidden."""
    lead = dialect is not None
    chosen, number, kind_id = filters.chosen, col(ListEntry.number), col(ListEntry.kind_id)
    kinds = select(_OTHER_KIND.id).where(*_of_kind(_OTHER_KIND, campaigns, filters))
    if "numbers" in chosen:
        of_its_kind = kinds.where(_OTHER_KIND.id == kind_id + 0).correlate(ListEntry).exists()
        return [number.in_(chosen["numbers"]), of_its_kind]
    return [
        *(_of_words(chosen["q"], dialect) if "q" in chosen else []),
        *(
            condition
            for name, value in chosen.items()
            for condition in _of_entry(name, value, number if lead else number + 0)
        ),
        (kind_id if lead and not _has_a_better_index(filters) else kind_id + 0).in_(kinds),
        _IS_PUBLISHED,
    ]


def entries_matching(session: Session, campaigns: Campaigns, filters: Filters, *, lead: bool = True) -> Where:
    """On `ListEntry`. They `lead` the query to its rows, unless it has a better way, such as its order."""
    return _matching(campaigns, filters, session.get_bind().dialect.name if lead else None)


def chosen_entries(
    session: Session, campaigns: Campaigns, filters: Filters, building_ids: Collection[str] | None
) -> Where:
    """Those of the filtered buildings that are named, or all of them."""
    chosen = entries_matching(session, campaigns, filters, lead=building_ids is None)
    if building_ids is None:
        return chosen
    return [*chosen, _among_buildings(col(ListEntry.number), col(_OTHER_BUILDING.id).in_(building_ids))]


def buildings_matching(campaigns: Campaigns, filters: Filters) -> Where:
    """On `Building`, for a query that finds its rows by an index of that table."""
    matching = _matching(campaigns, filters, None)
    own_entry = select(ListEntry.number).where(ListEntry.number == Building.number, *matching)
    return [own_entry.correlate(Building).exists()]


def narrowed(larzeh: Installation, actor: Actor, filters: Filters) -> Filters:
    """Where a search or the like leaves few buildings, their numbers; so it is made only once."""
    if filters.is_tallied or "numbers" in filters.chosen:
        return filters
    with larzeh.database.reading() as session:
        matching = entries_matching(session, campaigns_in(session, actor, filters), filters)
        numbers = session.exec(select(ListEntry.number).where(*matching).limit(FEW + 1)).all()
    return (
        filters
        if len(numbers) > FEW
        else Filters({"campaign": filters.chosen.get("campaign"), "numbers": numbers})
    )
