"""Remembering how a building stood before a change, and putting it back. These functions are pure."""

from collections.abc import Sequence
from datetime import date, datetime

from sqlmodel import SQLModel

from app.fields.declaration import Values
from app.services.accounts.access import Actor
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.revisions import event_on, revised
from app.services.screenings.save_request import digest
from app.store.rows import changed, new_row, partial_row
from app.store.tables import Building, Reversal, Screening, now

_OF_A_BUILDING = (
    *("listed", "ref", "block", "campaign_id", "archived_at", "follow_ups"),
    *("assignee_id", "due_on", "revisit_since", "revisit_reason"),
)
_OF_A_SCREENING = ("review", "import_digest", "archived_at", "building_id", "campaign_id")
_CODE = ("campaign_id", "ref", "block")
_READERS = {
    "archived_at": datetime.fromisoformat,
    "revisit_since": datetime.fromisoformat,
    "due_on": date.fromisoformat,
}


def _columns(row: Building | Screening, names: tuple[str, ...]) -> Values:
    """As JSON can hold them."""
    values = ((name, getattr(row, name)) for name in names)
    return {name: value.isoformat() if isinstance(value, date) else value for name, value in values}


def _stored(columns: Values) -> Values:
    return {name: _READERS[name](one) if one and name in _READERS else one for name, one in columns.items()}


def _fingerprint(row: Building | Screening, names: tuple[str, ...]) -> str:
    """Of an instant only its presence counts, since databases differ in how they give it back."""
    instants = {name: bool(getattr(row, name)) for name in ("archived_at", "revisit_since") if name in names}
    return digest([_columns(row, names) | instants, row.answers if isinstance(row, Screening) else None])


def _building_reversal(entry_id: int, former: Building, changed_to: Building) -> Reversal:
    """It is a stored format."""
    names = tuple(name for name in _OF_A_BUILDING if getattr(changed_to, name) != getattr(former, name))
    before = {"visits": {}, "building": _columns(former, names), "after": _fingerprint(changed_to, names)}
    code = {} if set(_CODE).isdisjoint(names) else {"code": _columns(former, _CODE)}
    return new_row(Reversal, entry_id=entry_id, building_id=former.id, before=before | code)


def reversal(batch: Batch, entry_id: int, building: Building, rows: Rows) -> Reversal:
    """For the building and other rows that an edit has decided on, and that the batch has not yet taken."""
    kept = _building_reversal(entry_id, batch.buildings[building.id] or building, building)
    for row in rows:
        if type(row) is Screening:
            was, visit = batch.screenings.get(row.id), {"after": _fingerprint(row, _OF_A_SCREENING)}
            kept.before["visits"][row.id] = visit if was is None else visit | _former_visit(was, row)
    return kept


def set_reversal(entry_id: int, numbers: Sequence[int], former: Values, changed_to: Values) -> Reversal:
    """For buildings that had the same values, and were given the same. It is a stored format."""
    names = tuple(name for name in _OF_A_BUILDING if name in former and former[name] != changed_to[name])
    was, is_now = (partial_row(Building, values, values.values()) for values in (former, changed_to))
    before = {"visits": {}, "building": _columns(was, names), "after": _fingerprint(is_now, names)}
    return new_row(Reversal, entry_id=entry_id, building_id="", before=before | {"numbers": numbers})


def is_as_left(building: Building, kept: Reversal) -> bool:
    """In the columns that the change wrote."""
    return bool(kept.before["after"] == _fingerprint(building, tuple(kept.before["building"])))


def former_columns(kept: Reversal) -> Values:
    return _stored(kept.before["building"])


def _former_visit(was: Screening, is_now: Screening) -> Values:
    keys = was.answers.keys() | is_now.answers.keys()
    answers = {key: was.answers.get(key) for key in keys if was.answers.get(key) != is_now.answers.get(key)}
    return {"answers": answers, "columns": _columns(was, _OF_A_SCREENING)}


def reversed_rows(batch: Batch, actor: Actor, kept: Reversal) -> Rows | None:
    """None where someone has worked on the same rows since. A visit that the change added is archived."""
    building, before, rows = batch.buildings[kept.building_id], kept.before, list[SQLModel]()
    if building is None or building.merged_into:
        return None
    if columns := before["building"]:
        is_taken = (code := before.get("code")) and batch.building_with_code(code["campaign_id"], code)
        # A visit that has come since a move would be left behind.
        is_visited = "campaign_id" in columns and {one.id for one in batch.screenings_of(building)} - {
            *before["visits"]
        }
        if is_taken or is_visited or not is_as_left(building, kept):
            return None
        building = changed(building, **former_columns(kept))
    for screening_id, visit in before["visits"].items():
        screening = batch.screenings.get(screening_id)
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
            if screening.review == "approved" != visit["columns"]["review"]:
                rows.append(event_on(screening, actor, "unapproved"))
    return [building, *rows]
