"""Trying a change on the chosen buildings, and then making it as a job."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import Any

from sqlmodel import Session, col, func, select

from app.fields.declaration import Values
from app.problems import Problem, invalid
from app.services.accounts.access import Actor, find_campaign
from app.services.buildings.filters import Filters
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.selection import LIST, WITH_BUILDING, Matches, matches_of
from app.services.campaigns.own_fields import keep_own_fields, own_fields
from app.services.editing.changes import CODE, Archiving, Change, Editing, Moving
from app.services.fieldwork.assignments import surveyors_of
from app.services.installation.folder import Installation
from app.services.jobs.log import add_job, log
from app.services.jobs.running import Run, add_to, job_kind, store_plan
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs, load_batch
from app.services.screenings.reversing import reversal
from app.services.screenings.writing import Edit, write_edits
from app.store.tables import Building, Campaign, Job, Screening

MOST_CHANGED = 5000
_AT_ONCE = 50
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
    with matches_of(larzeh, actor, selection.filters, selection.ids) as matches:
        [(count, number)] = matches.rows(matches.select(func.count(), func.min(LIST.number)))
        return count, fetch_buildings(matches.session, number=[number])[0] if count == 1 else None


def moving_to(larzeh: Installation, actor: Actor, campaign_id: str) -> Moving:
    actor.require("manager")
    if not campaign_id:
        raise invalid("to", "required")
    with larzeh.database.reading() as session:
        target = find_campaign(session, actor, campaign_id)
        merged = select(Building.merged_into).where(col(Building.merged_into).is_not(None))
        return Moving(
            target.id, {user.id for user in surveyors_of(session, [target.id])}, set(session.exec(merged))
        )


def _parts(matches: Matches) -> list[list[list[Any]]]:
    """Each building is its id, ref and block."""
    named = matches.select(Building.id, Building.ref, Building.block).where(WITH_BUILDING)
    rows = list(map(list, matches.session.connection().execute(named)))
    return [rows[start : start + _AT_ONCE] for start in range(0, len(rows), _AT_ONCE)]


def _require_fit(count: int, change: Change) -> None:
    if not count:
        raise invalid("building", "none_chosen")
    if count > MOST_CHANGED:
        raise Problem("too_many_chosen", limit=MOST_CHANGED)
    if isinstance(change, Editing) and count > 1 and "ref" in change.values:
        raise invalid("ref", "code_taken")


def _edit(actor: Actor, change: Change, named: list[Any], job_id: int) -> Edit:
    building_id, *code = named

    def decide(batch: Batch) -> Rows:
        rows = change.rows(batch, actor, batch.building_for(actor, building_id))
        return [*rows, reversal(batch, job_id, rows[0], rows)] if rows and type(rows[0]) is Building else []

    given = change.values if isinstance(change, Editing) else {}
    sought = {name: given.get(name, own) for name, own in zip(CODE, code, strict=True)}
    return Edit(Needs(actor, (), [building_id], sought), decide)


def _note(trial: Trial, batch: Batch, before: Building, rows: Rows) -> None:
    visits = (row for row in rows if type(row) is Screening and row.review == "pending")
    trial.back_to_review += any(
        getattr(batch.screenings[row.id], "review", "") == "approved" for row in visits
    )
    batch.put(rows)
    trial.changed, trial.unchanged = trial.changed + bool(rows), trial.unchanged + (not rows)
    after = batch.buildings[before.id] or before
    move = before.row.priority, "archived" if after.row.hidden else after.row.priority
    if move[0] != move[1]:
        trial.moves[move] += 1
        trial.moving += [(before, after)][: _MOST_LISTED - len(trial.moving)]


def try_change(larzeh: Installation, actor: Actor, selection: Selection, change: Change) -> Trial:
    trial = Trial(values=change.values if isinstance(change, Editing) else {})
    actor.require("manager")
    with matches_of(larzeh, actor, selection.filters, selection.ids) as matches:
        _require_fit(matches.count(), change)
        for part in _parts(matches):
            edits = [_edit(actor, change, row, 0) for row in part]
            batch = load_batch(
                matches.session, larzeh.settings.timezone, [edit.needs for edit in edits], lock=False
            )
            for row, edit in zip(part, edits, strict=True):
                before = batch.building_for(actor, row[0])
                try:
                    _note(trial, batch, before, edit.decide(batch))
                except Problem as problem:
                    trial.refused_count += 1
                    trial.refused += [(before, problem)][: _MOST_LISTED - len(trial.refused)]
    return trial


def _details(session: Session, change: Change, campaign_id: str) -> Values:
    if isinstance(change, Moving):
        origin, target = (session.get_one(Campaign, id_) for id_ in (campaign_id, change.target_id))
        keep_own_fields(target, own_fields(target, origin))
        return {"to": target.name, "target_id": target.id}
    return {"values": change.values} if isinstance(change, Editing) else {}


def begin_change(larzeh: Installation, actor: Actor, selection: Selection, change: Change) -> list[Job]:
    """A job for each campaign. A building that refuses the change is left as it is."""
    actor.require("manager")
    with matches_of(larzeh, actor, selection.filters, selection.ids) as matches:
        _require_fit(matches.count(), change)
        by_campaign = {id_: _parts(matches.in_campaign(one)) for id_, one in matches.campaigns.items()}
    jobs = []
    with larzeh.database.writing() as session:
        for campaign_id, parts in by_campaign.items():
            if parts:
                jobs.append(
                    add_job(
                        session,
                        actor,
                        campaign_id,
                        change.kind,
                        count=0,
                        **_details(session, change, campaign_id),
                    )
                )
                steps = (
                    {"buildings": part, "change": change.stored([one[0] for one in part])} for part in parts
                )
                store_plan(session, jobs[-1], ((len(step["buildings"]), step) for step in steps))
    return jobs


def make_change(run: Run, restored: Callable[[Values], Change]) -> None:
    """`restored` gives the change again, from what it `stored`."""

    def take(session: Session, job: Job, step: Values) -> None:
        change = restored(step["change"])
        edits = [_edit(run.actor, change, named, job.id) for named in step["buildings"]]
        written = write_edits(session, run.larzeh.settings.timezone, edits)
        add_to(job, count=sum(bool(outcome.rows) for outcome in written))
        job.is_reversible = job.details["count"] > 0

    run.work_through(take)


@job_kind("edit")
def _edit_all(run: Run) -> None:
    make_change(run, lambda stored: Editing(**stored))


@job_kind("archive")
def _archive_all(run: Run) -> None:
    make_change(run, lambda _: Archiving())


@job_kind("move")
def _move_all(run: Run) -> None:
    make_change(run, lambda stored: Moving(**stored))
    with run.batch() as (session, job):
        origin = session.get_one(Campaign, job.campaign_id).name
        log(
            session,
            run.actor,
            job.details["target_id"],
            "moved_in",
            origin=origin,
            count=job.details["count"],
        )
        job.state = "done"
