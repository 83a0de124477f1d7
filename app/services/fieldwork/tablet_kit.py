"""What a surveyor's tablet needs from the server."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from concurrent.futures import wait
from datetime import timedelta

from pydantic_core import to_json
from sqlalchemy import case, or_
from sqlmodel import Session, col, func, select, update

from app.fields.declaration import Values
from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.filters import Filters
from app.services.buildings.listed_fields import waiting_in_the_form
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.selection import LIST, WITH_BUILDING, Campaigns, Matches, Where
from app.services.campaigns.hazard_zones import known_zones
from app.services.campaigns.own_fields import own_fields
from app.services.fieldwork.assignments import IS_SCREENED
from app.services.installation.folder import Installation
from app.services.maps.basemap import basemap_of, tiles_around
from app.services.screenings.merging import without
from app.store.facts import RESTORED_AT
from app.store.files import content_hash
from app.store.rows import fetch_rows
from app.store.tables import Building, Conflict, Delivery, Fact, Screening, User, now

RECENT_SCREENINGS = 500
MOST_ASSIGNMENTS = 10_000
_IN_A_PART = 250
_SYNC_NOTED_EVERY, _SYNC_WAIT_SECONDS = timedelta(minutes=10), 0.5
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
_SETTLED = case((IS_SCREENED & ~LIST.is_wanted_again, 1), else_=0)


def _store_syncs(session: Session, user_ids: list[str]) -> list[None]:
    session.exec(update(User).where(col(User.id).in_(user_ids)).values(last_sync_at=now()))
    return [None] * len(user_ids)


def _note_sync(larzeh: Installation, actor: Actor) -> None:
    """Only now and then. Neither a busy writer nor a full disk may keep a tablet from its assignments."""
    with larzeh.database.reading() as session:
        last = session.exec(select(User.last_sync_at).filter_by(id=actor.id)).first()
    if actor.id and (last is None or last < now() - _SYNC_NOTED_EVERY):
        wait([larzeh.database.write_together(_store_syncs, actor.id)], _SYNC_WAIT_SECONDS)


def _assignments(
    session: Session, buildings: Sequence[Building], asked: dict[str, list[Values]]
) -> list[Values]:
    """A second visit names the earlier ones, so that a tablet which made one does not take it for done."""
    earlier, again = defaultdict(list), {one.id: one.revisit_since for one in buildings if one.revisit_since}
    for visit in fetch_rows(session, Screening, building_id=again):
        if visit.received_at <= again[visit.building_id or ""] and visit.status != "draft":
            earlier[visit.building_id].append(visit.id)
    return [
        {
            "building_id": building.id,
            "campaign_id": building.campaign_id,
            "visit_result": None if _is_wanted(building) else building.row.last_visit_result,
            "fields": waiting_in_the_form(building, [one["key"] for one in asked[building.campaign_id]]),
        }
        | ({"due_date": building.due_on.isoformat()} if building.due_on else {})
        | (
            {"second_visit": {"reason": building.revisit_reason, "earlier": earlier[building.id]}}
            if building.id in again
            else {}
        )
        for building in buildings
    ]


def _is_wanted(building: Building) -> bool:
    return building.row.outcome == "incomplete" or bool(building.revisit_since)


def _places(session: Session, campaigns: Campaigns) -> dict[str, list[list[str | None]]]:
    """For each campaign, every province, county and city that its buildings have together."""
    found = {id_: Matches(session, {id_: one}, Filters()).places() for id_, one in sorted(campaigns.items())}
    return {id_: sorted(map(list, places), key=str) for id_, places in found.items() if places}


def _assigned_to(actor: Actor, campaigns: Campaigns) -> Where:
    inside = LIST.campaign_number.in_([campaign.number for campaign in campaigns.values()])
    return [col(Building.assignee_id) == actor.id, WITH_BUILDING, inside, ~LIST.hidden]


def _in_parts(session: Session, numbers: Sequence[int]) -> Iterator[list[Building]]:
    for start in range(0, len(numbers), _IN_A_PART):
        found = {
            one.number: one for one in fetch_buildings(session, number=numbers[start : start + _IN_A_PART])
        }
        yield [found[number] for number in numbers[start : start + _IN_A_PART]]


def map_to_save(larzeh: Installation, actor: Actor) -> Values:
    """The tiles around the caller's open buildings, those that are due first before the rest."""
    actor.require("surveyor")
    with larzeh.database.reading() as session:
        assigned = _assigned_to(actor, visible_campaigns(session, actor))
        own = select(LIST.latitude, LIST.longitude).where(*assigned, _SETTLED == 0)
        order = col(Building.due_on).nulls_last(), col(Building.number)
        positions = session.exec(own.order_by(*order).limit(MOST_ASSIGNMENTS)).all()
    return tiles_around(larzeh, [(y, x) for y, x in positions if y is not None and x is not None])


def field_kit(larzeh: Installation, actor: Actor) -> Values:
    """Screenings are listed by state alone; the tablet fetches those that differ from its copy."""
    actor.require("surveyor")
    _note_sync(larzeh, actor)
    with larzeh.database.reading(with_cache=True) as session:
        campaigns = visible_campaigns(session, actor)
        assigned = select(LIST.number).where(*_assigned_to(actor, campaigns))
        total = session.exec(select(func.count()).select_from(assigned.subquery())).one()
        if left_out := max(total - MOST_ASSIGNMENTS, 0):
            assigned = assigned.order_by(_SETTLED)
        assigned = assigned.order_by(col(Building.number)).limit(MOST_ASSIGNMENTS)
        parts = _in_parts(session, session.exec(assigned).all())
        unsettled = select(func.count()).where(
            Conflict.screening_id == Screening.id, col(Conflict.settled_as).is_(None)
        )
        own = (
            select(Screening, unsettled.scalar_subquery())
            .where(or_(col(Screening.author_id) == actor.id, col(Screening.keeper_id) == actor.id))
            .where(col(Screening.campaign_id).in_(campaigns))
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
            "places": _places(session, campaigns),
            "basemap": loaded.for_the_browser() if (loaded := basemap_of(larzeh)) else None,
            "assignments": [one for part in parts for one in _assignments(session, part, asked)],
            "assignments_left_out": left_out,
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


def in_parts(kit: Values, held: Collection[str]) -> Values:
    """Its long values as `parts`, each with a version. One that the tablet holds comes without its value."""
    assignments = kit["assignments"]
    starts = range(0, len(assignments) or 1, _IN_A_PART)
    values = [("assignments", assignments[start : start + _IN_A_PART]) for start in starts]
    values += [(key, kit[key]) for key in ("screenings", "zones", "places")]
    parts = []
    for key, value in values:
        version = content_hash(to_json(value))[:12]
        parts.append({"key": key, "version": version} | ({} if version in held else {"value": value}))
    return without(kit, dict(values)) | {"parts": parts}


def is_lost_account(larzeh: Installation, user_id: str) -> bool:
    """Accounts are never deleted, so only a restore can have lost one."""
    with larzeh.database.reading() as session:
        return session.get(User, user_id) is None and session.get(Fact, RESTORED_AT) is not None
