"""What a manager's change comes to for one building. These functions are pure."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Protocol

from sqlmodel import SQLModel

from app.fields.declaration import FIELDS, Values
from app.fields.own import is_valid_own
from app.fields.reading import read_answers, with_estimated
from app.problems import invalid
from app.services.accounts.access import Actor
from app.services.buildings.listed_fields import LISTED_FIELDS, TO_CONFIRM, listed_fields, needs_review
from app.services.screenings.archiving import archived_building
from app.services.screenings.batch import Batch, Rows
from app.services.screenings.merging import applied
from app.services.screenings.placement import with_code, with_listing
from app.services.screenings.revisions import relabelled, revised
from app.store.rows import changed
from app.store.tables import Building

_NOT_EDITED = (
    "visit_result",
    "estimated",
    "estimate_notes",
    "location_accuracy_m",
    "no_photo_reason",
    "no_sketch_reason",
)
EDITABLE = [
    name
    for name, one in FIELDS.items()
    if one.group in ("building", "visit", "scoring") and name not in _NOT_EDITED
]
CODE = ("ref", "block")


class Change(Protocol):
    @property
    def kind(self) -> str:
        """Of its entry in the campaign's log."""

    def rows(self, batch: Batch, actor: Actor, building: Building) -> Rows:
        """The building first, or none if it is already as it should be."""

    def stored(self, building_ids: Collection[str]) -> Values:
        """What a job needs to make the change to these buildings. It is a stored format."""


def facts_to_edit(building: Building) -> list[str]:
    """For one building's own form. What a visit found is edited in the field form."""
    is_surveyed = building.row.is_surveyed
    return [name for name in EDITABLE if name in LISTED_FIELDS or (name in TO_CONFIRM and not is_surveyed)]


@dataclass(frozen=True)
class Editing:
    # None clears.
    values: Values
    converted_years: Collection[str] = ()
    kind = "edit"

    @classmethod
    def read(cls, typed: Mapping[str, str]) -> "Editing":
        if not typed:
            raise invalid("field", "required")
        for name in typed:
            if name not in EDITABLE and not is_valid_own(name):
                raise invalid("field", "unknown_field")
        reading = read_answers(typed)
        return cls(reading.valid_values(), reading.converted_years)

    def stored(self, building_ids: Collection[str]) -> Values:
        return {"values": self.values, "converted_years": list(self.converted_years)}

    def _marked(self, changes: Values, before: Values) -> Values:
        years = [name for name in self.converted_years if name in changes]
        return changes | with_estimated({"estimated": before.get("estimated")}, years) if years else changes

    def rows(self, batch: Batch, actor: Actor, building: Building) -> Rows:
        """An approval stands unless the change could move the priority."""
        changes = {name: value for name, value in self.values.items() if building.answers.get(name) != value}
        visit = batch.screenings.get(building.row.screening_id or "")
        found = visit.answers if visit else {}
        is_surveyed, owners = visit is not None and "visit_result" not in found, listed_fields(changes)
        if not is_surveyed and not TO_CONFIRM.issuperset(changes.keys() - owners.keys()):
            raise invalid("", "not_surveyed_yet")
        to_visit = {
            name: one
            for name, one in changes.items()
            if name in found or (is_surveyed and name not in owners)
        }
        to_list = owners if is_surveyed else changes
        if not changes.keys().isdisjoint(CODE):
            code = applied(building.answers, changes)
            if batch.building_with_code(building.campaign_id, code) not in (None, building):
                raise invalid("ref", "code_taken")
            building = with_code(building, code)
        if to_list and (building.listed is not None or to_list.keys() - to_visit.keys()):
            building = with_listing(building, self._marked(to_list, building.listed or {}))
        rows: list[SQLModel] = [building] if changes else []
        if visit and to_visit:
            rows += (revised if needs_review(to_visit) else relabelled)(
                visit, actor, self._marked(to_visit, found)
            )
        return rows


class Archiving:
    kind = "archive"

    def stored(self, building_ids: Collection[str]) -> Values:
        return {}

    def rows(self, batch: Batch, actor: Actor, building: Building) -> Rows:
        return archived_building(batch, actor=actor, building_id=building.id)


@dataclass(frozen=True)
class Moving:
    target_id: str
    # The ids of those who may be assigned in the target.
    surveyors: Collection[str]
    # The ids of the buildings to which the codes of merged ones lead.
    merge_targets: Collection[str | None]
    kind = "move"

    def stored(self, building_ids: Collection[str]) -> Values:
        merge_targets = [id_ for id_ in building_ids if id_ in self.merge_targets]
        return {
            "target_id": self.target_id,
            "surveyors": list(self.surveyors),
            "merge_targets": merge_targets,
        }

    def rows(self, batch: Batch, actor: Actor, building: Building) -> Rows:
        if building.campaign_id == self.target_id:
            return []
        if batch.building_with_code(self.target_id, {"ref": building.ref, "block": building.block}):
            raise invalid("", "code_taken_there")
        if building.id in self.merge_targets:
            raise invalid("", "has_merged_buildings")
        assignee_id = building.assignee_id if building.assignee_id in self.surveyors else None
        visits = (changed(visit, campaign_id=self.target_id) for visit in batch.screenings_of(building))
        return [changed(building, campaign_id=self.target_id, assignee_id=assignee_id), *visits]
