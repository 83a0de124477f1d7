"""The one undo, itself a job. It leaves alone whatever someone has worked on since."""

from collections.abc import Collection, Sequence
from functools import partial

from sqlmodel import Session, col, delete, select, update

from app.fields.declaration import Values
from app.problems import Problem
from app.services.accounts.access import Actor, visible_campaigns
from app.services.buildings.list_row import assignment_columns
from app.services.buildings.loading import fetch_buildings
from app.services.buildings.rebanding import RULES, reband_all, relist_all
from app.services.campaigns.own_fields import keep_own_fields, own_fields
from app.services.installation.folder import Installation
from app.services.jobs.log import FOR_THEIR_AUTHOR, add_job, find_job
from app.services.jobs.running import Run, Steps, add_to, in_steps, job_kind, mark_failed
from app.services.screenings.archiving import archived_building
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.reversing import former_columns, is_as_left, reversed_rows
from app.services.screenings.writing import Edit, write_edits
from app.store.rows import changed, fetch_rows
from app.store.tables import Building, Campaign, Conflict, Delivery, Event, Job, ListRow, Reversal, Screening

MOST_LISTED = 1000
_AT_ONCE, _PLAIN_AT_ONCE = 100, 500
# The list would be left under two sets of rules.
_UNSTOPPABLE = ("upgrade", "areas")


def can_undo(job: Job) -> bool:
    return job.is_reversible and job.state in ("done", "failed") and job.undo_id is None


def can_cancel(job: Job) -> bool:
    return job.is_running and job.kind not in _UNSTOPPABLE and job.details.get("of_kind") not in RULES


def _add_undo(session: Session, actor: Actor, job: Job) -> Job:
    if column := RULES.get(job.kind):
        campaign = session.get_one(Campaign, job.campaign_id)
        if getattr(campaign, column) != job.details["new"]:
            raise Problem("changed_again")
        setattr(campaign, column, job.details["old"])
    named = {"of": job.id, "of_kind": job.kind, "file_name": job.details.get("file_name", "")}
    undoing = add_job(session, actor, job.campaign_id, "undo", **named)
    job.undo_id = undoing.id
    return undoing


def begin_undo(larzeh: Installation, actor: Actor, job_id: int) -> Job:
    actor.require("manager")
    with larzeh.database.writing() as session:
        job = find_job(session, actor, job_id)
        if not can_undo(job):
            raise Problem("still_running" if job.is_running else "already_undone")
        return _add_undo(session, actor, job)


def cancel_job(larzeh: Installation, actor: Actor, job_id: int) -> list[Job]:
    """What it has done stays, and can be undone. A rule cannot apply by halves, so this gives its undo."""
    with larzeh.database.writing() as session:
        job = find_job(session, actor, job_id)
        if job.kind not in FOR_THEIR_AUTHOR:
            actor.require("manager")
        if not job.is_running:
            return []
        if not can_cancel(job):
            raise Problem("cannot_be_stopped")
        mark_failed(session, job, Problem("cancelled"))
        return [_add_undo(session, actor, job)] if job.kind in RULES else []


def left_by_undoing(larzeh: Installation, actor: Actor, job: Job) -> list[Building]:
    with larzeh.database.reading() as session:
        kept = job.details.get("undone", job.details).get("kept", ())
        return fetch_buildings(session, id=kept, campaign_id=visible_campaigns(session, actor))


def _note_kept(job: Job, building_ids: Sequence[str]) -> None:
    listed = job.details.get("kept", [])
    if new := [id_ for id_ in dict.fromkeys(building_ids) if id_ not in listed]:
        job.details = job.details | {"kept": [*listed, *new][:MOST_LISTED]}
        add_to(job, kept_count=len(new))


def _reversing(actor: Actor, kept: Reversal) -> Edit:
    def decide(batch: Batch) -> Rows:
        batch.building_for(actor, kept.building_id)
        if (rows := reversed_rows(batch, actor, kept)) is None:
            raise Problem("changed_meanwhile")
        return rows

    return Edit(Needs(actor, (), [kept.building_id], kept.before.get("code")), decide)


def _give_forms_back(session: Session, job: Job, kept: Reversal) -> None:
    for screening_id, keeper_id in kept.before["forms"].items():
        still_theirs = update(Screening).filter_by(id=screening_id, keeper_id=kept.before["to"])
        add_to(job, reverted=session.exec(still_theirs.values(keeper_id=keeper_id)).rowcount)


def _is_plain(kept: Reversal) -> bool:
    """A second visit that is wanted again may have been made since, which only its visits can tell."""
    return not kept.before.get("building", {}).get("revisit_since")


def _revert_assignments(session: Session, job: Job, kept: Reversal, numbers: list[int]) -> None:
    untouched, left, former = [], [], former_columns(kept)
    for building in fetch_rows(session, Building, number=numbers):
        if (
            building.campaign_id == job.campaign_id
            and not building.merged_into
            and is_as_left(building, kept)
        ):
            untouched.append(building.number)
        else:
            left.append(building.id)
    for table, values in ((Building, former), (ListRow, assignment_columns(former))):
        if values:
            session.connection().execute(update(table).where(col(table.number).in_(untouched)).values(values))
    _note_kept(job, left)
    add_to(job, reverted=len(untouched))


