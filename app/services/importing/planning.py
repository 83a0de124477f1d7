"""What each row of a table would do, found without writing anything."""

import hashlib
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from itertools import accumulate

from sqlmodel import Session

from app.fields.declaration import Values
from app.fields.parts import PICTURE_KEYS
from app.formats.table_in import Row
from app.methods.screening import needed_answers
from app.problems import Fault
from app.services.buildings.list_columns import is_counted
from app.services.buildings.listed_fields import LISTED_FIELDS, listed_fields
from app.services.screenings.history import revisions_of
from app.services.screenings.merging import applied
from app.services.screenings.save_request import digest
from app.store.rows import fetch_rows
from app.store.scratch import SpillingDict
from app.store.tables import Building, Campaign, Screening

Progress = Callable[[int], None]


@dataclass
class RowPlan:
    row: Row
    building_id: str
    is_new: bool
    # Of the row's values.
    digest: str
    # None where the row changes no screening.
    screening_id: str | None = None
    changes: Values = field(default_factory=dict)
    adds_screening: bool = False
    # It would displace an approved visit, or a score with no score; so it waits for a manager.
    held: bool = False
    relists: bool = False

    @property
    def does_something(self) -> bool:
        return self.is_new or self.relists or self.screening_id is not None


@dataclass
class Plan:
    rows: list[RowPlan] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def has_answers(row: Row) -> bool:
    return not LISTED_FIELDS.issuperset(row.values) or "screening_id" in row.ids


def is_incomplete(values: Values) -> bool:
    return bool(needed_answers(values))


def _must_wait(row: Row, building: Building, visits: list[Screening], same: Screening | None) -> bool:
    displaced = (building.screening_id, same and same.id)
    if any(one.review == "approved" and one.id in displaced for one in visits):
        return True
    return same is None and building.score is not None and is_incomplete(row.values)


