"""A screening's qualitative stage as a whole, and the companions beside it."""

from dataclasses import asdict, dataclass
from functools import cached_property

from app.fields.declaration import Values
from app.fields.reading import read_complete
from app.methods.checklists.catalogue import Caution
from app.methods.checklists.plan import Section, Slot, cautions_for, plan
from app.methods.pub364.conclusion import Conclusion, conclude, is_more_lenient, stage
from app.methods.pub364.deficiencies import Reason, unfinished, weight_of
from app.services.assessments.answered_sheets import AnsweredSheets
from app.services.assessments.calculation_results import Panel
from app.services.assessments.companions import CompanionAssessment, companions_of
from app.services.assessments.quick_check_results import check_panels, proposals
from app.services.campaigns.bounds import facts_of
from app.services.screenings.views import ScreeningView


@dataclass(frozen=True)
class Assessment(AnsweredSheets):
    view: ScreeningView

    @cached_property
    def answers(self) -> Values:
        """Without what a draft holds unread."""
        stored = self.view.screening.answers
        return read_complete(stored).values if self.view.faults else stored

    @property
    def facts(self) -> Values:
        return self.answers

    @cached_property
    def sections(self) -> list[Section]:
        return plan(self.answers)

    @cached_property
    def panels(self) -> list[Panel]:
        return list(check_panels(self.answers, self.sections))

    @cached_property
    def proposals(self) -> dict[str, str]:
        return proposals(self.panels)

    @cached_property
    def companions(self) -> list[CompanionAssessment]:
        return companions_of(self.answers)

    @property
    def stage(self) -> str:
        return stage(self.answers)

    @property
    def cautions(self) -> list[Caution]:
        return cautions_for(self.sections, self.answers)

    @cached_property
    def conclusion(self) -> Conclusion:
        facts = facts_of(self.answers, self.view.campaign.exempt_from)
        return conclude(self.view.result.band, self.slots, facts, self.proposals, self.view.bounds)

    @property
    def suggestion(self) -> str | None:
        return self.conclusion.suggestion

    @property
    def unfinished(self) -> list[Reason]:
        return list(unfinished(self.slots, self.answers, self.proposals))

    @property
    def is_decision_lenient(self) -> bool:
        decision = self.answers.get("decision")
        return decision is not None and is_more_lenient(decision, self.suggestion)

    def weight_of(self, slot: Slot) -> str | None:
        return weight_of(slot, self.answers, self.proposals)

    def weighing(self, weight: str) -> list[Slot]:
        return [slot for slot in self.slots if self.weight_of(slot) == weight]


def assessment_document(assessment: Assessment) -> Values:
    screening = assessment.view.screening
    return assessment.document() | {
        "id": screening.id,
        "revision": screening.revision,
        "stage": assessment.stage,
        "deficiencies": [slot.key for slot in assessment.slots if slot.is_deficiency],
        "cautions": [asdict(caution.text) for caution in assessment.cautions],
        "major_deficiencies": [slot.key for slot in assessment.weighing("major")],
        "hazards_to_fix": [slot.key for slot in assessment.weighing("hazard")],
        "suggestion": assessment.suggestion,
        "reasons": [reason._asdict() for reason in assessment.conclusion.reasons],
        "suggestion_is_published": assessment.conclusion.is_published,
        "unfinished": [reason._asdict() for reason in assessment.unfinished],
        "decision_is_lenient": assessment.is_decision_lenient,
        "priority": assessment.view.priority.level,
        "priority_basis": assessment.view.priority.basis,
    }


def companions_document(assessment: Assessment) -> Values:
    screening = assessment.view.screening
    companions = {one.name: one.document() | {"findings": one.findings} for one in assessment.companions}
    return {"id": screening.id, "revision": screening.revision, "companions": companions}
