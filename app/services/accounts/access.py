"""Who may do what. Outside their campaigns a user finds nothing; inside, their role decides."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from sqlmodel import Session, select

from app.problems import Problem
from app.store.rows import fetch_rows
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
    # A live link sees this campaign alone, and only while `through` does.
    only_campaign: str | None = None

    @classmethod
    def of(cls, user: User) -> "Actor":
        return cls(user.id, user.role, user.username, user.name)

    @property
    def members(self) -> list[str | None]:
        """The users who must belong to a campaign for this actor to see it. An administrator need not."""
        actors = (self.through,) if self.only_campaign else (self, self.through)
        return [actor.id for actor in actors if actor and not actor.is_at_least("admin")]

    def is_at_least(self, role: str) -> bool:
        return ROLES.index(self.role) >= ROLES.index(role)

    def require(self, role: str) -> None:
        if not self.is_at_least(role):
            raise Problem("forbidden")


# Whoever can run a command can read the data folder anyway.
COMMAND_LINE = Actor(None, "admin")


def campaigns_by_actor(
    session: Session, every_campaign: Iterable[Campaign], actors: Collection[Actor]
) -> dict[Actor, dict[str, Campaign]]:
    """The campaigns that each may see: by id, the default one first."""
    campaigns = [campaign for campaign in every_campaign if campaign.archived_at is None]
    campaigns.sort(key=lambda campaign: (not campaign.is_default, campaign.created_at))
    user_ids = {user_id for actor in actors for user_id in actor.members if user_id}
    memberships = {(row.user_id, row.campaign_id) for row in fetch_rows(session, Member, user_id=user_ids)}
    return {
        actor: {
            campaign.id: campaign
            for campaign in campaigns
            if actor.only_campaign in (None, campaign.id)
            if campaign.is_default or all((user_id, campaign.id) in memberships for user_id in actor.members)
        }
        for actor in actors
    }


def visible_campaigns(session: Session, actor: Actor) -> dict[str, Campaign]:
    return campaigns_by_actor(session, fetch_rows(session, Campaign), [actor])[actor]


def campaign_named(visible: Mapping[str, Campaign], name_or_id: str | None) -> Campaign:
    """With none named, the default campaign."""
    for campaign in visible.values():
        if name_or_id in (campaign.id, campaign.name) or (not name_or_id and campaign.is_default):
            return campaign
    raise Problem("unknown_campaign", name=name_or_id)


def find_campaign(session: Session, actor: Actor, name_or_id: str | None) -> Campaign:
    """The session's own object, so a change to it is stored."""
    return session.get_one(Campaign, campaign_named(visible_campaigns(session, actor), name_or_id).id)


def permitted_building(visible: Mapping[str, Campaign], building: Building | None) -> Building:
    if building is None or building.campaign_id not in visible:
        raise Problem("not_found")
    return building


def find_building(session: Session, actor: Actor, building_id: str) -> Building:
    building = session.exec(select(Building).where(Building.id == building_id)).first()
    return permitted_building(visible_campaigns(session, actor), building)


def may_edit(actor: Actor, screening: Screening) -> bool:
    is_theirs = actor.id in (screening.author_id, screening.keeper_id or screening.author_id)
    return actor.is_at_least("manager") or (actor.is_at_least("surveyor") and is_theirs)


def may_see(actor: Actor, screening: Screening) -> bool:
    """Within the campaign, drafts and archived work are only for those who could edit them."""
    return may_edit(actor, screening) or (screening.status != "draft" and screening.archived_at is None)


def permitted_screening(
    visible: Mapping[str, Campaign], actor: Actor, screening: Screening | None, *, to_edit: bool = False
) -> Screening:
    if to_edit:
        actor.require("surveyor")
    if screening is None or screening.campaign_id not in visible or not may_see(actor, screening):
        raise Problem("not_found")
    if to_edit and not may_edit(actor, screening):
        raise Problem("not_your_screening")
    return screening


def find_screening(session: Session, actor: Actor, screening_id: str, *, to_edit: bool = False) -> Screening:
    screening = session.get(Screening, screening_id)
    return permitted_screening(visible_campaigns(session, actor), actor, screening, to_edit=to_edit)
