"""Trying a change on the chosen buildings, and then making it, so that it can be undone."""

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from typing import Any

from sqlmodel import Session, col, func, select

from app.fields.declaration import Values
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.filters import Filters, campaigns_in
from app.services.buildings.selection import WITH_BUILDING, chosen_entries
from app.services.campaigns.log import log
from app.services.campaigns.own_fields import keep_own_fields, own_fields
from app.services.editing.changes import CODE, Change, Editing, Moving
from app.services.fieldwork.assignments import surveyors_of
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs, load_batch
from app.services.screenings.reversing import reversal
from app.services.screenings.writing import Edit, write_edits
from app.store.rows import fetch_rows
from app.store.tables import Building, Campaign, ListEntry, LogEntry, Screening

MOST_CHANGED = 5000
# About 200 ms of the write lock.
_BATCH = 100
_MOST_LISTED = 50


@dataclass(frozen=True)
class Selection:
    """Those of the filtered buildings that are named, or all of them."""

    filters: Filters
    ids: Collection[str] | None = None


@dataclass
class Trial:
    changed: int = 0
    unchanged: int = 0
    back_to_review: int = 0
    # By the old priority and the new; and the first of those buildings, as they are and will be.
    moves: Counter[tuple[str, str]] = field(default_factory=Counter)
    moving: list[tuple[Building, Building]] = field(default_factory=list)
    refused_count: int = 0
    refused: list[tuple[Building, Problem]] = field(default_factory=list)
    values: Values = field(default_factory=dict)


def describe(larzeh: Installation, actor: Actor, selection: Selection) -> tuple[int, Building | None]:
    """How many buildings, and the building itself where there is one."""
    actor.require("manager")
    with larzeh.database.reading() as session:
        chosen = chosen_entries(
            session, campaigns_in(session, actor, selection.filters), selection.filters, selection.ids
        )
        count, number = session.exec(select(func.count(), func.min(ListEntry.number)).where(*chosen)).one()
        return count, fetch_rows(session, Building, number=[number])[0] if count == 1 else None


def moving_to(larzeh: Installation, actor: Actor, campaign_id: str) -> Moving:
    actor.require("manager")
    if not campaign_id:
        raise invalid("to", "required")
    with larzeh.database.reading() as session:
        target = find_campaign(session, actor, campaign_id)
        merged = select(Building.merged_into).where(col(Building.merged_into).is_not(None))
        return Moving(
            target, {user.id for user in surveyors_of(session, [target.id])}, set(session.exec(merged))
        )


def _parts(session: Session, actor: Actor, selection: Selection, change: Change) -> Iterator[list[Any]]:
    actor.require("manager")
    chosen = chosen_entries(
        session, campaigns_in(session, actor, selection.filters), selection.filters, selection.ids
    )
    query = select(Building.id, Building.campaign_id, Building.ref, Building.block).where(
        *chosen, WITH_BUILDING
    )
    rows = list(session.exec(query.limit(MOST_CHANGED + 1)))
    if not rows:
        raise invalid("building", "none_chosen")
    if len(rows) > MOST_CHANGED:
        raise Problem("too_many_chosen", limit=MOST_CHANGED)
    if isinstance(change, Editing) and len(rows) > 1 and "ref" in change.values:
        raise invalid("ref", "code_taken")
    return (rows[start : start + _BATCH] for start in range(0, len(rows), _BATCH))


def _edit(actor: Actor, change: Change, row: Any, entry_id: int) -> Edit:
    def decide(batch: Batch) -> Rows:
        rows = change.rows(batch, actor, batch.building_for(actor, row.id))
        return [*rows, reversal(batch, entry_id, rows[0], rows)] if rows and type(rows[0]) is Building else []

    given = change.values if isinstance(change, Editing) else {}
    code = {name: given.get(name, getattr(row, name)) for name in CODE}
    return Edit(Needs(actor, (), [row.id], code), decide)


def _note(trial: Trial, batch: Batch, before: Building, rows: Rows) -> None:
    visits = (row for row in rows if type(row) is Screening and row.review == "pending")
    trial.back_to_review += any(
        getattr(batch.screenings[row.id], "review", "") == "approved" for row in visits
    )
    batch.put(rows)
    trial.changed, trial.unchanged = trial.changed + bool(rows), trial.unchanged + (not rows)
    after = batch.buildings[before.id] or before
    move = before.priority, "archived" if after.hidden else after.priority
    if move[0] != move[1]:
        trial.moves[move] += 1
        trial.moving += [(before, after)][: _MOST_LISTED - len(trial.moving)]


def try_change(larzeh: Installation, actor: Actor, selection: Selection, change: Change) -> Trial:
    trial = Trial(values=change.values if isinstance(change, Editing) else {})
    with larzeh.database.reading() as session:
        for part in _parts(session, actor, selection, change):
            edits = [_edit(actor, change, row, 0) for row in part]
            batch = load_batch(session, larzeh.settings.timezone, [edit.needs for edit in edits], lock=False)
            for row, edit in zip(part, edits, strict=True):
                before = batch.building_for(actor, row.id)
                try:
                    _note(trial, batch, before, edit.decide(batch))
                except Problem as problem:
                    trial.refused_count += 1
                    trial.refused += [(before, problem)][: _MOST_LISTED - len(trial.refused)]
    return trial


def _begin_entry(session: Session, actor: Actor, change: Change, campaign_id: str) -> LogEntry:
    details: Values = {"values": change.values} if isinstance(change, Editing) else {}
    if isinstance(change, Moving):
        origin, target = (session.get_one(Campaign, id_) for id_ in (campaign_id, change.target.id))
        keep_own_fields(target, own_fields(target, origin))
        details = {"to": target.name}
    return log(session, actor, campaign_id, change.kind, count=0, **details)


def make_change(larzeh: Installation, actor: Actor, selection: Selection, change: Change) -> list[LogEntry]:
    """A building that refuses it is left as it is. Gives an entry of the log for each campaign."""
    with larzeh.database.reading() as session:
        parts = list(_parts(session, actor, selection, change))
    entries: dict[str, LogEntry] = {}
    for part in parts:
        with larzeh.database.writing_in_background() as session:
            for campaign_id in {row.campaign_id for row in part}:
                known = entries.get(campaign_id)
                entries[campaign_id] = (
                    session.get_one(LogEntry, known.id)
                    if known
                    else _begin_entry(session, actor, change, campaign_id)
                )
            edits = [_edit(actor, change, row, entries[row.campaign_id].id) for row in part]
            for row, written in zip(part, write_edits(session, larzeh.settings.timezone, edits), strict=True):
                entry = entries[row.campaign_id]
                entry.details = entry.details | {"count": entry.details["count"] + bool(written.rows)}
    if isinstance(change, Moving):
        with larzeh.database.writing() as session:
            for entry in entries.values():
                origin = session.get_one(Campaign, entry.campaign_id).name
                log(session, actor, change.target.id, "moved_in", origin=origin, count=entry.details["count"])
    return list(entries.values())
