"""Remembering how a building stood before a change, and putting it back. These functions are pure."""

from datetime import datetime

from sqlmodel import SQLModel

from app.fields.declaration import Values
from app.services.accounts.access import Actor
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.revisions import event_on, revised
from app.services.screenings.save_request import digest
from app.store.rows import changed, new_row
from app.store.tables import Building, Reversal, Screening, now

_OF_A_BUILDING = ("listed", "ref", "block", "assignee_id", "archived_at")
_OF_A_SCREENING = ("review", "import_digest", "archived_at", "building_id")


def _columns(row: Building | Screening, names: tuple[str, ...]) -> Values:
    """As JSON can hold them."""
    values = ((name, getattr(row, name)) for name in names)
    return {name: value.isoformat() if isinstance(value, datetime) else value for name, value in values}


def _stored(columns: Values) -> Values:
    return {
        name: datetime.fromisoformat(one) if one and name.endswith("_at") else one
        for name, one in columns.items()
    }


def _fingerprint(row: Building | Screening, names: tuple[str, ...]) -> str:
    """Archived is archived, whenever it happened."""
    state = _columns(row, names) | ({"archived_at": bool(row.archived_at)} if "archived_at" in names else {})
    return digest([state, row.answers if isinstance(row, Screening) else None])


def reversal(batch: Batch, entry_id: int, building_id: str, rows: Rows) -> Reversal:
    """For rows that an edit has decided on, and that the batch has not yet taken. It is a stored format."""
    before: Values = {"visits": {}}
    former = batch.buildings[building_id]
    for row in rows:
        if type(row) is Building and former and row.id == building_id:
            names = tuple(name for name in _OF_A_BUILDING if getattr(row, name) != getattr(former, name))
            before |= {"building": _columns(former, names), "after": _fingerprint(row, names)}
        elif type(row) is Screening:
            was, visit = batch.screenings.get(row.id), {"after": _fingerprint(row, _OF_A_SCREENING)}
            before["visits"][row.id] = visit if was is None else visit | _former_visit(was, row)
    return new_row(Reversal, entry_id=entry_id, building_id=building_id, before=before)


def _former_visit(was: Screening, is_now: Screening) -> Values:
    keys = was.answers.keys() | is_now.answers.keys()
    answers = {key: was.answers.get(key) for key in keys if was.answers.get(key) != is_now.answers.get(key)}
    return {"answers": answers, "columns": _columns(was, _OF_A_SCREENING)}


def archived(screening: Screening, actor: Actor, at: datetime) -> Rows:
    return [changed(screening, archived_at=at), event_on(screening, actor, "archived")]


def reversed_rows(batch: Batch, actor: Actor, kept: Reversal) -> Rows | None:
    """None where someone has worked on the same rows since. A visit that the change added is archived."""
    building, before, rows = batch.buildings[kept.building_id], kept.before, list[SQLModel]()
    if building is None or building.merged_into:
        return None
    if columns := before.get("building"):
        is_taken = "ref" in columns and batch.building_with_code(
            building.campaign_id, vars(building) | columns
        )
        if is_taken or before["after"] != _fingerprint(building, tuple(columns)):
            return None
        building = changed(building, **_stored(columns))
    for screening_id, visit in before["visits"].items():
        screening = batch.screenings[screening_id]
        if screening is None or visit["after"] != _fingerprint(screening, _OF_A_SCREENING):
            return None
        if "columns" not in visit:
            rows += [
                changed(screening, archived_at=now(), import_digest=None),
                event_on(screening, actor, "archived"),
            ]
        elif visit["answers"]:
            rows += revised(screening, actor, visit["answers"], **_stored(visit["columns"]))
        else:
            rows.append(changed(screening, **_stored(visit["columns"])))
    return [building, *rows]
