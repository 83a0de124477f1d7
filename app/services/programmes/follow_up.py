"""Recording what was done about a building, for one or for many."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from app.fields.declaration import FIELDS, Values
from app.fields.inputs import MONEY, NOTE, Inputs, one_of
from app.methods.follow_up import RESOLUTIONS, Record, needs_reason, records_of
from app.methods.priority import AT_RISK
from app.problems import Problem, invalid
from app.services.accounts.access import Actor
from app.services.accounts.users import names_by_id
from app.services.installation.folder import Installation
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.loading import Needs
from app.services.screenings.writing import Edit, write
from app.store.rows import changed
from app.store.tables import Building, now

PARTS = ("status", "result", "date", "note", "spent")
MOST_RECORDS = 200
_STATUS, _RESULT = one_of("follow_up"), one_of("follow_up_result")


def read_record(larzeh: Installation, typed: Mapping[str, Any]) -> Record:
    """With no date it is today's."""
    inputs, today = Inputs(), now().astimezone(larzeh.settings.timezone).date().isoformat()
    inputs.part("", dict(typed), PARTS)
    record = Record(
        inputs.read("status", _STATUS, typed.get("status"), is_required=True),
        inputs.read("result", _RESULT, typed.get("result")),
        inputs.read("date", FIELDS["visit_date"], typed.get("date")) or today,
        inputs.read("note", NOTE, typed.get("note")),
        inputs.read("spent", MONEY, typed.get("spent")),
    )
    if record.status and (record.status == "done") != bool(record.result):
        inputs.refuse("result", "result_only_when_done" if record.result else "done_needs_result")
    if record.date > today:
        inputs.refuse("date", "in_the_future")
    inputs.check()
    return record


def _occupants_at_risk(building: Building) -> int:
    if building.row.occupants_resolved is not None:
        return building.row.occupants_resolved
    return (building.row.occupants or 0) if building.row.priority in AT_RISK else 0


def followed(building: Building, actor: Actor, added: Sequence[Record]) -> Rows:
    """A record that repeats the latest one adds nothing, so a request is safe to repeat."""
    records = records_of(building.follow_ups)
    for record in added:
        if records and record.says_the_same(records[-1]):
            continue
        if needs_reason(records, record) and not record.note:
            raise invalid("note", "needs_reason")
        at_risk = _occupants_at_risk(building) if record.result in RESOLUTIONS else 0
        records.append(
            record._replace(author_id=actor.id, recorded_at=now().isoformat(), occupants_at_risk=at_risk)
        )
    if len(records) > MOST_RECORDS:
        raise invalid("status", "too_many", limit=MOST_RECORDS)
    is_new = len(records) > len(building.follow_ups or ())
    return [changed(building, follow_ups=[record._asdict() for record in records])] if is_new else []


@dataclass(frozen=True)
class Following:
    """One record for every chosen building."""

    record: Record
    kind = "follow_up"

    def stored(self, building_ids: Collection[str]) -> Values:
        return {"record": self.record}

    def rows(self, batch: Batch, actor: Actor, building: Building) -> Rows:
        return followed(building, actor, [self.record])


def record_follow_up(
    larzeh: Installation, actor: Actor, building_id: str, typed: Mapping[str, Any]
) -> Building:
    actor.require("manager")
    record = read_record(larzeh, typed)

    def listed(batch: Batch) -> Building:
        building = batch.building(batch.building_for(actor, building_id).id)
        if building is None or building.row.hidden:
            raise Problem("not_found")
        return building

    edit = Edit(Needs(actor, (), [building_id]), lambda batch: followed(listed(batch), actor, [record]))
    return listed(write(larzeh, edit).batch)


def signed_records(larzeh: Installation, building: Building) -> list[tuple[Record, str | None]]:
    """Each with its author's name, the earliest first."""
    records = records_of(building.follow_ups)
    with larzeh.database.reading() as session:
        names = names_by_id(session, {record.author_id for record in records})
    return [(record, names.get(record.author_id)) for record in records]
