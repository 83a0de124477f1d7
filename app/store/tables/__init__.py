"""The tables. A change here needs a migration; a test compares the two."""

from app.store.tables.buildings import Building, Campaign, Member
from app.store.tables.common import new_id, now
from app.store.tables.imports import ImportJob, Staging
from app.store.tables.installation import Credential, Fact, HazardZone, LoginAttempt, User
from app.store.tables.jobs import Job, Reversal, Step
from app.store.tables.list_rows import BY_PLACE, BY_TRAIT, GROUPED, ListRow
from app.store.tables.programmes import Programme
from app.store.tables.screenings import Attachment, Conflict, Delivery, Event, Revision, Screening

__all__ = [
    "BY_PLACE",
    "BY_TRAIT",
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
    "Job",
    "ListRow",
    "LoginAttempt",
    "Member",
    "Programme",
    "Reversal",
    "Revision",
    "Screening",
    "Staging",
    "Step",
    "User",
    "new_id",
    "now",
]
