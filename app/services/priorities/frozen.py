"""A ranking that was frozen under a name, beside today's: who entered, left or moved, and why."""

import gzip
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from pydantic_core import from_json, to_json
from sqlmodel import Session, col, select

from app.fields.declaration import FIELDS
from app.methods.follow_up import records_of
from app.problems import Problem
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.entries import Entry
from app.services.buildings.filters import Filters
from app.services.buildings.listed_fields import needs_review
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.selection import LIST, Matches
from app.services.installation.folder import Installation
from app.services.jobs.log import Logged, entries_of, log, read_name
from app.store.rows import fetch_rows
from app.store.tables import Building, Campaign, Event, Job, Revision, Screening

CHANGES = ("top", "first", "moved", "entered", "left")
TOP = 20


class Standing(NamedTuple):
    rank: int
    priority: str
    score: int | None


class _Ranking(NamedTuple):
    """It is stored: the buildings' numbers in order, their kinds, and each kind's priority and score."""

    numbers: list[int]
    kinds: list[int]
    described: dict[str, list[Any]]

    def levels(self) -> dict[int, tuple[Any, ...]]:
        described = {int(kind): tuple(values) for kind, values in self.described.items()}
        return dict(zip(self.numbers, map(described.__getitem__, self.kinds), strict=True))


@dataclass
class Change:
    entry: Entry
    then: Standing | None
    now: Standing | None
    # Codes under `cause` in wording.yaml, and the answers that were changed.
    causes: list[str] = field(default_factory=list)
    answers: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Comparison:
    frozen: Logged
    counts: dict[str, int]
    changes: list[Change]


def _ranking(session: Session, campaign: Campaign) -> _Ranking:
    columns = LIST.number, LIST.priority, LIST.priority_score
    # Sorting here is quicker than following the order's index to each row.
    found = Matches(session, {campaign.id: campaign}, Filters()).select(
        LIST.priority_rank, *columns, by_index=False
    )
    rows = sorted(map(tuple, session.connection().execute(found)))
    kinds: dict[tuple[Any, ...], int] = {}
    return _Ranking(
        [row[1] for row in rows],
        [kinds.setdefault(row[2:], len(kinds)) for row in rows],
        {str(kind): list(described) for described, kind in kinds.items()},
    )


def freeze(larzeh: Installation, actor: Actor, campaign_id: str, typed_name: str) -> Job:
    actor.require("manager")
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, campaign_id)
        name = read_name(typed_name)
        ranking = _ranking(session, campaign)
    file_hash = larzeh.files.put(gzip.compress(to_json(tuple(ranking)), 1, mtime=0))
    with larzeh.database.writing() as session:
        entry = log(
            session,
            actor,
            campaign.id,
            "frozen",
            name=name,
            bounds=campaign.bounds,
            count=len(ranking.numbers),
        )
        entry.file_hash = file_hash
    return entry


def frozen_rankings(larzeh: Installation, actor: Actor, campaign_id: str) -> tuple[Campaign, list[Logged]]:
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, campaign_id)
        return campaign, entries_of(session, [campaign.id], "frozen")


def _visit_causes(session: Session, building: Building, frozen: Job, change: Change) -> Iterator[str]:
    visits = [
        one for one in fetch_rows(session, Screening, building_id=[building.id]) if one.status != "draft"
    ]
    revisions = fetch_rows(session, Revision, screening_id=[visit.id for visit in visits])
    later = [revision for revision in revisions if revision.created_at > frozen.created_at]
    new = {revision.screening_id for revision in later if revision.changes.get("status") == "submitted"}
    edited = {key for revision in later if revision.screening_id not in new for key in revision.changes}
    change.answers = [
        name for name in FIELDS if name in edited and (needs_review([name]) or name == "occupants")
    ]
    yield from ["visit"] * bool(new) + ["checklists"] * any(key.startswith("answer:") for key in edited)
    events = select(Event.kind).where(
        col(Event.screening_id).in_([one.id for one in visits]), Event.created_at > frozen.created_at
    )
    is_lowered = building.row.priority_reason in ("demolished", "decided_drop")
    yield from sorted({f"visit_{kind}" for kind in session.exec(events) if kind != "approved" or is_lowered})


def _explain(session: Session, change: Change, campaign: Campaign, frozen: Job) -> None:
    building, then, now = change.entry.building, change.then, change.now
    if now is None:
        change.causes = [
            "merged"
            if building.merged_into
            else "moved_out"
            if building.campaign_id != campaign.id
            else "archived"
        ]
        return
    change.causes = ["listed"] * (then is None) + list(_visit_causes(session, building, frozen, change))
    if any(
        datetime.fromisoformat(one.recorded_at) > frozen.created_at for one in records_of(building.follow_ups)
    ):
        change.causes.append("follow_up")
    if (
        then
        and then.priority != now.priority
        and frozen.details["bounds"] != campaign.bounds
        and then.score == now.score
    ):
        change.causes.append("bounds")
    if then and then != now and not change.causes and not change.answers:
        change.causes.append("others" if then[1:] == now[1:] else "rules")


def compare(
    larzeh: Installation, actor: Actor, frozen: Logged, shown: str, offset: int, limit: int
) -> Comparison:
    """A building has moved if its priority or score has changed. `shown` is one of `CHANGES`."""
    path = larzeh.files.path(frozen.entry.file_hash or "")
    if not path.is_file():
        raise Problem("file_lost")
    earlier = _Ranking(*from_json(gzip.decompress(path.read_bytes())))
    with larzeh.database.reading() as session:
        campaign = find_campaign(session, actor, frozen.entry.campaign_id)
        today = _ranking(session, campaign)
        then, now = earlier.levels(), today.levels()
        tops = [
            [one for one in ranking.numbers[:TOP] if levels[one][0] != "closed"]
            for ranking, levels in ((today, now), (earlier, then))
        ]
        lists = {
            "top": [number for own, other in (tops, tops[::-1]) for number in own if number not in other],
            "first": tops[1],
            "moved": [number for number, level in now.items() if then.get(number, level) != level],
            "entered": [number for number in now if number not in then],
            "left": [number for number in then if number not in now],
        }
        numbers = lists[shown][offset : offset + limit]
        buildings = {building.number: building for building in fetch_buildings(session, number=numbers)}
        sides = [
            _standings(ranking, levels, set(numbers)) for ranking, levels in ((earlier, then), (today, now))
        ]
        changes = [
            Change(Entry(buildings[one], campaign), sides[0].get(one), sides[1].get(one)) for one in numbers
        ]
        for change in changes:
            _explain(session, change, campaign, frozen.entry)
    return Comparison(frozen, {name: len(listed) for name, listed in lists.items()}, changes)


def _standings(
    ranking: _Ranking, levels: dict[int, tuple[Any, ...]], wanted: set[int]
) -> dict[int, Standing]:
    return {
        number: Standing(rank, *levels[number])
        for rank, number in enumerate(ranking.numbers, 1)
        if number in wanted
    }
