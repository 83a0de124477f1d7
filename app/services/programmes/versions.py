"""The adopted versions of programmes. Each is an entry of the campaign's log, with its plan in a file."""

from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from sqlmodel import Session, select

from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.installation.folder import Installation
from app.services.jobs.log import Logged, entries_of
from app.services.programmes.plans import Plan
from app.store.tables import Building, Job, Programme


class Commitment(NamedTuple):
    action: str
    # 0 where it started in a year that the programme no longer has.
    year: int
    cost: int
    is_started: bool


def versions_in(session: Session, campaign_id: str) -> dict[str, list[Logged]]:
    """By the programme's id, the latest first."""
    versions: dict[str, list[Logged]] = {}
    for logged in entries_of(session, [campaign_id], "adopted"):
        versions.setdefault(logged.entry.details["programme_id"], []).append(logged)
    return {id_: sorted(own, key=lambda one: -one.entry.details["number"]) for id_, own in versions.items()}


def versions_in_force(session: Session, campaign_id: str) -> dict[str, Job]:
    """The latest of each programme that is not archived."""
    live = set(session.exec(select(Programme.id).filter_by(campaign_id=campaign_id, archived_at=None)))
    return {id_: own[0].entry for id_, own in versions_in(session, campaign_id).items() if id_ in live}


def _read(path: Path) -> Plan:
    if not path.is_file():
        raise Problem("file_lost")
    return Plan.unpacked(path.read_bytes())


def adopted_plan(larzeh: Installation, version: Job) -> Plan:
    return _read(larzeh.files.path(version.file_hash or ""))


@lru_cache(maxsize=8)
def _commitments(path: Path, strategy: str) -> dict[str, list[Commitment]]:
    funded: dict[str, list[Commitment]] = {}
    for item, slot in _read(path).lines(strategy):
        if slot.year or item.is_started:
            commitment = Commitment(item.action, slot.year or 0, slot.cost or 0, item.is_started)
            funded.setdefault(item.building_id, []).append(commitment)
    return funded


def commitments(larzeh: Installation, version: Job) -> dict[str, list[Commitment]]:
    """What it funds, by the building's id."""
    return _commitments(larzeh.files.path(version.file_hash or ""), version.details["strategy"])


def commitments_of(larzeh: Installation, actor: Actor, building: Building) -> list[tuple[Job, str, int]]:
    """For its page: the version that funds it, the action and the year."""
    with larzeh.database.reading() as session:
        versions = versions_in_force(session, building.campaign_id) if actor.role != "surveyor" else {}
    return [
        (version, one.action, one.year)
        for version in versions.values()
        if larzeh.files.path(version.file_hash or "").is_file()
        for one in commitments(larzeh, version).get(building.id, ())
        if one.year
    ]
