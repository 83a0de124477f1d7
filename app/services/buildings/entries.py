"""A building as one row of a list or an export."""

from dataclasses import dataclass
from functools import lru_cache
from operator import attrgetter
from typing import Any

from app.fields.declaration import BUILDING_FIELDS, FIELDS, Values, with_defaults
from app.fields.results import (
    FOLLOW_UP_FIELDS,
    PRIORITY_FIELDS,
    RESULT_FIELDS,
    STAGE_FIELDS,
    priority_fields,
    result_fields,
)
from app.formats.tables_out.csv_files import ID_COLUMNS, with_solar_date
from app.methods.bands import NEXT_STEPS
from app.methods.priority import Priority
from app.methods.result import Result
from app.methods.screening import other_results
from app.services.buildings.list_row import NOT_VISITED, items_in
from app.services.campaigns.bounds import CampaignBounds, bounds_for, facts_of, result_of
from app.services.campaigns.own_fields import own_fields
from app.store.tables import Building, Campaign

# The result stands next to the name, where a manager looks first.
NAMING = BUILDING_FIELDS[:3]
# Columns that a later release added follow those of the first, in the order in which they came.
_ADDED = [*PRIORITY_FIELDS, "decision_reason", "county", "contact", "phone", "revision"]
_ADDED += ["vertical_kinds", "plan_kinds", *FOLLOW_UP_FIELDS]
_ANSWERS = [*STAGE_FIELDS, *with_solar_date(name for name in FIELDS if name not in (*NAMING, *_ADDED))]
COLUMNS = [*NAMING, *RESULT_FIELDS, *_ANSWERS, "campaign", *ID_COLUMNS, *_ADDED]

# The columns of the list from which `standing_fields` follow.
STANDING = (
    *("outcome", "reason", "missing", "score", "band", "next_step", "governing_system", "score_min"),
    *("score_max", "verify", "priority", "priority_basis", "priority_reason", "priority_score"),
    *("major_items", "priority_floor", "system", "vulnerability_class", "masonry_score"),
    *(*STAGE_FIELDS, "revision", *FOLLOW_UP_FIELDS, "is_provisional"),
)
_standing_of = attrgetter(*STANDING)


def building_result(building: Building, bounds: CampaignBounds, exempt_from: int | None = None) -> Result:
    """With its working, which the list does not keep."""
    return result_of(building.answers, bounds, exempt_from) if building.row.screening_id else NOT_VISITED


def _priority(row: Values) -> Priority:
    named = (row[name] for name in ("priority", "priority_basis", "priority_reason", "priority_score"))
    rest = (row[name] for name in ("priority_floor", "system", "vulnerability_class", "masonry_score"))
    return Priority._make([*named, items_in(row["major_items"]), *rest])


def building_priority(building: Building) -> Priority:
    return _priority(vars(building.row))


@lru_cache(maxsize=8192)
def standing_fields(standing: tuple[Any, ...], language: str) -> Values:
    """Its result, priority and progress under their public names. Many buildings share them."""
    row = dict(zip(STANDING, standing, strict=True))
    is_scored = row["score"] is not None
    result = Result(
        row["outcome"],
        row["reason"],
        items_in(row["missing"]),
        row["score"],
        row["band"],
        row["next_step"] or NEXT_STEPS.get(row["band"]),
        row["governing_system"],
        row["score_min"] if is_scored else None,
        row["score_max"] if is_scored else None,
        items_in(row["verify"]),
    )
    progress = {name: row[name] for name in (*STAGE_FIELDS, "revision", *FOLLOW_UP_FIELDS)}
    priority = priority_fields(_priority(row), language) | {"provisional": bool(row["is_provisional"])}
    return result_fields(result, language) | progress | priority


def blank_answers(*, is_visited: bool) -> Values:
    """Every field. Only a visit has the form's defaults."""
    defaults = with_defaults({})
    unknown = {name: None for name, declared in FIELDS.items() if declared.default is not None}
    return defaults if is_visited else defaults | unknown


def listed_values(
    building_id: str,
    screening_id: str | None,
    campaign: str,
    blank: Values,
    answers: Values,
    standing: Values,
) -> Values:
    """As the API and the exports give it."""
    identity = {"building_id": building_id, "screening_id": screening_id, "campaign": campaign}
    return {**identity, **blank, **answers, **standing}


@dataclass(frozen=True)
class Entry:
    building: Building
    campaign: Campaign

    @property
    def result(self) -> Result:
        return building_result(self.building, self.campaign.bounds, self.campaign.exempt_from)

    @property
    def priority(self) -> Priority:
        return building_priority(self.building)

    @property
    def governing_frame(self) -> Result | None:
        """The frame's result, where the building may also be masonry and the frame is the worse."""
        priority, answers = self.priority, self.building.answers
        if not priority.vulnerability_class or priority.is_masonry:
            return None
        bounds = bounds_for(self.campaign.bounds, self.building.row.importance_group)
        return other_results(facts_of(answers, self.campaign.exempt_from), bounds).get("pub364")

    def row(self, language: str) -> Values:
        building, standing = self.building, standing_fields(_standing_of(self.building.row), language)
        answers = {name: value for name, value in building.answers.items() if name in FIELDS}
        own = {field.key: field.typed(building.answers.get(field.key)) for field in own_fields(self.campaign)}
        visit_id = building.row.screening_id
        blank = blank_answers(is_visited=bool(visit_id))
        return listed_values(building.id, visit_id, self.campaign.name, blank, answers, standing) | own
