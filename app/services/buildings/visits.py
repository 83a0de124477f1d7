"""Which of a building's visits counts, and what the building then shows. These functions are pure."""

from collections.abc import Iterable, Sequence
from datetime import date, datetime
from typing import Protocol
from zoneinfo import ZoneInfo

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values
from app.fields.own import OWN
from app.services.buildings.listed_fields import TO_CONFIRM, listed_fields
from app.store.rows import changed
from app.store.tables import Building, Screening

REVIEW_STATES = ("pending", "held", "returned", "approved")
# After such a visit no other is due.
SETTLING = ("surveyed", "demolished")
# These wait outside the ranking, but keep their building in the lists.
UNCOUNTED = ("returned", "held")


class Visit(Protocol):
    @property
    def id(self) -> str: ...
    @property
    def answers(self) -> Values: ...
    @property
    def review(self) -> str: ...
    @property
    def import_digest(self) -> str | None: ...
    @property
    def received_at(self) -> datetime: ...
    @property
    def updated_at(self) -> datetime: ...


def visit_order(visit: Visit, zone: ZoneInfo) -> tuple[date, datetime]:
    """An undated visit counts from its arrival, and a date in the future from its last change."""
    if stated := visit.answers.get("visit_date"):
        return min(date.fromisoformat(stated), visit.updated_at.astimezone(zone).date()), visit.received_at
    return visit.received_at.astimezone(zone).date(), visit.received_at


def is_counted(visit: Screening) -> bool:
    return visit.review not in UNCOUNTED or is_provisional(visit)


def is_provisional(visit: Screening) -> bool:
    """It was returned only for more evidence."""
    return visit.review == "returned" and visit.is_provisional


def _is_hearsay(visit: Visit) -> bool:
    """An undated row of a table must not hide a real visit merely by arriving after its date."""
    return visit.import_digest is not None and "visit_date" not in visit.answers and visit.review == "pending"


def finished_visits(screenings: Iterable[Screening], zone: ZoneInfo) -> list[Screening]:
    """The latest last."""
    visits = [one for one in screenings if one.status == "submitted" and one.archived_at is None]
    if len(visits) > 1:
        visits.sort(key=lambda visit: (not _is_hearsay(visit), visit_order(visit, zone)))
    return visits


def current_visit(counted: Sequence[Screening]) -> Screening | None:
    """The latest that got in, or else the latest."""
    got_in = [visit for visit in counted if "visit_result" not in visit.answers]
    return (got_in or counted)[-1] if counted else None


def shown_answers(listed: Values, ref: str | None, block: str, visit: Values, *, is_current: bool) -> Values:
    """With no visit that counts, one that was returned can still name the building."""
    if not is_current:
        found = {name: visit[name] for name in visit if name in BUILDING_FIELDS} | listed
    elif "visit_result" in visit or TO_CONFIRM.isdisjoint(listed):
        found = listed | visit
    else:
        found = listed_fields(listed) | visit
    found["ref"], found["block"] = ref, block or None
    for name in found.keys() - FIELDS.keys():
        if not name.startswith(OWN):
            del found[name]
    return (
        {name: value for name, value in found.items() if value is not None}
        if None in found.values()
        else found
    )


def with_second_visit_settled(building: Building, screenings: Iterable[Screening]) -> Building:
    """One that was ordered is no longer wanted once a surveyor has made it."""
    since = building.revisit_since
    is_made = since and any(
        one.credited_on
        and one.archived_at is None
        and one.received_at > since
        and one.answers.get("visit_result", "surveyed") in SETTLING
        for one in screenings
    )
    return changed(building, revisit_since=None, revisit_reason=None) if is_made else building