class Planner:
    """Ids that the table does not give are derived from its content, so the same file finds its own rows."""

    def __init__(self, session: Session, campaign: Campaign, earlier_rows: SpillingDict) -> None:
        self.session, self.campaign_id = session, campaign.id
        self._earlier = earlier_rows

    def _derived(self, name: str) -> str:
        """A UUID of version 8. The `uuid` module takes four times as long."""
        x = hashlib.sha256(f"{self.campaign_id}/{name}".encode()).hexdigest()
        return f"{x[:8]}-{x[8:12]}-8{x[13:16]}-8{x[17:20]}-{x[20:32]}"

    def _own_id(self, row: Row, content: str) -> str:
        if given := row.ids.get("building_id"):
            return given
        occurrence = 1
        # Blocks on one site can be alike in every cell; without a code, each such row is a building.
        if "ref" not in row.values:
            occurrence += self._earlier.get(f"alike {content}") or 0
            self._earlier.put(f"alike {content}", occurrence)
        return self._derived(f"{content}/{occurrence}")

    def _look_up(self, rows: Sequence[Row], own_ids: list[str]) -> None:
        ids = {*own_ids, *(self._derived(row.ids["building_id"]) for row in rows if "building_id" in row.ids)}
        refs = {row.values["ref"] for row in rows if "ref" in row.values}
        by_ref = fetch_rows(self.session, Building, campaign_id=[self.campaign_id], ref=refs)
        by_id = fetch_rows(self.session, Building, id=ids - {building.id for building in by_ref})
        self._by_id = {building.id: building for building in (*by_ref, *by_id)}
        self._by_code = {
            (one.ref, one.block): one for one in self._by_id.values() if one.campaign_id == self.campaign_id
        }
        given = {row.ids["screening_id"] for row in rows if "screening_id" in row.ids}
        visits = fetch_rows(self.session, Screening, building_id=self._by_id)
        named = fetch_rows(self.session, Screening, id=given - {visit.id for visit in visits})
        self._screenings = {screening.id: screening for screening in (*visits, *named)}
        self._visits: dict[str | None, list[Screening]] = {}
        for screening in self._screenings.values():
            self._visits.setdefault(screening.building_id, []).append(screening)

    def _building(self, row: Row, own_id: str) -> tuple[str, Building | None]:
        if own_id in self._by_id and self._by_id[own_id].campaign_id != self.campaign_id:
            own_id = self._derived(own_id)
        if "ref" not in row.values:
            return own_id, self._by_id.get(own_id)
        code = (row.values["ref"], row.values.get("block", ""))
        known = self._by_code.get(code) or self._by_id.get(own_id)
        return known.id if known else self._earlier.first(f"code {code}", own_id), known

    def _screening_id_by_content(self, planned: RowPlan) -> str:
        return self._derived(f"{planned.building_id}/{planned.digest}")

    def _new_screening_id(self, planned: RowPlan) -> str:
        given = planned.row.ids.get("screening_id")
        return given if given and given not in self._screenings else self._screening_id_by_content(planned)

    def _same_visit(self, row: Row, building: Building) -> Screening | None:
        """The one that it names, or the one of its date, or with neither the current one."""
        visits = [one for one in self._visits.get(building.id, []) if one.status == "submitted"]
        named = [one for one in visits if one.id == row.ids.get("screening_id")]
        counted = [one for one in visits if is_counted(one) and one.archived_at is None]
        day = row.values.get("visit_date")
        dated = [
            one
            for one in counted
            if (one.answers.get("visit_date") == day if day else one.id == building.screening_id)
        ]
        return max(named or dated, key=lambda one: one.received_at, default=None)

    def _is_an_old_export(self, row: Row, visit: Screening, stated: Values) -> bool:
        """A row exported before a later correction, and never edited, must not undo that correction."""
        if row.ids.get("screening_id") != visit.id:
            return False
        changes = (revision.changes for revision in revisions_of(self.session, visit.id))
        listed = listed_fields(stated)
        found = {name: value for name, value in stated.items() if name not in listed or name in visit.answers}
        return any(
            all(past.get(name) == value for name, value in found.items())
            for past in accumulate(changes, applied)
        )

    def _plan_known(self, planned: RowPlan, building: Building) -> None:
        row, visits = planned.row, self._visits.get(building.id, [])
        planned.relists = (
            not listed_fields(row.values).items() <= (building.listed or building.answers).items()
        )
        new_id = self._new_screening_id(planned)
        if not has_answers(row) or planned.digest in {one.import_digest for one in visits}:
            return
        same = self._same_visit(row, building)
        before = (building.listed or {}) | same.answers if same else {}
        # A blank cell leaves an answer alone, but a stated default, such as "no", clears it.
        stated = dict.fromkeys(row.stated) | row.values
        changes = {name: value for name, value in stated.items() if before.get(name) != value}
        if same and (not changes or self._is_an_old_export(row, same, stated)):
            return
        is_held = _must_wait(row, building, visits, same)
        if same and not is_held:
            planned.screening_id, planned.changes = same.id, changes
        elif new_id not in self._screenings:
            # Photos and drawings stay with the visit that has their files.
            kept = {key: value for key, value in before.items() if not key.startswith(PICTURE_KEYS)}
            planned.screening_id, planned.changes = new_id, applied(kept, changes)
            planned.adds_screening, planned.held = True, is_held

    def _first_rows(self, row: Row, building_id: str) -> tuple[int, int]:
        """The first row that names this building, and the first that names this visit to it."""
        visit = row.values.get("visit_date", "undated") if has_answers(row) else "listed"
        # Most buildings have one row, which then needs only this one entry.
        number, _, first_visit = self._earlier.first(building_id, f"{row.number} {visit}").partition(" ")
        same = (
            int(number) if visit == first_visit else self._earlier.first(f"{building_id} {visit}", row.number)
        )
        if screening_id := row.ids.get("screening_id"):
            same = min(same, self._earlier.first(f"screening {screening_id}", row.number))
        return int(number), same

    def _plan_row(self, row: Row, own_id: str, content: str) -> RowPlan | Fault:
        building_id, known = self._building(row, own_id)
        first_of_building, first_of_visit = self._first_rows(row, building_id)
        if first_of_visit != row.number:
            if first_of_building == row.number:  # It is left out, so a later row must make the building.
                self._earlier.put(building_id, None)
            return Fault("ref", "repeated_row", {"row": first_of_visit}, row=row.number)
        planned = RowPlan(row, building_id, known is None and first_of_building == row.number, content)
        if known is None:
            if has_answers(row):
                planned.screening_id = self._new_screening_id(planned)
                planned.changes, planned.adds_screening = row.values, True
        elif known.merged_into is None:
            self._plan_known(planned, known)
        elif has_answers(row) and not self.session.get(Screening, self._screening_id_by_content(planned)):
            return Fault("ref", "merged_building", row=row.number)
        return planned

    def plan(self, rows: Sequence[Row]) -> Plan:
        """For the table's next rows. Those with faults are left out."""
        readable = [row for row in rows if not row.faults]
        contents = [digest(row.values) for row in readable]
        own_ids = list(map(self._own_id, readable, contents))
        self._look_up(readable, own_ids)
        outcomes = list(map(self._plan_row, readable, own_ids, contents))
        faults = [fault for row in rows for fault in row.faults]
        faults += [outcome for outcome in outcomes if isinstance(outcome, Fault)]
        planned = [outcome for outcome in outcomes if isinstance(outcome, RowPlan)]
        return Plan(planned, sorted(faults, key=lambda fault: fault.row or 0))
