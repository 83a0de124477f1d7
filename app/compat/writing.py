"""Retired ways to write a screening. They took the session's own objects, and changed them in place."""

from concurrent.futures import Future
from dataclasses import dataclass, field
from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

from sqlmodel import Session, SQLModel, select

from app.fields.declaration import Values
from app.services.accounts.access import COMMAND_LINE, Actor
from app.services.installation.folder import Installation
from app.services.review.building_record import building_by_id
from app.services.safekeeping.damage import refreshing
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.history import revisions_of
from app.services.screenings.loading import Needs, load_batch
from app.services.screenings.merging import applied
from app.services.screenings.placement import (
    corrected,
    finished,
    first_home,
    home_under_new_code,
    new_building,
    with_code,
)
from app.services.screenings.revisions import event_on, filling_first_revision, relabelled, revised
from app.services.screenings.saving import Receipt, receipt_of, save_edit
from app.services.screenings.writing import Edit, Written, begin_write, write_edits
from app.store.driver import Records, insert_statements, run_statements
from app.store.rows import Row, new_row
from app.store.tables import Building, Campaign, Event, ListRow, Revision, Screening, now

_UTC = ZoneInfo("UTC")


def _plain(stored: Row) -> Row:
    columns = {name: getattr(stored, name) for name in type(stored).model_fields}
    return new_row(
        type(stored),
        **columns,
        **{
            name: one
            for name, one in vars(stored).items()
            if name in ("row", "answers") and name not in columns
        },
    )


def _write(session: Session, zone: ZoneInfo, edit: Edit) -> None:
    session.flush()
    write_edits(session, zone, [edit])[0].accepted()
    for held in list(session):
        if isinstance(held, Screening | Building):
            session.refresh(held)


def _needs(screening: Screening, answers: Values, *building_ids: str) -> Needs:
    return Needs(
        COMMAND_LINE, [screening.id], [screening.building_id, *building_ids], screening.answers | answers
    )


def _take_version(session: Session, screening: Screening, version: tuple[Screening, Revision]) -> None:
    run_statements(
        session, filling_first_revision(session.connection().dialect, _plain(screening), version[0])
    )
    session.add(screening.sqlmodel_update(vars(version[0])))
    session.flush()
    session.add(Revision(**vars(version[1])))


def append_revision(session: Session, actor: Actor, screening: Screening, changes: Values) -> None:
    _take_version(session, screening, revised(_plain(screening), actor, changes))


def relabel(session: Session, actor: Actor, screening: Screening, changes: Values) -> None:
    _take_version(session, screening, relabelled(_plain(screening), actor, changes))


def record_event(
    session: Session, actor: Actor, screening: Screening, kind: str, comment: str | None = None
) -> None:
    session.add(Event(**vars(event_on(screening, actor, kind, comment))))


def answers_at(session: Session, screening: Screening, revision: int) -> Values:
    if revision == screening.revision:
        return screening.answers
    return applied({}, *(past.changes for past in revisions_of(session, screening.id)[:revision]))


def submit(session: Session, actor: Actor, screening: Screening, changes: Values, zone: ZoneInfo) -> Values:
    stored_changes: Values = {}

    def decide(batch: Batch) -> Rows:
        rows, all_changes = finished(batch, actor, _plain(screening), changes)
        stored_changes.update(all_changes)
        return rows

    session.add(screening)
    _write(session, zone, Edit(_needs(screening, changes), decide))
    return stored_changes


def revise(session: Session, actor: Actor, screening: Screening, changes: Values, zone: ZoneInfo) -> None:
    session.add(screening)
    edit = Edit(_needs(screening, changes), lambda batch: corrected(batch, actor, _plain(screening), changes))
    _write(session, zone, edit)


def refresh_building(session: Session, building: Building, zone: ZoneInfo) -> None:
    _write(session, zone, refreshing(building.id))


def set_ref(building: Building, answers: Values) -> Building:
    coded = with_code(_plain(building), answers)
    return building.sqlmodel_update({"ref": coded.ref, "block": coded.block})


def _held(session: Session, home: Building) -> Building:
    if stored := building_by_id(session, home.id):
        return set_ref(stored, {"ref": home.ref, "block": home.block})
    session.add(
        new := Building(**{name: one for name, one in vars(home).items() if name in Building.model_fields})
    )
    refresh_building(session, new, _UTC)
    return new


def first_building(session: Session, screening: Screening, answers: Values) -> Building:
    session.flush()
    batch = load_batch(session, _UTC, [_needs(screening, answers)])
    return _held(session, first_home(batch, screening, answers))


def building_after_new_ref(session: Session, screening: Screening, former: Building) -> Building:
    session.flush()
    batch = load_batch(session, _UTC, [_needs(screening, {}, former.id)])
    return _held(session, home_under_new_code(batch, screening, _plain(former)))


def begin_first_save(
    larzeh: Installation, actor: Actor, screening_id: str, body: Values
) -> Future[Receipt | None] | None:
    """None, now or later, means that nothing was stored, and `save_screening` will say why."""
    if (
        not actor.is_at_least("surveyor")
        or body.get("status") == "draft"
        or body.get("base_revision")
        or body.get("building_id")
    ):
        return None
    receipt: Future[Receipt | None] = Future()

    def pass_on(written: Future[Written]) -> None:
        if error := written.exception():
            receipt.set_exception(error)
        else:
            receipt.set_result(
                None if written.result().refusal else receipt_of(written.result(), screening_id)
            )

    begin_write(larzeh, save_edit(actor, screening_id, body)).add_done_callback(pass_on)
    return receipt


class NewVisit(NamedTuple):
    id: str
    answers: Values
    received_at: datetime
    updated_at: datetime
    import_digest: str | None
    review: str = "pending"


@dataclass
class NewBuildings:
    zone: ZoneInfo
    staging_id: int = 0
    at: datetime = field(default_factory=now)
    records: dict[type[SQLModel], list[Values]] = field(
        default_factory=lambda: {Building: [], Screening: [], Revision: []}
    )

    def add(
        self,
        campaign: Campaign,
        building_id: str,
        listed: Values | None,
        visit: NewVisit | None,
        author_id: str | None,
    ) -> None:
        building = new_building(campaign.id, {}, id=building_id, listed=listed, created_at=self.at)
        rows: list[SQLModel] = []
        if visit:
            placed = {"campaign_id": campaign.id, "building_id": building_id, "author_id": author_id}
            draft, submitted = (
                new_row(Screening, **visit._asdict(), **placed),
                visit.answers | {"status": "submitted"},
            )
            rows += revised(
                draft,
                Actor(author_id, "manager"),
                submitted,
                updated_at=visit.updated_at,
                review=visit.review,
            )
        batch = Batch(self.zone, every_campaign={campaign.id: campaign}, staging_id=self.staging_id)
        batch.put([with_code(building, visit.answers if visit else listed or {}), *rows])
        made = vars(batch.buildings[building_id])
        self.records[Building].append(made)
        self.records.setdefault(ListRow, []).append(vars(made["row"]) | {"number": building_id})
        for row in rows:
            self.records[type(row)].append(vars(row))


def insert_records(session: Session, records: Records) -> None:
    run_statements(session, insert_statements(session.connection().dialect, records))


def building_by_ref(session: Session, campaign_id: str, answers: Values) -> Building | None:
    if not answers.get("ref"):
        return None
    query = select(Building).filter_by(
        campaign_id=campaign_id, ref=answers["ref"], block=answers.get("block") or ""
    )
    found = session.exec(query).first()
    return building_by_id(session, found.merged_into) if found and found.merged_into else found
