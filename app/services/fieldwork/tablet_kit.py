"""What a surveyor's tablet needs from the server."""

from sqlmodel import col, func, select

from app.fields.declaration import Values
from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.listed_fields import waiting_in_the_form
from app.services.campaigns.hazard_zones import known_zones
from app.services.campaigns.own_fields import own_fields
from app.services.installation.folder import Installation
from app.store.facts import RESTORED_AT
from app.store.tables import Building, Conflict, Delivery, Fact, Screening

RECENT_SCREENINGS = 500
MOST_ASSIGNMENTS = 5000
_OF_CAMPAIGNS = {
    "id",
    "name",
    "is_default",
    "is_demo",
    "bounds",
    "hazard_zone",
    "companions",
    "exempt_from",
    "performance_level",
}


def field_kit(larzeh: Installation, actor: Actor) -> Values:
    """Screenings are listed by state alone; the tablet fetches those that differ from its copy."""
    actor.require("surveyor")
    with larzeh.database.reading() as session:
        campaigns = visible_campaigns(session, actor)
        assigned = select(Building).filter_by(assignee_id=actor.id, hidden=False)
        assigned = assigned.where(col(Building.campaign_id).in_(campaigns)).order_by(col(Building.number))
        unsettled = select(func.count()).where(
            Conflict.screening_id == Screening.id, col(Conflict.settled_as).is_(None)
        )
        own = (
            select(Screening, unsettled.scalar_subquery())
            .where(Screening.author_id == actor.id, col(Screening.campaign_id).in_(campaigns))
            # Not the thousands that the user may have imported.
            .where(select(Delivery).where(Delivery.screening_id == Screening.id).exists())
            .order_by(col(Screening.updated_at).desc())
        )
        asked = {
            id_: [vars(field) | {"key": field.key} for field in own_fields(campaign) if field.on_tablet]
            for id_, campaign in campaigns.items()
        }
        return {
            "installation": larzeh.id,
            "restored_at": getattr(session.get(Fact, RESTORED_AT), "value", None),
            "user": {"id": actor.id, "username": actor.username, "name": actor.name, "role": actor.role},
            "campaigns": [
                campaign.model_dump(include=_OF_CAMPAIGNS) | {"own_fields": asked[id_]}
                for id_, campaign in campaigns.items()
            ],
            "zones": known_zones(session),
            "assignments": [
                {
                    "building_id": building.id,
                    "campaign_id": building.campaign_id,
                    "visit_result": None if building.outcome == "incomplete" else building.last_visit_result,
                    "fields": waiting_in_the_form(
                        building, [one["key"] for one in asked[building.campaign_id]]
                    ),
                }
                for building in session.exec(assigned.limit(MOST_ASSIGNMENTS))
            ],
            "screenings": [
                {
                    "id": one.id,
                    "revision": one.revision,
                    "archived": one.archived_at is not None,
                    "conflicts": conflicts,
                    "review": one.review,
                    "review_comment": one.review_comment,
                }
                for one, conflicts in session.exec(own.limit(RECENT_SCREENINGS))
            ],
        }
