"""Named, revocable tokens with which Excel or a GIS program reads one campaign."""

from sqlmodel import col, select

from app.problems import Problem
from app.services.accounts.access import Actor, find_campaign, visible_campaigns
from app.services.accounts.credentials import new_secret, secret_hash
from app.services.installation.folder import Installation
from app.services.jobs.log import log, read_name
from app.store.tables import Credential, User


def create_link(larzeh: Installation, actor: Actor, campaign_id: str, typed_name: str) -> str:
    """Gives its token, which is not kept."""
    actor.require("manager")
    secret = new_secret()
    with larzeh.database.writing() as session:
        campaign, name = find_campaign(session, actor, campaign_id), read_name(typed_name)
        session.add(
            Credential(
                secret_hash=secret_hash(secret),
                user_id=actor.id or "",
                kind="link",
                label=name,
                campaign_id=campaign.id,
            )
        )
        log(session, actor, campaign.id, "link", name=name)
    return secret


def list_links(larzeh: Installation, actor: Actor, campaign_id: str) -> list[tuple[Credential, User]]:
    """Each with whoever made it."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        own = Credential.campaign_id == find_campaign(session, actor, campaign_id).id
        return list(
            session.exec(select(Credential, User).join(User).where(own).order_by(col(Credential.created_at)))
        )


def revoke_link(larzeh: Installation, actor: Actor, link_id: str) -> str:
    """Any manager of its campaign may. Gives that campaign's id."""
    actor.require("manager")
    with larzeh.database.writing() as session:
        link = session.get(Credential, link_id)
        if (
            link is None
            or link.campaign_id is None
            or link.campaign_id not in visible_campaigns(session, actor)
        ):
            raise Problem("not_found")
        session.delete(link)
        log(session, actor, link.campaign_id, "link_revoked", name=link.label)
        return link.campaign_id
