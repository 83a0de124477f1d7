"""One building with its visits and their history."""

from collections.abc import Sequence
from dataclasses import dataclass

from sqlmodel import Session, select

from app.methods.priority import Priority
from app.problems import Problem
from app.services.accounts.access import Actor, find_building, may_see, visible_campaigns
from app.services.buildings.entries import building_priority
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.lookalikes import likely_duplicates
from app.services.buildings.visits import visit_order
from app.services.fieldwork.assignments import surveyors_of
from app.services.installation.folder import Installation
from app.services.review.flags import flags_of
from app.services.screenings.history import EventEntry, HistoryEntry, events_of, history_of
from app.services.screenings.views import ScreeningView, view_of
from app.store.tables import Building, Campaign, Screening, User


@dataclass(frozen=True)
class BuildingView:
    building: Building
    campaign: Campaign
    visits: list[Screening]
    shown: ScreeningView | None
    history: list[HistoryEntry | EventEntry]
    assignable: list[User]
    flags: list[str]
    duplicates: list[Building]
    # The same code and block in the other campaigns that the reader can see.
    other_years: Sequence[tuple[Campaign, Building]] = ()

    @property
    def priority(self) -> Priority:
        return building_priority(self.building)


def building_by_id(session: Session, building_id: str | None) -> Building | None:
    """A building that was merged leads to the one that took its place."""
    found = session.exec(select(Building).where(Building.id == building_id)).first() if building_id else None
    return building_by_id(session, found.merged_into) if found and found.merged_into else found


def _other_years(session: Session, actor: Actor, building: Building) -> list[tuple[Campaign, Building]]:
    campaigns = visible_campaigns(session, actor)
    alike = fetch_buildings(session, campaign_id=campaigns, ref=[building.ref or ""], block=[building.block])
    others = [
        (campaigns[one.campaign_id], one) for one in alike if one.id != building.id and not one.row.hidden
    ]
    return sorted(others, key=lambda pair: pair[0].created_at, reverse=True)


def get_building(
    larzeh: Installation, actor: Actor, building_id: str, screening_id: str | None
) -> BuildingView:
    """With the named visit shown, or else the current one."""
    with larzeh.database.reading() as session:
        building = find_building(session, actor, building_id)
        building = building_by_id(session, building.merged_into) or building
        finished = session.exec(select(Screening).filter_by(building_id=building.id, status="submitted"))
        visits = [visit for visit in finished if may_see(actor, visit)]
        visits.sort(key=lambda visit: visit_order(visit, larzeh.settings.timezone), reverse=True)
        wanted = screening_id or building.row.screening_id or (visits[0].id if visits else None)
        shown = next((visit for visit in visits if visit.id == wanted), None)
        if shown is None and (
            screening_id
            or (building.row.hidden and not (building.archived_at and actor.is_at_least("manager")))
        ):
            raise Problem("not_found")
        shown_view = view_of(session, shown) if shown else None
        history: list[HistoryEntry | EventEntry] = (
            [*history_of(session, shown.id), *events_of(session, shown.id)] if shown else []
        )
        return BuildingView(
            building,
            session.get_one(Campaign, building.campaign_id),
            visits,
            shown_view,
            sorted(history, key=lambda entry: entry.at, reverse=True),
            surveyors_of(session, [building.campaign_id]) if actor.is_at_least("manager") else [],
            flags_of(session, shown_view, building) if shown_view else [],
            likely_duplicates(session, building),
            _other_years(session, actor, building),
        )
