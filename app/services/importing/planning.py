"""What each row of a table would do, found without writing anything."""

import hashlib
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from sqlmodel import Session

from app.fields.declaration import FIELDS, Values
from app.fields.parts import PICTURE_KEYS
from app.formats.tables.reading import Row
from app.i18n.folding import fold
from app.methods.screening import needed_answers
from app.problems import Fault
from app.services.buildings.listed_fields import is_only_listed, listed_fields, needs_review
from app.services.buildings.loading import attach_rows
from app.services.buildings.visits import is_counted
from app.services.fieldwork.assignments import surveyors_of
from app.services.importing.corrections import from_a_list, from_a_survey, in_the_visit, without_own
from app.services.importing.row_numbers import RowNumbers
from app.services.screenings.merging import applied
from app.services.screenings.save_request import digest
from app.store.rows import fetch_rows
from app.store.scratch import SpillingDict
from app.store.tables import Building, Campaign, Screening

Progress = Callable[[int], None]
_IDENTIFYING = FIELDS.keys() - {"county", "contact", "phone"}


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
    # What the building's listing takes from the row.
    listed: Values = field(default_factory=dict)
    # Its building was archived, and starts afresh.
    revives: bool = False
    # Cells that were edited in an export while someone else changed the same answers.
    conflicts: Values = field(default_factory=dict)
    assignee_id: str | None = None
    is_merged: bool = False

    @property
    def does_something(self) -> bool:
        return self.is_new or self.relists or bool(self.screening_id or self.assignee_id)


@dataclass
class Plan:
    rows: list[RowPlan] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)


def has_answers(row: Row) -> bool:
    return not is_only_listed(row.values) or "screening_id" in row.ids


def _content(values: Values) -> str:
    """A row with no code is known by this, so keeping more of its columns must not change it."""
    return digest({name: value for name, value in values.items() if name in _IDENTIFYING})


def is_incomplete(values: Values) -> bool:
    return bool(needed_answers(values))


def _must_wait(changes: Values, building: Building, visits: list[Screening], same: Screening | None) -> bool:
    if same and not needs_review(changes):
        return False
    displaced = (building.row.screening_id, same and same.id)
    if any(one.review == "approved" and one.id in displaced for one in visits):
        return True
    return same is None and building.row.score is not None and is_incomplete(changes)


def _was_undone(visit: Screening) -> bool:
    return visit.archived_at is not None and visit.import_digest is None


