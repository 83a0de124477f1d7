"""Changing the rules of a campaign, and bringing its buildings' list columns into line with them."""

from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from zoneinfo import ZoneInfo

from sqlalchemy import ColumnElement, case, or_
from sqlmodel import Session, col, delete, func, select

from app.fields.declaration import FIELDS
from app.fields.values import read_value
from app.methods.bands import BANDS, Bounds
from app.methods.screening import LEADING
from app.problems import BadValue, invalid
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.list_columns import due_columns
from app.services.buildings.ranking import band_position
from app.services.campaigns.bounds import read_bounds
from app.services.campaigns.log import log, read_reason
from app.services.installation.folder import Installation
from app.services.maps.areas import AREAS_CHANGED, loaded_areas
from app.store.driver import run_statements
from app.store.rows import changed, fetch_rows, update_statements
from app.store.tables import Building, Campaign, Fact, Screening

_REBANDED_AT_ONCE = 250
_TEHRAN = ZoneInfo("Asia/Tehran")


def set_bounds(
    larzeh: Installation, actor: Actor, campaign_id: str, typed: Mapping[str, Sequence[str]], reason: str = ""
) -> None:
    actor.require("manager")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        old, campaign.bounds = campaign.bounds, read_bounds(typed)
        if {"all": list(Bounds())} | old != campaign.bounds:
            log(
                session,
                actor,
                campaign.id,
                "bounds",
                old=old,
                new=campaign.bounds,
                reason=read_reason(reason),
            )
        campaign.reband_from = 0
    finish_rebanding(larzeh)


def set_exempt_from(larzeh: Installation, actor: Actor, campaign_id: str, typed: str) -> None:
    """A blank is the method's own year, and no earlier one is taken."""
    actor.require("manager")
    try:
        year = read_value(FIELDS["design_year"], typed)
    except BadValue as error:
        raise invalid("exempt_from", error.code, **error.values) from None
    if year is not None and year < LEADING.table["exempt_from"]:
        raise invalid("exempt_from", "too_early_to_exempt")
    with larzeh.database.writing() as session:
        campaign = find_campaign(session, actor, campaign_id)
        if year != campaign.exempt_from:
            log(session, actor, campaign.id, "exemption", old=campaign.exempt_from, new=year)
        campaign.exempt_from, campaign.reband_from = year, 0
    finish_rebanding(larzeh)


def _may_have_moved(campaign: Campaign) -> ColumnElement[bool]:
    """A building stays where it is if its whole range was in one band, and still is in that one."""
    lowest, highest = (
        band_position(col(end), [campaign]) for end in (Building.score_min, Building.score_max)
    )
    masonry_band = case((col(Building.priority_basis) == "masonry", Building.priority), else_="")
    present_band = func.coalesce(Building.band, masonry_band)
    has_range, has_result = col(Building.score_min).is_not(None), col(Building.system).is_not(None)
    is_settled = (
        (lowest == highest)
        & ~col(Building.spans_bands)
        & (present_band == case(dict(enumerate(BANDS)), value=lowest))
    )
    return or_(
        col(Building.verdict).is_(None),
        has_result & ~(has_range & is_settled),
        col(Building.answers)["latest_code"].as_boolean(),
    )


def reband(session: Session, campaign: Campaign, numbers: range, zone: ZoneInfo = _TEHRAN) -> None:
    """Bring these buildings into line with the campaign's bounds and this release's rules."""
    # The empty text keeps SQLite on the index of the numbers.
    inside = (
        col(Building.number).between(numbers[0], numbers[-1]),
        col(Building.campaign_id).concat("") == campaign.id,
    )
    is_due, areas = _may_have_moved(campaign), loaded_areas(session)
    if session.get(Fact, AREAS_CHANGED):
        is_due |= col(Building.latitude).is_not(None)
    moved = session.exec(select(Building.number).where(*inside, is_due)).all()
    buildings, visits = fetch_rows(session, Building, number=moved), defaultdict(list)
    for visit in fetch_rows(session, Screening, building_id=[building.id for building in buildings]):
        visits[visit.building_id].append(visit)
    versions = []
    for building in buildings:
        # One damaged row must not hold up the rest. `larzeh check` reports it.
        with suppress(TypeError, ValueError, LookupError):
            due = due_columns(
                building, visits[building.id], campaign.bounds, zone, campaign.exempt_from, areas
            )
            versions.append((building, changed(building, **due)))
    run_statements(session, update_statements(session.get_bind().dialect, versions))


def _unfinished_campaign(session: Session) -> Campaign | None:
    return session.exec(select(Campaign).where(col(Campaign.reband_from).is_not(None))).first()


def _next_number(session: Session, campaign: Campaign, start: int) -> int | None:
    """Passes over the other campaigns' buildings."""
    own = col(Building.number) >= start, col(Building.campaign_id).concat("") == campaign.id
    return session.exec(select(Building.number).where(*own).order_by(col(Building.number)).limit(1)).first()


def finish_rebanding(larzeh: Installation, progress: Callable[[int], None] = lambda _: None) -> None:
    """In short transactions that note how far they came, so that a start after a crash can go on."""
    while True:
        with larzeh.database.reading() as session:
            if (seen := _unfinished_campaign(session)) is None:
                return
            campaign_id, reached = seen.id, seen.reband_from or 0
            start = _next_number(session, seen, reached)
        with larzeh.database.writing_in_background() as session:
            campaign = session.get_one(Campaign, campaign_id)
            # Another process may have gone on, or the rules have changed again.
            if campaign.reband_from != reached:
                continue
            if start is not None:
                reband(session, campaign, range(start, start + _REBANDED_AT_ONCE), larzeh.settings.timezone)
            campaign.reband_from = None if start is None else start + _REBANDED_AT_ONCE
            if start is None and _unfinished_campaign(session) is None:
                session.exec(delete(Fact).filter_by(name=AREAS_CHANGED))
        progress(_REBANDED_AT_ONCE)