def _revert(run: Run, session: Session, job: Job, step: Values) -> None:
    """The latest first, since one import can change a building twice."""
    reversals = sorted(fetch_rows(session, Reversal, id=step["reversals"]), key=lambda one: -(one.id or 0))
    if "numbers" in step:
        if _is_plain(reversals[0]):
            return _revert_assignments(session, job, reversals[0], step["numbers"])
        named = session.exec(select(Building.id).where(col(Building.number).in_(step["numbers"])))
        reversals = [changed(reversals[0], building_id=id_) for id_ in named]
    elif "forms" in reversals[0].before:
        return _give_forms_back(session, job, reversals[0])
    written = write_edits(
        session, run.larzeh.settings.timezone, [_reversing(run.actor, one) for one in reversals]
    )
    done = [kept for kept, outcome in zip(reversals, written, strict=True) if not outcome.refusal]
    _note_kept(
        job, [kept.building_id for kept, outcome in zip(reversals, written, strict=True) if outcome.refusal]
    )
    add_to(job, reverted=len(done))
    if "numbers" not in step:
        conflicts = [id_ for kept in done for id_ in kept.before.get("conflicts", ())]
        raised = update(Conflict).where(col(Conflict.id).in_(conflicts), col(Conflict.settled_as).is_(None))
        session.exec(raised.values(settled_as="superseded"))
        session.exec(delete(Reversal).where(col(Reversal.id).in_([kept.id for kept in done])))
    return None


def _worked_on(session: Session, building_ids: Sequence[str]) -> set[str | None]:
    """A person has saved, reviewed or moved one of its visits, or a later change stands."""
    visits = select(Screening.id, Screening.building_id).where(col(Screening.building_id).in_(building_ids))
    homes: dict[str, str | None] = dict(session.exec(visits).all())
    events = fetch_rows(session, Event, screening_id=homes)
    touched = [delivery.screening_id for delivery in fetch_rows(session, Delivery, screening_id=homes)]
    touched += [event.screening_id for event in events if event.kind not in ("archived", "restored")]
    later = fetch_rows(session, Reversal, building_id=building_ids)
    changed_since = (
        one for one in later if one.before["visits"] or "listed" in one.before.get("building", ())
    )
    return {*(homes[screening_id] for screening_id in touched), *(one.building_id for one in changed_since)}


def _archive_made(
    run: Run, merge_targets: Collection[str | None], session: Session, job: Job, ids: list[str]
) -> None:
    worked_on = _worked_on(session, ids)

    def decide(building_id: str, batch: Batch) -> Rows:
        building = batch.building_for(run.actor, building_id)
        if not building.row.hidden and (
            building.follow_ups or building_id in worked_on or building_id in merge_targets
        ):
            raise Problem("changed_meanwhile")
        return archived_building(batch, actor=run.actor, building_id=building_id)

    edits = [Edit(Needs(run.actor, (), [id_]), partial(decide, id_)) for id_ in ids]
    written = write_edits(session, run.larzeh.settings.timezone, edits)
    _note_kept(job, [id_ for id_, outcome in zip(ids, written, strict=True) if outcome.refusal])
    add_to(job, archived=sum(bool(outcome.rows) for outcome in written))


def _steps(session: Session, undone: Job) -> Steps:
    own = select(Reversal).filter_by(entry_id=undone.id)
    for kept in session.exec(own.filter_by(building_id="")):
        at_once = _PLAIN_AT_ONCE if _is_plain(kept) else _AT_ONCE
        for size, part in in_steps("numbers", kept.before.get("numbers", ()), at_once):
            yield size, part | {"reversals": [kept.id]}
        if "forms" in kept.before:
            yield len(kept.before["forms"]), {"reversals": [kept.id]}
    singles = select(Reversal.id).filter_by(entry_id=undone.id).where(Reversal.building_id != "")
    yield from in_steps("reversals", session.exec(singles.order_by(col(Reversal.id).desc())).all(), _AT_ONCE)
    if undone.kind == "import":
        made = select(Building.id).filter_by(made_by=undone.id).order_by(col(Building.number))
        inside = col(Building.campaign_id).concat("") == undone.campaign_id
        yield from in_steps("made", session.exec(made.where(inside)).all(), _AT_ONCE)


def _drop_its_own_fields(session: Session, undone: Job) -> None:
    """Unless a later import may have filled them."""
    later = select(Job.id).filter_by(campaign_id=undone.campaign_id, kind="import", is_reversible=True)
    if not session.exec(later.where(Job.created_at > undone.created_at, Job.state != "undone")).first():
        campaign, added = session.get_one(Campaign, undone.campaign_id), undone.details.get("own_fields", ())
        keep_own_fields(campaign, (one for one in own_fields(campaign) if one.heading not in added))


def _put_back(run: Run) -> None:
    with run.larzeh.database.reading() as session:
        undone, merged = session.get_one(Job, run.job.details["of"]), col(Building.merged_into)
        merge_targets = (
            set(session.exec(select(merged).where(merged.is_not(None)))) if undone.kind == "import" else ()
        )

    def take(session: Session, job: Job, step: Values) -> None:
        if "made" in step:
            _archive_made(run, merge_targets, session, job, step["made"])
        else:
            _revert(run, session, job, step)

    run.plan(partial(_steps, undone=undone))
    run.work_through(take)


@job_kind("undo")
def undo(run: Run) -> None:
    {"bounds": reband_all, "exemption": relist_all}.get(run.job.details["of_kind"], _put_back)(run)
    with run.batch() as (session, job):
        undone = session.get_one(Job, job.details["of"])
        if undone.kind == "import" and not job.details.get("kept"):
            _drop_its_own_fields(session, undone)
        session.exec(delete(Reversal).filter_by(entry_id=undone.id, building_id=""))
        undone.details = undone.details | {"undone": job.details | {"by": job.author_id}}
        undone.state, job.state = "undone", "done"
