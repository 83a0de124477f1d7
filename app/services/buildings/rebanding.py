"""Setting a campaign's bounds, and bringing its buildings' bands into line with them."""

from collections.abc import Mapping, Sequence

from sqlmodel import col, func, select

from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.ranking import reband
from app.services.campaigns.bounds import read_bounds
from app.services.installation.folder import Installation
from app.store.tables import Building, Campaign

_REBANDED_AT_ONCE = 1000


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
