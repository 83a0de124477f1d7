"""Undoing an entry of a campaign's log, except where someone has worked on the same rows since."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from sqlmodel import Session, col, delete, select, update

from app.problems import Problem
from app.services.accounts.access import Actor
from app.services.campaigns.log import find_entry
from app.services.campaigns.own_fields import keep_own_fields, own_fields
from app.services.installation.folder import Installation
from app.services.screenings.archiving import archived_building
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.reversing import reversed_rows
from app.services.screenings.writing import Edit, write_edits
from app.store.rows import fetch_rows
from app.store.tables import Building, Campaign, Conflict, Delivery, Event, LogEntry, Reversal, Screening, now

UNDOABLE = ("import", "assignment", "edit", "archive", "move", "follow_up")
MOST_LISTED = 1000
# About 200 ms of the write lock.
_BATCH = 100


@dataclass
class Undone:
    reverted: int = 0
    archived: int = 0
    # The ids of the buildings that were left as they are.
    kept: dict[str, None] = field(default_factory=dict)


def _reversing(actor: Actor, kept: Reversal) -> Edit:
    def decide(batch: Batch) -> Rows:
        batch.building_for(actor, kept.building_id)
        if (rows := reversed_rows(batch, actor, kept)) is None:
            raise Problem("changed_meanwhile")
        return rows

    return Edit(Needs(actor, (), [kept.building_id], kept.before.get("code")), decide)


def _revert_changes(
    larzeh: Installation, actor: Actor, entry_id: int, undone: Undone, progress: Callable[[int], None]
) -> None:
    """The latest first, since one import can change a building twice."""
    own = select(Reversal).filter_by(entry_id=entry_id).order_by(col(Reversal.id).desc()).limit(_BATCH)
    remaining = own
    while True:
        with larzeh.database.writing_in_background() as session:
            if not (reversals := session.exec(remaining).all()):
                return
            edits = [_reversing(actor, kept) for kept in reversals]
            outcomes = list(
                zip(reversals, write_edits(session, larzeh.settings.timezone, edits), strict=True)
            )
            done = [kept for kept, written in outcomes if not written.refusal]
            undone.kept |= {kept.building_id: None for kept, written in outcomes if written.refusal}
            undone.reverted += len(done)
            remaining = own.where(col(Reversal.id) < reversals[-1].id)
            visits = [visit for kept in done for visit in kept.before.get("conflicts", ())]
            raised = update(Conflict).where(col(Conflict.id).in_(visits), col(Conflict.settled_as).is_(None))
            session.exec(raised.values(settled_as="superseded"))
            session.exec(delete(Reversal).where(col(Reversal.id).in_([kept.id for kept in done])))
        progress(len(reversals))


def _worked_on(session: Session, building_ids: Sequence[str]) -> set[str | None]:
    """A person has saved, reviewed or moved one of its visits or followed it up, or a later change stands."""
    homes = {one.id: one.building_id for one in fetch_rows(session, Screening, building_id=building_ids)}
    judged = (
        event
        for event in fetch_rows(session, Event, screening_id=homes)
        if event.kind not in ("archived", "restored")
    )
    touched = [delivery.screening_id for delivery in fetch_rows(session, Delivery, screening_id=homes)]
    touched += [event.screening_id for event in judged]
    later = fetch_rows(session, Reversal, building_id=building_ids)
    changed_since = (
        one for one in later if one.before["visits"] or "listed" in one.before.get("building", ())
    )
    followed = select(Building.id).where(
        col(Building.id).in_(building_ids), col(Building.follow_up).is_not(None)
    )
    return {
        *(homes[screening_id] for screening_id in touched),
        *(one.building_id for one in changed_since),
        *session.exec(followed),
    }


def _archive_made(
    larzeh: Installation, actor: Actor, entry: LogEntry, undone: Undone, progress: Callable[[int], None]
) -> None:
    with larzeh.database.reading() as session:
        of_campaign = Building.campaign_id == entry.campaign_id
        merged = select(Building.merged_into).where(of_campaign, col(Building.merged_into).is_not(None))
        merged_into = set(session.exec(merged))
        made = select(Building.id).filter_by(made_by=entry.id, hidden=False).where(of_campaign)
        for ids in session.exec(made.execution_options(yield_per=_BATCH)).partitions():
            with larzeh.database.writing_in_background() as writer:
                spared = _worked_on(writer, ids) | merged_into
                edits = [
                    Edit(Needs(actor, (), [id_]), partial(archived_building, actor=actor, building_id=id_))
                    for id_ in ids
                    if id_ not in spared
                ]
                write_edits(writer, larzeh.settings.timezone, edits)
            undone.kept |= dict.fromkeys(id_ for id_ in ids if id_ in spared)
            undone.archived += len(edits)
            progress(len(ids))


def undo(
    larzeh: Installation, actor: Actor, entry_id: int, progress: Callable[[int], None] = lambda _: None
) -> LogEntry:
    """It goes in short transactions. One that was cut off can be begun again."""
    with larzeh.database.reading() as session:
        entry = find_entry(session, actor, entry_id)
    if entry.undone_at or entry.kind not in UNDOABLE:
        raise Problem("already_undone")
    undone = Undone()
    _revert_changes(larzeh, actor, entry.id, undone, progress)
    if entry.kind == "import":
        _archive_made(larzeh, actor, entry, undone, progress)
    with larzeh.database.writing() as session:
        entry, kept = session.get_one(LogEntry, entry_id), list(undone.kept)
        is_latest = not session.exec(
            select(LogEntry.id)
            .filter_by(campaign_id=entry.campaign_id, kind="import", undone_at=None)
            .where(LogEntry.created_at > entry.created_at)
        ).first()
        if entry.kind == "import" and is_latest and not kept:
            campaign, added = (
                session.get_one(Campaign, entry.campaign_id),
                entry.details.get("own_fields", ()),
            )
            keep_own_fields(campaign, (one for one in own_fields(campaign) if one.heading not in added))
        outcome = {"reverted": undone.reverted, "archived": undone.archived, "kept_count": len(kept)}
        entry.details = entry.details | {"undone": outcome | {"kept": kept[:MOST_LISTED], "by": actor.id}}
        entry.undone_at = now()
        return entry
