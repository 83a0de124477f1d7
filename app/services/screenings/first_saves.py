"""The commonest save, made quick: a finished screening of a building that is new to the server.

It has nothing to merge, so those that arrive together share one transaction and one wait for the disk.
Any other is left to `saving.save_screening`; a test holds the two to the same result.
"""

from concurrent.futures import Future
from dataclasses import dataclass
from functools import cache, partial

from sqlalchemy import bindparam
from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.fields.reading import read_answers, with_estimated
from app.problems import Problem
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.list_columns import NewVisit
from app.services.campaigns.hazard_zones import known_zones, with_zone
from app.services.installation.folder import Installation
from app.services.screenings.merging import applied
from app.services.screenings.new_buildings import NewBuildings
from app.services.screenings.save_request import SaveRequest, read_save_request
from app.services.screenings.saving import Receipt
from app.services.screenings.views import ScreeningView
from app.store.driver import insert_records
from app.store.tables import Building, Campaign, Delivery, Screening, new_id, now

_KNOWN_SCREENINGS = select(Screening.id).where(col(Screening.id).in_(bindparam("ids", expanding=True)))
_KNOWN_CODES = select(Building.campaign_id, Building.ref, Building.block).where(
    col(Building.campaign_id).in_(bindparam("campaigns", expanding=True)),
    col(Building.ref).in_(bindparam("refs", expanding=True)),
)


@dataclass(frozen=True)
class _FirstSave:
    larzeh: Installation
    actor: Actor
    screening_id: str
    request: SaveRequest
    # As read, with its blanks.
    sent: Values


def _campaign(session: Session, actor: Actor, name: str | None) -> Campaign | None:
    try:
        return find_campaign(session, actor, name)
    except Problem:
        return None


def _taken(session: Session, saves: list[_FirstSave], campaigns: list[Campaign | None]) -> set[object]:
    """The screening ids and building codes among these that the server already has."""
    connection = session.connection()
    taken: set[object] = {
        *connection.scalars(_KNOWN_SCREENINGS, {"ids": [one.screening_id for one in saves]})
    }
    if refs := [one.sent["ref"] for one in saves if one.sent.get("ref")]:
        wanted = {"campaigns": list({one.id for one in campaigns if one}), "refs": refs}
        taken.update(map(tuple, connection.execute(_KNOWN_CODES, wanted)))
    return taken


def _delivery(save: _FirstSave, answers: Values) -> Values:
    request = save.request
    return {
        "screening_id": save.screening_id,
        "fingerprint": request.fingerprint,
        "revision": 1,
        "device_id": request.device_id,
        "sequence": request.sequence,
        "sent": save.sent | answers if request.device_id else {},
    }


def _store(session: Session, saves: list[_FirstSave]) -> list[Receipt | None]:
    campaign_of, zones_of = cache(partial(_campaign, session)), cache(partial(known_zones, session))
    campaigns = [campaign_of(one.actor, one.request.campaign) for one in saves]
    taken, new = _taken(session, saves, campaigns), NewBuildings(saves[0].larzeh.settings.timezone)
    receipts: list[Receipt | None] = []
    deliveries = []
    for save, campaign in zip(saves, campaigns, strict=True):
        answers, actor, at = applied(save.sent), save.actor, now()
        code = campaign and "ref" in answers and (campaign.id, answers["ref"], answers.get("block", ""))
        if campaign is None or save.screening_id in taken or code in taken:
            receipts.append(None)
            continue
        taken.update(filter(None, (save.screening_id, code)))
        if "hazard_zone" not in answers:
            answers = with_zone(zones_of(answers.get("city", "")), campaign, answers)
        new.add(campaign, new_id(), None, NewVisit(save.screening_id, answers, at, at, None), actor.id)
        deliveries.append(_delivery(save, answers))
        view = ScreeningView(
            Screening.model_construct(**new.records[Screening][-1]), campaign, {}, [], {actor.id: actor.name}
        )
        receipts.append(Receipt(view, created=True))
    insert_records(session, new.records | {Delivery: deliveries})
    return receipts


def begin_first_save(
    larzeh: Installation, actor: Actor, screening_id: str, body: Values
) -> Future[Receipt | None] | None:
    """Does not wait. None, now or later, means that it is no such save and nothing was stored."""
    if (
        not actor.is_at_least("surveyor")
        or body.get("status") == "draft"
        or body.get("base_revision")
        or body.get("building_id")
    ):
        return None
    request = read_save_request(body, actor.id)
    reading = read_answers(request.answers)
    if reading.faults:
        return None
    sent = with_estimated(reading.values, reading.converted_years)
    return larzeh.database.write_together(_store, _FirstSave(larzeh, actor, screening_id, request, sent))
