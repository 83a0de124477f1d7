"""Append a change to a screening, and keep its building in step."""

from zoneinfo import ZoneInfo

from sqlmodel import Session, col, select

from app.fields.declaration import Values
from app.fields.reading import read_answers
from app.methods.pub364.table import METHOD_VERSION
from app.services.accounts.access import Actor
from app.services.buildings.placement import (
    building_after_new_ref,
    building_by_id,
    first_building,
    known_before_a_visit,
    refresh_building,
)
from app.services.campaigns.hazard_zones import known_zones, with_zone
from app.services.screenings.merging import applied, without
from app.store.tables import Campaign, Event, Revision, Screening, now


def revisions_of(session: Session, screening_id: str) -> list[Revision]:
    return list(
        session.exec(select(Revision).filter_by(screening_id=screening_id).order_by(col(Revision.number)))
    )


def answers_at(session: Session, screening: Screening, revision: int) -> Values:
    if revision == screening.revision:
        return screening.answers
    return applied({}, *(past.changes for past in revisions_of(session, screening.id)[:revision]))


def append_revision(session: Session, actor: Actor, screening: Screening, changes: Values) -> None:
    """`changes` may hold "status" beside the answers."""
    screening.answers = applied(screening.answers, without(changes, ["status"]))
    screening.status = changes.get("status", screening.status)
    screening.revision += 1
    if screening.review != "held":
        screening.review = "pending"
    screening.updated_at = now()
    session.add(screening)
    session.flush()
    session.add(
        Revision(
            screening_id=screening.id,
            number=screening.revision,
            author_id=actor.id,
            method_version=METHOD_VERSION,
            changes=changes,
        )
    )


def relabel(session: Session, actor: Actor, screening: Screening, changes: Values) -> None:
    """Change what identifies the building. The review stands, since no finding has changed."""
    review = screening.review
    append_revision(session, actor, screening, changes)
    screening.review = review


def record_event(
    session: Session, actor: Actor, screening: Screening, kind: str, comment: str | None = None
) -> None:
    session.add(Event(screening_id=screening.id, kind=kind, comment=comment, author_id=actor.id))


def submit(session: Session, actor: Actor, screening: Screening, changes: Values, zone: ZoneInfo) -> Values:
    """Finish a draft or a new screening. Returns the changes, with what it took over from its building."""
    answers = applied(screening.answers, changes)
    # A draft may have kept values that could not be read.
    if screening.revision:
        read_answers(answers).valid_values()
    building = first_building(session, screening, answers)
    screening.building_id = building.id
    taken_over = without(known_before_a_visit(building), answers)
    changes = taken_over | without(changes, taken_over)
    answers = applied(screening.answers, changes)
    if "hazard_zone" not in answers:
        campaign = session.get_one(Campaign, screening.campaign_id)
        zoned = with_zone(known_zones(session, answers.get("city", "")), campaign, answers)
        changes |= without(zoned, answers)
    append_revision(session, actor, screening, changes | {"status": "submitted"})
    refresh_building(session, building, zone)
    return changes


def revise(session: Session, actor: Actor, screening: Screening, changes: Values, zone: ZoneInfo) -> None:
    append_revision(session, actor, screening, changes)
    building = building_by_id(session, screening.building_id)
    if screening.status == "draft" or building is None:
        return
    if changes.keys() & {"ref", "block"}:
        home = building_after_new_ref(session, screening, building)
        screening.building_id = home.id
        refresh_building(session, home, zone)
    refresh_building(session, building, zone)
