"""Save a screening so that repeats do no harm and no one's value is lost."""

from dataclasses import dataclass

from sqlmodel import Session, col, select, update

from app.fields.declaration import Values
from app.fields.reading import read_answers, with_estimated
from app.problems import invalid
from app.services.accounts.access import Actor, find_building, find_campaign, find_screening
from app.services.installation.folder import Installation
from app.services.screenings.merging import Merge, applied, merge, without
from app.services.screenings.revisions import answers_at, revise, submit
from app.services.screenings.save_request import SaveRequest, read_save_request
from app.services.screenings.views import ScreeningView, view_of
from app.store.tables import Conflict, Delivery, Screening


@dataclass(frozen=True)
class Receipt:
    view: ScreeningView
    created: bool = False
    conflicting: tuple[str, ...] = ()


def _destination(session: Session, actor: Actor, screening: Screening, request: SaveRequest) -> None:
    """Until it is finished, a screening goes where its latest save says."""
    if request.building_id:
        building = find_building(session, actor, request.building_id)
        screening.building_id, screening.campaign_id = building.id, building.campaign_id
    elif not screening.building_id and (request.campaign or not screening.revision):
        screening.campaign_id = find_campaign(session, actor, request.campaign).id


def _merge_request(session: Session, screening: Screening, request: SaveRequest, sent: Values) -> Merge:
    """Merge against what the sender knew: its base, and its own saves whose replies it may have missed."""
    if request.base_revision > screening.revision:
        raise invalid("base_revision", "unknown_revision", value=request.base_revision)
    base = answers_at(session, screening, request.base_revision)
    if request.device_id and screening.revision:
        own = select(Delivery).filter_by(screening_id=screening.id, device_id=request.device_id)
        for delivery in session.exec(own.order_by(col(Delivery.sequence), col(Delivery.revision))):
            if (delivery.sequence or 0) > request.sequence:  # This request was overtaken on the way.
                sent = without(sent, delivery.sent)
            elif delivery.revision > request.base_revision:
                base = applied(base, delivery.sent)
    return merge(screening.answers, base, sent)


def _keep_conflicts(
    session: Session, actor: Actor, screening: Screening, request: SaveRequest, merged: Merge
) -> None:
    if request.device_id and merged.touched:
        session.exec(
            update(Conflict)
            .filter_by(screening_id=screening.id, device_id=request.device_id, settled_as=None)
            .where(col(Conflict.key).in_(merged.touched))
            .values(settled_as="superseded")
        )
    session.add_all(
        Conflict(
            screening_id=screening.id, key=key, value=value, author_id=actor.id, device_id=request.device_id
        )
        for key, value in merged.conflicts.items()
    )


def _with_converted_years(screening: Screening, changes: Values, converted_years: list[str]) -> Values:
    listed = applied(screening.answers, changes).get("estimated")
    marked = with_estimated({"estimated": listed}, [name for name in converted_years if name in changes])
    return changes if marked["estimated"] == listed else changes | marked


def _apply(
    larzeh: Installation, session: Session, actor: Actor, screening: Screening, request: SaveRequest
) -> Merge:
    # A finished screening never turns back into a draft, whatever arrives late.
    unfinished = screening.status == "draft"
    reading = read_answers(request.answers, draft=unfinished and request.is_draft)
    sent = reading.valid_values()
    if "estimated" in sent:
        sent = with_estimated(sent, reading.converted_years)
    merged = _merge_request(session, screening, request, sent)
    changes = _with_converted_years(screening, merged.changes, reading.converted_years)
    if unfinished:
        _destination(session, actor, screening, request)
    if unfinished and not request.is_draft:
        changes = submit(session, actor, screening, changes, larzeh.settings.timezone)
    elif changes or not screening.revision:
        revise(session, actor, screening, changes, larzeh.settings.timezone)
    _keep_conflicts(session, actor, screening, request, merged)
    session.add(
        Delivery(
            screening_id=screening.id,
            fingerprint=request.fingerprint,
            revision=screening.revision,
            device_id=request.device_id,
            sequence=request.sequence,
            sent=sent | changes if request.device_id else {},
        )
    )
    return merged


def save_screening(larzeh: Installation, actor: Actor, screening_id: str, body: Values) -> Receipt:
    actor.require("surveyor")
    request = read_save_request(body, actor.id)
    with larzeh.database.writing() as session:
        created = session.get(Screening, screening_id) is None
        if created:
            screening = Screening(id=screening_id, campaign_id="", author_id=actor.id)
        else:
            screening = find_screening(session, actor, screening_id, to_edit=True)
            if session.get(Delivery, (screening_id, request.fingerprint)):
                return Receipt(view_of(session, screening))
        merged = _apply(larzeh, session, actor, screening, request)
        return Receipt(view_of(session, screening), created, tuple(merged.conflicts))
