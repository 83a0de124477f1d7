"""Loading all that a batch of edits needs, in a few queries however many edits there are.

On PostgreSQL the screenings and then the buildings are locked, so nothing that is read here can go stale.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from zoneinfo import ZoneInfo

from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.services.accounts.access import Actor, campaigns_by_actor
from app.services.buildings.loading import attach_rows
from app.services.campaigns.hazard_zones import zones_of_cities
from app.services.maps.areas import loaded_areas
from app.services.screenings.batch import Batch
from app.services.screenings.merging import applied
from app.services.screenings.save_request import SaveRequest
from app.services.screenings.views import Belongings
from app.store.rows import fetch_rows
from app.store.tables import Building, Campaign, Delivery, Revision, Screening

_LONG_HISTORY = 100


@dataclass(frozen=True)
class Needs:
    """What one edit will look at. A screening brings its building, and a building its screenings."""

    actor: Actor
    screening_ids: Collection[str] = ()
    building_ids: Collection[str | None] = ()
    # Answers that the edit may put over its screenings' own. A building is then sought by their code.
    answers: Values | None = None
    # The revision that a save was made to.
    base_revision: int | None = None
    request: SaveRequest | None = None


def _load_screenings(session: Session, batch: Batch, needs: Sequence[Needs]) -> None:
    batch.screenings = dict.fromkeys(screening_id for need in needs for screening_id in need.screening_ids)
    found = fetch_rows(session, Screening, id=batch.screenings, lock=batch.is_locked)
    batch.remember(found)
    batch.belongings = Belongings.load(session, found, batch.campaigns)
    batch.remember(list(batch.belongings.conflicts.values()))


def _bearing_on(session: Session, screening: Screening, request: SaveRequest) -> list[Delivery]:
    """Of a long history, only a repeat, and the saves that the sender may not know of."""
    is_later = (col(Delivery.revision) > request.base_revision) | (col(Delivery.sequence) > request.sequence)
    bears = (col(Delivery.fingerprint) == request.fingerprint) | is_later
    found = session.exec(select(Delivery.fingerprint).filter_by(screening_id=screening.id).where(bears)).all()
    return fetch_rows(session, Delivery, screening_id=[screening.id], fingerprint=found)


def _load_earlier_saves(session: Session, batch: Batch, needs: Sequence[Needs]) -> None:
    saves = [
        (screening, need)
        for need in needs
        for screening_id in need.screening_ids
        if need.base_revision is not None and (screening := batch.screenings[screening_id])
    ]
    deliveries, whole = [], set()
    for screening, need in saves:
        if need.request and screening.revision > _LONG_HISTORY:
            deliveries += _bearing_on(session, screening, need.request)
        else:
            whole.add(screening.id)
    deliveries += fetch_rows(session, Delivery, screening_id=whole)
    for delivery in {(one.screening_id, one.fingerprint): one for one in deliveries}.values():
        batch.deliveries[delivery.screening_id].append(delivery)
    for screening, need in saves:
        if 0 < (base := need.base_revision or 0) < screening.revision:
            past = (
                select(Revision.changes).filter_by(screening_id=screening.id).where(Revision.number <= base)
            )
            changes = session.connection().scalars(past.order_by(col(Revision.number)))
            batch.past_answers[screening.id, base] = applied({}, *changes)


def _answers_to_place(batch: Batch, need: Needs) -> list[Values]:
    """The sets of answers from which an edit's code and city may come, if it can seek a building at all."""
    screenings = [found for screening_id in need.screening_ids if (found := batch.screenings[screening_id])]
    is_placed = screenings and all(screening.status != "draft" for screening in screenings)
    if need.answers is None or (is_placed and not need.answers.keys() & {"ref", "block"}):
        return []
    return [need.answers, *(screening.answers for screening in screenings)]


def _building_ids(batch: Batch, need: Needs) -> set[str | None]:
    """A draft that stays one does not touch the building that it already names."""
    screenings = [found for screening_id in need.screening_ids if (found := batch.screenings[screening_id])]
    own = {screening.building_id for screening in screenings}
    stays_a_draft = need.answers is None and all(screening.status == "draft" for screening in screenings)
    return {*need.building_ids} - own if stays_a_draft else {*need.building_ids} | own


def _load_by_code(session: Session, batch: Batch, to_place: list[Values]) -> list[Building]:
    batch.refs |= {answers["ref"] for answers in to_place if answers.get("ref")}
    batch.blocks |= {answers["block"] for answers in to_place if answers.get("block")}
    return fetch_rows(
        session,
        Building,
        campaign_id=batch.every_campaign,
        ref=batch.refs,
        block=batch.blocks,
        lock=batch.is_locked,
    )


def _load_buildings(session: Session, batch: Batch, found: list[Building], ids: set[str | None]) -> None:
    """Adds to `found` those of the ids, and all into which any was merged."""
    batch.remember(found)
    while wanted := {*ids, *(building.merged_into for building in found)} - {None, *batch.buildings}:
        batch.buildings |= dict.fromkeys(map(str, wanted))
        batch.remember(more := fetch_rows(session, Building, id=wanted, lock=batch.is_locked))
        found += more
    batch.remember_visits(fetch_rows(session, Screening, building_id=[building.id for building in found]))
    attach_rows(session, found, {id_: one for id_, one in batch.screenings.items() if one})


def load_batch(session: Session, zone: ZoneInfo, needs: Sequence[Needs], *, lock: bool = True) -> Batch:
    """Without `lock`, the edits can be tried out but not stored."""
    every_campaign = fetch_rows(session, Campaign)
    batch = Batch(
        zone,
        campaigns_by_actor(session, every_campaign, {need.actor for need in needs}),
        {campaign.id: campaign for campaign in every_campaign},
        is_locked=lock,
    )
    _load_screenings(session, batch, needs)
    _load_earlier_saves(session, batch, needs)
    to_place = [answers for need in needs for answers in _answers_to_place(batch, need)]
    named = {building_id for need in needs for building_id in _building_ids(batch, need)}
    buildings = _load_by_code(session, batch, to_place)
    _load_buildings(session, batch, buildings, named)
    if buildings or to_place:
        batch.areas = loaded_areas(session)
    if to_place:
        known = [answers for building in buildings for answers in (building.answers, building.listed or {})]
        cities = {answers.get("city") or "" for answers in (*to_place, *known)}
        batch.hazard_zones = zones_of_cities(session, cities)
    return batch
