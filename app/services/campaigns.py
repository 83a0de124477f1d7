"""Campaigns, their members and their bounds."""

from collections.abc import Collection, Mapping, Sequence

from sqlmodel import Session, col, delete, func, select

from app.fields.numbers import read_number
from app.fields.reading import read_answers
from app.fields.values import is_blank, printable
from app.methods.checklists.catalogue import catalogue
from app.methods.pub364.bands import Bounds
from app.problems import BadValue, Fault, Problem, invalid
from app.services.access import Actor, find_campaign, visible_campaigns
from app.services.installation import Installation
from app.services.ranking import reband
from app.store.tables import Building, Campaign, Member, User, now

BOUND_GROUPS = ("all", "1", "2", "3", "4")
_WIDEST_BOUND = 10
_REBANDED_AT_ONCE = 4000


def list_campaigns(larzeh: Installation, actor: Actor) -> list[Campaign]:
    with larzeh.database.reading() as session:
        return list(visible_campaigns(session, actor).values())


def insert_campaign(session: Session, actor: Actor, campaign: Campaign) -> Campaign:
    actor.require("manager")
    name = " ".join(printable(campaign.name).split())
    if not name:
        raise invalid("name", "required")
    if len(name) > 100:
        raise invalid("name", "too_long", limit=100)
    if session.exec(select(Campaign).filter_by(name=name)).first():
        raise invalid("name", "name_taken")
    campaign.name = name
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
        session.exec(delete(Member).filter_by(campaign_id=campaign.id))
        for user_id in session.exec(select(User.id).where(col(User.id).in_(wanted))).all():
            session.add(Member(user_id=user_id, campaign_id=campaign.id))


def set_default_zone(larzeh: Installation, actor: Actor, campaign_id: str, zone: str) -> None:
    actor.require("manager")
    with larzeh.database.writing() as session:
        find_campaign(session, actor, campaign_id).hazard_zone = read_answers(
            {"hazard_zone": zone}
        ).valid_values()["hazard_zone"]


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


def _tenths(typed: str) -> int:
    if is_blank(typed):
        raise BadValue("required")
    value = read_number(typed[:40], large=False)
    if abs(value) > _WIDEST_BOUND:
        raise BadValue("out_of_range", value=typed, low=-_WIDEST_BOUND, high=_WIDEST_BOUND)
    if round(value, 1) != value:
        raise BadValue("not_tenths", value=typed)
    return round(value * 10)


def read_bounds(typed: Mapping[str, Sequence[str]]) -> dict[str, list[int]]:
    """SL, SB and SU as typed for each of `BOUND_GROUPS`. A group left blank follows "all"."""
    bounds: dict[str, list[int]] = {}
    faults: list[Fault] = []
    for group, texts in typed.items():
        if group != "all" and all(map(is_blank, texts)):
            continue
        values = bounds[group] = []
        for name, text in zip(Bounds._fields, texts, strict=True):
            try:
                values.append(_tenths(text))
            except BadValue as error:
                faults.append(error.at(f"{name}_{group}"))
        if len(values) == len(texts) and not values[0] < values[1] < values[2]:
            faults.append(Fault(f"sb_{group}", "bounds_order"))
    if faults:
        raise Problem("invalid_input", faults)
    return bounds


def set_bounds(
    larzeh: Installation, actor: Actor, campaign_id: str, typed: Mapping[str, Sequence[str]]
) -> None:
    actor.require("manager")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        campaign.bounds = read_bounds(typed)
        campaign.reband_from = 0
    finish_rebanding(larzeh)


def finish_rebanding(larzeh: Installation) -> None:
    """In short transactions that note how far they came, so that a start after a crash can go on."""
    while True:
        with larzeh.database.writing_in_background() as session:
            campaign = session.exec(select(Campaign).where(col(Campaign.reband_from).is_not(None))).first()
            if campaign is None:
                return
            numbers = range(campaign.reband_from or 0, (campaign.reband_from or 0) + _REBANDED_AT_ONCE)
            reband(session, campaign, numbers)
            is_last = numbers.stop > (session.scalar(select(func.max(Building.number))) or 0)
            campaign.reband_from = None if is_last else numbers.stop
