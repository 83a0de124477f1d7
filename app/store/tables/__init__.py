"""The tables. A change here needs a migration; a test compares the two."""

from app.store.tables.buildings import Building, Campaign, Member
from app.store.tables.common import new_id, now
from app.store.tables.imports import ImportJob, PendingChange, Staging
from app.store.tables.installation import Credential, Fact, HazardZone, LoginAttempt, User
from app.store.tables.list_index import Kind, ListDetail, ListEntry
from app.store.tables.log import LogEntry, Reversal
from app.store.tables.programmes import Programme
from app.store.tables.screenings import Attachment, Conflict, Delivery, Event, Revision, Screening
from app.store.tables.totals import (
    FILTERABLE,
    GROUPED,
    VISIT_COUNTS,
    CityTotal,
    MapCell,
    RegionCell,
    Tally,
    Total,
    TraitTotal,
)

__all__ = [
    "FILTERABLE",
    "GROUPED",
    "VISIT_COUNTS",
    "Attachment",
    "Building",
    "Campaign",
    "CityTotal",
    "Conflict",
    "Credential",
    "Delivery",
    "Event",
    "Fact",
    "HazardZone",
    "ImportJob",
    "Kind",
    "ListDetail",
    "ListEntry",
    "LogEntry",
    "LoginAttempt",
    "MapCell",
    "Member",
    "PendingChange",
    "Programme",
    "RegionCell",
    "Reversal",
    "Revision",
    "Screening",
    "Staging",
    "Tally",
    "Total",
    "TraitTotal",
    "User",
    "new_id",
    "now",
]
