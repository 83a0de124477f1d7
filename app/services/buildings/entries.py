"""A building as one row of a list or an export."""

from dataclasses import dataclass

from app.fields.declaration import FIELDS, Values, with_defaults
from app.fields.results import FOLLOW_UP_FIELDS, STAGE_FIELDS, priority_fields, result_fields
from app.methods.priority import Priority
from app.methods.result import Result
from app.methods.screening import other_results
from app.services.buildings.list_columns import building_priority, building_result
from app.services.campaigns.bounds import bounds_for, facts_of
from app.services.campaigns.own_fields import own_fields
from app.store.tables import Building, Campaign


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
        bounds = bounds_for(self.campaign.bounds, self.building.importance_group)
        return other_results(facts_of(answers, self.campaign.exempt_from), bounds).get("pub364")

    def row(self, language: str, result: Values | None = None) -> Values:
        """A `result` that is at hand spares scoring it again."""
        building = self.building
        answers = with_defaults(building.answers)
        if building.screening_id is None:
            answers |= {name: None for name, declared in FIELDS.items() if declared.default is not None}
        identity = {
            "building_id": building.id,
            "screening_id": building.screening_id,
            "campaign": self.campaign.name,
        }
        progress = {name: getattr(building, name) for name in (*STAGE_FIELDS, "revision", *FOLLOW_UP_FIELDS)}
        own = {field.key: field.typed(building.answers.get(field.key)) for field in own_fields(self.campaign)}
        standing = priority_fields(self.priority, language) | {"provisional": building.is_provisional}
        return (
            identity | answers | (result or result_fields(self.result, language)) | progress | standing | own
        )
