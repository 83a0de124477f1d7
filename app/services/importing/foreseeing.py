"""What an import will change in known buildings, found by deciding its edits and storing none."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any
from zoneinfo import ZoneInfo

from sqlmodel import Session

from app.fields.declaration import FIELDS, Values
from app.fields.own import is_own
from app.services.accounts.access import Actor
from app.services.campaigns.hazard_zones import Zones
from app.services.importing.known import edit_for, pending_change
from app.services.importing.planning import RowPlan
from app.services.screenings.loading import load_batch
from app.store.tables import Building


@dataclass(frozen=True)
class Foreseen:
    row: int
    before: Building
    after: Building
    # By key, the old value and the new.
    changes: dict[str, tuple[Any, Any]]
    # The file's values that give way to the surveyor's.
    unused: Values
    conflicts: Values
    is_held: bool


def _foreseen(planned: RowPlan, before: Building, after: Building) -> Foreseen:
    old, new = before.answers, after.answers
    if planned.held or not planned.adds_screening:
        new = new | {key: value for key, value in planned.changes.items() if key in FIELDS or is_own(key)}
    changes = {key: (old.get(key), new.get(key)) for key in old | new if old.get(key) != new.get(key)}
    unused = {key: one for key, one in planned.listed.items() if key != "estimated" and new.get(key) != one}
    return Foreseen(planned.row.number, before, after, changes, unused, planned.conflicts, planned.held)


def foresee(
    session: Session, zone: ZoneInfo, actor: Actor, zones: Zones, plans: Iterable[RowPlan]
) -> Iterator[Foreseen]:
    known = [
        planned for planned in plans if planned.does_something and not (planned.is_new or planned.revives)
    ]
    if not known:
        return
    edits = [edit_for(actor, pending_change(planned), zones, 0) for planned in known]
    batch = load_batch(session, zone, [edit.needs for edit in edits], lock=False)
    for planned, edit in zip(known, edits, strict=True):
        before = batch.building(planned.building_id)
        batch.put(edit.decide(batch))
        if before and (after := batch.building(planned.building_id)):
            yield _foreseen(planned, before, after)
