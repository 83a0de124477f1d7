"""Who may do what. Outside their campaigns a user finds nothing; inside, their role decides."""

from dataclasses import dataclass
from functools import lru_cache

from sqlmodel import Session, col, or_, select
from sqlmodel.sql.expression import SelectOfScalar

from app.problems import Problem
from app.store.tables import Building, Campaign, Member, Screening, User

# Each role can do all that the roles before it can.
ROLES = ("viewer", "surveyor", "manager", "admin")


@dataclass(frozen=True)
class Actor:
    id: str | None
    role: str
    username: str = ""
    name: str = ""
    # Whoever is really acting, where that is someone else; their campaigns bound this actor's.
    through: "Actor | None" = None

    @classmethod
    def of(cls, user: User) -> "Actor":
        return cls(user.id, user.role, user.username, user.name)

    def is_at_least(self, role: str) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)

    def require(self, role: str) -> None:
        if not self.is_at_least(role):
            raise Problem("forbidden")


# Whoever can run a command can read the data folder anyway.
COMMAND_LINE = Actor(None, "admin")


@lru_cache(maxsize=1024)
def _campaigns_of(member_ids: tuple[str | None, ...]) -> SelectOfScalar[Campaign]:
    """Building a query costs more than running this one."""
    query = select(Campaign).where(col(Campaign.archived_at).is_(None))
    for member_id in member_ids:
        memberships = select(Member.campaign_id).where(Member.user_id == member_id)
        query = query.where(or_(Campaign.is_default, col(Campaign.id).in_(memberships)))
    return query.order_by(col(Campaign.is_default).desc(), col(Campaign.created_at))


def visible_campaigns(session: Session, actor: Actor) -> dict[str, Campaign]:
    """By id, the default one first."""
    members = tuple(one.id for one in (actor, actor.through) if one and not one.is_at_least("admin"))
    return {campaign.id: campaign for campaign in session.exec(_campaigns_of(members))}


def find_campaign(session: Session, actor: Actor, name_or_id: str | None) -> Campaign:
    """With none named, the default campaign."""
    for campaign in visible_campaigns(session, actor).values():
        if name_or_id in (campaign.id, campaign.name) or (not name_or_id and campaign.is_default):
            return campaign
    raise Problem("unknown_campaign", name=name_or_id)


def find_building(session: Session, actor: Actor, building_id: str) -> Building:
    building = session.exec(select(Building).where(Building.id == building_id)).first()
    if building is None or building.campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    return building


def may_edit(actor: Actor, screening: Screening) -> bool:
    return actor.is_at_least("manager") or (actor.is_at_least("surveyor") and screening.author_id == actor.id)


def may_see(actor: Actor, screening: Screening) -> bool:
    """Within the campaign, drafts and archived work are only for those who could edit them."""
    return may_edit(actor, screening) or (screening.status != "draft" and screening.archived_at is None)


def find_screening(session: Session, actor: Actor, screening_id: str, *, to_edit: bool = False) -> Screening:
    if to_edit:
        actor.require("surveyor")
    screening = session.get(Screening, screening_id)
    if screening is None or screening.campaign_id not in visible_campaigns(session, actor):
        raise Problem("not_found")
    if not may_see(actor, screening):
        raise Problem("not_found")
    if to_edit and not may_edit(actor, screening):
        raise Problem("not_your_screening")
    return screening
