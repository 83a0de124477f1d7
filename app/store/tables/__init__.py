"""The tables. A change here needs a migration; a test compares the two."""

from app.store.tables.buildings import GROUPED, Building, Campaign, MapCell, Member, Tally
from app.store.tables.common import new_id, now
from app.store.tables.imports import ImportJob, PendingChange, Staging
from app.store.tables.installation import Credential, Fact, HazardZone, LoginAttempt, User
from app.store.tables.screenings import Attachment, Conflict, Delivery, Event, Revision, Screening

__all__ = [
    "GROUPED",
    "Attachment",
    "Building",
    "Campaign",
    "Conflict",
    "Credential",
    "Delivery",
    "Event",
    "Fact",
    "HazardZone",
    "ImportJob",
    "LoginAttempt",
    "MapCell",
    "Member",
    "PendingChange",
    "Revision",
    "Screening",
    "Staging",
    "Tally",
    "User",
    "new_id",
    "now",
]
