"""The rows of a new building and its first visit, as plain records for writing many at once."""

from dataclasses import dataclass, field
from datetime import datetime
from zoneinfo import ZoneInfo

from sqlmodel import SQLModel

from app.fields.declaration import Values
from app.methods.pub364.table import METHOD_VERSION
from app.services.buildings.list_columns import NewVisit, list_columns
from app.store.tables import Building, Campaign, Revision, Screening, now


@dataclass
class NewBuildings:
    zone: ZoneInfo
    staging_id: int = 0
    at: datetime = field(default_factory=now)
    records: dict[type[SQLModel], list[Values]] = field(
        default_factory=lambda: {Building: [], Screening: [], Revision: []}
    )

    def add(
        self,
        campaign: Campaign,
        building_id: str,
        listed: Values | None,
        visit: NewVisit | None,
        author_id: str | None,
    ) -> None:
        """`listed` is None where no list named the building."""
        answers = visit.answers if visit else listed or {}
        building = list_columns(listed, {}, [visit] if visit else [], campaign.bounds, self.zone)
        building |= {
            "id": building_id,
            "campaign_id": campaign.id,
            "staging_id": self.staging_id,
            "listed": listed,
        }
        building |= {"ref": answers.get("ref"), "block": answers.get("block", ""), "created_at": self.at}
        self.records[Building].append(building)
        if visit:
            placed = {"campaign_id": campaign.id, "building_id": building_id, "author_id": author_id}
            self.records[Screening].append(visit._asdict() | placed | {"status": "submitted", "revision": 1})
            self.records[Revision].append(
                {
                    "screening_id": visit.id,
                    "number": 1,
                    "author_id": author_id,
                    "changes": answers | {"status": "submitted"},
                    "method_version": METHOD_VERSION,
                    "created_at": visit.received_at,
                }
            )
