"""What a row changes in a building that is already known."""

from dataclasses import dataclass, field
from itertools import accumulate

from sqlmodel import Session

from app.fields.declaration import FIELDS, Values
from app.fields.own import OWN
from app.fields.reading import with_estimated
from app.formats.tables.reading import Row
from app.services.buildings.listed_fields import LISTED_FIELDS, TO_CONFIRM, listed_fields
from app.services.screenings.history import revisions_of
from app.services.screenings.merging import applied, merge
from app.store.tables import Building, Screening

_MARKS = ("estimated", "estimate_notes")


@dataclass
class Correction:
    # To the building's listing, and to its visit.
    listed: Values
    changes: Values = field(default_factory=dict)
    conflicts: Values = field(default_factory=dict)


def without_own(values: Values) -> Values:
    """Own values belong to the listing, unless a surveyor has given them."""
    return (
        values
        if values.keys() <= FIELDS.keys()
        else {key: one for key, one in values.items() if key in FIELDS}
    )


def in_the_visit(building: Building, visit: Screening) -> Values:
    """Its answers, over the owner's facts that lists show with it."""
    return {
        name: one for name, one in (building.listed or {}).items() if name in LISTED_FIELDS
    } | visit.answers


def _marking(changes: Values, row: Row, before: Values) -> Values:
    """An asterisk adds its mark to the visit's others. Only a column of marks replaces them."""
    if "estimated" in row.cells:
        return changes
    changes = {name: value for name, value in changes.items() if name != "estimated"}
    marks = [name for name in row.values.get("estimated", ()) if name in changes and name != "occupants"]
    marked = with_estimated({"estimated": before.get("estimated")}, marks)
    return changes if marked["estimated"] == before.get("estimated") else changes | marked


def from_a_list(row: Row, building: Building, visit: Screening | None) -> Correction:
    """A fact that is new to the list corrects the visit, unless its surveyor had corrected the list."""
    before, stated = building.listed or {}, dict(row.values)
    marks = [
        *(name for name in before.get("estimated", ()) if name not in stated),
        *stated.pop("estimated", ()),
    ]
    if visit is None or "visit_result" in visit.answers:
        return Correction(stated | _listed_marks(before, marks))
    found, listed = visit.answers, listed_fields(stated)
    news = {
        name: value
        for name, value in stated.items()
        if name in TO_CONFIRM and name not in _MARKS and value not in (before.get(name), found.get(name))
    }
    changes = {
        name: value
        for name, value in news.items()
        if found.get(name) == before.get(name) or (name not in before and name != "remarks")
    }
    marks = [name for name in marks if name in before | listed | news]
    return Correction(listed | news | _listed_marks(before, marks), _marking(changes, row, found))


def _listed_marks(before: Values, marks: list[str]) -> Values:
    marked = with_estimated({}, marks).get("estimated")
    return {} if marked == before.get("estimated") else {"estimated": marked}


def from_a_survey(session: Session, row: Row, building: Building, visit: Screening | None) -> Correction:
    """A blank cell leaves an answer alone, but a stated default, such as "no", clears it."""
    listed = listed_fields(row.values)
    if visit is None:
        return Correction(listed, without_own(row.values))
    before = in_the_visit(building, visit)
    stated = dict.fromkeys(row.stated) | row.values
    # A guess from the pupils never replaces what a visit counted.
    if (
        "occupants" in visit.answers
        and "occupants" in row.values.get("estimated", ())
        and "estimated" not in row.cells
    ):
        del stated["occupants"]
    stated = {key: value for key, value in stated.items() if not key.startswith(OWN) or key in visit.answers}
    changes = _marking(
        {name: value for name, value in stated.items() if before.get(name) != value}, row, before
    )
    if row.ids.get("screening_id") != visit.id:
        return Correction(listed, changes)
    past = (
        list(accumulate((revision.changes for revision in revisions_of(session, visit.id)), applied))
        if changes
        else []
    )
    if 0 < row.ids.get("revision", 0) <= visit.revision:
        # Only the cells that were edited since the export apply.
        edited = merge(
            before, before if not past else _as_exported(building, past[row.ids["revision"] - 1]), changes
        )
        listed = {key: one for key, one in listed.items() if key in edited.changes or key not in stated}
        return Correction(listed, edited.changes, edited.conflicts)
    # An export of version 0.1.0 has no revision. If it equals any, it was not edited, and undoes nothing.
    found = {name: value for name, value in stated.items() if name not in listed or name in visit.answers}
    is_old = any(all(answers.get(name) == value for name, value in found.items()) for answers in past)
    return Correction(listed, {} if is_old else changes)


def _as_exported(building: Building, answers: Values) -> Values:
    return listed_fields(building.listed or {}) | answers