class Planner:
    """Ids that the table does not give are derived from its content, so the same file finds its own rows."""

    def __init__(self, session: Session, campaign: Campaign, earlier_rows: SpillingDict) -> None:
        self.session, self.campaign_id = session, campaign.id
        self._earlier, self._rows = earlier_rows, RowNumbers()
        self._assignees: dict[str, str] | None = None

    def _derived(self, name: str) -> str:
        """A UUID of version 8. The `uuid` module takes four times as long."""
        x = hashlib.sha256(f"{self.campaign_id}/{name}".encode()).hexdigest()
        return f"{x[:8]}-{x[8:12]}-8{x[13:16]}-8{x[17:20]}-{x[20:32]}"

    def _own_id(self, row: Row, content: str) -> str:
        if given := row.ids.get("building_id"):
            return str(given)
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
        attach_rows(self.session, list(self._by_id.values()), self._screenings)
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
        given: str | None = planned.row.ids.get("screening_id")
        stored = self._screenings.get(given or "")
        is_free = stored is None or (planned.revives and stored.building_id == planned.building_id)
        return given if given and is_free else self._screening_id_by_content(planned)

    def _same_visit(self, row: Row, building: Building) -> Screening | None:
        """The one that it names, or the one of its date, or with neither the current one."""
        visits = [one for one in self._visits.get(building.id, []) if one.status == "submitted"]
        named = [one for one in visits if one.id == row.ids.get("screening_id")]
        counted = [one for one in visits if is_counted(one) and one.archived_at is None]
        day = row.values.get("visit_date")
        dated = [
            one
            for one in counted
            if (one.answers.get("visit_date") == day if day else one.id == building.row.screening_id)
        ]
        return max(named or dated, key=lambda one: one.received_at, default=None)

    def _plan_visit(
        self, planned: RowPlan, building: Building, same: Screening | None, changes: Values
    ) -> None:
        is_held = _must_wait(changes, building, self._visits.get(building.id, []), same)
        new_id = self._new_screening_id(planned)
        if same and not is_held:
            planned.screening_id, planned.changes = same.id, changes
        elif new_id not in self._screenings or _was_undone(self._screenings[new_id]):
            # Photos and drawings stay with the visit that has their files.
            before = in_the_visit(building, same) if same else {}
            kept = {key: value for key, value in before.items() if not key.startswith(PICTURE_KEYS)}
            planned.screening_id, planned.changes = new_id, applied(kept, changes)
            planned.adds_screening, planned.held = True, is_held

    def _plan_known(self, planned: RowPlan, building: Building) -> None:
        row, same = planned.row, self._same_visit(planned.row, building)
        is_survey = has_answers(row)
        if is_survey:
            correction = from_a_survey(self.session, row, building, same)
        else:
            correction = from_a_list(row, building, same)
        planned.listed = correction.listed
        planned.relists = not correction.listed.items() <= (building.listed or building.answers).items()
        if is_survey and planned.digest in {one.import_digest for one in self._visits.get(building.id, [])}:
            return
        if correction.changes or (is_survey and same is None):
            self._plan_visit(planned, building, same, correction.changes)
        if correction.conflicts and same:
            planned.conflicts = correction.conflicts
            planned.screening_id = planned.screening_id or same.id

    def _first_rows(self, row: Row, serial: int, building_id: str) -> tuple[int, int]:
        """The first row that names this building, and the first that names this visit to it."""
        visit = row.values.get("visit_date", "undated") if has_answers(row) else "listed"
        # Most buildings have one row, which then needs only this one entry.
        number, _, first_visit = self._earlier.first(building_id, f"{serial} {visit}").partition(" ")
        same = int(number) if visit == first_visit else self._earlier.first(f"{building_id} {visit}", serial)
        if screening_id := row.ids.get("screening_id"):
            same = min(same, self._earlier.first(f"screening {screening_id}", serial))
        return int(number), same

    def assignee_id(self, typed: str) -> str | None:
        """By username, or else by a full name that only one of the campaign's surveyors has."""
        if self._assignees is None:
            users = surveyors_of(self.session, [self.campaign_id])
            names = Counter(fold(user.full_name) for user in users)
            self._assignees = {
                fold(one.full_name): one.id for one in users if names[fold(one.full_name)] == 1
            }
            self._assignees |= {f"@{user.username}": user.id for user in users}
        return self._assignees.get(f"@{typed.casefold()}") or self._assignees.get(fold(typed) or "@")

    def _plan_row(self, row: Row, own_id: str, content: str) -> RowPlan | Fault:
        building_id, known = self._building(row, own_id)
        serial = self._rows.serial(row.number)
        first_of_building, first_of_visit = self._first_rows(row, serial, building_id)
        if first_of_visit != serial:
            if first_of_building == serial:  # It is left out, so a later row must make the building.
                self._earlier.put(building_id, None)
            return Fault("ref", "repeated_row", {"row": self._rows.number(first_of_visit)}, row=row.number)
        planned = RowPlan(row, building_id, known is None and first_of_building == serial, content)
        if "assignee" in row.ids and not (known and known.merged_into):
            assignee_id = self.assignee_id(row.ids["assignee"])
            planned.assignee_id = None if known and known.assignee_id == assignee_id else assignee_id
        if known is None or (known.archived_at and known.row.hidden and not known.merged_into):
            planned.revives = known is not None and first_of_building == serial
            planned.relists, planned.listed = not planned.is_new, row.values
            if has_answers(row):
                planned.screening_id, planned.adds_screening = self._new_screening_id(planned), True
                planned.listed, planned.changes = listed_fields(row.values), without_own(row.values)
        elif known.merged_into is None:
            self._plan_known(planned, known)
        elif has_answers(row) and not self.session.get(Screening, self._screening_id_by_content(planned)):
            return Fault("ref", "merged_building", row=row.number)
        else:
            planned.is_merged = True
        return planned

    def plan(self, rows: Sequence[Row]) -> Plan:
        """For the table's next rows. Those with faults are left out."""
        readable = [row for row in rows if not row.faults]
        contents = [_content(row.values) for row in readable]
        own_ids = list(map(self._own_id, readable, contents))
        self._look_up(readable, own_ids)
        outcomes = list(map(self._plan_row, readable, own_ids, contents))
        faults = [fault for row in rows for fault in row.faults]
        faults += [outcome for outcome in outcomes if isinstance(outcome, Fault)]
        planned = [outcome for outcome in outcomes if isinstance(outcome, RowPlan)]
        return Plan(planned, sorted(faults, key=lambda fault: self._rows.serial(fault.row or 0)))
