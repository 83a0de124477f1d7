"""Making and archiving campaigns, and setting their members, zone and companions."""

from collections.abc import Collection, Mapping

from sqlmodel import Session, col, delete, select

from app.fields.declaration import FIELDS
from app.fields.inputs import Inputs
from app.fields.reading import read_answers
from app.fields.values import printable
from app.formats.pictures.photos import prepare_photo
from app.methods.checklists.catalogue import catalogue
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.accounts.users import names_by_id
from app.services.installation.folder import Installation
from app.services.jobs.log import log
from app.store.tables import Building, Campaign, ListRow, Member, Staging, User, now

# Each is read like this field.
REPORT_DETAILS = {
    "client": FIELDS["operator"],
    "consulting_firm": FIELDS["operator"],
    "performance_level": FIELDS["performance_level"],
}


def list_campaigns(larzeh: Installation, actor: Actor) -> list[Campaign]:
    with larzeh.database.reading() as session:
        return list(visible_campaigns(session, actor).values())


def _has_buildings(session: Session, campaign: Campaign) -> bool:
    """The buildings' index of codes finds its first at once."""
    own = (
        select(Building.number)
        .filter_by(campaign_id=campaign.id)
        .join(ListRow, col(ListRow.number) == Building.number)
    )
    shown = ~col(ListRow.hidden), col(ListRow.staging_id).not_in(select(Staging.id))
    return session.exec(own.where(*shown).limit(1)).first() is not None


def campaign_in_view(larzeh: Installation, actor: Actor, remembered: str | None) -> Campaign:
    """The one last chosen; or else the newest with buildings, and a demo only for want of another."""
    with larzeh.database.reading() as session:
        visible = visible_campaigns(session, actor)
        if remembered in visible:
            return visible[remembered]
        filled = {id_ for id_, one in visible.items() if _has_buildings(session, one)}
    return max(
        visible.values(),
        key=lambda one: (one.id in filled, not one.is_demo, not one.is_default, one.created_at),
    )


def _free_name(session: Session, typed: str) -> str:
    name = " ".join(printable(typed).split())
    if not name:
        raise invalid("name", "required")
    if len(name) > 100:
        raise invalid("name", "too_long", limit=100)
    if name == "*" or session.exec(select(Campaign).filter_by(name=name)).first():
        raise invalid("name", "name_taken")
    return name


def rename_campaign(larzeh: Installation, actor: Actor, campaign_id: str, typed: str) -> None:
    """The default campaign keeps its name, by which commands and scripts know it."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        if campaign.is_default:
            raise Problem("default_keeps_its_name")
        if typed.strip() != campaign.name:
            old, campaign.name = campaign.name, _free_name(session, typed)
            log(session, actor, campaign.id, "renamed", old=old, new=campaign.name)


def set_logo(larzeh: Installation, actor: Actor, campaign_id: str, upload: bytes | None) -> None:
    actor.require("manager")
    with larzeh.database.reading() as session:
        find_campaign(session, actor, campaign_id)
    logo_hash = None if upload is None else larzeh.files.put(prepare_photo(upload).thumbnail)
    with larzeh.database.writing() as session:
        find_campaign(session, actor, campaign_id).logo_hash = logo_hash


def insert_campaign(session: Session, actor: Actor, campaign: Campaign) -> Campaign:
    actor.require("manager")
    campaign.name = _free_name(session, campaign.name)
    session.add(campaign)
    session.flush()
    if actor.id:
        session.add(Member(user_id=actor.id, campaign_id=campaign.id))
    return campaign


def create_campaign(larzeh: Installation, actor: Actor, name: str) -> Campaign:
    with larzeh.database.writing() as session:
        return insert_campaign(session, actor, Campaign(name=name))


def campaign_with_members(larzeh: Installation, actor: Actor, campaign_id: str) -> tuple[Campaign, set[str]]:
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, campaign_id)
        return campaign, set(session.exec(select(Member.user_id).where(Member.campaign_id == campaign.id)))


def set_members(larzeh: Installation, actor: Actor, campaign_id: str, user_ids: Collection[str]) -> None:
    """A manager stays a member, or would lose the campaign with this very change."""
    actor.require("manager")
    wanted = {*user_ids} if actor.is_at_least("admin") else {*user_ids, actor.id}
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        before = set(session.exec(select(Member.user_id).filter_by(campaign_id=campaign.id)))
        sides = {"added": wanted - before, "removed": before - wanted}
        names = {side: sorted(names_by_id(session, {*ids}).values()) for side, ids in sides.items()}
        if any(names.values()):
            log(session, actor, campaign.id, "members", **names)
        session.exec(delete(Member).filter_by(campaign_id=campaign.id))
        for user_id in session.exec(select(User.id).where(col(User.id).in_(wanted))).all():
            session.add(Member(user_id=user_id, campaign_id=campaign.id))


def set_default_zone(larzeh: Installation, actor: Actor, campaign_id: str, zone: str) -> None:
    actor.require("manager")
    with larzeh.database.writing() as session:
        find_campaign(session, actor, campaign_id).hazard_zone = read_answers(
            {"hazard_zone": zone}
        ).valid_values()["hazard_zone"]


def set_report_details(
    larzeh: Installation, actor: Actor, campaign_id: str, typed: Mapping[str, str]
) -> None:
    """Each of `REPORT_DETAILS` as typed. A blank clears it."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        inputs = Inputs()
        campaign.sqlmodel_update(
            {name: inputs.read(name, one, typed[name]) for name, one in REPORT_DETAILS.items()}
        )
        inputs.check()


def set_companions(larzeh: Installation, actor: Actor, campaign_id: str, names: Collection[str]) -> None:
    actor.require("manager")
    known = catalogue().companions
    wanted = {one for name in names if name in known for one in (name, *known[name].brings)}
    with larzeh.database.writing() as session:
        find_campaign(session, actor, campaign_id).companions = [name for name in known if name in wanted]


def archive_campaign(larzeh: Installation, actor: Actor, campaign_id: str) -> None:
    actor.require("admin")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        if campaign.is_default:
            raise Problem("default_campaign")
        campaign.archived_at = now()


def archived_campaigns(larzeh: Installation, actor: Actor) -> list[Campaign]:
    if not actor.is_at_least("admin"):
        return []
    with larzeh.database.reading() as session:
        return list(session.exec(select(Campaign).where(col(Campaign.archived_at).is_not(None))))


def restore_campaign(larzeh: Installation, actor: Actor, campaign_id: str) -> None:
    actor.require("admin")
    with larzeh.database.writing() as session:
        campaign = session.get(Campaign, campaign_id)
        if campaign is None:
            raise Problem("not_found")
        campaign.archived_at = None
